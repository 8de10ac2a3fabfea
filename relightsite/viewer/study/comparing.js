// The wipe's handle, the blink's clock, and the labels that say which picture is which.

import { circles } from "../scene.js";
import { element } from "../ui/dom.js";
import { through } from "../ui/overlay.js";
import { say } from "../ui/words.js";
import { reducedMotion } from "../view-state.js";

/** @import { Controller } from "../controller.js" */
/** @import { Scene } from "../scene.js" */

// Well under the three flashes a second that can harm.
const BLINK_MS = 700;
// From the top of the picture to the middle of a label, and from the wipe's line to its side.
const [LABEL_TOP, LABEL_GAP] = [26, 8];

/** @param {Controller} controller @param {Scene} scene */
function namesOf(controller, { drawables, settings, snap }) {
  if (snap) {
    const isPartial = drawables[1].source.info.fingerprint?.settings.regions?.length;
    return [say("reconstruction"), say(isPartial ? "photographParts" : "photographLabel")];
  }
  if (settings.layer === settings.otherLayer)
    return drawables.map(({ mode }) => say(`mode.${mode}`));
  return [settings.layer, settings.otherLayer].map((layer) => controller.layers()[layer] ?? "");
}

/** Returns what to do at each frame. @param {Controller} controller */
export function comparing(controller) {
  const { overlay, stage, viewState } = controller;
  const { camera } = viewState;
  const line = overlay.line("rim");
  const handle = overlay.handle("move", say("moveWipe"), ({ x }) =>
    controller.set({ wipeX: 0.5 + x / camera.width }),
  );
  const labels = [0, 1].map(() => element("span", { class: "reading" }));
  const switcher = element("button", { type: "button", class: "reading", title: say("swap") });
  let [showsFirst, isPaused, timer] = [false, false, 0];

  function swap() {
    clearTimeout(timer);
    timer = 0;
    showsFirst = !showsFirst;
    stage.invalidate();
  }
  switcher.addEventListener("click", () => {
    isPaused = true;
    swap();
  });

  /** @param {HTMLElement} label @param {string} text @param {(width: number) => number} x @param {number} y */
  function write(label, text, x, y = LABEL_TOP - camera.height / 2) {
    if (label.textContent !== text) label.textContent = text;
    if (!label.isConnected) overlay.place(label, { x: 0, y });
    overlay.place(label, { x: x(label.offsetWidth), y });
  }

  return () => {
    const { scene } = stage;
    const second = scene?.drawables.find(({ role }) => role);
    const role = second?.role;
    const edge = (controller.settings.wipeX - 0.5) * camera.width;
    line(
      role === "wipe" ? through([-1, 1].map((end) => ({ x: edge, y: end * camera.height }))) : "",
    );
    overlay.place(handle, role === "wipe" && { x: edge, y: 0 });
    if (role !== "wipe") overlay.place(labels[0]);
    if (role !== "wipe" && role !== "lens") overlay.place(labels[1]);
    if (role !== "blink") {
      overlay.place(switcher);
      [showsFirst, isPaused] = [false, false];
    }
    if (!scene || !second) return;

    const names = namesOf(controller, scene);
    if (role === "wipe") {
      write(labels[0], names[0], (width) => edge - LABEL_GAP - width / 2);
      write(labels[1], names[1], (width) => edge + LABEL_GAP + width / 2);
    } else if (role === "lens") {
      const { x, y, radius } = circles(controller.settings, camera).lens;
      write(labels[1], names[1], () => x, y - radius);
    } else if (role === "blink") {
      // This frame has been drawn, so the label tells of that, and the change is for the next.
      write(switcher, names[second.hidden ? 0 : 1], () => 0);
      if (Boolean(second.hidden) !== showsFirst) stage.invalidate();
      second.hidden = showsFirst;
      if (!timer && !isPaused && !reducedMotion()) timer = setTimeout(swap, BLINK_MS);
    }
  };
}

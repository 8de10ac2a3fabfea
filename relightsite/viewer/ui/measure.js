// The scale bar and the ruler, where the size of a pixel is known.

import { distance } from "../geometry.js";
import { element } from "./dom.js";
import { through } from "./overlay.js";
import { say } from "./words.js";

/** @import { Point } from "../geometry.js" */
/** @import { Shell } from "../shell.js" */

const LONGEST_BAR = 110;

/** @param {number} millimetres */
function inWords(millimetres) {
  const [size, unit] =
    millimetres >= 1000 ? [1000, "m"] : millimetres >= 0.1 ? [1, "mm"] : [0.001, "µm"];
  const digits = { maximumSignificantDigits: 3 };
  return `${(millimetres / size).toLocaleString(document.documentElement.lang || undefined, digits)} ${unit}`;
}

/** The longest bar of a round length that fits, in CSS pixels. @param {Shell} shell */
export function scaleBar({ stage, rig }) {
  const millimetres = stage.scene?.millimetres;
  if (!millimetres) return null;
  const perPixel = millimetres / rig.camera.scale;
  const power = 10 ** Math.floor(Math.log10(LONGEST_BAR * perPixel));
  const length = power * ([5, 2].find((factor) => factor * power <= LONGEST_BAR * perPixel) ?? 1);
  return { width: length / perPixel, text: inWords(length) };
}

/** Returns what to do at each frame. @param {Shell} shell */
export function measures(shell) {
  const { overlay, rig, stage } = shell;
  const bar = element("div", { class: "scale", hidden: "" });
  shell.frame.append(bar);

  /** In the world. @type {Point[]} */
  let ends = [];
  const line = overlay.line("rim");
  const reading = element("output", { class: "reading" });
  const handles = [0, 1].map((end) =>
    overlay.handle("cross", say("rulerEnd", { number: end + 1 }), (to) => {
      ends[end] = rig.camera.toWorld(to);
      update();
    }),
  );

  function update() {
    const { camera } = rig;
    const { width = 0, text = "" } = scaleBar(shell) ?? {};
    bar.hidden = !text;
    bar.style.width = `${width.toFixed(1)}px`;
    if (bar.textContent !== text) bar.textContent = text;

    const millimetres = stage.scene?.millimetres ?? 0;
    if (!shell.settings.ruler || !millimetres) ends = [];
    else if (!ends.length)
      ends = [-0.3, 0.05].map((x) =>
        camera.toWorld({ x: x * camera.width, y: -0.15 * camera.height }),
      );
    const [a, b] = ends.map((end) => camera.toScreen(end));
    line(a ? through([a, b]) : "");
    overlay.place(handles[0], a);
    overlay.place(handles[1], b);
    overlay.place(reading, a && { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 - 28 });
    const length = a ? inWords(distance(ends[0], ends[1]) * millimetres) : "";
    if (reading.value !== length) reading.value = length;
  }
  return update;
}

// The toolbar, the light sphere and the one-line notices.

import { HOME } from "./camera.js";
import { pointIn } from "./gestures.js";
import { WORDS } from "./words.js";

/** @import { Gestures } from "./gestures.js" */
/** @import { Stage } from "./stage.js" */

/** @typedef {ReturnType<typeof actionsOn>} Actions */

/** Outlines on a 24 × 24 grid. */
const ICONS = {
  light:
    "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4",
  move: "M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5",
  zoomOut: "M5 12h14",
  zoomIn: "M5 12h14M12 5v14",
  rotate: "M19.5 13A7.5 7.5 0 1 1 18 7.5L19.5 9M19.5 4v5h-5",
  home: "M3.5 11.5 12 4l8.5 7.5M6 10v9.5h12V10",
  fullScreen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
};

const SPHERE_PIXELS = 128;
/** From the lamp outwards. @type {[number, string][]} */
const SPHERE_COLOURS = [
  [0.08, "#fffaf0"],
  [0.1, "#cdb78e"],
  [0.36, "#6a5c46"],
  [0.7, "#26221c"],
  [1, "#12100e"],
];

const ZOOM_STEP = 1.6;
const NOTICE_MS = 1800;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** What the buttons and keys do. @param {HTMLElement} host @param {Stage} stage */
export function actionsOn(host, stage) {
  /** @param {number} factor @param {number} degrees */
  const change = (factor, degrees) => () => {
    const view = stage.destination;
    stage.glideTo({ ...view, zoom: view.zoom * factor, rotation: view.rotation + degrees });
  };
  return {
    zoomIn: change(ZOOM_STEP, 0),
    zoomOut: change(1 / ZOOM_STEP, 0),
    rotate: change(1, 45),
    rotateBack: change(1, -45),
    home: () => stage.glideTo(HOME),
    fullScreen() {
      if (!document.fullscreenEnabled) return;
      if (host.matches(":fullscreen")) document.exitFullscreen();
      else host.requestFullscreen();
    },
  };
}

/** @param {keyof typeof ICONS} name @param {() => void} action */
function button(name, action) {
  const made = element("button", { type: "button", title: WORDS[name], "aria-label": WORDS[name] });
  made.innerHTML = `<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[name]}"/></svg>`;
  made.addEventListener("click", action);
  return made;
}

/** @param {Actions} actions @param {Gestures} gestures @param {HTMLElement} surface */
export function toolbar(actions, gestures, surface) {
  const tools = /** @type {const} */ (["light", "move"]);
  /** @param {Gestures["tool"]} chosen */
  const choose = (chosen) => {
    gestures.tool = chosen;
    surface.dataset.tool = chosen;
    for (const [index, tool] of tools.entries()) {
      toggles[index].setAttribute("aria-pressed", String(tool === chosen));
    }
  };
  const toggles = tools.map((tool) => button(tool, () => choose(tool)));
  const chooser = element(
    "span",
    { class: "tools" },
    ...toggles,
    element("span", { class: "rule" }),
  );
  choose(gestures.tool);
  const names = /** @type {const} */ (["zoomOut", "zoomIn", "rotate", "home", "fullScreen"]);
  const buttons = names
    .filter((name) => name !== "fullScreen" || document.fullscreenEnabled)
    .map((name) => button(name, actions[name]));
  const attributes = { class: "toolbar", role: "group", "aria-label": WORDS.tools };
  return element("div", attributes, chooser, ...buttons);
}

/** A ball that shows where the light is, and moves it when dragged. @param {Stage} stage */
export function lightSphere(stage) {
  const side = String(SPHERE_PIXELS);
  const attributes = { class: "sphere", title: WORDS.sphere, "aria-hidden": "true" };
  const sphere = element("canvas", { ...attributes, width: side, height: side });
  /** @param {PointerEvent} event */
  const follow = (event) => {
    if (event.type === "pointerdown") sphere.setPointerCapture(event.pointerId);
    if (!sphere.hasPointerCapture(event.pointerId)) return;
    const { x, y } = pointIn(sphere, event);
    stage.light = { x: (2 * x) / sphere.offsetWidth, y: (-2 * y) / sphere.offsetHeight };
  };
  sphere.addEventListener("pointerdown", follow);
  sphere.addEventListener("pointermove", follow);
  stage.addEventListener("change", () => paintSphere(sphere, stage.light));
  return sphere;
}

/** @param {HTMLCanvasElement} sphere @param {{x: number, y: number}} light */
function paintSphere(sphere, light) {
  // This keeps the painting off the GPU, where a gradient costs weak machines half a frame.
  const context = sphere.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  const radius = SPHERE_PIXELS / 2;
  const [x, y] = [radius * (1 + light.x), radius * (1 - light.y)];
  const glow = context.createRadialGradient(x, y, 0, x, y, 1.7 * radius);
  for (const [at, colour] of SPHERE_COLOURS) glow.addColorStop(at, colour);
  context.clearRect(0, 0, SPHERE_PIXELS, SPHERE_PIXELS);
  context.fillStyle = glow;
  context.strokeStyle = "#57524a";
  context.lineWidth = 1.5;
  context.beginPath();
  context.arc(radius, radius, radius - 1, 0, 2 * Math.PI);
  context.fill();
  context.stroke();
}

export class Notice {
  element = element("p", { class: "notice", role: "status" });
  #standing = "";
  #timer = 0;

  /** Shows `text` until it is replaced; nothing, if it is empty. @param {string} text */
  show(text) {
    clearTimeout(this.#timer);
    this.#standing = text;
    this.element.textContent = text;
  }

  /** Shows `text` for a moment. @param {string} text */
  flash(text) {
    clearTimeout(this.#timer);
    this.element.textContent = text;
    this.#timer = setTimeout(() => this.show(this.#standing), NOTICE_MS);
  }
}

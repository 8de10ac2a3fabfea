// The toolbar, the light sphere and the one-line notices.

import { HOME } from "../camera.js";
import { element, iconButton, pointIn } from "./dom.js";
import { say } from "./words.js";

/** @import { ViewState } from "../view-state.js" */
/** @import { Controller } from "../controller.js" */
/** @import { Gestures } from "./gestures.js" */

/** @typedef {ReturnType<typeof actionsOn>} Actions */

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
const NOTICE_MS = 2500;

/** What the buttons and keys do. @param {Controller} controller */
export function actionsOn(controller) {
  const { host, viewState } = controller;
  /** @param {number} factor @param {number} degrees */
  const change = (factor, degrees) => () => {
    const view = viewState.destination;
    viewState.glideTo({ ...view, zoom: view.zoom * factor, rotation: view.rotation + degrees });
  };
  return {
    zoomIn: change(ZOOM_STEP, 0),
    zoomOut: change(1 / ZOOM_STEP, 0),
    rotate: change(1, 45),
    rotateBack: change(1, -45),
    home: () => viewState.glideTo(HOME),
    fullScreen() {
      if (!document.fullscreenEnabled) return;
      if (host.matches(":fullscreen")) document.exitFullscreen();
      else host.requestFullscreen();
    },
    dismiss() {
      if (controller.panel.element.hidden) controller.set({ note: 0 });
      controller.panel.show(false);
    },
  };
}

/** @param {Controller} controller @param {Actions} actions @param {Gestures} gestures */
export function toolbar(controller, actions, gestures) {
  const tools = /** @type {const} */ (["light", "move"]);
  /** @param {Gestures["tool"]} chosen */
  const choose = (chosen) => {
    gestures.tool = chosen;
    controller.surface.dataset.tool = chosen;
    for (const [index, tool] of tools.entries())
      toggles[index].setAttribute("aria-pressed", String(tool === chosen));
  };
  const toggles = tools.map((tool) => iconButton(tool, say(tool), () => choose(tool)));
  const chooser = element(
    "span",
    { class: "tools" },
    ...toggles,
    element("span", { class: "rule" }),
  );
  const names = /** @type {const} */ (["zoomOut", "zoomIn", "rotate", "home", "fullScreen"]);
  const buttons = names
    .filter((name) => name !== "fullScreen" || document.fullscreenEnabled)
    .map((name) => iconButton(name, say(name), actions[name]));
  const attributes = { class: "toolbar", role: "group", "aria-label": say("tools") };
  return {
    element: element("div", attributes, chooser, ...buttons, controller.panel.button),
    choose,
  };
}

/** A ball that shows where the lamps are, and moves the chosen one when dragged. @param {ViewState} viewState */
export function lightSphere(viewState) {
  const attributes = { class: "sphere", title: say("sphere"), "aria-hidden": "true" };
  const sphere = element("canvas", { ...attributes, width: SPHERE_PIXELS, height: SPHERE_PIXELS });
  /** @param {PointerEvent} event */
  const follow = (event) => {
    if (event.type === "pointerdown") sphere.setPointerCapture(event.pointerId);
    if (!sphere.hasPointerCapture(event.pointerId)) return;
    const { x, y } = pointIn(sphere, event);
    viewState.light = { x: (2 * x) / sphere.offsetWidth, y: (-2 * y) / sphere.offsetHeight };
  };
  sphere.addEventListener("pointerdown", follow);
  sphere.addEventListener("pointermove", follow);
  let painted = "";
  const update = () => {
    const state = JSON.stringify([viewState.chosen, viewState.shining]);
    if (state !== painted) paintSphere(sphere, viewState);
    painted = state;
  };
  return { element: sphere, update };
}

/** @param {HTMLCanvasElement} sphere @param {ViewState} viewState */
function paintSphere(sphere, { light, shining }) {
  // This keeps the painting off the GPU, where a gradient costs weak machines half a frame.
  const context = sphere.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  const radius = SPHERE_PIXELS / 2;
  /** @param {number} x @param {number} y @param {number} size @param {string | CanvasGradient} fill */
  const disc = (x, y, size, fill) => {
    context.fillStyle = fill;
    context.beginPath();
    context.arc(radius * (1 + x), radius * (1 - y), size, 0, 2 * Math.PI);
    context.fill();
  };
  const [x, y] = [radius * (1 + light.x), radius * (1 - light.y)];
  const glow = context.createRadialGradient(x, y, 0, x, y, 1.7 * radius);
  for (const [at, colour] of SPHERE_COLOURS) glow.addColorStop(at, colour);
  context.clearRect(0, 0, SPHERE_PIXELS, SPHERE_PIXELS);
  disc(0, 0, radius, "#57524a");
  disc(0, 0, radius - 1.5, glow);
  context.globalCompositeOperation = "source-atop";
  for (const lamp of shining) disc(lamp.x, lamp.y, 7, lamp.colour);
  context.globalCompositeOperation = "source-over";
}

export class Notice {
  element = element("p", { class: "notice", role: "status" });
  #standing = "";
  #timer = 0;

  /** Shows `text` until it is replaced; nothing, if it is empty. @param {string} text */
  show(text) {
    this.#standing = text;
    if (!this.#timer && this.element.textContent !== text) this.element.textContent = text;
  }

  /** Shows `text` for a moment. @param {string} text */
  flash(text) {
    clearTimeout(this.#timer);
    this.element.textContent = text;
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.show(this.#standing);
    }, NOTICE_MS);
  }
}

// A box, a circle, a line or a point on a viewer's picture, with handles to drag it by.

import { cornersOf } from "./measures.js";

/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Controller } from "../../viewer/controller.js" */

// These are the page's own modules, at the addresses that the site gives them.
const VIEWER = "/assets/viewer";
/** @type {typeof import("../../viewer/relit-element.js")} */
const { controllers } = await import(`${VIEWER}/relit-element.js`);
/** @type {typeof import("../../viewer/ui/overlay.js")} */
const { around, through } = await import(`${VIEWER}/ui/overlay.js`);

/** @param {HTMLElement} element */
export async function controllerOf(element) {
  await customElements.whenDefined(element.localName);
  return /** @type {Controller} */ (controllers.get(element));
}

/** @typedef {"box" | "circle" | "line" | "point" | "none"} Shape */

export class Marker {
  /** @type {Shape} */
  shape = "none";
  /** Two corners, a circle's centre and rim, a line's ends, or one point. In the world. @type {Point[]} */
  #ends = [];
  #controller;
  #outline;
  handles;

  /** @param {Controller} controller @param {string[]} labels Of the two handles. */
  constructor(controller, labels) {
    this.#controller = controller;
    this.#outline = controller.overlay.line("rim");
    this.handles = labels.map((label, end) =>
      controller.overlay.handle("cross", label, (to) => this.#move(end, to)),
    );
    controller.stage.addEventListener("draw", () => this.#draw());
  }

  get #camera() {
    return this.#controller.viewState.camera;
  }

  /** On the screen. */
  get ends() {
    return this.#ends.map((end) => this.#camera.toScreen(end));
  }

  set ends(ends) {
    this.#ends = ends.map((end) => this.#camera.toWorld(end));
    this.#draw();
  }

  /** Starts around the middle of what is in view. @param {Shape} shape @param {number} fraction Of that, each way. */
  start(shape, fraction = 0.2) {
    const camera = this.#camera;
    const x = fraction * Math.min(camera.width, camera.world[2] * camera.scale);
    const y = fraction * Math.min(camera.height, camera.world[3] * camera.scale);
    const [middle, corner] = [
      { x: 0, y: 0 },
      { x, y },
    ];
    this.shape = shape;
    this.ends = {
      box: [{ x: -x, y: -y }, corner],
      circle: [middle, { x: Math.min(x, y), y: 0 }],
      line: [-x, x].map((across) => ({ x: across, y: 0 })),
      point: [middle],
      none: [],
    }[shape];
  }

  /** @param {Shape} shape @param {number[]} values As its key has them, in fractions of the picture. */
  show(shape, [x, y, across, down]) {
    const second = { x: x + across, y: y + (shape === "box" ? down : 0) };
    this.shape = shape;
    this.#ends = [{ x, y }, ...(shape === "point" ? [] : [second])].map((end) =>
      this.#camera.atFractions(end),
    );
    this.#draw();
  }

  /** Turns the picture under it. @param {number} rotation */
  turnTo(rotation) {
    const { ends } = this;
    this.#controller.viewState.jumpTo({ ...this.#camera.view, rotation });
    this.ends = ends;
  }

  /** @param {number} end @param {Point} to On the screen. */
  #move(end, to) {
    const { ends } = this;
    if (this.shape === "circle" && !end) {
      ends[1] = { x: ends[1].x + to.x - ends[0].x, y: ends[1].y + to.y - ends[0].y };
    }
    this.ends = ends.with(end, to);
  }

  #draw() {
    const { ends, shape } = this;
    for (const [end, handle] of this.handles.entries())
      this.#controller.overlay.place(handle, ends[end]);
    const [a, b] = ends;
    if (!b) this.#outline("");
    else if (shape === "circle")
      this.#outline(around({ ...a, radius: Math.hypot(b.x - a.x, b.y - a.y) }));
    else this.#outline(shape === "line" ? through(ends) : `${through(cornersOf(ends))}Z`);
  }
}

// Which part of the world is on the screen. The world is an object's pixels, or a light table.
// Screen points are CSS pixels from the centre of the viewer, or of one of its two panes.

import { clamp, turned } from "./geometry.js";

/** @import { Point, Rect } from "./geometry.js" */

/**
 * @typedef {object} View
 * @property {number} x The point at the centre, as a fraction of the world's width from its left.
 * @property {number} y The same, as a fraction of its height from its top.
 * @property {number} zoom 1 fits the whole, unrotated world.
 * @property {number} rotation Degrees clockwise.
 */

/** @type {Readonly<View>} */
export const HOME = Object.freeze({ x: 0.5, y: 0.5, zoom: 1, rotation: 0 });

const LEAST_ZOOM = 0.25;
const MOST_SCALE = 6;

export class Camera {
  /** @type {View} */
  view = HOME;
  /** Of one pane. */
  width = 1;
  height = 1;
  /** @type {Rect} */
  world = [0, 0, 1, 1];
  /** The size in the world of the finest pixel. */
  finest = 1;
  /** How far the centre of the screen may go outside the world, as a fraction of it. */
  margin = 0;
  /** The zoom of the last region framed, which is allowed however large the screen makes it. */
  #framed = 0;

  get #size() {
    return { x: this.world[2] - this.world[0], y: this.world[3] - this.world[1] };
  }

  get #fit() {
    return Math.min(this.width / this.#size.x, this.height / this.#size.y);
  }

  /** CSS pixels to a unit of the world. */
  get scale() {
    return this.#fit * this.view.zoom;
  }

  /** The point of the world at the centre of the screen. */
  get focus() {
    return this.atFractions(this.view);
  }

  /** @param {Point} fractions @returns {Point} */
  atFractions({ x, y }) {
    return { x: this.world[0] + x * this.#size.x, y: this.world[1] + y * this.#size.y };
  }

  /** @param {Point} point On the screen. @returns {Point} */
  fractionsAt(point) {
    const { x, y } = this.toWorld(point);
    return { x: (x - this.world[0]) / this.#size.x, y: (y - this.world[1]) / this.#size.y };
  }

  /** The nearest view that keeps the world in view. @param {View} view @returns {View} */
  limited({ x, y, zoom, rotation }) {
    const most = Math.max(3, this.#framed, MOST_SCALE / this.finest / this.#fit);
    const [low, high] = [0 - this.margin, 1 + this.margin];
    return {
      x: clamp(x, low, high),
      y: clamp(y, low, high),
      zoom: clamp(zoom, LEAST_ZOOM, most),
      rotation,
    };
  }

  /** @param {Point} point @returns {Point} */
  toWorld(point) {
    const { x, y } = turned(point, -this.view.rotation);
    return { x: this.focus.x + x / this.scale, y: this.focus.y + y / this.scale };
  }

  /** @param {Point} point @returns {Point} */
  toScreen({ x, y }) {
    const { focus, scale } = this;
    return turned({ x: (x - focus.x) * scale, y: (y - focus.y) * scale }, this.view.rotation);
  }

  /** @param {Point} focus @param {number} scale @param {number} rotation @returns {View} */
  viewOf(focus, scale, rotation) {
    const [x, y] = [
      (focus.x - this.world[0]) / this.#size.x,
      (focus.y - this.world[1]) / this.#size.y,
    ];
    return { x, y, zoom: scale / this.#fit, rotation };
  }

  /**
   * The view that brings what is at `from` to `to`, enlarged and turned about it.
   * @param {Point} from
   * @param {Point} to
   */
  moved(from, to, factor = 1, degrees = 0) {
    const held = this.toWorld(from);
    const scale = this.#fit * this.limited({ ...this.view, zoom: this.view.zoom * factor }).zoom;
    const rotation = this.view.rotation + degrees;
    const offset = turned(to, -rotation);
    const focus = { x: held.x - offset.x / scale, y: held.y - offset.y / scale };
    return this.limited(this.viewOf(focus, scale, rotation));
  }

  /**
   * The view that holds a region on a screen of any shape.
   * @param {number[]} region Left, top, width and height, as fractions of the world.
   * @param {number} rotation
   * @returns {View}
   */
  framing([left, top, width, height], rotation) {
    const { x: cos, y: sin } = turned({ x: 1, y: 0 }, rotation);
    const [w, h] = [width * this.#size.x, height * this.#size.y];
    const across = Math.abs(w * cos) + Math.abs(h * sin);
    const down = Math.abs(w * sin) + Math.abs(h * cos);
    const zoom = Math.min(this.width / across, this.height / down) / this.#fit;
    this.#framed = zoom;
    return this.limited({ x: left + width / 2, y: top + height / 2, zoom, rotation });
  }
}

/**
 * The view a `fraction` of the way from `a` to `b`.
 * @param {View} a
 * @param {View} b
 * @param {number} fraction
 * @returns {View}
 */
export function between(a, b, fraction) {
  if (fraction >= 1) return b;
  const zoom = a.zoom * (b.zoom / a.zoom) ** fraction;
  // Moving in step with the width in view keeps the point of a zoom still on the screen.
  const zooms = Math.abs(a.zoom / b.zoom - 1) > 1e-3;
  const way = zooms ? (1 / zoom - 1 / a.zoom) / (1 / b.zoom - 1 / a.zoom) : fraction;
  const turn = b.rotation - a.rotation;
  // Between two details far apart, it draws back so that the eye can follow.
  const apart = Math.hypot(b.x - a.x, b.y - a.y) * Math.min(a.zoom, b.zoom);
  const retreat = 1 + Math.max(0, apart - 0.7) * Math.sin(Math.PI * fraction);
  return {
    x: a.x + (b.x - a.x) * way,
    y: a.y + (b.y - a.y) * way,
    zoom: zoom / retreat,
    rotation: a.rotation + (turn - 360 * Math.round(turn / 360)) * fraction,
  };
}

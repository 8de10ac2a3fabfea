// Which part of the object is on the screen. Screen points are CSS pixels from the viewer's centre.

import { centre, clamp, intersection, turned } from "./geometry.js";

/** @import { Point, Rect } from "./geometry.js" */

/**
 * @typedef {object} View
 * @property {number} x The point at the centre, as a share of the object's width from its left.
 * @property {number} y The same, as a share of its height from its top.
 * @property {number} zoom 1 fits the whole, unrotated object.
 * @property {number} rotation Degrees clockwise.
 */

/** @type {Readonly<View>} */
export const HOME = Object.freeze({ x: 0.5, y: 0.5, zoom: 1, rotation: 0 });

const LEAST_ZOOM = 0.4;
const MOST_SCALE = 6;

export class Camera {
  /** @type {View} */
  view = HOME;
  width = 1;
  height = 1;
  /** @type {Rect} */
  object = [0, 0, 1, 1];

  get #fit() {
    return Math.min(this.width / this.object[2], this.height / this.object[3]);
  }

  /** CSS pixels to a pixel of the object. */
  get scale() {
    return this.#fit * this.view.zoom;
  }

  /** The point of the object at the centre of the screen. */
  get focus() {
    return { x: this.view.x * this.object[2], y: this.view.y * this.object[3] };
  }

  /** The nearest view that keeps the object in sight. @param {View} view @returns {View} */
  limited({ x, y, zoom, rotation }) {
    const most = Math.max(3, MOST_SCALE / this.#fit);
    return { x: clamp(x, 0, 1), y: clamp(y, 0, 1), zoom: clamp(zoom, LEAST_ZOOM, most), rotation };
  }

  /** @param {Point} point @returns {Point} */
  toObject(point) {
    const { x, y } = turned(point, -this.view.rotation);
    return { x: this.focus.x + x / this.scale, y: this.focus.y + y / this.scale };
  }

  /**
   * The view that brings what is at `from` to `to`, enlarged and turned about it.
   * @param {Point} from
   * @param {Point} to
   * @returns {View}
   */
  moved(from, to, factor = 1, degrees = 0) {
    const held = this.toObject(from);
    const { zoom } = this.limited({ ...this.view, zoom: this.view.zoom * factor });
    const rotation = this.view.rotation + degrees;
    const offset = turned(to, -rotation);
    const x = (held.x - offset.x / (this.#fit * zoom)) / this.object[2];
    const y = (held.y - offset.y / (this.#fit * zoom)) / this.object[3];
    return this.limited({ x, y, zoom, rotation });
  }

  /** The box around the part of the object in sight, and a test of whether a part of it is. */
  sight() {
    const { focus, scale } = this;
    const { x: cos, y: sin } = turned({ x: 1, y: 0 }, this.view.rotation);
    const [c, s] = [Math.abs(cos), Math.abs(sin)];
    const [halfWidth, halfHeight] = [this.width / scale / 2, this.height / scale / 2];
    const [reachX, reachY] = [halfWidth * c + halfHeight * s, halfWidth * s + halfHeight * c];
    /** @type {Rect} */
    const box = [focus.x - reachX, focus.y - reachY, focus.x + reachX, focus.y + reachY];
    return {
      bounds: intersection(box, this.object) ?? this.object,
      /** @param {Rect} rect */
      includes(rect) {
        const middle = centre(rect);
        const [x, y] = [middle.x - focus.x, middle.y - focus.y];
        const [w, h] = [rect[2] - middle.x, rect[3] - middle.y];
        return (
          Math.abs(x * cos - y * sin) < halfWidth + w * c + h * s &&
          Math.abs(x * sin + y * cos) < halfHeight + w * s + h * c
        );
      },
    };
  }

  /** From the object to GL's clip space, as a 3 × 3 matrix by columns. */
  toClip() {
    const { x: cos, y: sin } = turned({ x: this.scale, y: 0 }, this.view.rotation);
    const [w, h] = [2 / this.width, -2 / this.height];
    const { x, y } = this.focus;
    const shift = [w * (y * sin - x * cos), -h * (x * sin + y * cos)];
    return [w * cos, h * sin, 0, -w * sin, h * cos, 0, ...shift, 1];
  }
}

/**
 * The view a `share` of the way from `a` to `b`, easing out.
 * @param {View} a
 * @param {View} b
 * @param {number} share
 * @returns {View}
 */
export function between(a, b, share) {
  if (share >= 1) return b;
  const eased = 1 - (1 - share) ** 3;
  const zoom = a.zoom * (b.zoom / a.zoom) ** eased;
  // Moving in step with the width in sight keeps the point of a zoom still on the screen.
  const zooms = Math.abs(a.zoom / b.zoom - 1) > 1e-3;
  const way = zooms ? (1 / zoom - 1 / a.zoom) / (1 / b.zoom - 1 / a.zoom) : eased;
  const turn = b.rotation - a.rotation;
  return {
    x: a.x + (b.x - a.x) * way,
    y: a.y + (b.y - a.y) * way,
    zoom,
    rotation: a.rotation + (turn - 360 * Math.round(turn / 360)) * eased,
  };
}

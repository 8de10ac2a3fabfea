// Between one object's pixels and the screen.

import { centre, intersection, turned } from "../geometry.js";

/** @import { Camera } from "../camera.js" */
/** @import { Point, Rect } from "../geometry.js" */
/** @import { Drawable } from "../scene.js" */

export class Projection {
  #camera;
  #focus;
  #half;
  #axis;

  /** @param {Camera} camera @param {Drawable} drawable @param {Rect} [window] The part of the screen that it shows in. */
  constructor(camera, { source, placement }, window) {
    const { width, height } = source.info;
    this.#camera = camera;
    /** CSS pixels to a pixel of the object. */
    this.scale = camera.scale * placement.scale;
    this.rotation = camera.view.rotation + placement.rotation;
    const away = { x: camera.focus.x - placement.x, y: camera.focus.y - placement.y };
    const { x, y } = turned(away, -placement.rotation);
    this.#focus = { x: width / 2 + x / placement.scale, y: height / 2 + y / placement.scale };
    this.#axis = turned({ x: 1, y: 0 }, this.rotation);

    /** @type {Rect} */
    this.window = window ?? [
      -camera.width / 2,
      -camera.height / 2,
      camera.width / 2,
      camera.height / 2,
    ];
    const [left, top, right, bottom] = this.window;
    /** The point of the object in the middle of the window. */
    this.middle = this.toObject(centre(this.window));
    this.#half = { x: (right - left) / 2 / this.scale, y: (bottom - top) / 2 / this.scale };
    const [cos, sin] = [Math.abs(this.#axis.x), Math.abs(this.#axis.y)];
    const [across, down] = [
      this.#half.x * cos + this.#half.y * sin,
      this.#half.x * sin + this.#half.y * cos,
    ];
    const { x: midX, y: midY } = this.middle;
    /** The box around the part of the object in view, if any is. */
    this.bounds = intersection(
      [midX - across, midY - down, midX + across, midY + down],
      [0, 0, width, height],
    );
  }

  /** @param {Point} point @returns {Point} */
  toObject(point) {
    const { x, y } = turned(point, -this.rotation);
    return { x: this.#focus.x + x / this.scale, y: this.#focus.y + y / this.scale };
  }

  /** @param {Point} point @returns {Point} */
  toScreen({ x, y }) {
    const away = { x: (x - this.#focus.x) * this.scale, y: (y - this.#focus.y) * this.scale };
    return turned(away, this.rotation);
  }

  /** Whether a rectangle that touches `bounds` is in view. @param {Rect} rect */
  includes([left, top, right, bottom]) {
    const { x: cos, y: sin } = this.#axis;
    const [x, y] = [(left + right) / 2 - this.middle.x, (top + bottom) / 2 - this.middle.y];
    const [w, h] = [(right - left) / 2, (bottom - top) / 2];
    return (
      Math.abs(x * cos - y * sin) < this.#half.x + Math.abs(w * cos) + Math.abs(h * sin) &&
      Math.abs(x * sin + y * cos) < this.#half.y + Math.abs(w * sin) + Math.abs(h * cos)
    );
  }

  /** From the object to GL's clip space, as a 3 × 3 matrix by columns. */
  toClip() {
    const [cos, sin] = [this.#axis.x * this.scale, this.#axis.y * this.scale];
    const [w, h] = [2 / this.#camera.width, -2 / this.#camera.height];
    const { x, y } = this.#focus;
    const shift = [w * (y * sin - x * cos), -h * (x * sin + y * cos)];
    return [w * cos, h * sin, 0, -w * sin, h * cos, 0, ...shift, 1];
  }
}

// A quick picture, at whatever resolution the budget allows, of cells that are not yet shaded.
// It is one texture across all tiles, so it has no seams.

import { area, clamp, clipped, joined, union } from "../geometry.js";
import { Detail } from "./detail.js";
import { finished, Target } from "./gl.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Passes, Patch } from "./passes.js" */
/** @import { Cell } from "./tile.js" */

// The texture grows and shrinks in such steps, rather than at every frame.
const GRAIN = 128;
// WebGL2 guarantees textures of this size.
const LONGEST_SIDE = 2048;

// Cells outlive the drafts, and the pictures, that they were in: numbers are never used twice.
let drafts = 0;

/** @param {Rect[]} rects */
const areaOf = (rects) => rects.reduce((sum, rect) => sum + area(rect), 0);

export class Draft {
  #gl;
  #passes;
  /** @type {Detail | null} */
  #detail = null;
  id = 0;
  #lighting = 0;
  /** @type {Target | null} */
  target = null;
  /** The part of the object that the target spans. @type {Rect} */
  extent = [0, 0, 1, 1];
  /** Pixels of the object along one of its own. */
  step = Number.POSITIVE_INFINITY;
  /** What it covers, and how many rows of that have been shaded a second time. */
  #again = {
    rects: /** @type {Rect[]} */ ([]),
    bounds: /** @type {Rect} */ ([0, 0, 0, 0]),
    rows: 0,
  };
  /** @type {{id: number, bytes: Uint8Array | null}} */
  #read = { id: 0, bytes: null };

  /** @param {Passes} passes */
  constructor(passes) {
    this.#gl = passes.gl;
    this.#passes = passes;
  }

  /** To be called after any shading. @param {Patch[] | null} patches As for `Detail.follow`. */
  sharpen(patches) {
    if (this.target) this.#detail?.follow(this.target, this.extent, this.#again.bounds, patches);
  }

  /** The draft, with the detail of a patch's `guide`. @param {Patch} patch @returns {Patch[]} */
  shown({ textures: { guide }, extent, rects }) {
    const textures = { ...this.#detail?.textures, guide };
    return this.#detail && rects.length ? [{ textures, extent, rects, draft: this.extent }] : [];
  }

  /** @param {Cell[]} cells @param {number} lighting */
  includes(cells, lighting) {
    return this.#lighting === lighting && cells.every((cell) => cell.draft === this.id);
  }

  /**
   * Gets ready for `cells` to be shaded with about `budget` pixels.
   * @param {Cell[]} cells
   * @param {number} lighting
   * @param {number} budget
   */
  begin(cells, lighting, budget) {
    const rects = joined(cells.map((cell) => cell.rect));
    const bounds = rects.reduce(union);
    const [left, top, right, bottom] = bounds;
    const total = areaOf(rects);
    const longest = Math.max(right - left, bottom - top);
    this.step = Math.max(Math.sqrt(total / budget), longest / (LONGEST_SIDE - 1));
    const target = this.#sized((right - left) / this.step, (bottom - top) / this.step);
    this.extent = [left, top, left + target.width * this.step, top + target.height * this.step];

    this.#lighting = lighting;
    this.id = ++drafts;
    this.#again = { rects, bounds, rows: 0 };
    for (const cell of cells) cell.draft = this.id;
    return { target, rects, bounds, pixels: Math.floor(total / this.step ** 2) };
  }

  /** The next rows to shade a second time, with about `budget` pixels, if any are left. @param {number} budget */
  band(budget) {
    const { target, step } = this;
    const [left, top, right, bottom] = this.#again.bounds;
    const from = top + this.#again.rows * step;
    if (!target || from >= bottom) return null;
    this.#again.rows += Math.max(1, Math.floor((budget * step) / (right - left)));
    /** @type {Rect} */
    const bounds = [left, from, right, Math.min(bottom, top + this.#again.rows * step)];
    const rects = clipped(this.#again.rects, bounds);
    return { target, rects, bounds, pixels: Math.floor(areaOf(rects) / step ** 2) };
  }

  /** @param {number} width @param {number} height */
  #sized(width, height) {
    /** @param {number} has @param {number} needs */
    const suits = (has, needs) => has >= needs && has < needs + 2 * GRAIN;
    if (!this.target || !suits(this.target.width, width) || !suits(this.target.height, height)) {
      this.dispose();
      const [w, h] = [width, height].map((side) => Math.ceil(side / GRAIN) * GRAIN);
      this.target = new Target(this.#gl, w, h);
      this.#detail = new Detail(this.#passes, this.target);
    }
    return this.target;
  }

  /**
   * The luminance at a point of the object, in 0..1, or NaN outside the draft. The first call starts
   * a read from the GPU, and until that ends there is none.
   * @returns {((point: Point) => number) | null}
   */
  luminance() {
    const { target, extent, step } = this;
    if (target && this.#read.id !== this.id) this.#readBack(target);
    const { bytes } = this.#read;
    if (!target || !bytes) return null;
    return ({ x, y }) => {
      const column = clamp(Math.floor((x - extent[0]) / step), 0, target.width - 1);
      const row = clamp(Math.floor((y - extent[1]) / step), 0, target.height - 1);
      const at = 4 * (row * target.width + column);
      const sum = 0.2126 * bytes[at] + 0.7152 * bytes[at + 1] + 0.0722 * bytes[at + 2];
      return bytes[at + 3] ? sum / 255 : Number.NaN;
    };
  }

  /** @param {Target} target */
  async #readBack({ framebuffer, width, height }) {
    const gl = this.#gl;
    this.#read = { id: this.id, bytes: null };
    const [read, bytes, buffer] = [
      this.#read,
      new Uint8Array(4 * width * height),
      gl.createBuffer(),
    ];
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, bytes.length, gl.STREAM_READ);
    gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    await finished(gl);
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, bytes);
    gl.deleteBuffer(buffer);
    read.bytes = bytes;
  }

  dispose() {
    this.target?.dispose();
    this.#detail?.dispose();
  }
}

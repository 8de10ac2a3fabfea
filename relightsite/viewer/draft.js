// A quick picture, at whatever resolution the budget allows, of cells that are not yet shaded.
// It is one texture across all tiles, so it has no seams.

import { area, intersection, joined, union } from "./geometry.js";
import { Target } from "./gl.js";

/** @import { Rect } from "./geometry.js" */
/** @import { Painter, Patch } from "./painter.js" */
/** @import { Cell, Tile } from "./tile.js" */

/** @typedef {{tile: Tile, rect: Rect}} Cover A part of the object, and the best tile loaded for it. */

// The texture grows and shrinks in such steps, rather than at every frame.
const GRAIN = 128;
// WebGL2 guarantees textures of this size.
const LONGEST_SIDE = 2048;

export class Draft {
  #id = 0;
  #lighting = 0;
  /** @type {Target | null} */
  #target = null;
  /** @type {Patch | null} */
  patch = null;
  /** Pixels of the object along one of its own. */
  step = Number.POSITIVE_INFINITY;

  /** @param {Cell[]} cells @param {number} lighting */
  includes(cells, lighting) {
    return this.#lighting === lighting && cells.every((cell) => cell.draft === this.#id);
  }

  /**
   * Shades `cells` with about `budget` pixels, and returns how many it took.
   * @param {Painter} painter
   * @param {Cell[]} cells
   * @param {number} lighting
   * @param {number} budget
   * @param {(step: number, rect: Rect) => Cover[]} sources The tiles to shade from at a resolution.
   */
  shade(painter, cells, lighting, budget, sources) {
    const rects = joined(cells.map((cell) => cell.rect));
    const bounds = rects.reduce(union);
    const [left, top, right, bottom] = bounds;
    const total = rects.reduce((sum, rect) => sum + area(rect), 0);
    const longest = Math.max(right - left, bottom - top);
    this.step = Math.max(Math.sqrt(total / budget), longest / (LONGEST_SIDE - 1));

    const target = this.#sized(painter.gl, (right - left) / this.step, (bottom - top) / this.step);
    /** @type {Rect} */
    const extent = [left, top, left + target.width * this.step, top + target.height * this.step];
    const patches = sources(this.step, bounds).map(({ tile, rect }) =>
      tile.planePatch(
        rects.map((each) => intersection(each, rect)).filter((part) => part !== null),
      ),
    );
    painter.shade(patches, target, extent, { clear: true, exact: false });

    this.patch = { textures: [target.texture], extent, rects };
    this.#lighting = lighting;
    this.#id++;
    for (const cell of cells) cell.draft = this.#id;
    return Math.floor(total / this.step ** 2);
  }

  /** @param {WebGL2RenderingContext} gl @param {number} width @param {number} height */
  #sized(gl, width, height) {
    /** @param {number} has @param {number} needs */
    const suits = (has, needs) => has >= needs && has < needs + 2 * GRAIN;
    if (!this.#target || !suits(this.#target.width, width) || !suits(this.#target.height, height)) {
      this.#target?.dispose();
      const [w, h] = [width, height].map((side) => Math.ceil(side / GRAIN) * GRAIN);
      this.#target = new Target(gl, w, h);
    }
    return this.#target;
  }

  dispose() {
    this.#target?.dispose();
  }
}

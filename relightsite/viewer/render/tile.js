// The part of one tile that has been shaded under the present lighting.

import { area } from "../geometry.js";
import { Target } from "./gl.js";

/** @import { TilePosition } from "../data/pyramid.js" */
/** @import { Rect } from "../geometry.js" */

/**
 * @typedef {object} Cell The unit of shading: a whole tile takes a weak machine several frames.
 * @property {Tile} tile
 * @property {Rect} rect The part of the object that it is drawn on.
 * @property {Rect} extent The part to shade: at the tile's edges, the overlap too.
 * @property {number} pixels
 * @property {number} lighting The lighting under which it was last shaded.
 * @property {number} draft The last draft that included it.
 */

const CELL_SIDE = 32;

export class Tile {
  #gl;
  /** @type {Target | null} */
  #target = null;
  /** That of the cells in the target. */
  lighting = 0;

  /** @param {WebGL2RenderingContext} gl @param {TilePosition} place */
  constructor(gl, place) {
    this.#gl = gl;
    this.place = place;
    this.bytes = (4 * area(place.extent)) / place.step ** 2;
    /** @type {Cell[]} */
    this.cells = cellsOf(place).map((cell) => ({ ...cell, tile: this, lighting: 0, draft: 0 }));
  }

  /** Made when it is first needed: while the light moves, a weak machine needs none. */
  get target() {
    const { extent, step } = this.place;
    const [width, height] = [(extent[2] - extent[0]) / step, (extent[3] - extent[1]) / step];
    this.#target ??= new Target(this.#gl, width, height);
    return this.#target;
  }

  dispose() {
    this.#target?.dispose();
  }
}

/** @param {TilePosition} place */
function cellsOf({ rect, extent, step }) {
  const side = CELL_SIDE * step;
  const cells = [];
  for (let top = rect[1]; top < rect[3]; top += side) {
    for (let left = rect[0]; left < rect[2]; left += side) {
      /** @type {Rect} */
      const own = [left, top, Math.min(left + side, rect[2]), Math.min(top + side, rect[3])];
      const wider = /** @type {Rect} */ (
        own.map((at, edge) => (at === rect[edge] ? extent[edge] : at))
      );
      cells.push({ rect: own, extent: wider, pixels: area(wider) / step ** 2 });
    }
  }
  return cells;
}

// A loaded tile: its planes, and the part of it that has been shaded under the present light.

import { area, joined } from "./geometry.js";
import { Target, upload } from "./gl.js";

/** @import { Rect } from "./geometry.js" */
/** @import { Painter, Patch } from "./painter.js" */
/** @import { Place } from "./pyramid.js" */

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
  #shaded = null;
  #lighting = 0;

  /** @param {WebGL2RenderingContext} gl @param {Place} place @param {ImageBitmap[]} images */
  constructor(gl, place, images) {
    this.#gl = gl;
    this.place = place;
    this.width = images[0].width;
    this.height = images[0].height;
    this.bytes = 4 * this.width * this.height * (images.length + 1);
    this.planes = images.map((image) => upload(gl, image));
    /** @type {Cell[]} */
    this.cells = cellsOf(place).map((cell) => ({ ...cell, tile: this, lighting: 0, draft: 0 }));
  }

  /** @param {Painter} painter @param {Cell[]} cells @param {number} lighting */
  shade(painter, cells, lighting) {
    this.#shaded ??= new Target(this.#gl, this.width, this.height);
    const patch = this.planePatch(joined(cells.map((cell) => cell.extent)));
    const clear = this.#lighting !== lighting;
    painter.shade([patch], this.#shaded, this.place.extent, { clear, exact: true });
    this.#lighting = lighting;
    for (const cell of cells) cell.lighting = lighting;
  }

  /** @param {Rect[]} rects @returns {Patch} */
  planePatch(rects) {
    return { textures: this.planes, extent: this.place.extent, rects };
  }

  /** What is shaded under this lighting, if anything. @param {number} lighting @returns {Patch | null} */
  shadedPatch(lighting) {
    if (!this.#shaded || this.#lighting !== lighting) return null;
    const done = this.cells.filter((cell) => cell.lighting === lighting);
    const whole = done.length === this.cells.length;
    const rects = whole ? [this.place.rect] : joined(done.map((cell) => cell.rect));
    return { textures: [this.#shaded.texture], extent: this.place.extent, rects };
  }

  dispose() {
    for (const texture of this.planes) this.#gl.deleteTexture(texture);
    this.#shaded?.dispose();
  }
}

/** @param {Place} place */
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

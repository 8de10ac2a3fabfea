// The geometry of a Deep Zoom pyramid: level 0 is one pixel, and each next level doubles it.

import { clamp } from "../geometry.js";

/** @import { Rect } from "../geometry.js" */
/** @import { Info } from "./source.js" */

/**
 * @typedef {object} TilePosition Where a tile lies.
 * @property {string} key Its name within a pyramid.
 * @property {number} level
 * @property {number} step Pixels of the object along one of its own.
 * @property {Rect} rect The part of the object that it is drawn on.
 * @property {Rect} extent The part that its pixels span: more, by the overlap and by rounding.
 */

// The first picture comes from the largest level that is no longer than this.
const FIRST_SIDE = 128;
// A level serves until its pixels are this much larger than the screen's.
const TOLERATED_STRETCH = 1.1;

export class Pyramid {
  #info;

  /** @param {Info} info */
  constructor(info) {
    this.#info = info;
    const side = Math.max(info.width, info.height);
    this.top = Math.ceil(Math.log2(side));
    this.first = this.top - Math.max(0, Math.ceil(Math.log2(side / FIRST_SIDE)));
  }

  /** The coarsest level that has detail enough. @param {number} step Object pixels to a pixel. */
  levelFor(step) {
    return clamp(this.top - Math.floor(Math.log2(step * TOLERATED_STRETCH)), this.first, this.top);
  }

  /** The tiles that touch a part of the object. @param {number} level @param {Rect} rect */
  places(level, rect) {
    const span = this.#info.tiles.size * 2 ** (this.top - level);
    const places = [];
    for (let row = Math.floor(rect[1] / span); row * span < rect[3]; row++) {
      for (let column = Math.floor(rect[0] / span); column * span < rect[2]; column++) {
        places.push(this.#place(level, column, row));
      }
    }
    return places;
  }

  /** @param {number} level @param {number} column @param {number} row @returns {TilePosition} */
  #place(level, column, row) {
    const { width, height, tiles } = this.#info;
    const step = 2 ** (this.top - level);
    const [span, overlap] = [tiles.size * step, tiles.overlap * step];
    const [left, top] = [column * span, row * span];
    return {
      key: `${level}/${column}_${row}`,
      level,
      step,
      rect: [left, top, Math.min(left + span, width), Math.min(top + span, height)],
      extent: [
        Math.max(0, left - overlap),
        Math.max(0, top - overlap),
        Math.min(left + span + overlap, Math.ceil(width / step) * step),
        Math.min(top + span + overlap, Math.ceil(height / step) * step),
      ],
    };
  }
}

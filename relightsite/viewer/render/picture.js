// One drawable on the canvas: which tiles it needs, which cells are still to shade, and what to show.

import MODES from "../data/modes.js";
import { area, centre, clipped, distance, intersection, joined, without } from "../geometry.js";
import { Draft } from "./draft.js";
import { atRandom, inImageSpace, inObjectSpace } from "./refinement.js";
import { Tile } from "./tile.js";

/** @import { TilePosition } from "../data/pyramid.js" */
/** @import { Source } from "../data/source.js" */
/** @import { Rect } from "../geometry.js" */
/** @import { Cache, Images } from "./cache.js" */
/** @import { Lighting, Painter } from "./painter.js" */
/** @import { Patch } from "./passes.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Cell } from "./tile.js" */

/** @typedef {{place: TilePosition, rect: Rect}} Cover A part of the object, and the best tile loaded for it. */

/** @typedef {"planes" | "normals" | "surroundings"} Part */

// A pixel's surroundings are the planes of this many levels further down.
const WIDER = 4;

// Numbers each lighting there has been. What was shaded under an earlier one is out of date.
let lightings = 0;

/** @param {Cell[]} cells */
export const pixelsIn = (cells) => cells.reduce((sum, cell) => sum + cell.pixels, 0);

export class Picture {
  #painter;
  #cache;
  #source;
  #mode;
  #key;
  /** @type {Part[]} */
  #parts;
  #draft;
  #lighting = {
    id: 0,
    text: "",
    values: /** @type {Lighting} */ ({ lights: [], tints: [], strength: 0 }),
  };
  #order = { draft: 0, ranks: /** @type {Map<Cell, number>} */ (new Map()) };
  #level = 0;
  /** @type {(Cover & {tile: Tile, cells: Cell[]})[]} */
  #cover = [];
  /** The cells in view that are not shaded under the present lighting. @type {Cell[]} */
  missing = [];

  /** @param {Painter} painter @param {Cache} cache @param {Source} source @param {string} mode @param {string} key */
  constructor(painter, cache, source, mode, key) {
    this.#painter = painter;
    this.#cache = cache;
    this.#source = source;
    this.#mode = mode;
    this.#key = key;
    this.#draft = new Draft(painter.passes);
    this.#parts = MODES[mode].decodes ? ["planes"] : [];
    if (MODES[mode].usesNormals) this.#parts.push("normals");
    if (MODES[mode].usesSurroundings) this.#parts.push("surroundings");
  }

  /** The shader's work for a pixel, in products of a vec4 and a scalar. */
  cost(drafting = false) {
    const { decodes } = MODES[this.#mode];
    const { lights, passes } = (drafting && this.#lighting.values.quick) || this.#lighting.values;
    return (this.#source.decoder.work * decodes + 6) * (passes ?? lights.length);
  }

  get drafted() {
    return this.#draft.includes(this.missing, this.#lighting.id);
  }

  /** Returns whether this is a change. @param {Lighting} values */
  light(values) {
    const text = JSON.stringify(values);
    if (text === this.#lighting.text) return false;
    this.#lighting = { id: ++lightings, text, values };
    return true;
  }

  /**
   * The tiles to fetch, each with its urgency: coarse before fine, and the middle before the edges.
   * @param {Projection} projection
   * @param {number} density Canvas pixels to a CSS pixel.
   * @param {number} allowance In bytes. Levels that would pass it are done without.
   */
  tileRequests(projection, density, allowance) {
    const { pyramid, decoder } = this.#source;
    const { bounds, middle } = projection;
    const sizes = { planes: decoder.images, normals: 1, surroundings: 0 };
    const images = this.#parts.reduce((sum, part) => sum + sizes[part], 0);
    const finest = pyramid.levelFor(1 / (projection.scale * density));
    const tileRequests = [];
    let bytes = 0;
    for (let level = pyramid.first; bounds && level <= finest; level++) {
      const places = pyramid.places(level, bounds).filter(({ rect }) => projection.includes(rect));
      for (const { extent, step } of places) bytes += (4 * (images + 1) * area(extent)) / step ** 2;
      if (bytes > allowance && level > pyramid.first) break;
      this.#level = level;
      places.sort((a, b) => distance(centre(a.rect), middle) - distance(centre(b.rect), middle));
      for (const place of places) {
        for (const part of this.#parts)
          tileRequests.push({
            ...this.#request(place, part),
            urgency: level - pyramid.first,
          });
      }
    }
    return tileRequests;
  }

  /** Whether there is anything to show of what is in view. @param {Projection} projection */
  ready({ bounds }) {
    return !bounds || this.#best(this.#source.pyramid.first, bounds).length > 0;
  }

  /** Finds the tiles to show and their missing cells. @param {Projection} projection */
  survey(projection) {
    const best = projection.bounds ? this.#best(this.#level, projection.bounds) : [];
    this.#cover = best
      .filter(({ rect }) => projection.includes(rect))
      .map(({ place, rect }) => {
        const tile =
          this.#tile(place) ??
          this.#cache.add(this.#key + place.key, new Tile(this.#painter.gl, place));
        const cells = tile.cells.filter(
          (cell) => intersection(cell.rect, rect) && projection.includes(cell.rect),
        );
        return { place, rect, tile, cells };
      });
    const unshaded = this.#cover.flatMap(({ cells }) =>
      cells.filter((cell) => !this.#isShaded(cell)),
    );
    this.missing = [...new Set(unshaded)];
  }

  /** Shades `cells` in full, and returns the pixels that took. @param {Cell[]} cells In the order of `missing`. */
  shade(cells) {
    /** @type {Map<Tile, Cell[]>} */
    const byTile = new Map();
    for (const cell of cells) if (!byTile.get(cell.tile)?.push(cell)) byTile.set(cell.tile, [cell]);
    const { id, values } = this.#lighting;
    for (const [tile, own] of byTile) {
      const patch = this.#planes(tile.place, joined(own.map((cell) => cell.extent)));
      const { extent, rect: start } = tile.place;
      const into = { target: tile.target, extent, start, clear: tile.lighting !== id };
      const exact = !MODES[this.#mode].usesNeighbours && !MODES[this.#mode].usesSurroundings;
      this.#painter.shade(this.#source, this.#mode, values, [patch], into, exact);
      tile.lighting = id;
      for (const cell of own) cell.lighting = id;
    }
    return pixelsIn(cells);
  }

  /** Shades all the missing cells with only `budget` pixels. @param {number} budget */
  draft(budget) {
    const { id, values } = this.#lighting;
    const whole = this.#draft.begin(this.missing, id, budget);
    return this.#shadeDraft(whole, values.quick ?? values, true);
  }

  /** @param {ReturnType<Draft["begin"]>} part @param {Lighting} lighting @param {boolean} clear */
  #shadeDraft({ target, rects, bounds, pixels }, lighting, clear) {
    const draft = this.#draft;
    const level = Math.min(this.#level, this.#source.pyramid.levelFor(draft.step));
    const patches = this.#best(level, bounds).map(({ place, rect }) =>
      this.#planes(place, clipped(rects, rect)),
    );
    const into = { target, extent: draft.extent, clear };
    this.#painter.shade(this.#source, this.#mode, lighting, patches, into, false);
    draft.sharpen(clear ? patches : null);
    return pixels;
  }

  /**
   * Shades the missing cells that matter most: `budget` pixels of them, or one.
   * @param {number} budget
   * @param {string} criterion
   * @param {Projection} projection
   */
  refine(budget, criterion, projection) {
    // Among cells that have all the lamps, a draft with fewer would show as patches.
    const { values } = this.#lighting;
    const band = values.quick && this.#draft.band(budget);
    if (band) return this.#shadeDraft(band, values, false);
    if (this.#order.draft !== this.#draft.id) {
      const luminance = criterion === "random" ? () => 0 : this.#draft.luminance();
      if (!luminance) return 0;
      const sort =
        criterion === "random" ? atRandom : criterion === "image" ? inImageSpace : inObjectSpace;
      const cells = sort(this.missing, luminance, projection);
      this.#order = {
        draft: this.#draft.id,
        ranks: new Map(cells.map((cell, rank) => [cell, rank])),
      };
    }
    const { ranks } = this.#order;
    const queue = this.missing.toSorted((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    let left = budget;
    const chosen = new Set(
      queue.filter((cell, place) => {
        left -= cell.pixels;
        return left >= 0 || !place;
      }),
    );
    return this.shade(this.missing.filter((cell) => chosen.has(cell)));
  }

  /** What to show. No place is in it twice. @returns {Patch[]} */
  patches() {
    const { pyramid } = this.#source;
    const beside = [this.#level + 1, this.#level - 1].filter((level) => level <= pyramid.top);
    return this.#cover.flatMap(({ place, rect, tile, cells }) => {
      const patches = this.#shaded(tile, cells, [rect]);
      const unshaded = cells.filter((cell) => !this.#isShaded(cell));
      let gaps = clipped(joined(unshaded.map((cell) => cell.rect)), rect);
      // A zoom keeps what it had shaded, on the levels on either side, until its own is shaded.
      for (const other of gaps.length
        ? beside.flatMap((level) => pyramid.places(level, rect))
        : []) {
        const kept = other.step < this.#draft.step && this.#tile(other);
        for (const patch of kept ? this.#shaded(kept, kept.cells, gaps) : []) {
          patches.push(patch);
          gaps = without(gaps, patch.rects);
        }
      }
      return [...patches, ...this.#draft.shown(this.#planes(place, gaps))];
    });
  }

  /** @param {Cell} cell */
  #isShaded(cell) {
    return cell.lighting === this.#lighting.id;
  }

  /** @param {Tile} tile @param {Cell[]} cells @param {Rect[]} within @returns {Patch[]} */
  #shaded(tile, cells, within) {
    const done =
      tile.lighting === this.#lighting.id ? cells.filter((cell) => this.#isShaded(cell)) : [];
    const whole = joined(done.map((cell) => cell.rect));
    const rects = within.flatMap((part) => clipped(whole, part));
    return rects.length
      ? [{ textures: { shaded: tile.target.texture }, extent: tile.place.extent, rects }]
      : [];
  }

  /** @param {TilePosition} place */
  #tile(place) {
    return /** @type {Tile | undefined} */ (this.#cache.get(this.#key + place.key));
  }

  /** The tile that holds the surroundings of another. @param {TilePosition} place */
  #wider({ level, rect }) {
    return this.#source.pyramid.places(Math.max(0, level - WIDER), rect)[0];
  }

  /** @param {TilePosition} place @param {Part} part */
  #request(place, part) {
    return part === "surroundings"
      ? this.#source.tileRequest("planes", this.#wider(place))
      : this.#source.tileRequest(part, place);
  }

  /** @param {TilePosition} place @param {Part} part */
  #loaded(place, part) {
    return /** @type {Images | undefined} */ (this.#cache.get(this.#request(place, part).key));
  }

  /** @param {TilePosition} place @param {Rect[]} rects @returns {Patch} */
  #planes(place, rects) {
    const own = this.#parts.map((part) => [part, this.#loaded(place, part)?.texture]);
    return {
      textures: { ...Object.fromEntries(own), guide: own[0][1] },
      extent: place.extent,
      wider: MODES[this.#mode].usesSurroundings ? this.#wider(place).extent : undefined,
      rects,
    };
  }

  /**
   * For each tile of a level within `bounds`: itself if it is loaded, or else a coarser one.
   * @param {number} level
   * @param {Rect} bounds
   * @returns {Cover[]}
   */
  #best(level, bounds) {
    const { pyramid } = this.#source;
    return pyramid.places(level, bounds).flatMap((wanted) => {
      const rect = intersection(wanted.rect, bounds);
      for (let each = level; rect && each >= pyramid.first; each--) {
        const [place] = pyramid.places(each, rect);
        if (this.#parts.every((part) => this.#loaded(place, part))) return [{ place, rect }];
      }
      return [];
    });
  }

  dispose() {
    this.#draft.dispose();
  }
}

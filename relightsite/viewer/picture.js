// One object on the canvas: decides what to fetch, what to shade within a budget, and what to show.

import { Draft } from "./draft.js";
import { centre, distance, intersection } from "./geometry.js";
import { TileCache } from "./tile-cache.js";

/** @import { Camera } from "./camera.js" */
/** @import { Cover } from "./draft.js" */
/** @import { Point, Rect } from "./geometry.js" */
/** @import { Painter, Patch } from "./painter.js" */
/** @import { Source } from "./source.js" */
/** @import { Cell, Tile } from "./tile.js" */

/** @param {Point} focus @returns {(a: {rect: Rect}, b: {rect: Rect}) => number} */
const nearestTo = (focus) => (a, b) =>
  distance(centre(a.rect), focus) - distance(centre(b.rect), focus);

/** @param {Cell[]} cells */
const pixelsIn = (cells) => cells.reduce((sum, cell) => sum + cell.pixels, 0);

export class Picture {
  #painter;
  #pyramid;
  #draft = new Draft();
  /** Counts the lights there have been. What was shaded under an earlier one is out of date. */
  #lighting = 0;
  /** @type {number[]} */
  #light = [];

  /** @param {Painter} painter @param {Source} source @param {() => void} changed */
  constructor(painter, source, changed) {
    this.#painter = painter;
    this.#pyramid = source.pyramid;
    this.gl = painter.gl;
    this.tiles = new TileCache(painter.gl, source, changed);
  }

  /** Returns whether this is a change. @param {number[]} light A unit vector in the object's frame. */
  setLight(light) {
    if (light.every((value, axis) => value === this.#light[axis])) return false;
    this.#light = light;
    this.#lighting++;
    this.#painter.setLight(light);
    return true;
  }

  /**
   * Draws a frame.
   * @param {Camera} camera
   * @param {number} density Canvas pixels to a CSS pixel.
   * @param {number} budget The most pixels to shade.
   * @param {boolean} refine Whether to improve on a draft.
   * @returns {{pixels: number, empty: boolean, sharp: boolean}}
   */
  draw(camera, density, budget, refine) {
    const sight = camera.sight();
    const level = this.#pyramid.levelFor(1 / (camera.scale * density));
    const wanted = [];
    for (let each = this.#pyramid.first; each <= level; each++) {
      const places = this.#pyramid.places(each, sight.bounds).filter((p) => sight.includes(p.rect));
      wanted.push(...places.sort(nearestTo(camera.focus)));
    }
    this.tiles.want(wanted);

    const cover = this.#cover(level, sight.bounds).filter(({ rect }) => sight.includes(rect));
    const missing = cover.flatMap(({ tile, rect }) =>
      tile.cells.filter(
        (cell) =>
          cell.lighting !== this.#lighting &&
          intersection(cell.rect, rect) &&
          sight.includes(cell.rect),
      ),
    );

    let pixels = 0;
    const sharp = pixelsIn(missing) <= budget;
    if (sharp) {
      pixels = this.#shade(missing);
    } else if (!this.#draft.includes(missing, this.#lighting)) {
      pixels = this.#draft.shade(this.#painter, missing, this.#lighting, budget, (step, rect) =>
        this.#cover(Math.min(level, this.#pyramid.levelFor(step)), rect),
      );
    } else if (refine) {
      let left = budget;
      const nearest = new Set(
        missing.toSorted(nearestTo(camera.focus)).filter((cell) => {
          left -= cell.pixels;
          return left >= 0;
        }),
      );
      pixels = this.#shade(missing.filter((cell) => nearest.has(cell)));
    }

    const own = [...new Set(cover.map(({ tile }) => tile))];
    this.#painter.show(this.#patches(own, sharp ? null : sight.bounds, level), camera.toClip());
    return { pixels, empty: !cover.length, sharp };
  }

  /**
   * For each tile of a level within `bounds`: itself if it is loaded, or else a coarser one.
   * @param {number} level
   * @param {Rect} bounds
   * @returns {Cover[]}
   */
  #cover(level, bounds) {
    return this.#pyramid.places(level, bounds).flatMap((place) => {
      const rect = intersection(place.rect, bounds);
      for (let each = level; rect && each >= this.#pyramid.first; each--) {
        const tile = this.tiles.get(this.#pyramid.places(each, rect)[0]);
        if (tile) return [{ tile, rect }];
      }
      return [];
    });
  }

  /** @param {Cell[]} cells */
  #shade(cells) {
    /** @type {Map<Tile, Cell[]>} */
    const byTile = new Map();
    for (const cell of cells) {
      if (!byTile.get(cell.tile)?.push(cell)) byTile.set(cell.tile, [cell]);
    }
    for (const [tile, own] of byTile) tile.shade(this.#painter, own, this.#lighting);
    return pixelsIn(cells);
  }

  /**
   * What to show, worst first. Where `own` tiles leave `gaps`, the draft stands in, and so do the
   * neighbouring levels where they are better: a zoom then keeps the sharpness that it had.
   * @param {Tile[]} own
   * @param {Rect | null} gaps
   * @param {number} level
   * @returns {Patch[]}
   */
  #patches(own, gaps, level) {
    const others = this.tiles
      .all()
      .filter(({ place }) => gaps && intersection(place.rect, gaps) && place.level <= level + 1)
      .filter((tile) => tile.place.step < this.#draft.step && !own.includes(tile));
    const layers = [...others, ...own].map((tile) => ({
      step: tile.place.level === level ? 0 : tile.place.step,
      patch: tile.shadedPatch(this.#lighting),
    }));
    if (gaps) layers.push(this.#draft);
    return layers.sort((a, b) => b.step - a.step).flatMap(({ patch }) => patch ?? []);
  }

  dispose() {
    this.tiles.dispose();
    this.#draft.dispose();
    this.#painter.dispose();
  }
}

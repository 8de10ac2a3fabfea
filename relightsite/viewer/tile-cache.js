// Fetches the tiles that are wanted, in order, and forgets those that have long been out of sight.

import { Tile } from "./tile.js";

/** @import { Place } from "./pyramid.js" */
/** @import { Source } from "./source.js" */

const MOST_BYTES = 192e6;
const TILES_AT_ONCE = 3;
const RETRY_DELAYS = [250, 1000, 3000];

export class TileCache {
  #gl;
  #source;
  #changed;
  /** From the longest unused to the latest. @type {Map<string, Tile>} */
  #tiles = new Map();
  /** @type {Map<string, Place>} */
  #wanted = new Map();
  /** @type {Map<string, AbortController>} */
  #loading = new Map();
  /** Tiles given up on, until they leave the view and come back. @type {Map<string, unknown>} */
  #failed = new Map();
  #bytes = 0;

  /** @param {WebGL2RenderingContext} gl @param {Source} source @param {() => void} changed */
  constructor(gl, source, changed) {
    this.#gl = gl;
    this.#source = source;
    this.#changed = changed;
  }

  get busy() {
    return this.#loading.size > 0;
  }

  /** Why a wanted tile is missing, if one is. */
  get failure() {
    return this.#failed.values().next().value;
  }

  /** @param {Place} place */
  get(place) {
    return this.#tiles.get(place.key);
  }

  all() {
    return [...this.#tiles.values()];
  }

  /** @param {Place[]} places The tiles now needed, the most urgent first. */
  want(places) {
    this.#wanted = new Map(places.map((place) => [place.key, place]));
    for (const [key, loading] of this.#loading) if (!this.#wanted.has(key)) loading.abort();
    for (const key of this.#failed.keys()) if (!this.#wanted.has(key)) this.#failed.delete(key);
    for (const { key } of places) {
      const tile = this.#tiles.get(key);
      if (tile && this.#tiles.delete(key)) this.#tiles.set(key, tile);
    }
    this.#evict();
    this.#loadMore();
  }

  #evict() {
    for (const [key, tile] of this.#tiles) {
      if (this.#bytes <= MOST_BYTES || this.#wanted.has(key)) break;
      this.#tiles.delete(key);
      this.#bytes -= tile.bytes;
      tile.dispose();
    }
  }

  #loadMore() {
    for (const [key, place] of this.#wanted) {
      if (this.#loading.size >= TILES_AT_ONCE) break;
      if (!this.#tiles.has(key) && !this.#loading.has(key) && !this.#failed.has(key)) {
        this.#load(place);
      }
    }
  }

  /** @param {Place} place */
  async #load(place) {
    const control = new AbortController();
    this.#loading.set(place.key, control);
    try {
      const images = await this.#fetch(place, control.signal);
      if (!control.signal.aborted) {
        const tile = new Tile(this.#gl, place, images);
        this.#tiles.set(place.key, tile);
        this.#bytes += tile.bytes;
      }
      for (const image of images) image.close();
    } catch (error) {
      if (!control.signal.aborted) this.#failed.set(place.key, error);
    }
    this.#loading.delete(place.key);
    this.#loadMore();
    this.#changed();
  }

  /** @param {Place} place @param {AbortSignal} signal */
  async #fetch(place, signal) {
    for (const delay of RETRY_DELAYS) {
      try {
        return await this.#source.images(place, signal);
      } catch {
        signal.throwIfAborted();
        await new Promise((resolve) => setTimeout(resolve, delay));
      }
    }
    return this.#source.images(place, signal);
  }

  dispose() {
    this.#changed = () => {};
    this.want([]);
    for (const tile of this.#tiles.values()) tile.dispose();
  }
}

// An encoded folder on a web server.

import { Decoder } from "./decoder.js";
import { Pyramid } from "./pyramid.js";
import { Ranges, request } from "./requests.js";

/** @import { Place } from "./pyramid.js" */

/**
 * @typedef {object} Info What the viewer needs of info.json.
 * @property {number} version
 * @property {number} width
 * @property {number} height
 * @property {number} planes
 * @property {{size: number, overlap: number}} tiles
 * @property {number[][]} lights
 * @property {[number, number]} light
 * @property {string} revision
 * @property {Record<string, number[]>} [packs] For each tile: its pack, start, and images' lengths.
 */

const NEWEST_VERSION = 1;
// For files that do not say what was photographed: 10° above the horizon.
const USUAL_REACH = 0.985;

/** @param {URL} infoUrl @param {Info} info @param {string} name */
const beside = (infoUrl, info, name) =>
  new URL(`${name}?v=${encodeURIComponent(info.revision)}`, infoUrl);

export class Source {
  #url;
  #ranges = new Ranges();

  /** @param {URL} url @param {Info} info @param {Decoder} decoder */
  constructor(url, info, decoder) {
    this.#url = url;
    this.info = info;
    this.decoder = decoder;
    this.pyramid = new Pyramid(info);
    /** How far from overhead the light may go: past the lowest photograph, colours are guesses. */
    this.reach = Math.min(
      1,
      Math.max(0, ...info.lights.map(([x, y]) => Math.hypot(x, y))) || USUAL_REACH,
    );
  }

  /** @param {URL} url The address of info.json. @param {AbortSignal} signal */
  static async load(url, signal) {
    /** @type {Info} */
    const info = await (await request(url, { signal, cache: "no-cache" })).json();
    if (!(info.version <= NEWEST_VERSION)) {
      throw new Error(`${url} is not in a format that this viewer knows.`);
    }
    const weights = await (await request(beside(url, info, "decoder.json"), { signal })).json();
    return new Source(url, info, new Decoder(weights));
  }

  /** A tile's planes, three to an image. @param {Place} place @param {AbortSignal} signal */
  async images(place, signal) {
    const blobs = await (this.info.packs
      ? this.#packed(this.info.packs[place.key], signal)
      : this.#loose(place, signal));
    // Planes are numbers, which colour management would change.
    const raw = /** @type {const} */ ({ colorSpaceConversion: "none", premultiplyAlpha: "none" });
    return Promise.all(blobs.map((blob) => createImageBitmap(blob, raw)));
  }

  /** @param {Place} place @param {AbortSignal} signal */
  #loose(place, signal) {
    return Promise.all(
      Array.from({ length: this.decoder.images }, async (_, image) => {
        const url = beside(this.#url, this.info, `plane_${image}_files/${place.key}.jpg`);
        return (await request(url, { signal })).blob();
      }),
    );
  }

  /** @param {number[]} entry @param {AbortSignal} signal */
  async #packed([pack, start, ...lengths], signal) {
    const url = beside(this.#url, this.info, `pack_${pack}.jpg`);
    const total = lengths.reduce((sum, length) => sum + length);
    const blob = await this.#ranges.read(url, start, total, signal);
    let end = 0;
    return lengths.map((length) => {
      end += length;
      return blob.slice(end - length, end);
    });
  }
}

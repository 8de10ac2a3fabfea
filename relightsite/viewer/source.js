// An encoded folder on a web server.

import { Decoder } from "./decoder.js";
import { Pyramid } from "./pyramid.js";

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
 */

const NEWEST_VERSION = 1;

/** `fetch`, failing unless the file is there. @param {URL} url @param {RequestInit} [options] */
export async function request(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url} could not be loaded (status ${response.status}).`);
  return response;
}

/** @param {URL} infoUrl @param {Info} info @param {string} name */
const beside = (infoUrl, info, name) =>
  new URL(`${name}?v=${encodeURIComponent(info.revision)}`, infoUrl);

export class Source {
  #url;

  /** @param {URL} url @param {Info} info @param {Decoder} decoder */
  constructor(url, info, decoder) {
    this.#url = url;
    this.info = info;
    this.decoder = decoder;
    this.pyramid = new Pyramid(info);
    /** How far from overhead the light may go: past the lowest photograph, colours are guesses. */
    this.reach = Math.min(1, Math.max(...info.lights.map(([x, y]) => Math.hypot(x, y))));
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
  images(place, signal) {
    return Promise.all(
      Array.from({ length: this.decoder.images }, async (_, image) => {
        const url = beside(this.#url, this.info, `plane_${image}_files/${place.key}.jpg`);
        const blob = await (await request(url, { signal })).blob();
        // Planes are numbers, which colour management would change.
        return createImageBitmap(blob, { colorSpaceConversion: "none", premultiplyAlpha: "none" });
      }),
    );
  }
}

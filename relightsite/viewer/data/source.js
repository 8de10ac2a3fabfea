// An encoded folder on a web server.

import { Decoder } from "./decoder.js";
import { Pyramid } from "./pyramid.js";
import { Ranges, request } from "./requests.js";

/** @import { TileRequest } from "../render/cache.js" */
/** @import { TilePosition } from "./pyramid.js" */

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
 * @property {{kind: string, settings: {regions?: number[][]}}} [fingerprint]
 * @property {boolean} [normals]
 * @property {boolean} [mask]
 * @property {number} [pixel_size]
 * @property {number[][]} [tilt] The false part of the slopes to the right and down: 1, x and y.
 * @property {Record<string, number[]>} [packs] For each tile: its pack, start, and images' lengths.
 */

const NEWEST_VERSION = 1;
// For files that do not say what was photographed: 10° above the horizon.
const DEFAULT_REACH = 0.985;

/** @param {URL} infoUrl @param {Info} info @param {string} name */
const beside = (infoUrl, info, name) =>
  new URL(`${name}?v=${encodeURIComponent(info.revision)}`, infoUrl);

// Planes are numbers, which colour management would change.
/** @param {Blob} blob */
const decoded = (blob) =>
  createImageBitmap(blob, { colorSpaceConversion: "none", premultiplyAlpha: "none" });

let sources = 0;

export class Source {
  id = ++sources;
  #url;
  #ranges = new Ranges();
  /** The number of the first of the folder's images that it uses. */
  #first = 0;

  /** @param {URL} url @param {Info} info @param {Decoder} decoder */
  constructor(url, info, decoder) {
    this.#url = url;
    this.info = info;
    this.decoder = decoder;
    this.pyramid = new Pyramid(info);
    /** How far from overhead the light may go: past the lowest photograph, colours are guesses. */
    this.reach = Math.min(
      1,
      Math.max(0, ...info.lights.map(([x, y]) => Math.hypot(x, y))) || DEFAULT_REACH,
    );
  }

  /** @param {URL} url The address of info.json. */
  static async load(url) {
    /** @type {Info} */
    const info = await (await request(url, { cache: "no-cache" })).json();
    if (!(info.version <= NEWEST_VERSION)) {
      throw new Error(`${url} is not in a format that this viewer knows.`);
    }
    const description = await (await request(beside(url, info, "decoder.json"))).json();
    return new Source(url, info, new Decoder(description));
  }

  /** One of a set of photographs. @param {number} number */
  photograph(number) {
    const one = new Source(this.#url, this.info, this.decoder);
    one.#first = number;
    one.#ranges = this.#ranges;
    return one;
  }

  /** How to get a tile's images. @param {"planes" | "normals"} part @param {TilePosition} place @returns {TileRequest} */
  tileRequest(part, place) {
    const name = `${part}/${place.key}`;
    return {
      key: `${this.id}/${name}`,
      load: async (signal) => {
        const { packs } = this.info;
        const blobs = await (packs
          ? this.#packed(packs[name], signal)
          : this.#loose(part, place, signal));
        return Promise.all(blobs.map(decoded));
      },
    };
  }

  /** @returns {TileRequest} */
  maskRequest() {
    return {
      key: `${this.id}/mask`,
      load: async (signal) => [await decoded(await this.#file("mask.png", signal))],
    };
  }

  /** @param {string} name @param {AbortSignal} signal */
  async #file(name, signal) {
    return (await request(beside(this.#url, this.info, name), { signal })).blob();
  }

  /** @param {"planes" | "normals"} part @param {TilePosition} place @param {AbortSignal} signal */
  #loose(part, place, signal) {
    const pyramids =
      part === "normals"
        ? [part]
        : Array.from({ length: this.decoder.images }, (_, i) => `plane_${this.#first + i}`);
    return Promise.all(
      pyramids.map((pyramid) => this.#file(`${pyramid}_files/${place.key}.jpg`, signal)),
    );
  }

  /** @param {number[]} entry @param {AbortSignal} signal */
  async #packed([pack, offset, ...all], signal) {
    const start = all.slice(0, this.#first).reduce((sum, length) => sum + length, offset);
    const lengths = all.slice(this.#first, this.#first + this.decoder.images);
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

/** Loads each address once, unless that fails. */
export class Sources {
  /** @type {Map<string, Promise<Source>>} */
  #known = new Map();

  /** @param {string | null} address */
  get(address) {
    const url = new URL(address ?? "", document.baseURI);
    let source = this.#known.get(url.href);
    if (!source) {
      source = Source.load(url);
      source.catch(() => this.#known.delete(url.href));
      this.#known.set(url.href, source);
    }
    return source;
  }
}

// All of a viewer's textures, within a bound in bytes. It fetches those that are wanted, in order,
// and forgets those that have been out of view the longest.

import { upload } from "./gl.js";

/** @typedef {{bytes: number, dispose(): void}} Entry */
/** @typedef {Entry & {texture: import("./gl.js").Texture}} Images */
/** @typedef {{key: string, load(signal: AbortSignal): Promise<ImageBitmap[]>}} TileRequest */

const AT_ONCE = 3;
const RETRY_DELAYS = [250, 1000, 3000];

export class Cache {
  limit = 0;
  bytes = 0;
  /** Whether frames must not wait while several tiles are decoded and uploaded. */
  isHurried = false;
  #gl;
  #changed;
  /** From the longest unused to the latest. @type {Map<string, Entry>} */
  #entries = new Map();
  /** @type {Map<string, TileRequest>} */
  #wanted = new Map();
  /** What the present frame has asked for. @type {Set<string>} */
  #used = new Set();
  /** @type {Map<string, AbortController>} */
  #loading = new Map();
  /** Those given up on, until they leave the view and come back. @type {Map<string, unknown>} */
  #failed = new Map();

  /** @param {WebGL2RenderingContext} gl @param {() => void} changed */
  constructor(gl, changed) {
    this.#gl = gl;
    this.#changed = changed;
  }

  get busy() {
    return this.#loading.size > 0;
  }

  /** Why something wanted is missing, if anything is. */
  get failure() {
    return this.#failed.values().next().value;
  }

  /** Starts a frame. @param {TileRequest[]} tileRequests All that is now needed, the most urgent first. */
  want(tileRequests) {
    this.#wanted = new Map(tileRequests.map((tileRequest) => [tileRequest.key, tileRequest]));
    this.#used.clear();
    for (const [key, loading] of this.#loading) if (!this.#wanted.has(key)) loading.abort();
    for (const key of this.#failed.keys()) if (!this.#wanted.has(key)) this.#failed.delete(key);
    // Coarse tiles are touched last, so that they are the last to go.
    for (const { key } of tileRequests.toReversed()) this.get(key);
    this.#loadMore();
  }

  /** @param {string} key */
  get(key) {
    const entry = this.#entries.get(key);
    if (entry) {
      this.#entries.delete(key);
      this.#entries.set(key, entry);
      this.#used.add(key);
    }
    return entry;
  }

  /** @template {Entry} Kept @param {string} key @param {Kept} entry */
  add(key, entry) {
    this.#entries.set(key, entry);
    this.#used.add(key);
    this.bytes += entry.bytes;
    return entry;
  }

  /** Makes room, once all that the frame needs is known. @param {number} [spare] Bytes to keep free. */
  trim(spare = 0) {
    for (const [key, entry] of this.#entries) {
      if (this.bytes + spare <= this.limit) break;
      if (this.#used.has(key)) continue;
      this.#entries.delete(key);
      this.bytes -= entry.bytes;
      entry.dispose();
    }
  }

  /** Tries again what has been given up on. */
  clearFailures() {
    this.#failed.clear();
  }

  #loadMore() {
    for (const [key, tileRequest] of this.#wanted) {
      if (this.#loading.size >= (this.isHurried ? 1 : AT_ONCE)) break;
      if (!this.#entries.has(key) && !this.#loading.has(key) && !this.#failed.has(key))
        this.#load(tileRequest);
    }
  }

  /** @param {TileRequest} tileRequest */
  async #load(tileRequest) {
    const control = new AbortController();
    this.#loading.set(tileRequest.key, control);
    try {
      const images = await persistently(tileRequest, control.signal);
      if (!control.signal.aborted) {
        const bytes = 4 * images[0].width * images[0].height * images.length;
        this.trim(bytes);
        const texture = upload(this.#gl, images);
        this.add(tileRequest.key, {
          texture,
          bytes,
          dispose: () => this.#gl.deleteTexture(texture),
        });
      }
      for (const image of images) image.close();
    } catch (error) {
      if (!control.signal.aborted) this.#failed.set(tileRequest.key, error);
    }
    this.#loading.delete(tileRequest.key);
    this.#loadMore();
    this.#changed();
  }

  /** Stops all loading. The textures go with their context. */
  close() {
    this.#changed = () => {};
    this.want([]);
  }
}

/** @param {TileRequest} tileRequest @param {AbortSignal} signal */
async function persistently(tileRequest, signal) {
  for (const delay of RETRY_DELAYS) {
    try {
      return await tileRequest.load(signal);
    } catch {
      signal.throwIfAborted();
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
  return tileRequest.load(signal);
}

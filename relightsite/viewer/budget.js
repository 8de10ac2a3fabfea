// How many pixels this machine can shade in a frame, learnt from the frames so far.

import { clamp } from "./geometry.js";

const TARGET_FPS = 30;
// The browser needs the rest of a frame to put the canvas on the page.
const OUR_SHARE = 0.7;
const LEAST = 8000;
const MOST = 64e6;

export class Budget {
  pixels = 40000;
  /** The quickest frame with hardly any shading, in milliseconds: what no budget can save. */
  #overhead = Number.POSITIVE_INFINITY;

  /** @param {number} pixels How many a frame shaded. @param {number} time Until the GPU was done, in ms. */
  record(pixels, time) {
    if (pixels <= 1.5 * LEAST) this.#overhead = Math.min(this.#overhead, time);
    // A frame that left most of the budget unused says little about the rest of it.
    if (pixels < this.pixels / 2) return;
    // Where the overhead alone misses the target, a blurred picture would buy nothing.
    const slack = Number.isFinite(this.#overhead) ? 1.4 * this.#overhead : 0;
    const allowed = Math.max((OUR_SHARE * 1000) / TARGET_FPS, slack);
    const ratio = (pixels * allowed) / (Math.max(time, 1) * this.pixels);
    // Half the correction, so that one slow frame does not make the picture pulse.
    this.pixels = clamp(this.pixels * Math.sqrt(clamp(ratio, 0.25, 4)), LEAST, MOST);
  }

  /** The overhead depends on the canvas's size. */
  resized() {
    this.#overhead = Number.POSITIVE_INFINITY;
  }
}

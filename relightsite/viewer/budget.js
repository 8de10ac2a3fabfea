// How many pixels this machine can shade in a frame, learnt from the frames so far.

import { clamp } from "./geometry.js";

const TARGET_FPS = 30;
// Aiming a little above the target leaves room for uneven frames.
const AIM = 0.93;
// The share of an error that one frame corrects. More would make the picture pulse.
const GAIN = 0.35;
// In products of a vec4 and a scalar: about 8 ms of a renderer that has no GPU. Where even that
// misses the target, the time goes elsewhere, and a coarser picture would buy nothing.
const LEAST_WORK = 2.1e6;
const FEWEST_PIXELS = 2000;
const MOST_PIXELS = 64e6;

export class Budget {
  #least;

  /** @param {number} cost The shader's work for one pixel. */
  constructor(cost) {
    this.#least = Math.max(FEWEST_PIXELS, LEAST_WORK / (cost + 4));
    this.pixels = 2 * this.#least;
  }

  /** @param {number} pixels How many a frame shaded. @param {number} time What it took, in ms. */
  record(pixels, time) {
    // A frame that left most of the budget unused says little about the rest of it.
    if (pixels < this.pixels / 2) return;
    const load = (time * (this.pixels / pixels)) / ((AIM * 1000) / TARGET_FPS);
    // Linear in the time, since frames are often seen to end in pairs, one late and one early.
    const change = Math.exp(GAIN * clamp(1 - load, -2, 1));
    this.pixels = clamp(this.pixels * change, this.#least, MOST_PIXELS);
  }
}

// How much shading this machine can do in a frame, learnt from the frames so far. Work is counted
// in products of a vec4 and a scalar, so that one budget serves layers of any encoding.

import { clamp } from "../geometry.js";

// Aiming a little above the target frame rate leaves room for uneven frames.
const AIM = 0.93;
// The fraction of an error that one frame corrects. More would make the picture pulse.
const GAIN = 0.35;
// About 8 ms of a renderer that has no GPU. Where even that misses the target, the time goes
// elsewhere, and a coarser picture would buy nothing.
const LEAST_WORK = 2.2e6;
const MOST_WORK = 1e10;

export class Budget {
  work = 2 * LEAST_WORK;

  /**
   * @param {number} work What a frame did.
   * @param {number} time What it took, in ms.
   * @param {number} fps The target.
   */
  record(work, time, fps) {
    // A frame that left most of the budget unused says little about the rest of it.
    if (work < this.work / 2) return;
    const load = (time * (this.work / work)) / ((AIM * 1000) / fps);
    // Linear in the time, since frames are often seen to end in pairs, one late and one early.
    const change = Math.exp(GAIN * clamp(1 - load, -2, 1));
    this.work = clamp(this.work * change, LEAST_WORK, MOST_WORK);
  }
}

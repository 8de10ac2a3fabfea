// How much shading this machine can do in a frame, learnt from the frames so far. Work is counted
// in products of a vec4 and a scalar, so that one budget serves layers of any encoding.

import { clamp } from "../geometry.js";

// Aiming a little above the target frame rate leaves room for uneven frames.
const AIM = 0.93;
// The fraction of an error that one frame corrects. More would make the picture pulse.
const GAIN = 0.35;
// A few ms of a renderer that has no GPU. Where even that misses the target, the time goes into
// filling the canvas, which then gets fewer pixels while anything moves.
const LEAST_WORK = 1e6;
const MOST_WORK = 1e10;
const FIRST_WORK = 4.4e6;
const TIMES_WHEN_STILL = 7;
// Once it has fallen so many frames behind, the canvas keeps this fraction of its sides.
const LATE_FRAMES = 2.5;
const SHRINK = 0.75;
// With this much work to spare, it grows again.
const AMPLE_WORK = 8e6;
// No canvas is shrunk to fewer pixels than this: the picture matters more than the last few frames.
const FEWEST_PIXELS = 300_000;

export class Budget {
  work = FIRST_WORK;
  /** The fraction of the screen's resolution that a moving picture has. */
  resolution = 1;
  #late = 0;

  get isTight() {
    return this.work <= AMPLE_WORK;
  }

  /**
   * While nothing moves, there is no frame rate to hold. A frame then does more, since on a weak
   * machine most of its time goes into reaching the screen.
   * @param {boolean} isStill
   */
  of(isStill) {
    return isStill ? TIMES_WHEN_STILL * Math.max(this.work, FIRST_WORK) : this.work;
  }

  /**
   * @param {number} work What a frame did.
   * @param {number} time What it took, in ms.
   * @param {number} fps The target.
   * @param {number} [pixels] Of the canvas.
   */
  record(work, time, fps, pixels = 0) {
    const lateness = Math.min(1, (time * fps) / 1000 - 1.03);
    this.#late = work <= 1.5 * LEAST_WORK ? Math.max(0, this.#late + lateness) : 0;
    if (this.#late >= LATE_FRAMES && pixels * SHRINK ** 2 >= FEWEST_PIXELS) {
      this.resolution *= SHRINK;
      this.#late = 0;
    } else if (this.resolution < 1 && !this.isTight) {
      this.resolution = Math.min(1, this.resolution / SHRINK);
      this.work = FIRST_WORK;
    }
    // A frame that left most of the budget unused says little about the rest of it.
    if (work < this.work / 2) return;
    const load = (time * (this.work / work)) / ((AIM * 1000) / fps);
    // Linear in the time, since frames are often seen to end in pairs, one late and one early.
    const change = Math.exp(GAIN * clamp(1 - load, -2, 1));
    this.work = clamp(this.work * change, LEAST_WORK, MOST_WORK);
  }
}

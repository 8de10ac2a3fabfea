// Gives a draft the detail that it lacks, for little more than it costs to enlarge it:
//
//   colour = enlarged draft + slopes × (guide − enlarged small guide)
//
// The guide is the first three planes, which hold most of the detail, or else the normals. The
// slopes are a 3 × 3 matrix, which the GPU finds from the draft itself. So any mode and any number
// of lamps get their detail in the same way. detail.frag has the passes.

import { Target } from "./gl.js";

/** @import { Rect } from "../geometry.js" */
/** @import { Passes, Patch } from "./passes.js" */

/** @param {Passes} passes */
export const detailPrograms = (passes) => [
  passes.program("detail.frag", "SMALL_GUIDE"),
  passes.program("detail.frag", "SLOPES"),
  passes.program("detail.frag", "DETAIL"),
];

export class Detail {
  #passes;
  #small;
  #slopes;
  /** The draft less the slopes times the small guide, so that the screen needs one read fewer. */
  #rest;

  /** @param {Passes} passes @param {{width: number, height: number}} size That of the draft. */
  constructor(passes, { width, height }) {
    const { gl } = passes;
    this.#passes = passes;
    this.#small = new Target(gl, width, height);
    this.#slopes = new Target(gl, 3, 1, gl.RGB10_A2);
    this.#rest = new Target(gl, width, height, gl.RGB10_A2);
  }

  /** For show.frag, which also needs a `guide`. */
  get textures() {
    return { shaded: this.#rest.texture, slopes: this.#slopes.texture };
  }

  /**
   * @param {Target} draft
   * @param {Rect} extent The part of the object that it spans.
   * @param {Rect} bounds The part of that which is in use.
   * @param {Patch[] | null} patches What it was shaded from, unless that is as before.
   */
  follow(draft, extent, bounds, patches) {
    const passes = this.#passes;
    const [shrink, regress, subtract] = detailPrograms(passes);
    if (patches) passes.draw(shrink, passes.into(this.#small, extent, true), patches, false);
    const textures = { shaded: draft.texture, small: this.#small.texture };
    const used = [0, 1].map(
      (axis) => (bounds[axis + 2] - extent[axis]) / (extent[axis + 2] - extent[axis]),
    );
    passes.gl.uniform2fv(regress.use().uniform("used"), used);
    passes.draw(
      regress,
      passes.into(this.#slopes, extent),
      [{ textures, extent, rects: [extent] }],
      true,
    );
    const all = { ...textures, slopes: this.#slopes.texture };
    passes.draw(
      subtract,
      passes.into(this.#rest, extent, true),
      [{ textures: all, extent, rects: [bounds] }],
      true,
    );
  }

  dispose() {
    for (const target of [this.#small, this.#slopes, this.#rest]) target.dispose();
  }
}

// Shading that reaches its target through a texture between: lamps that are added up in linear
// light, and texels that are shaded four at a time.
//
// Each lamp has a pass of its own. One shader that loops over them has to index its weights, which
// makes a renderer without a GPU five times slower.

import { clipped, without } from "../geometry.js";
import { Target } from "./gl.js";

/** @import { Rect } from "../geometry.js" */
/** @import { Lighting } from "./painter.js" */
/** @import { Passes, Patch } from "./passes.js" */
/** @import { Shader } from "./shader.js" */

/**
 * @typedef {object} Destination
 * @property {Target} target
 * @property {Rect} extent The part of the object that it spans.
 * @property {boolean} clear
 * @property {Rect} [start] Where its grid of cells begins.
 */

const FLOAT_TARGETS = ["EXT_color_buffer_float", "EXT_color_buffer_half_float"];

/**
 * The patches, widened to whole squares of a grid. No square is in two of them.
 * @param {Patch[]} patches
 * @param {Rect} origin
 * @param {number} side
 */
function inSquares(patches, origin, side) {
  /** @type {Rect[]} */
  const taken = [];
  /** @param {number} at @param {number} edge */
  const widened = (at, edge) => {
    const squares = (at - origin[edge % 2]) / side;
    return (
      origin[edge % 2] + side * (edge < 2 ? Math.floor(squares + 1e-3) : Math.ceil(squares - 1e-3))
    );
  };
  return patches.map((patch) => {
    const first = taken.length;
    for (const rect of patch.rects)
      taken.push(...without([/** @type {Rect} */ (rect.map(widened))], taken));
    return { ...patch, rects: taken.slice(first) };
  });
}

/**
 * What a node of a near lamp's grid lights.
 * @param {number[]} node
 * @param {Patch[]} patches
 * @param {number} margin
 */
function around([x, y, across, down], patches, margin) {
  const [w, h] = [1 / across + margin, 1 / down + margin];
  return patches
    .map((patch) => ({ ...patch, rects: clipped(patch.rects, [x - w, y - h, x + w, y + h]) }))
    .filter(({ rects }) => rects.length);
}

export class Sum {
  #passes;
  #hasFloats;
  /** @type {Map<string, Target>} */
  #totals = new Map();

  /** @param {Passes} passes */
  constructor(passes) {
    this.#passes = passes;
    // Asked later, this would hold the page up while the GPU compiles.
    this.#hasFloats = FLOAT_TARGETS.some((name) => passes.gl.getExtension(name));
  }

  /** The program that takes a total to its target. @param {Shader} shader */
  program({ tinted, inFours }) {
    return this.#passes.program("sum.frag", tinted && "TINTED", inFours && "IN_FOURS");
  }

  /**
   * Leaves `target` as it is outside the patches.
   * @param {Shader} shader
   * @param {Patch[]} patches
   * @param {Destination} destination
   * @param {Lighting} lighting
   * @param {(lamp: number, toClip: number[], patches: Patch[]) => void} draw
   */
  shade(shader, patches, { target, extent, clear, start = extent }, { lights, near }, draw) {
    const passes = this.#passes;
    const { gl } = passes;
    const span = shader.inFours ? 2 : 1;
    const texel = (extent[2] - extent[0]) / target.width;
    // Fragments are themselves shaded in squares of four. A cell that starts on one wastes none.
    const margin = [0, 1].map((axis) => Math.round((extent[axis] - start[axis]) / texel) & 3);
    const [left, top] = margin.map((texels, axis) => extent[axis] - texels * texel);
    const [width, height] = [target.width, target.height].map((side) =>
      Math.ceil((side + 3) / span),
    );
    const { framebuffer, texture } = this.#total(shader, width, height);
    const side = span * texel;
    /** @type {Rect} */
    const spanned = [left, top, left + width * side, top + height * side];
    const toClip = passes.into({ framebuffer, width, height }, spanned, Boolean(near));
    /** @param {Patch[]} parts */
    const widened = (parts) => (shader.inFours ? inSquares(parts, spanned, side) : parts);
    const all = near ? [] : widened(patches);
    gl.blendFunc(gl.ONE, gl.ONE);
    for (const lamp of lights.keys()) {
      if (lamp || near) gl.enable(gl.BLEND);
      const parts = near ? widened(around(near[lamp].node, patches, texel)) : all;
      if (parts.length) draw(lamp, toClip, parts);
    }
    gl.disable(gl.BLEND);

    const program = this.program(shader).use();
    gl.uniform2iv(program.uniform("margin"), margin);
    const whole = {
      textures: { sum: texture },
      extent,
      rects: patches.flatMap(({ rects }) => rects),
    };
    passes.draw(program, passes.into(target, extent, clear), [whole], true);
  }

  /** @param {Shader} shader @param {number} width @param {number} height */
  #total({ tinted, inFours }, width, height) {
    const { gl } = this.#passes;
    const key = [tinted, inFours].join();
    const held = this.#totals.get(key);
    if (held && held.width >= width && held.height >= height) return held;
    held?.dispose();
    // An sRGB texture is blended and read in linear light too, but rounded after every lamp.
    const format = !tinted ? gl.RGBA8 : this.#hasFloats ? gl.RGBA16F : gl.SRGB8_ALPHA8;
    const [w, h] = [Math.max(held?.width ?? 0, width), Math.max(held?.height ?? 0, height)];
    const total = new Target(gl, w, h, format, inFours ? 4 : 1);
    this.#totals.set(key, total);
    return total;
  }
}

// The GL passes: planes to shaded texels, and shaded texels to the screen.

import { detailPrograms } from "./detail.js";
import { Passes } from "./passes.js";
import { readsUniformsSlowly, Shader } from "./shader.js";
import { Sum } from "./sum.js";

/** @import { Source } from "../data/source.js" */
/** @import { Texture } from "./gl.js" */
/** @import { Patch } from "./passes.js" */
/** @import { Destination } from "./sum.js" */

/**
 * @typedef {object} Lighting
 * @property {number[][]} lights Unit vectors in the object's frame.
 * @property {number[][]} tints For each, in linear light. None for one plain white lamp.
 * @property {number} strength Of the mode.
 * @property {{node: number[], lamp: number[]}[]} [near] For each, as shade.frag takes them.
 * @property {number} [passes] How many of the lights reach a pixel, if not all do.
 * @property {Lighting} [quick] Much the same with fewer lamps, for drafts.
 */

/**
 * @typedef {object} Finish How shaded texels reach the canvas. Lengths are in its pixels, with y up.
 * @property {number[]} toClip
 * @property {number[]} viewport
 * @property {number[]} objectSize
 * @property {number} opacity
 * @property {string} colourMap
 * @property {number[] | false} tone
 * @property {number[] | false} lens
 * @property {number[] | false} spot
 * @property {number[] | false} wipe
 * @property {Texture | undefined} mask
 * @property {number} veil
 */

/** @typedef {{colourMap: string} & Record<"tone" | "lens" | "spot" | "wipe" | "mask", unknown>} Filters */

export class Painter {
  /** @type {Map<string, Shader>} */
  #shaders = new Map();
  #sum;
  #sparesUniforms;

  /** @param {WebGL2RenderingContext} gl @param {Record<string, string>} texts */
  constructor(gl, texts) {
    this.gl = gl;
    this.passes = new Passes(gl, texts);
    this.#sum = new Sum(this.passes);
    this.#sparesUniforms = readsUniformsSlowly(gl);
  }

  /** @param {Source["decoder"]} decoder @param {string} mode @param {Lighting} lighting */
  #shader(decoder, mode, { tints, near }) {
    const switches = { tinted: tints.length > 0, near: Boolean(near) };
    const key = [decoder.shape, mode, switches.tinted, switches.near].join();
    const shader =
      this.#shaders.get(key) ??
      new Shader(this.gl, this.passes.texts, decoder, mode, switches, this.#sparesUniforms);
    this.#shaders.set(key, shader);
    return shader;
  }

  /** @param {Filters} filters @param {boolean} ofDraft */
  #finisher({ tone, lens, spot, wipe, mask, colourMap }, ofDraft) {
    const map = `MAP_${colourMap.toUpperCase()}`;
    const switches = [tone && "TONE", lens && "LENS", spot && "SPOT", wipe && "WIPE"];
    return this.passes.program("show.frag", ofDraft && "DETAIL", mask && "MASK", map, ...switches);
  }

  /**
   * All that drawing a source may need.
   * @param {Source} source
   * @param {string} mode
   * @param {Lighting} lighting
   * @param {Filters} filters
   * @param {boolean} drafts
   */
  programs({ decoder }, mode, lighting, filters, drafts) {
    const shader = this.#shader(decoder, mode, lighting);
    return [
      shader.program,
      this.#finisher(filters, false),
      ...(shader.tinted || shader.inFours ? [this.#sum.program(shader)] : []),
      ...(drafts ? [...detailPrograms(this.passes), this.#finisher(filters, true)] : []),
    ];
  }

  /**
   * Shades patches of planes.
   * @param {Source} source
   * @param {string} mode
   * @param {Lighting} lighting
   * @param {Patch[]} patches
   * @param {Destination} destination
   * @param {boolean} exact Whether its texels are the planes' own.
   */
  shade({ decoder }, mode, lighting, patches, destination, exact) {
    const { passes } = this;
    const shader = this.#shader(decoder, mode, lighting);
    /** @param {number} lamp @param {number[]} toClip @param {Patch[]} parts */
    const under = (lamp, toClip, parts) => {
      shader.use(decoder, lighting, lamp);
      passes.draw(shader.program, toClip, parts, exact);
    };
    const { target, extent, clear } = destination;
    if (shader.tinted || shader.inFours)
      this.#sum.shade(shader, patches, destination, lighting, under);
    else under(0, passes.into(target, extent, clear), patches);
  }

  /** Clears the canvas to a colour in 0..1. @param {number[]} colour */
  clear([red, green, blue]) {
    const gl = this.gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clearColor(red, green, blue, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.clearColor(0, 0, 0, 0);
  }

  /** Draws shaded patches on the canvas. @param {Patch[]} patches @param {Finish} finish */
  show(patches, finish) {
    const gl = this.gl;
    const { toClip, viewport, objectSize, opacity, tone, lens, spot, wipe, mask, veil } = finish;
    gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    if (mask || opacity < 1) gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    for (const ofDraft of [true, false]) {
      const own = patches.filter(({ draft }) => Boolean(draft) === ofDraft);
      if (!own.length) continue;
      const program = this.#finisher(finish, ofDraft).use();
      gl.uniform1f(program.uniform("opacity"), opacity);
      gl.uniform1f(program.uniform("veil"), veil);
      gl.uniform2fv(program.uniform("objectSize"), objectSize);
      for (const [name, value] of Object.entries({ tone, lens, spot, wipe })) {
        if (value) gl.uniform3fv(program.uniform(name), value);
      }
      const masked = own.map((patch) => ({ ...patch, textures: { ...patch.textures, mask } }));
      this.passes.draw(program, toClip, masked, false);
    }
    gl.disable(gl.BLEND);
  }
}

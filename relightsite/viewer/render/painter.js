// The GL passes: planes to shaded texels, and shaded texels to the screen.

import { Program, shaderSource, withSettings } from "./gl.js";
import { Shader } from "./shader.js";
import { Sum } from "./sum.js";

/** @import { Source } from "../data/source.js" */
/** @import { Rect } from "../geometry.js" */
/** @import { Target } from "./gl.js" */

/**
 * @typedef {object} Patch Parts of the object, and the textures to draw them from.
 * @property {(WebGLTexture | null)[]} textures
 * @property {Rect} extent The part of the object that the textures span.
 * @property {Rect[]} rects
 */

/**
 * @typedef {object} Lighting
 * @property {number[][]} lights Unit vectors in the object's frame.
 * @property {number[][]} tints For each, in linear light. None for one plain white lamp.
 * @property {number} strength Of the mode.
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
 * @property {WebGLTexture | undefined} mask
 */

export const loadShaders = () =>
  Promise.all(["rect.vert", "shade.frag", "sum.frag", "show.frag"].map(shaderSource));

export class Painter {
  #texts;
  #nearest;
  /** @type {Map<string, Shader>} */
  #shaders = new Map();
  /** @type {Map<string, Program>} */
  #finishes = new Map();
  #sum;

  /** @param {WebGL2RenderingContext} gl @param {string[]} shaders */
  constructor(gl, [vertex, shade, sum, show]) {
    this.gl = gl;
    this.#texts = { vertex, shade, show };
    this.#sum = new Sum(gl, vertex, sum);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.disable(gl.DITHER);
    this.#nearest = gl.createSampler();
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }

  /** @param {Source["decoder"]} decoder @param {string} mode @param {boolean} tinted */
  shader(decoder, mode, tinted) {
    const key = [decoder.shape, mode, tinted].join();
    const shader =
      this.#shaders.get(key) ?? new Shader(this.gl, this.#texts, decoder, mode, tinted);
    this.#shaders.set(key, shader);
    return shader;
  }

  /**
   * Shades patches of planes into a target that spans `extent`.
   * @param {Source} source
   * @param {string} mode
   * @param {Lighting} lighting
   * @param {Patch[]} patches
   * @param {Target} target
   * @param {Rect} extent
   * @param {{clear: boolean, exact: boolean}} how `exact` where its texels are the planes' own.
   */
  shade({ decoder }, mode, lighting, patches, target, extent, { clear, exact }) {
    const gl = this.gl;
    const tinted = lighting.tints.length > 0;
    const shader = this.shader(decoder, mode, tinted);
    const [left, top, right, bottom] = extent;
    const [x, y] = [2 / (right - left), 2 / (bottom - top)];
    const toClip = [x, 0, 0, 0, y, 0, -1 - left * x, -1 - top * y, 1];
    /** @param {number} lamp */
    const under = (lamp) => {
      shader.use(decoder, lighting, lamp);
      this.#draw(shader.program, toClip, patches, gl.TEXTURE_2D_ARRAY, exact);
    };
    this.#sendCorners(patches);
    gl.viewport(0, 0, target.width, target.height);
    const total = tinted && this.#sum.of(target, lighting.lights.length, under);
    gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
    if (clear) gl.clear(gl.COLOR_BUFFER_BIT);
    if (!total) return under(0);
    const whole = { textures: [total], extent, rects: patches.flatMap(({ rects }) => rects) };
    this.#draw(this.#sum.toSrgb(), toClip, [whole], gl.TEXTURE_2D, true);
  }

  /** Clears the canvas to a colour in 0..1. @param {number[]} colour */
  clear([red, green, blue]) {
    const gl = this.gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clearColor(red, green, blue, 1);
    gl.clear(gl.COLOR_BUFFER_BIT);
    gl.clearColor(0, 0, 0, 0);
  }

  /** Draws shaded patches on the canvas, in order. @param {Patch[]} patches @param {Finish} finish */
  show(patches, { toClip, viewport, objectSize, opacity, colourMap, tone, lens, spot, mask }) {
    const gl = this.gl;
    const switches = [
      tone && "TONE",
      lens && "LENS",
      spot && "SPOT",
      mask && "MASK",
      `MAP_${colourMap.toUpperCase()}`,
    ];
    const key = switches.join();
    const program =
      this.#finishes.get(key) ??
      new Program(gl, this.#texts.vertex, withSettings(this.#texts.show, switches));
    this.#finishes.set(key, program);
    gl.useProgram(program.handle);
    gl.uniform1f(program.uniform("opacity"), opacity);
    gl.uniform2fv(program.uniform("objectSize"), objectSize);
    for (const [name, value] of Object.entries({ tone, lens, spot })) {
      if (value) gl.uniform3fv(program.uniform(name), value);
    }
    if (mask) {
      gl.uniform1i(program.uniform("mask"), 1);
      this.#bind(1, gl.TEXTURE_2D_ARRAY, mask, false);
    }
    gl.viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
    if (mask || opacity < 1) gl.enable(gl.BLEND);
    gl.blendFunc(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA);
    this.#sendCorners(patches);
    this.#draw(program, toClip, patches, gl.TEXTURE_2D, false);
    gl.disable(gl.BLEND);
  }

  /** @param {number} unit @param {number} kind @param {WebGLTexture} texture @param {boolean} exact */
  #bind(unit, kind, texture, exact) {
    this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(kind, texture);
    this.gl.bindSampler(unit, exact ? this.#nearest : null);
  }

  /** @param {Patch[]} patches */
  #sendCorners(patches) {
    const corners = patches.flatMap(({ rects }) =>
      rects.flatMap(([l, t, r, b]) => [l, t, r, t, l, b, l, b, r, t, r, b]),
    );
    this.gl.bufferData(this.gl.ARRAY_BUFFER, new Float32Array(corners), this.gl.STREAM_DRAW);
  }

  /**
   * The patches whose corners were sent last.
   * @param {Program} program
   * @param {number[]} toClip
   * @param {Patch[]} patches
   * @param {number} kind Of their textures.
   * @param {boolean} exact
   */
  #draw(program, toClip, patches, kind, exact) {
    const gl = this.gl;
    gl.uniformMatrix3fv(program.uniform("toClip"), false, toClip);
    let first = 0;
    for (const { textures, extent, rects } of patches) {
      for (const [unit, texture] of textures.entries())
        if (texture) this.#bind(unit, kind, texture, exact);
      const [left, top, right, bottom] = extent;
      gl.uniform4f(program.uniform("source"), left, top, 1 / (right - left), 1 / (bottom - top));
      gl.drawArrays(gl.TRIANGLES, first, 6 * rects.length);
      first += 6 * rects.length;
    }
  }
}

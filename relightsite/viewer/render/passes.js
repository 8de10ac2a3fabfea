// What every pass has in common: a program that draws rectangles of the object from textures.

import { Program, SAMPLERS, shaderSource, withSettings } from "./gl.js";

/** @import { Rect } from "../geometry.js" */
/** @import { Target, Texture } from "./gl.js" */

/**
 * @typedef {object} Patch Parts of the object, and the textures to draw them from.
 * @property {Record<string, Texture | undefined>} textures By the names of their samplers.
 * @property {Rect} extent The part of the object that the textures span.
 * @property {Rect[]} rects
 * @property {Rect} [draft] The part that those of a draft span, if there are any among them.
 * @property {Rect} [wider] The part that the surroundings span.
 */

const SHADERS = ["rect.vert", "shade.frag", "sum.frag", "detail.frag", "show.frag"];

/** Their texts, by name. @returns {Promise<Record<string, string>>} */
export const loadShaders = async () =>
  Object.fromEntries(
    await Promise.all(SHADERS.map(async (name) => [name, await shaderSource(name)])),
  );

/** As the vertex shader takes it. @param {Rect} rect */
const spanned = ([left, top, right, bottom]) => [left, top, 1 / (right - left), 1 / (bottom - top)];

export class Passes {
  #nearest;
  /** @type {Map<string, Program>} */
  #programs = new Map();

  /** @param {WebGL2RenderingContext} gl @param {Record<string, string>} texts */
  constructor(gl, texts) {
    this.gl = gl;
    this.texts = texts;
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.disable(gl.DITHER);
    this.#nearest = gl.createSampler();
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    for (const wrap of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) {
      gl.samplerParameteri(this.#nearest, wrap, gl.CLAMP_TO_EDGE);
    }
  }

  /** @param {string} name Of its fragment shader. @param {unknown[]} switches */
  program(name, ...switches) {
    const key = [name, ...switches.filter(Boolean)].join();
    const [vertex, fragment] = ["rect.vert", name].map((each) => this.texts[each]);
    const program =
      this.#programs.get(key) ??
      new Program(this.gl, withSettings(vertex, switches), withSettings(fragment, switches));
    this.#programs.set(key, program);
    return program;
  }

  /**
   * Draws into a target from now on, and returns the way from the object to its clip space.
   * @param {Pick<Target, "framebuffer" | "width" | "height">} target
   * @param {Rect} extent The part of the object that it spans.
   */
  into({ framebuffer, width, height }, extent, clear = false) {
    const gl = this.gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.viewport(0, 0, width, height);
    if (clear) gl.clear(gl.COLOR_BUFFER_BIT);
    const [left, top, x, y] = spanned(extent);
    return [2 * x, 0, 0, 0, 2 * y, 0, -1 - 2 * left * x, -1 - 2 * top * y, 1];
  }

  /**
   * @param {Program} program
   * @param {number[]} toClip
   * @param {Patch[]} patches
   * @param {boolean} exact Whether each texel that is drawn lies on one of the textures'.
   */
  draw(program, toClip, patches, exact) {
    const gl = this.gl;
    const corners = patches.flatMap(({ rects }) =>
      rects.flatMap(([l, t, r, b]) => [l, t, r, t, l, b, l, b, r, t, r, b]),
    );
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(corners), gl.STREAM_DRAW);
    gl.uniformMatrix3fv(program.use().uniform("toClip"), false, toClip);
    let first = 0;
    for (const { textures, extent, rects, draft, wider } of patches) {
      for (const [name, texture] of Object.entries(textures)) {
        if (!texture) continue;
        const unit = SAMPLERS.indexOf(name);
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(texture.kind, texture);
        gl.bindSampler(unit, exact ? this.#nearest : null);
      }
      gl.uniform4fv(program.uniform("source"), spanned(extent));
      if (draft) gl.uniform4fv(program.uniform("draft"), spanned(draft));
      if (wider) gl.uniform4fv(program.uniform("wider"), spanned(wider));
      gl.drawArrays(gl.TRIANGLES, first, 6 * rects.length);
      first += 6 * rects.length;
    }
  }
}

// The two GL passes: planes to shaded texels, and shaded texels to the screen.

import { Program, shaderSource } from "./gl.js";
import { completed } from "./network.js";
import { Weights } from "./weights.js";

/** @import { Decoder } from "./decoder.js" */
/** @import { Rect } from "./geometry.js" */
/** @import { Target } from "./gl.js" */

/**
 * @typedef {object} Patch Parts of the object, and the textures to draw them from.
 * @property {WebGLTexture[]} textures
 * @property {Rect} extent The part of the object that the textures span.
 * @property {Rect[]} rects
 */

export const loadShaders = () =>
  Promise.all(["rect.vert", "shade.frag", "show.frag"].map(shaderSource));

export class Painter {
  #weights;
  #shade;
  #show;
  #corners;
  #nearest;

  /** @param {WebGL2RenderingContext} gl @param {string[]} shaders @param {Decoder} decoder */
  constructor(gl, [vertex, shade, show], decoder) {
    this.gl = gl;
    this.#show = new Program(gl, vertex, show);
    this.#shade = new Program(gl, vertex, completed(decoder, shade));
    gl.useProgram(this.#shade.handle);
    gl.uniform1iv(this.#shade.uniform("planes"), [...Array(decoder.images).keys()]);
    this.#weights = new Weights(gl, this.#shade, decoder);
    this.#corners = gl.createBuffer();
    gl.bindBuffer(gl.ARRAY_BUFFER, this.#corners);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 2, gl.FLOAT, false, 0, 0);
    gl.disable(gl.DITHER);
    this.#nearest = gl.createSampler();
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    gl.samplerParameteri(this.#nearest, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  }

  /** @param {number[]} light A unit vector in the object's frame. */
  setLight(light) {
    this.gl.useProgram(this.#shade.handle);
    this.#weights.setLight(light);
  }

  /**
   * Shades patches of planes into a target that spans `extent`.
   * @param {Patch[]} patches
   * @param {Target} target
   * @param {Rect} extent
   * @param {{clear: boolean, exact: boolean}} how `exact` where its texels are the planes' own.
   */
  shade(patches, target, [left, top, right, bottom], { clear, exact }) {
    const [x, y] = [2 / (right - left), 2 / (bottom - top)];
    const toClip = [x, 0, 0, 0, y, 0, -1 - left * x, -1 - top * y, 1];
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, target.framebuffer);
    this.gl.viewport(0, 0, target.width, target.height);
    if (clear) this.gl.clear(this.gl.COLOR_BUFFER_BIT);
    this.#weights.bind();
    this.#draw(this.#shade, toClip, patches, exact);
  }

  /** Draws shaded patches on the canvas, in order. @param {Patch[]} patches @param {number[]} toClip */
  show(patches, toClip) {
    const gl = this.gl;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.clear(gl.COLOR_BUFFER_BIT);
    this.#draw(this.#show, toClip, patches, false);
  }

  /**
   * @param {Program} program
   * @param {number[]} toClip
   * @param {Patch[]} patches
   * @param {boolean} exact
   */
  #draw(program, toClip, patches, exact) {
    const gl = this.gl;
    gl.useProgram(program.handle);
    gl.uniformMatrix3fv(program.uniform("toClip"), false, toClip);
    const corners = patches.flatMap(({ rects }) =>
      rects.flatMap(([l, t, r, b]) => [l, t, r, t, l, b, l, b, r, t, r, b]),
    );
    gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(corners), gl.STREAM_DRAW);
    let first = 0;
    for (const { textures, extent, rects } of patches) {
      textures.forEach((texture, unit) => {
        gl.activeTexture(gl.TEXTURE0 + unit);
        gl.bindTexture(gl.TEXTURE_2D, texture);
        gl.bindSampler(unit, exact ? this.#nearest : null);
      });
      const [left, top, right, bottom] = extent;
      gl.uniform4f(program.uniform("source"), left, top, 1 / (right - left), 1 / (bottom - top));
      gl.drawArrays(gl.TRIANGLES, first, 6 * rects.length);
      first += 6 * rects.length;
    }
  }

  dispose() {
    this.#weights.dispose();
    this.gl.deleteProgram(this.#shade.handle);
    this.gl.deleteProgram(this.#show.handle);
    this.gl.deleteBuffer(this.#corners);
    this.gl.deleteSampler(this.#nearest);
  }
}

// Adds up lamps in linear light, a pass for each. One shader that loops over them has to index its
// weights, which makes a renderer without a GPU five times slower.

import { Program, Target } from "./gl.js";

const FLOAT_TARGETS = ["EXT_color_buffer_float", "EXT_color_buffer_half_float"];

export class Sum {
  #gl;
  #texts;
  /** @type {Program | null} */
  #program = null;
  /** @type {Target | null} */
  #total = null;

  /** @param {WebGL2RenderingContext} gl @param {string} vertex @param {string} fragment */
  constructor(gl, vertex, fragment) {
    this.#gl = gl;
    this.#texts = { vertex, fragment };
  }

  /** The program that turns a total into sRGB, put to use. */
  toSrgb() {
    this.#program ??= new Program(this.#gl, this.#texts.vertex, this.#texts.fragment);
    this.#gl.useProgram(this.#program.handle);
    return this.#program;
  }

  /**
   * Returns the total, which is right only where `draw` has drawn.
   * @param {{width: number, height: number}} size
   * @param {number} count
   * @param {(lamp: number) => void} draw The same texels for every lamp, each once.
   */
  of({ width, height }, count, draw) {
    const gl = this.#gl;
    const held = this.#total ?? { width: 0, height: 0 };
    if (!this.#total || held.width < width || held.height < height) {
      this.#total?.dispose();
      const floats = FLOAT_TARGETS.some((name) => gl.getExtension(name));
      // An sRGB texture is blended and read in linear light too, but rounded after every lamp.
      const format = floats ? gl.RGBA16F : gl.SRGB8_ALPHA8;
      this.#total = new Target(
        gl,
        Math.max(held.width, width),
        Math.max(held.height, height),
        format,
      );
    }
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#total.framebuffer);
    draw(0);
    gl.enable(gl.BLEND);
    gl.blendFunc(gl.ONE, gl.ONE);
    for (let lamp = 1; lamp < count; lamp++) draw(lamp);
    gl.disable(gl.BLEND);
    return this.#total.texture;
  }
}

// Gets a decoder's weights to its shader: as uniforms where they fit, or else a block or a texture.

import { storageFor } from "./network.js";

/** @import { Decoder } from "./decoder.js" */
/** @import { Program } from "./gl.js" */

// As shade.frag expects.
const TEXTURE_WIDTH = 256;

export class Weights {
  #gl;
  #program;
  #decoder;
  /** @type {WebGLBuffer | null} */
  #block = null;
  /** @type {WebGLTexture | null} */
  #texture = null;

  /** @param {WebGL2RenderingContext} gl @param {Program} program In use. @param {Decoder} decoder */
  constructor(gl, program, decoder) {
    this.#gl = gl;
    this.#program = program;
    this.#decoder = decoder;
    // Only networks with fixed weights are large, so these two are filled once.
    const storage = storageFor(decoder);
    const values = decoder.weights([0, 0, 1]);
    if (storage === "block") {
      this.#block = gl.createBuffer();
      gl.bindBuffer(gl.UNIFORM_BUFFER, this.#block);
      gl.bufferData(gl.UNIFORM_BUFFER, values, gl.STATIC_DRAW);
    } else if (storage === "texture") {
      const rows = Math.ceil(decoder.cost / TEXTURE_WIDTH);
      const padded = new Float32Array(4 * TEXTURE_WIDTH * rows);
      padded.set(values);
      this.#texture = gl.createTexture();
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
      gl.texImage2D(
        gl.TEXTURE_2D,
        0,
        gl.RGBA32F,
        TEXTURE_WIDTH,
        rows,
        0,
        gl.RGBA,
        gl.FLOAT,
        padded,
      );
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
      gl.uniform1i(program.uniform("weights"), decoder.images);
    }
  }

  /** With the program in use. @param {number[]} light A unit vector in the object's frame. */
  setLight(light) {
    this.#gl.uniform3fv(this.#program.uniform("light"), light);
    if (this.#block || this.#texture) return;
    this.#gl.uniform4fv(this.#program.uniform("weights"), this.#decoder.weights(light));
  }

  /** Before each pass: other work uses the same binding points. */
  bind() {
    const gl = this.#gl;
    if (this.#block) gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, this.#block);
    if (this.#texture) {
      gl.activeTexture(gl.TEXTURE0 + this.#decoder.images);
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    }
  }

  dispose() {
    this.#gl.deleteBuffer(this.#block);
    this.#gl.deleteTexture(this.#texture);
  }
}

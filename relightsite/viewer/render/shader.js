// shade.frag compiled for one shape of decoder, one mode and a number of lamps. Its weights go as
// uniforms where they fit, or else in a block or a texture.

import { Program, withSettings } from "./gl.js";
import { network } from "./network.js";

/** @import { Decoder } from "../data/decoder.js" */
/** @import { Lighting } from "./painter.js" */

// In vec4s. WebGL2 guarantees 224 uniforms, of which the shader needs a few.
const MOST_UNIFORMS = 200;
// As shade.frag expects.
const TEXTURE_WIDTH = 256;
const WEIGHTS_UNIT = 2;

export class Shader {
  #gl;
  /** @type {WebGLBuffer | null} */
  #block = null;
  /** @type {WebGLTexture | null} */
  #texture = null;
  /** What the program's uniforms hold. @type {{decoder?: Decoder, lighting?: Lighting}} */
  #loaded = {};

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {{vertex: string, shade: string}} texts
   * @param {Decoder} decoder
   * @param {string} mode
   * @param {number} tints How many lamps are summed: none, for one plain white lamp.
   */
  constructor(gl, texts, decoder, mode, tints) {
    this.#gl = gl;
    const { fixed, knee, output } = decoder.description;
    const lamps = Math.max(1, tints);
    const count = decoder.cost * (fixed ? 1 : lamps);
    if (count > gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE) / 16) this.#texture = gl.createTexture();
    else if (count + 2 * lamps > MOST_UNIFORMS) this.#block = gl.createBuffer();
    const fragment = withSettings(texts.shade, [
      `WEIGHTS ${count}`,
      `STRIDE ${fixed ? 0 : decoder.cost}`,
      `LAMPS ${lamps}`,
      `MODE_${mode.toUpperCase()}`,
      tints && "TINTED",
      this.#texture && "WEIGHTS_IN_TEXTURE",
      this.#block && "WEIGHTS_IN_BLOCK",
      knee && `KNEE ${knee.toExponential()}`,
      output.includes("luminance") && "LUMINANCE",
      output.includes("linear") && "LINEAR_LIGHT",
    ]).replace("#pragma network", network(decoder, decoder.cost <= MOST_UNIFORMS));
    this.program = new Program(gl, texts.vertex, fragment);
    gl.useProgram(this.program.handle);
    gl.uniform1i(this.program.uniform("normals"), 1);
    if (this.#texture) gl.uniform1i(this.program.uniform("weights"), WEIGHTS_UNIT);
  }

  /** @param {Decoder} decoder @param {Lighting} lighting */
  use(decoder, lighting) {
    const [gl, program, loaded] = [this.#gl, this.program, this.#loaded];
    gl.useProgram(program.handle);
    if (this.#block) gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, this.#block);
    if (this.#texture) {
      gl.activeTexture(gl.TEXTURE0 + WEIGHTS_UNIT);
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    }
    if (decoder === loaded.decoder && lighting === loaded.lighting) return;
    this.#loaded = { decoder, lighting };
    gl.uniform3fv(program.uniform("lights"), lighting.lights.flat());
    if (lighting.tints.length) gl.uniform3fv(program.uniform("tints"), lighting.tints.flat());
    gl.uniform1f(program.uniform("strength"), lighting.strength);
    const { fixed } = decoder.description;
    if (fixed && decoder === loaded.decoder) return;
    this.#send(fixed ?? lighting.lights.flatMap((light) => decoder.weights(light)));
  }

  /** @param {number[]} weights */
  #send(weights) {
    const gl = this.#gl;
    if (this.#texture) {
      const rows = Math.ceil(weights.length / 4 / TEXTURE_WIDTH);
      const padded = new Float32Array(4 * TEXTURE_WIDTH * rows);
      padded.set(weights);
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
    } else if (this.#block) {
      gl.bufferData(gl.UNIFORM_BUFFER, new Float32Array(weights), gl.DYNAMIC_DRAW);
    } else {
      gl.uniform4fv(this.program.uniform("weights"), weights);
    }
  }
}

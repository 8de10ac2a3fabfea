// shade.frag compiled for one shape of decoder and one mode. Its weights go as uniforms where they
// fit, or else in a block or a texture.

import MODES from "../data/modes.js";
import { Program, SAMPLERS, withSettings } from "./gl.js";
import { held, network } from "./network.js";

/** @import { Decoder } from "../data/decoder.js" */
/** @import { Lighting } from "./painter.js" */

// In vec4s. WebGL2 guarantees 224 uniforms, of which the shader needs a few.
const MOST_UNIFORMS = 200;
// As shade.frag expects.
const TEXTURE_WIDTH = 256;
// With fewer weights than this, shading four texels at a time saves less than its second pass costs.
const FEWEST_FOR_FOURS = 25;

/**
 * SwiftShader, which Chromium uses where there is no GPU, checks the bounds of every uniform that it
 * reads. That takes longer than the arithmetic.
 * @param {WebGL2RenderingContext} gl
 */
export function readsUniformsSlowly(gl) {
  const names =
    gl.getParameter(gl.RENDERER) === "WebKit WebGL" && gl.getExtension("WEBGL_debug_renderer_info");
  return /SwiftShader/.test(names ? gl.getParameter(names.UNMASKED_RENDERER_WEBGL) : "");
}

/** Each light's weights, for all the tiles shaded under it. @type {WeakMap<number[], number[]>} */
const weightsUnder = new WeakMap();

export class Shader {
  #gl;
  /** @type {WebGLBuffer | null} */
  #block = null;
  /** @type {WebGLTexture | null} */
  #texture = null;
  /** What the program's uniforms hold. @type {{decoder?: Decoder, light?: number[]}} */
  #loaded = {};

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Record<string, string>} texts
   * @param {Decoder} decoder
   * @param {string} mode
   * @param {{tinted: boolean, near: boolean}} switches A tinted one gives a term of a sum in linear light, rather than sRGB.
   * @param {boolean} sparesUniforms
   */
  constructor(gl, texts, decoder, mode, { tinted, near }, sparesUniforms) {
    this.#gl = gl;
    const { knee, output } = decoder.description;
    const count = decoder.cost;
    this.tinted = tinted;
    this.inFours =
      sparesUniforms &&
      MODES[mode].decodes > 0 &&
      count >= FEWEST_FOR_FOURS &&
      count <= MOST_UNIFORMS;
    if (count > gl.getParameter(gl.MAX_UNIFORM_BLOCK_SIZE) / 16) this.#texture = gl.createTexture();
    else if (count > MOST_UNIFORMS) this.#block = gl.createBuffer();
    const fragment = withSettings(texts["shade.frag"], [
      this.inFours && "IN_FOURS",
      `WEIGHTS ${count}`,
      MODES[mode].usesNeighbours && "USES_NEIGHBOURS",
      MODES[mode].usesSurroundings && "USES_SURROUNDINGS",
      tinted && "TINTED",
      near && "NEAR",
      this.#texture && "WEIGHTS_IN_TEXTURE",
      this.#block && "WEIGHTS_IN_BLOCK",
      knee && `KNEE ${knee.toExponential()}`,
      output.includes("luminance") && "LUMINANCE",
      output.includes("linear") && "LINEAR_LIGHT",
    ])
      .replace("#pragma mode", MODES[mode].glsl)
      .replace("#pragma network", network(decoder, count <= MOST_UNIFORMS, this.inFours))
      .replace("#pragma held", this.inFours ? held(count) : "");
    this.program = new Program(gl, withSettings(texts["rect.vert"], []), fragment);
  }

  /** @param {Decoder} decoder @param {Lighting} lighting @param {number} lamp Its index. */
  use(decoder, { lights, tints, strength, near }, lamp) {
    const [gl, program, loaded] = [this.#gl, this.program, this.#loaded];
    program.use();
    if (this.#block) gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, this.#block);
    if (this.#texture) {
      gl.activeTexture(gl.TEXTURE0 + SAMPLERS.indexOf("weights"));
      gl.bindTexture(gl.TEXTURE_2D, this.#texture);
    }
    const light = lights[lamp];
    if (decoder === loaded.decoder && light === loaded.light) return;
    this.#loaded = { decoder, light };
    gl.uniform3fv(program.uniform("light"), light);
    if (tints.length) gl.uniform3fv(program.uniform("tint"), tints[lamp]);
    for (const [name, value] of Object.entries(near?.[lamp] ?? {}))
      gl.uniform4fv(program.uniform(name), value);
    gl.uniform1f(program.uniform("strength"), strength);
    const { fixed } = decoder.description;
    if (fixed && decoder === loaded.decoder) return;
    const weights = fixed ?? weightsUnder.get(light) ?? decoder.weights(light);
    weightsUnder.set(light, weights);
    this.#send(weights);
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

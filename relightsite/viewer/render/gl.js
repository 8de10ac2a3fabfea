// The few things that every WebGL pass needs.

import { request } from "../data/requests.js";

/** @type {Map<string, Promise<string>>} */
const sources = new Map();

/** The text of a shader, fetched once for all viewers on the page. @param {string} name */
export function shaderSource(name) {
  let source = sources.get(name);
  if (!source) {
    source = request(new URL(`../shaders/${name}`, import.meta.url)).then((reply) => reply.text());
    source.catch(() => sources.delete(name));
    sources.set(name, source);
  }
  return source;
}

/** Defines those of `settings` that are text. @param {string} shader @param {unknown[]} settings */
export function withSettings(shader, settings) {
  const lines = settings.flatMap((setting) =>
    typeof setting === "string" ? `#define ${setting}` : [],
  );
  return shader.replace("#pragma settings", lines.join("\n"));
}

/** Each sampler of the shaders has the texture unit of its place here. */
export const SAMPLERS = [
  "planes",
  "normals",
  "weights",
  "shaded",
  "mask",
  "guide",
  "small",
  "slopes",
  "sum",
  "surroundings",
];

/** It compiles in the background until it is first used. */
export class Program {
  #gl;
  #handle;
  /** Until they have been checked. @type {WebGLShader[]} */
  #shaders;
  /** @type {Map<string, WebGLUniformLocation | null>} */
  #uniforms = new Map();

  /** @param {WebGL2RenderingContext} gl @param {string} vertex @param {string} fragment */
  constructor(gl, vertex, fragment) {
    this.#gl = gl;
    this.#handle = gl.createProgram();
    this.#shaders = [vertex, fragment].map((text, index) => {
      const shader = /** @type {WebGLShader} */ (
        gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)
      );
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(this.#handle, shader);
      return shader;
    });
    gl.linkProgram(this.#handle);
  }

  /** Resolves once using it will not hold the page up. */
  async compiled() {
    const gl = this.#gl;
    if (!this.#shaders.length) return;
    const parallel = gl.getExtension("KHR_parallel_shader_compile");
    // Without that extension, any question about a program waits for all the work before it.
    if (!parallel) await finished(gl);
    while (
      parallel &&
      gl.getProgramParameter(this.#handle, parallel.COMPLETION_STATUS_KHR) === false
    ) {
      await new Promise((resolve) => setTimeout(resolve, 4));
    }
    this.use();
  }

  use() {
    const [gl, handle, shaders] = [this.#gl, this.#handle, this.#shaders.splice(0)];
    if (shaders.length && !gl.getProgramParameter(handle, gl.LINK_STATUS) && !gl.isContextLost()) {
      const logs = shaders.map((shader) => gl.getShaderInfoLog(shader)).join("");
      throw new Error(`A shader did not compile: ${logs}${gl.getProgramInfoLog(handle)}`);
    }
    gl.useProgram(handle);
    for (const shader of shaders) gl.deleteShader(shader);
    for (const [unit, name] of shaders.length ? SAMPLERS.entries() : []) {
      gl.uniform1i(this.uniform(name), unit);
    }
    return this;
  }

  /** @param {string} name */
  uniform(name) {
    if (!this.#uniforms.has(name)) {
      this.#uniforms.set(name, this.#gl.getUniformLocation(this.#handle, name));
    }
    return this.#uniforms.get(name) ?? null;
  }
}

/** @typedef {WebGLTexture & {kind: number}} Texture */

/** Left bound. @param {WebGL2RenderingContext} gl @param {number} kind @returns {Texture} */
function createTexture(gl, kind) {
  const texture = Object.assign(gl.createTexture() ?? {}, { kind });
  gl.bindTexture(kind, texture);
  gl.texParameteri(kind, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(kind, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(kind, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** Images of one size, as an array texture. @param {WebGL2RenderingContext} gl @param {ImageBitmap[]} images */
export function upload(gl, images) {
  const [kind, { width, height }] = [gl.TEXTURE_2D_ARRAY, images[0]];
  const texture = createTexture(gl, kind);
  gl.texStorage3D(kind, 1, gl.RGBA8, width, height, images.length);
  for (const [layer, image] of images.entries()) {
    gl.texSubImage3D(kind, 0, 0, 0, layer, width, height, 1, gl.RGBA, gl.UNSIGNED_BYTE, image);
  }
  return texture;
}

/** A texture to draw into. */
export class Target {
  #gl;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {number} width
   * @param {number} height
   * @param {number} [format]
   * @param {number} [layers] For an array texture, with a layer for each output of a shader.
   */
  constructor(gl, width, height, format = gl.RGBA8, layers = 0) {
    this.#gl = gl;
    this.width = width;
    this.height = height;
    const kind = layers ? gl.TEXTURE_2D_ARRAY : gl.TEXTURE_2D;
    this.texture = createTexture(gl, kind);
    this.framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    if (!layers) {
      gl.texStorage2D(kind, 1, format, width, height);
      gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, kind, this.texture, 0);
      return;
    }
    gl.texStorage3D(kind, 1, format, width, height, layers);
    const outputs = Array.from({ length: layers }, (_, layer) => gl.COLOR_ATTACHMENT0 + layer);
    for (const [layer, output] of outputs.entries()) {
      gl.framebufferTextureLayer(gl.FRAMEBUFFER, output, this.texture, 0, layer);
    }
    gl.drawBuffers(outputs);
  }

  dispose() {
    this.#gl.deleteFramebuffer(this.framebuffer);
    this.#gl.deleteTexture(this.texture);
  }
}

/**
 * Resolves once the GPU has done all that was asked of it so far: GL calls return long before.
 * @param {WebGL2RenderingContext} gl
 */
export async function finished(gl) {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  do await new Promise((resolve) => setTimeout(resolve));
  while (gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
  gl.deleteSync(fence);
}

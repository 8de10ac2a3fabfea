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

/** It compiles in the background, where the browser can, until it is first used. */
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
    const parallel = this.#shaders.length && gl.getExtension("KHR_parallel_shader_compile");
    if (!parallel) return;
    while (gl.getProgramParameter(this.#handle, parallel.COMPLETION_STATUS_KHR) === false) {
      await new Promise((resolve) => setTimeout(resolve, 4));
    }
  }

  get handle() {
    const [gl, handle, shaders] = [this.#gl, this.#handle, this.#shaders];
    if (shaders.length && !gl.getProgramParameter(handle, gl.LINK_STATUS) && !gl.isContextLost()) {
      const logs = shaders.map((shader) => gl.getShaderInfoLog(shader)).join("");
      throw new Error(`A shader did not compile: ${logs}${gl.getProgramInfoLog(handle)}`);
    }
    for (const shader of shaders.splice(0)) gl.deleteShader(shader);
    return handle;
  }

  /** @param {string} name */
  uniform(name) {
    if (!this.#uniforms.has(name)) {
      this.#uniforms.set(name, this.#gl.getUniformLocation(this.handle, name));
    }
    return this.#uniforms.get(name) ?? null;
  }
}

/** Left bound. @param {WebGL2RenderingContext} gl @param {number} kind */
function createTexture(gl, kind) {
  const texture = gl.createTexture();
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

  /** @param {WebGL2RenderingContext} gl @param {number} width @param {number} height @param {number} [format] */
  constructor(gl, width, height, format = gl.RGBA8) {
    this.#gl = gl;
    this.width = width;
    this.height = height;
    this.texture = createTexture(gl, gl.TEXTURE_2D);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    this.framebuffer = gl.createFramebuffer();
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, this.texture, 0);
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

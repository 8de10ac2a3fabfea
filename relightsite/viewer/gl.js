// The few things that every WebGL pass needs.

import { request } from "./requests.js";

/** @type {Map<string, Promise<string>>} */
const sources = new Map();

/** The text of a shader, fetched once for all viewers on the page. @param {string} name */
export function shaderSource(name) {
  let source = sources.get(name);
  if (!source) {
    source = request(new URL(`shaders/${name}`, import.meta.url)).then((reply) => reply.text());
    source.catch(() => sources.delete(name));
    sources.set(name, source);
  }
  return source;
}

export class Program {
  #gl;
  /** @type {Map<string, WebGLUniformLocation | null>} */
  #uniforms = new Map();

  /** @param {WebGL2RenderingContext} gl @param {string} vertex @param {string} fragment */
  constructor(gl, vertex, fragment) {
    this.#gl = gl;
    this.handle = gl.createProgram();
    const shaders = [vertex, fragment].map((text, index) => {
      const shader = /** @type {WebGLShader} */ (
        gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)
      );
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(this.handle, shader);
      return shader;
    });
    gl.linkProgram(this.handle);
    if (!gl.getProgramParameter(this.handle, gl.LINK_STATUS)) {
      const logs = shaders.map((shader) => gl.getShaderInfoLog(shader)).join("");
      throw new Error(`A shader did not compile: ${logs}${gl.getProgramInfoLog(this.handle)}`);
    }
    for (const shader of shaders) gl.deleteShader(shader);
  }

  /** @param {string} name */
  uniform(name) {
    if (!this.#uniforms.has(name)) {
      this.#uniforms.set(name, this.#gl.getUniformLocation(this.handle, name));
    }
    return this.#uniforms.get(name) ?? null;
  }
}

/** An RGBA texture of zeros, left bound. @param {WebGL2RenderingContext} gl @param {number} width @param {number} height */
export function createTexture(gl, width, height) {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
  return texture;
}

/** @param {WebGL2RenderingContext} gl @param {ImageBitmap} image */
export function upload(gl, image) {
  const texture = createTexture(gl, image.width, image.height);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, image);
  return texture;
}

/** A texture to draw into. */
export class Target {
  #gl;

  /** @param {WebGL2RenderingContext} gl @param {number} width @param {number} height */
  constructor(gl, width, height) {
    this.#gl = gl;
    this.width = width;
    this.height = height;
    this.texture = createTexture(gl, width, height);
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

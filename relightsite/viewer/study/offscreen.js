// Draws one object at any size, away from the screen and with a WebGL context of its own.

import { Camera } from "../camera.js";
import { loadShaders } from "../render/passes.js";
import { Renderer } from "../render/renderer.js";

/** @import { Point } from "../geometry.js" */
/** @import { Drawable, Scene } from "../scene.js" */
/** @import { Lamp, Settings } from "../settings.js" */

/**
 * @typedef {object} Window
 * @property {Point} focus The pixel of the object in its middle.
 * @property {number} scale Its own pixels to one of the object's.
 * @property {number} rotation
 * @property {number} width
 * @property {number} height
 */

/** @typedef {(window: Window, lamps: Lamp[]) => Promise<HTMLCanvasElement>} Draw Its canvas must be read at once. */

const CACHE_BYTES = 128e6;

/**
 * @template Result
 * @param {Pick<Drawable, "source" | "mode">} drawable
 * @param {Settings} settings
 * @param {(draw: Draw) => Promise<Result>} work
 */
export async function offscreen({ source, mode }, settings, work) {
  const { width, height } = source.info;
  const placement = { x: width / 2, y: height / 2, scale: 1, rotation: 0 };
  /** @type {Scene} */
  const scene = {
    world: [0, 0, width, height],
    drawables: [{ name: "", source, mode, placement }],
    settings,
  };
  let loaded = () => {};
  const renderer = new Renderer(document.createElement("canvas"), await loadShaders(), () =>
    loaded(),
  );
  const { canvas, cache, gl } = renderer;
  cache.limit = CACHE_BYTES;
  const fixed = { density: 1, background: [0, 0, 0], criterion: "", rested: true, opening: false };

  /** @type {Draw} */
  async function draw({ focus, scale, rotation, ...size }, lamps) {
    const camera = Object.assign(new Camera(), size, { world: scene.world });
    camera.view = camera.viewOf(focus, scale, rotation);
    Object.assign(canvas, size);
    await renderer.compile(scene, lamps, false);
    for (;;) {
      renderer.draw(scene, { ...fixed, camera, lamps, budget: Number.POSITIVE_INFINITY });
      if (!cache.busy) break;
      while (cache.busy) {
        await new Promise((resolve) => {
          loaded = () => resolve(null);
        });
      }
    }
    if (cache.failure || gl.isContextLost()) throw cache.failure ?? new Error("WebGL was lost.");
    return canvas;
  }

  try {
    return await work(draw);
  } finally {
    renderer.close();
  }
}

/** A 2D canvas's context. @param {number} width @param {number} height */
export function sheetOf(width, height) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new RangeError("The picture is too large for this browser.");
  return context;
}

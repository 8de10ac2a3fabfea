// Runs in the page: moves the light, zooms, moves the light again and pans, as a visitor would.

/** @import { RelitElement } from "../viewer/relit-element.js" */

/**
 * @typedef {object} Phase
 * @property {string} name
 * @property {number[]} times When the GPU finished each frame, in ms.
 * @property {number[]} pixels How many each shaded.
 */

/**
 * @param {RelitElement} viewer
 * @param {number} ms The length of each movement.
 * @param {boolean} lit False for a plain image, which has no light to move.
 */
export async function replay(viewer, ms, lit) {
  /** @param {number} fraction */
  const circle = (fraction) =>
    viewer.setLight(0.6 * Math.cos(5 * fraction), 0.6 * Math.sin(5 * fraction));
  /** @type {[string, (fraction: number) => void][]} */
  const movements = [
    ["light", circle],
    ["zoom", (fraction) => viewer.setView({ zoom: 4 ** fraction })],
    ["light", (fraction) => circle(1 + fraction)],
    ["pan", (fraction) => viewer.setView({ x: 0.5 + 0.12 * fraction, y: 0.5 - 0.06 * fraction })],
  ];
  const phases = [];
  for (const [name, move] of movements.filter(([name]) => lit || name !== "light")) {
    await viewer.settled();
    /** @type {Phase} */
    const phase = { name, times: [], pixels: [] };
    let shaded = viewer.stats.shadedPixels;
    const record = () => {
      phase.times.push(performance.now());
      phase.pixels.push(viewer.stats.shadedPixels - shaded);
      shaded = viewer.stats.shadedPixels;
    };
    viewer.addEventListener("frame", record);
    const start = performance.now();
    // However slow the frames, enough are drawn to be timed: the movement goes back and forth.
    for (let now = start; now < start + ms || phase.times.length < 4; now = performance.now()) {
      move(1 - Math.abs((((now - start) / ms) % 2) - 1));
      await new Promise(requestAnimationFrame);
      if (now > start + 30_000)
        throw new Error(`The viewer drew no frames while it was to ${name}.`);
    }
    viewer.removeEventListener("frame", record);
    move(1);
    phases.push(phase);
  }
  await viewer.settled();
  return phases;
}

const MOMENTS = 3;
// In dB, for equal pictures. More would let one such moment outweigh the others.
const ALIKE = 60;

/**
 * At a few moments while the light circles: the PSNR of the canvas against the settled picture under
 * the same light, over the whole object and nothing around it.
 * @param {RelitElement} viewer
 * @param {number} ms How long the light circles before each.
 */
export async function likeness(viewer, ms) {
  viewer.setView({ x: 0.5, y: 0.5, zoom: 1, rotation: 0 });
  await viewer.settled();
  const frame = /** @type {Element} */ (viewer.shadowRoot?.querySelector(".frame"));
  const canvas = /** @type {HTMLCanvasElement} */ (
    viewer.shadowRoot?.querySelector(".picture canvas")
  );
  const copy = new OffscreenCanvas(canvas.clientWidth, canvas.clientHeight);
  const context = /** @type {OffscreenCanvasRenderingContext2D} */ (copy.getContext("2d"));
  const info = await (await fetch(viewer.getAttribute("src") ?? "")).json();
  const scale = Math.min(copy.width / info.width, copy.height / info.height);
  const [width, height] = [info.width, info.height].map((side) =>
    Math.max(1, Math.floor(side * scale)),
  );

  /** Calls `move` before each frame, and gives the first that `wanted` accepts. @param {() => void} move @param {() => boolean} wanted @returns {Promise<Uint8ClampedArray>} */
  const grab = (move, wanted) =>
    new Promise((resolve) => {
      const listen = () => {
        if (!wanted()) return move();
        frame.removeEventListener("draw", listen);
        context.drawImage(canvas, 0, 0, copy.width, copy.height);
        resolve(
          context.getImageData((copy.width - width) / 2, (copy.height - height) / 2, width, height)
            .data,
        );
      };
      frame.addEventListener("draw", listen);
      move();
    });

  const scores = [];
  for (let moment = 0; moment < MOMENTS; moment++) {
    const start = performance.now();
    const circle = () => {
      const angle = 2 * moment + (5 * (performance.now() - start)) / 1000;
      viewer.setLight(0.6 * Math.cos(angle), 0.6 * Math.sin(angle));
    };
    const moving = await grab(circle, () => performance.now() > start + ms);
    await viewer.settled();
    const settled = await grab(
      () => viewer.setView({}),
      () => true,
    );
    let squares = 0;
    for (let at = 0; at < moving.length; at++) squares += (moving[at] - settled[at]) ** 2;
    scores.push(Math.min(ALIKE, 10 * Math.log10((255 ** 2 * 3 * width * height) / squares)));
  }
  return scores;
}

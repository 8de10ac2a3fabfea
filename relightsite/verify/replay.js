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

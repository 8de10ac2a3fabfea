// The light sphere: where the lamps are, and which directions were photographed.

import { element, pointIn } from "./dom.js";
import { say } from "./words.js";

/** @import { Source } from "../data/source.js" */
/** @import { ViewState } from "../view-state.js" */

const SPHERE_PIXELS = 128;
/** From the lamp outwards. @type {[number, string][]} */
const SPHERE_COLOURS = [
  [0.08, "#fffaf0"],
  [0.1, "#cdb78e"],
  [0.36, "#6a5c46"],
  [0.7, "#26221c"],
  [1, "#12100e"],
];
// The cosine of 25°. A direction that is further than that from every light was not photographed.
const COVERED = 0.906;

/** A ball that shows where the lamps are, and moves the chosen one when dragged. @param {ViewState} viewState */
export function lightSphere(viewState) {
  const attributes = { class: "sphere", title: say("sphere"), "aria-hidden": "true" };
  const sphere = element("canvas", { ...attributes, width: SPHERE_PIXELS, height: SPHERE_PIXELS });
  /** @param {PointerEvent} event */
  const follow = (event) => {
    if (event.type === "pointerdown") sphere.setPointerCapture(event.pointerId);
    if (!sphere.hasPointerCapture(event.pointerId)) return;
    const { x, y } = pointIn(sphere, event);
    viewState.light = { x: (2 * x) / sphere.offsetWidth, y: (-2 * y) / sphere.offsetHeight };
  };
  sphere.addEventListener("pointerdown", follow);
  sphere.addEventListener("pointermove", follow);
  let painted = "";
  /** @type {Source | undefined} */
  let source;
  /** @type {HTMLCanvasElement | undefined} */
  let coverage;
  const update = () => {
    if (source !== viewState.litSource) {
      source = viewState.litSource;
      coverage = source?.info.lights.length ? coverageOf(source) : undefined;
      sphere.title = coverage ? `${say("sphere")}. ${say("sphereCoverage")}` : say("sphere");
      painted = "";
    }
    const state = JSON.stringify([viewState.chosen, viewState.shining]);
    if (state !== painted) paintSphere(sphere, viewState, coverage);
    painted = state;
  };
  return { element: sphere, update };
}

/** @param {HTMLCanvasElement} sphere @param {ViewState} viewState @param {HTMLCanvasElement} [coverage] */
function paintSphere(sphere, { light, shining }, coverage) {
  // This keeps the painting off the GPU, where a gradient costs weak machines half a frame.
  const context = sphere.getContext("2d", { willReadFrequently: true });
  if (!context) return;
  const radius = SPHERE_PIXELS / 2;
  /** @param {number} x @param {number} y @param {number} size @param {string | CanvasGradient} fill */
  const disc = (x, y, size, fill) => {
    context.fillStyle = fill;
    context.beginPath();
    context.arc(radius * (1 + x), radius * (1 - y), size, 0, 2 * Math.PI);
    context.fill();
  };
  const [x, y] = [radius * (1 + light.x), radius * (1 - light.y)];
  const glow = context.createRadialGradient(x, y, 0, x, y, 1.7 * radius);
  for (const [at, colour] of SPHERE_COLOURS) glow.addColorStop(at, colour);
  context.clearRect(0, 0, SPHERE_PIXELS, SPHERE_PIXELS);
  disc(0, 0, radius, "#57524a");
  disc(0, 0, radius - 1.5, glow);
  context.globalCompositeOperation = "source-atop";
  if (coverage) context.drawImage(coverage, 0, 0);
  for (const lamp of shining) disc(lamp.x, lamp.y, 7, lamp.colour);
  context.globalCompositeOperation = "source-over";
}

/**
 * Dots at the photographed lights, and hatching where there were none or the light cannot go.
 * @param {Source} source
 */
function coverageOf({ info: { lights }, reach }) {
  const canvas = element("canvas", { width: SPHERE_PIXELS, height: SPHERE_PIXELS });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) return canvas;
  const radius = SPHERE_PIXELS / 2;
  const image = context.createImageData(SPHERE_PIXELS, SPHERE_PIXELS);
  for (let row = 0; row < SPHERE_PIXELS; row++) {
    for (let column = 0; column < SPHERE_PIXELS; column++) {
      const [x, y] = [(column + 0.5) / radius - 1, 1 - (row + 0.5) / radius];
      const out = Math.hypot(x, y);
      const z = Math.sqrt(Math.max(0, 1 - out * out));
      if (out < reach + 0.05 && lights.some(([a, b, c]) => a * x + b * y + c * z > COVERED))
        continue;
      const colour = (row + column) % 9 < 2 ? [150, 144, 134, 190] : [16, 16, 18, 170];
      image.data.set(colour, 4 * (row * SPHERE_PIXELS + column));
    }
  }
  context.putImageData(image, 0, 0);
  context.fillStyle = "rgb(255 250 240 / 0.6)";
  for (const [x, y] of lights) context.fillRect(radius * (1 + x) - 1, radius * (1 - y) - 1, 2, 2);
  return canvas;
}

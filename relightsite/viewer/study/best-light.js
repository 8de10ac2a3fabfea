// Finds the light that gives a part of the object most contrast.

import { centre, intersection, turned, union } from "../geometry.js";
import { Projection } from "../render/projection.js";
import { DEFAULTS, WHITE } from "../settings.js";
import { boxOf } from "../ui/annotations.js";
import { offscreen, sheetOf } from "./offscreen.js";

/** @import { Controller } from "../controller.js" */
/** @import { Source } from "../data/source.js" */
/** @import { Rect } from "../geometry.js" */

// The part is judged at about this many pixels: enough for strokes, and too few for grain.
const PIXELS = 30_000;
const MOST_LIGHTS = 100;
// How much of the picture around a point is judged.
const AROUND_A_POINT = 0.05;

/** Those that were photographed, since there the picture is truest. @param {Source} source */
function candidates({ info: { lights }, reach }) {
  const stride = Math.ceil(lights.length / MOST_LIGHTS);
  if (lights.length) return lights.filter((_, n) => n % stride === 0).map(([x, y]) => ({ x, y }));
  return Array.from({ length: 36 }, (_, n) =>
    turned({ x: reach * [0.5, 0.8, 0.95][n % 3], y: 0 }, 10 * n),
  );
}

/** The mean difference in brightness between neighbouring pixels. @param {ImageData} image */
function contrastOf({ data, width, height }) {
  /** @param {number} at */
  const grey = (at) =>
    0.2126 * data[4 * at] + 0.7152 * data[4 * at + 1] + 0.0722 * data[4 * at + 2];
  let sum = 0;
  for (let at = 0; at < width * (height - 1); at++) {
    if ((at + 1) % width) sum += Math.hypot(grey(at + 1) - grey(at), grey(at + width) - grey(at));
  }
  return sum / (width * height);
}

/**
 * Moves the light: for the given part, or the open line or annotation, or else for what is in view.
 * @param {Controller} controller
 * @param {number[][]} [corners] Each x and y, as fractions of the picture.
 */
export async function chooseBestLight({ stage, viewState, annotations }, corners) {
  const drawable = stage.scene?.drawables[0];
  if (!drawable) return;
  const { source } = drawable;
  const { width, height } = source.info;
  let part = new Projection(viewState.camera, drawable).bounds;
  const given = corners?.map(([x, y]) => /** @type {Rect} */ ([x, y, x, y])).reduce(union);
  const box = given ?? (annotations.open && boxOf(annotations.open));
  if (box) {
    const margin = box[0] === box[2] || box[1] === box[3] ? AROUND_A_POINT : 0;
    const own = box.map((at, n) => (at + (n < 2 ? -margin : margin)) * (n % 2 ? height : width));
    part = intersection(/** @type {Rect} */ (own), [0, 0, width, height]);
  }
  if (!part) return;
  const [across, down] = [part[2] - part[0], part[3] - part[1]];
  const scale = Math.min(1, Math.sqrt(PIXELS / (across * down)));
  const [w, h] = [across, down].map((side) => Math.max(2, Math.round(side * scale)));
  const window = { focus: centre(part), scale, rotation: 0, width: w, height: h };
  const [sheet, lights] = [sheetOf(w, h), candidates(source)];
  const scores = await offscreen({ source, mode: "colour" }, DEFAULTS, async (draw) => {
    const found = [];
    for (const light of lights) {
      sheet.drawImage(await draw(window, [{ ...light, ...WHITE }]), 0, 0);
      found.push(contrastOf(sheet.getImageData(0, 0, w, h)));
      // Or the page would stand still until all have been tried.
      await new Promise((resolve) => setTimeout(resolve));
    }
    return found;
  });
  const best = lights[scores.indexOf(Math.max(...scores))];
  viewState.light = turned(best, -viewState.destination.rotation);
}

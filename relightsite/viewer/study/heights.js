// Heights along a line on an object, added up from the slopes of its normals.

import { clamp, distance } from "../geometry.js";

/** @import { Point } from "../geometry.js" */
/** @import { TilePosition } from "../data/pyramid.js" */
/** @import { Source } from "../data/source.js" */

const SAMPLES = 400;
const MOST_TILES_KEPT = 12;
// A normal at an object's edge may point anywhere.
const STEEPEST = 3;

/** @type {Map<string, Promise<ImageData>>} */
const tiles = new Map();

/** @param {Source} source @param {TilePosition} place */
function normalsAt(source, place) {
  const { key, load } = source.tileRequest("normals", place);
  const tile =
    tiles.get(key) ??
    load(new AbortController().signal).then(([bitmap]) => {
      const canvas = document.createElement("canvas");
      [canvas.width, canvas.height] = [bitmap.width, bitmap.height];
      const context = canvas.getContext("2d", { willReadFrequently: true });
      if (!context) throw new Error("The normals cannot be read.");
      context.drawImage(bitmap, 0, 0);
      bitmap.close();
      return context.getImageData(0, 0, canvas.width, canvas.height);
    });
  tile.catch(() => tiles.delete(key));
  tiles.set(key, tile);
  const [oldest] = tiles.keys();
  if (tiles.size > MOST_TILES_KEPT) tiles.delete(oldest);
  return tile;
}

/**
 * The rise in a pixel to the right and in a pixel down. It is level outside the picture.
 * @param {Source} source
 * @param {number} level
 * @param {Point} point
 */
async function slopesAt(source, level, { x, y }) {
  const { width, height, tilt } = source.info;
  if (x < 0 || y < 0 || x >= width || y >= height) return [0, 0];
  const [place] = source.pyramid.places(level, [x, y, x + 1e-6, y + 1e-6]);
  const tile = await normalsAt(source, place);
  const column = clamp(Math.floor((x - place.extent[0]) / place.step), 0, tile.width - 1);
  const row = clamp(Math.floor((y - place.extent[1]) / place.step), 0, tile.height - 1);
  const [right, up, out] = [0, 1, 2].map(
    (axis) => tile.data[4 * (row * tile.width + column) + axis] / 127.5 - 1,
  );
  // A black background is stored as facing the camera, and has no tilt to take away.
  if (Math.hypot(right, up) < 0.01 && source.info.mask) return [0, 0];
  const facing = Math.max(out, Math.hypot(right, up) / STEEPEST) + 1e-6;
  const side = Math.max(width, height);
  return [-right, up].map((lean, axis) => {
    const [constant, byX, byY] = tilt?.[axis] ?? [0, 0, 0];
    return lean / facing - constant - (byX * (2 * x - width) + byY * (2 * y - height)) / side;
  });
}

/**
 * From `a` to `b` in even steps, above the lowest. All lengths are in the object's pixels.
 * @param {Source} source
 * @param {Point} a
 * @param {Point} b
 */
export async function heightsAlong(source, a, b) {
  const step = { x: (b.x - a.x) / SAMPLES, y: (b.y - a.y) / SAMPLES };
  const level = source.pyramid.levelFor(Math.max(1, distance(a, b) / SAMPLES));
  const slopes = await Promise.all(
    Array.from({ length: SAMPLES }, (_, n) =>
      slopesAt(source, level, { x: a.x + (n + 0.5) * step.x, y: a.y + (n + 0.5) * step.y }),
    ),
  );
  const heights = [0];
  for (const [n, [right, down]] of slopes.entries())
    heights.push(heights[n] + right * step.x + down * step.y);
  const lowest = Math.min(...heights);
  return heights.map((height) => height - lowest);
}

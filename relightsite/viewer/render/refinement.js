// The order in which a draft's cells are shaded in full, after Oliveira, Santos and Proença,
// "Refinement Criteria for High Fidelity Interactive Walkthroughs". Every cell comes in the end.

import { centre, union } from "../geometry.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Projection } from "./projection.js" */
/** @import { Cell } from "./tile.js" */

/** @typedef {(point: Point) => number} Luminance */
/** @typedef {{cell: Cell, at: Point}} Leaf */
/** @typedef {{rect: Rect, leaves: Leaf[], priority: number}} Node */

// The first is the default: it leaves the least error for the pixels shaded.
export const CRITERIA = ["image", "object", "random"];

const SAMPLES_A_SIDE = 5;
// In object space, a square longer than this on the screen is split whatever its samples say.
const LARGE = 96;
// The fraction of a cell's contrast that passes to its neighbours, so that an edge is followed.
const SPREAD = 0.6;

/**
 * The paper's measure: 0 for equal samples, and 1 for half black and half white.
 * @param {Rect} rect
 * @param {Luminance} luminance
 */
function contrast([left, top, right, bottom], luminance) {
  let [count, sum, squares] = [0, 0, 0];
  for (let index = 0; index < SAMPLES_A_SIDE ** 2; index++) {
    const x = left + ((right - left) * ((index % SAMPLES_A_SIDE) + 0.5)) / SAMPLES_A_SIDE;
    const y = top + ((bottom - top) * (Math.floor(index / SAMPLES_A_SIDE) + 0.5)) / SAMPLES_A_SIDE;
    const value = luminance({ x, y });
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    squares += value * value;
  }
  // The sum of the squared differences of all pairs.
  return count < 2
    ? 0
    : Math.sqrt(Math.max(0, count * squares - sum * sum) / Math.floor(count ** 2 / 4));
}

/** @param {Cell[]} cells @param {Luminance} luminance @param {Projection} projection */
export function inObjectSpace(cells, luminance, projection) {
  const own = new Map(
    cells.map(({ rect }) => [`${rect[0]} ${rect[1]}`, contrast(rect, luminance)]),
  );
  const [left, top, right, bottom] = cells.map((cell) => cell.rect).reduce(union);
  const side = Math.max(right - left, bottom - top);
  const leaves = cells.map((cell) => ({ cell, at: centre(cell.rect) }));
  return bestFirst([left, top, left + side, top + side], leaves, (rect, within) => {
    if (within.length > 1) {
      return (rect[2] - rect[0]) * projection.scale > LARGE ? 2 : contrast(rect, luminance);
    }
    const [l, t, r, b] = within[0].cell.rect;
    const around = [`${r} ${t}`, `${l} ${b}`, `${2 * l - r} ${t}`, `${l} ${2 * t - b}`];
    return Math.max(
      own.get(`${l} ${t}`) ?? 0,
      ...around.map((key) => SPREAD * (own.get(key) ?? 0)),
    );
  });
}

/** @param {Cell[]} cells @param {Luminance} luminance @param {Projection} projection */
export function inImageSpace(cells, luminance, projection) {
  const leaves = cells.map((cell) => ({ cell, at: projection.toScreen(centre(cell.rect)) }));
  const all = leaves.reduce(
    (box, { at }) => union(box, [at.x, at.y, at.x, at.y]),
    projection.window,
  );
  return bestFirst(all, leaves, (rect) =>
    contrast(rect, (at) => luminance(projection.toObject(at))),
  );
}

/** The same on every run. @param {Cell[]} cells */
export function atRandom(cells) {
  const scattered = cells.map((cell, index) => ({ cell, rank: Math.sin(index + 1) * 1e4 }));
  return scattered.sort((a, b) => fraction(a.rank) - fraction(b.rank)).map(({ cell }) => cell);
}

/** @param {number} value */
const fraction = (value) => value - Math.floor(value);

/**
 * Splits a quadtree at its highest priority, until each node is one cell.
 * @param {Rect} root
 * @param {Leaf[]} leaves
 * @param {(rect: Rect, leaves: Leaf[]) => number} priorityOf
 */
function bestFirst(root, leaves, priorityOf) {
  /** By rising priority. @type {Node[]} */
  const waiting = [{ rect: root, leaves, priority: 0 }];
  const order = [];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    const [left, top, right, bottom] = node.rect;
    if (node.leaves.length === 1 || right - left < 1e-3) {
      order.push(...node.leaves.map(({ cell }) => cell));
      continue;
    }
    const { x, y } = centre(node.rect);
    /** @type {Rect[]} */
    const quarters = [
      [left, top, x, y],
      [x, top, right, y],
      [left, y, x, bottom],
      [x, y, right, bottom],
    ];
    for (const [index, rect] of quarters.entries()) {
      const within = node.leaves.filter(
        ({ at }) => Number(at.x >= x) + 2 * Number(at.y >= y) === index,
      );
      if (within.length)
        insert(waiting, { rect, leaves: within, priority: priorityOf(rect, within) });
    }
  }
  return order;
}

/** @param {Node[]} sorted @param {Node} node */
function insert(sorted, node) {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle].priority < node.priority) low = middle + 1;
    else high = middle;
  }
  sorted.splice(low, 0, node);
}

// Rectangles and turns. Lengths on the object are in its full-size pixels, with y down.

/** @typedef {[left: number, top: number, right: number, bottom: number]} Rect */
/** @typedef {{x: number, y: number}} Point */

/** @param {number} value @param {number} low @param {number} high */
export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

/** @param {Rect} rect */
export const area = (rect) => (rect[2] - rect[0]) * (rect[3] - rect[1]);

/** @param {Rect} rect @returns {Point} */
export const centre = (rect) => ({ x: (rect[0] + rect[2]) / 2, y: (rect[1] + rect[3]) / 2 });

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);

/** @param {Rect} a @param {Rect} b @returns {Rect | null} */
export function intersection(a, b) {
  const [left, top] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  const [right, bottom] = [Math.min(a[2], b[2]), Math.min(a[3], b[3])];
  return left < right && top < bottom ? [left, top, right, bottom] : null;
}

/** @param {Rect} a @param {Rect} b @returns {Rect} */
export function union(a, b) {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/**
 * Turns a point about the origin: clockwise where y is down, anticlockwise where it is up.
 * @param {Point} point
 * @param {number} degrees
 * @returns {Point}
 */
export function turned({ x, y }, degrees) {
  const radians = (degrees * Math.PI) / 180;
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

/**
 * Joins cells that follow one another in a row, and then equal rows: few large triangles are drawn
 * faster than many thin ones.
 * @param {Rect[]} cells
 */
export function joined(cells) {
  /** @type {Rect[]} */
  const runs = [];
  for (const cell of cells) {
    const last = runs.at(-1);
    if (last && last[2] === cell[0] && last[1] === cell[1] && last[3] === cell[3]) {
      last[2] = cell[2];
    } else {
      runs.push([...cell]);
    }
  }
  /** The rectangles that could grow downwards, by their lower edges. @type {Map<string, Rect>} */
  const open = new Map();
  return runs.filter((run) => {
    const above = open.get(`${run[0]} ${run[2]} ${run[1]}`);
    open.delete(`${run[0]} ${run[2]} ${run[1]}`);
    if (above) above[3] = run[3];
    open.set(`${run[0]} ${run[2]} ${run[3]}`, above ?? run);
    return !above;
  });
}

/** @param {Rect[]} rects @param {Rect} within */
export const clipped = (rects, within) =>
  rects.map((rect) => intersection(rect, within)).filter((rect) => rect !== null);

/** What is left of `rects` outside all the `holes`. @param {Rect[]} rects @param {Rect[]} holes */
export function without(rects, holes) {
  return holes.reduce(
    (rest, hole) =>
      rest.flatMap((rect) => {
        const cut = intersection(rect, hole);
        if (!cut) return [rect];
        const [[left, top, right, bottom], [l, t, r, b]] = [rect, cut];
        /** @type {Rect[]} */
        const around = [
          [left, top, right, t],
          [left, t, l, b],
          [r, t, right, b],
          [left, b, right, bottom],
        ];
        return around.filter((part) => area(part) > 0);
      }),
    rects,
  );
}

// An object lying on the light table. The table's unit is the millimetre.

import { turned, union } from "../geometry.js";

/** @import { Source } from "../data/source.js" */
/** @import { Point, Rect } from "../geometry.js" */
/** @import { Placement } from "../scene.js" */

// The longer side of an object that has not been measured.
const ASSUMED_SIZE = 60;
// Enough to tell an object from the background beside it under a finger.
const OUTLINE_SIDE = 256;

export class Piece {
  /** @type {Source | null} */
  source = null;
  /** @type {ImageData | null} */
  #outline = null;

  /** @param {Element} entry Its <relight-piece>. @param {number[]} place x, y and degrees, or none yet. */
  constructor(entry, [x, y, rotation = 0]) {
    this.entry = entry;
    this.name = entry.getAttribute("name") ?? "";
    this.label = entry.getAttribute("label") ?? this.name;
    this.placed = y !== undefined;
    /** @type {Placement} */
    this.placement = { x: x ?? 0, y: y ?? 0, rotation, scale: 1 };
  }

  get #pixelSize() {
    return Number(this.entry.getAttribute("pixel-size")) || this.source?.info.pixel_size;
  }

  get measured() {
    return Boolean(this.#pixelSize);
  }

  /** @param {Source} source */
  async adopt(source) {
    if (this.source) return;
    this.source = source;
    this.placement.scale =
      this.#pixelSize || ASSUMED_SIZE / Math.max(source.info.width, source.info.height);
    if (!source.info.mask) return;
    // Without its outline, the whole frame can be taken hold of.
    const [mask] = await source
      .maskRequest()
      .load(new AbortController().signal)
      .catch(() => []);
    const context = new OffscreenCanvas(OUTLINE_SIDE, OUTLINE_SIDE).getContext("2d", {
      willReadFrequently: true,
    });
    if (!mask || !context) return;
    context.drawImage(mask, 0, 0, OUTLINE_SIDE, OUTLINE_SIDE);
    this.#outline = context.getImageData(0, 0, OUTLINE_SIDE, OUTLINE_SIDE);
    mask.close();
  }

  /** Of its frame, unrotated. @returns {Point} */
  get size() {
    const { width = 1, height = 1 } = this.source?.info ?? {};
    return { x: width * this.placement.scale, y: height * this.placement.scale };
  }

  /** The box around its frame. @returns {Rect} */
  get bounds() {
    const { size, placement } = this;
    return [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ]
      .map(([u, v]) => turned({ x: (u * size.x) / 2, y: (v * size.y) / 2 }, placement.rotation))
      .map(
        ({ x, y }) =>
          /** @type {Rect} */ ([
            placement.x + x,
            placement.y + y,
            placement.x + x,
            placement.y + y,
          ]),
      )
      .reduce(union);
  }

  /** @param {Point} point On the table. */
  covers(point) {
    const { size, placement } = this;
    const { x, y } = turned(
      { x: point.x - placement.x, y: point.y - placement.y },
      -placement.rotation,
    );
    const [column, row] = [x / size.x, y / size.y].map((fraction) =>
      Math.floor((fraction + 0.5) * OUTLINE_SIDE),
    );
    if (Math.min(column, row) < 0 || Math.max(column, row) >= OUTLINE_SIDE) return false;
    return !this.#outline || this.#outline.data[4 * (row * OUTLINE_SIDE + column)] > 64;
  }

  /** Carries the table's point `from` to `to`, turning about it. @param {Point} from @param {Point} to */
  carry(from, to, degrees = 0) {
    const { placement } = this;
    const arm = turned({ x: placement.x - from.x, y: placement.y - from.y }, degrees);
    Object.assign(placement, {
      x: to.x + arm.x,
      y: to.y + arm.y,
      rotation: (placement.rotation + degrees) % 360,
    });
  }
}

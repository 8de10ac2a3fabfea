// From the visitor's lamps, or a room, to the lights of one drawable in its own frame.

import MODES from "../data/modes.js";
import ROOMS from "../data/rooms.js";
import { turned } from "../geometry.js";

/** @import { Point } from "../geometry.js" */
/** @import { Drawable, Scene } from "../scene.js" */
/** @import { Lamp } from "../settings.js" */
/** @import { Lighting } from "./painter.js" */

/** @param {Point} point */
const unit = ({ x, y }) => [x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))];

/**
 * Only what changes this drawable's colours.
 * @param {Drawable} drawable
 * @param {number} rotation How far it is turned on the screen.
 * @param {Scene} scene
 * @param {Lamp[]} lamps
 * @returns {Lighting}
 */
export function lighting(drawable, rotation, { settings }, lamps) {
  const strength = MODES[drawable.mode].hasStrength ? settings.strength : 0;
  if (!drawable.source.decoder.relights || !MODES[drawable.mode].usesLight)
    return { lights: [[0, 0, 1]], tints: [], strength };
  // The lamps stay where they are while the object turns under them.
  const places = lamps.map((lamp) => turned(lamp, rotation));
  if (settings.room !== "none") {
    // The room turns so that its light comes mainly from the first lamp's side.
    const degrees = (Math.atan2(places[0].y, places[0].x) * 180) / Math.PI;
    /** @param {number[][]} rows */
    const of = (rows) => ({
      lights: rows.map(([x, y]) => {
        const shrink = Math.min(1, drawable.source.reach / Math.hypot(x, y));
        return unit(turned({ x: x * shrink, y: y * shrink }, degrees));
      }),
      tints: rows.map((row) => row.slice(2)),
      strength,
    });
    const { fine, quick } = ROOMS[settings.room];
    return { ...of(fine), quick: of(quick) };
  }
  const tints = lamps.map(({ colour, intensity }) =>
    [1, 3, 5].map((at) => intensity * (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2),
  );
  return {
    lights: places.map(unit),
    tints: tints.flat().join() === "1,1,1" ? [] : tints,
    strength,
  };
}

// From the visitor's lamps, or a room, to the lights of one drawable in its own frame.

import MODES from "../data/modes.js";
import ROOMS from "../data/rooms.js";
import { centre, turned } from "../geometry.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Drawable, Scene } from "../scene.js" */
/** @import { Lamp } from "../settings.js" */
/** @import { Lighting } from "./painter.js" */

// For near lamps: the cells along a side of the grid, and how bright the nearest point is.
const [CELLS, BRIGHTEST] = [8, 1.5];

/** @param {Point} point */
const unit = ({ x, y }) => [x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))];

/** @param {Drawable} drawable @param {Point} light */
function withinReach({ source }, { x, y }) {
  const shrink = Math.min(1, source.reach / Math.hypot(x, y));
  return unit({ x: x * shrink, y: y * shrink });
}

/**
 * A decoder takes one direction at a time. So each node of a grid is lit from its own, the four
 * nodes around a pixel are blended, and the fall-off is worked out for the pixel itself.
 * @param {Drawable} drawable
 * @param {Rect} world The lamps stand around its middle.
 * @param {number} distance In lengths of its longer side.
 * @param {Point[]} places
 * @param {number[][]} tints
 */
function near(drawable, world, distance, places, tints) {
  const { placement, source } = drawable;
  const { width, height } = source.info;
  const [across, down] = [0, 1].map((axis) => (world[axis + 2] - world[axis]) / placement.scale);
  const side = Math.max(across, down);
  const away = { x: centre(world).x - placement.x, y: centre(world).y - placement.y };
  const middle = turned(away, -placement.rotation);
  const passes = places.flatMap((place, index) => {
    const [x, y, z] = unit(place).map((part) => part * distance * side);
    const inWorld = turned({ x, y: -y }, placement.rotation);
    const gap = Math.hypot(
      Math.max(0, Math.abs(inWorld.x) - across / 2),
      Math.max(0, Math.abs(inWorld.y) - down / 2),
      z,
    );
    const lamp = [
      width / 2 + middle.x / placement.scale + x,
      height / 2 + middle.y / placement.scale - y,
      z,
      BRIGHTEST * Math.max(gap, side / 100) ** 2,
    ];
    return Array.from({ length: (CELLS + 1) ** 2 }, (_, n) => {
      const [column, row] = [n % (CELLS + 1), Math.floor(n / (CELLS + 1))];
      const node = [
        (column * width) / CELLS,
        (row * height) / CELLS,
        CELLS / width,
        CELLS / height,
      ];
      const [right, up] = [lamp[0] - node[0], node[1] - lamp[1]];
      const length = Math.hypot(right, up, z) || 1;
      const light = withinReach(drawable, { x: right / length, y: up / length });
      return { light, tint: tints[index], node, lamp };
    });
  });
  return {
    lights: passes.map(({ light }) => light),
    tints: passes.map(({ tint }) => tint),
    near: passes.map(({ node, lamp }) => ({ node, lamp })),
    passes: 4 * places.length,
  };
}

/**
 * Only what changes this drawable's colours.
 * @param {Drawable} drawable
 * @param {number} rotation How far it is turned on the screen.
 * @param {Scene} scene
 * @param {Lamp[]} lamps
 * @returns {Lighting}
 */
export function lighting(drawable, rotation, { settings, world }, lamps) {
  const strength = MODES[drawable.mode].hasStrength ? settings.strength : 0;
  if (!drawable.source.decoder.relights || !MODES[drawable.mode].usesLight)
    return { lights: [[0, 0, 1]], tints: [], strength };
  if (drawable.light) return { lights: [unit(drawable.light)], tints: [], strength };
  // The lamps stay where they are while the object turns under them.
  const places = lamps.map((lamp) => turned(lamp, rotation));
  if (settings.room !== "none") {
    // The room turns so that its light comes mainly from the first lamp's side.
    const degrees = (Math.atan2(places[0].y, places[0].x) * 180) / Math.PI;
    /** @param {number[][]} rows */
    const of = (rows) => ({
      lights: rows.map(([x, y]) => withinReach(drawable, turned({ x, y }, degrees))),
      tints: rows.map((row) => row.slice(2)),
      strength,
    });
    const { fine, quick } = ROOMS[settings.room];
    return { ...of(fine), quick: of(quick) };
  }
  const tints = lamps.map(({ colour, intensity }) =>
    [1, 3, 5].map((at) => intensity * (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2),
  );
  if (settings.near)
    return { ...near(drawable, world, settings.distance, places, tints), strength };
  return {
    lights: places.map(unit),
    tints: tints.flat().join() === "1,1,1" ? [] : tints,
    strength,
  };
}

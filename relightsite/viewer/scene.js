// What an element asks the stage to draw.

import MODES from "./data/modes.js";

/** @import { Source } from "./data/source.js" */
/** @import { Point, Rect } from "./geometry.js" */
/** @import { Settings } from "./settings.js" */

/**
 * @typedef {object} Placement Where an object lies in the world.
 * @property {number} x Of its centre.
 * @property {number} y
 * @property {number} scale The size of its pixels.
 * @property {number} rotation Degrees clockwise.
 */

/**
 * @typedef {object} Drawable One object in one mode. Later drawables are drawn over earlier ones.
 * @property {string} name Tells it from the scene's other drawables, from one frame to the next.
 * @property {Source} source
 * @property {string} mode
 * @property {Placement} placement
 * @property {"side" | "lens" | "blend" | "wipe" | "blink"} [role] How it joins the first drawable, if it is compared.
 * @property {boolean} [masked]
 * @property {number} [veil] Its opacity outside its mask.
 * @property {boolean} [hidden] For the moment, as in a blink.
 * @property {Point} [light] In its own frame, in place of the lamps.
 */

/**
 * @typedef {object} Scene
 * @property {Rect} world
 * @property {Drawable[]} drawables
 * @property {Settings} settings
 * @property {number} [millimetres] In a unit of the world, if that is known.
 * @property {boolean} [open] Whether the world is only the box around things that move.
 * @property {(light: Point) => Point} [snap] Where the light must be, if it is not free.
 */

/** `mode`, or plain colour where the source cannot be shown so. @param {Source} source @param {string} mode */
export const modeFor = (source, mode) =>
  MODES[mode].usesNormals && !source.info.normals ? "colour" : mode;

/**
 * The lens and the spotlight, as circles on the screen.
 * @param {Settings} settings
 * @param {{width: number, height: number}} pane
 */
export function circles({ lensX, lensY, spotX, spotY, spotSize }, { width, height }) {
  const side = Math.min(width, height);
  return {
    lens: { x: (lensX - 0.5) * width, y: (lensY - 0.5) * height, radius: 0.24 * side },
    spot: { x: (spotX - 0.5) * width, y: (spotY - 0.5) * height, radius: spotSize * side },
  };
}

// A way of looking at an object that means the same on any screen.

import { checked } from "./settings.js";
import { numbersIn } from "./ui/dom.js";

/**
 * @typedef {object} Viewpoint
 * @property {number[]} region Left, top, width and height, as fractions of the picture.
 * @property {number} rotation Degrees clockwise.
 * @property {import("./geometry.js").Point | null} light Null is the opening one.
 * @property {string} mode
 * @property {number} layer
 * @property {string} room
 */

const WHOLE = [0, 0, 1, 1];

/** @param {number[]} region */
export const isRegion = (region) =>
  region.length === 4 && region.every(Number.isFinite) && region[2] > 0 && region[3] > 0;

/** @param {Partial<Omit<Viewpoint, "light">> & {light?: number[]}} given @returns {Viewpoint} */
export function checkedViewpoint({
  region = WHOLE,
  rotation = 0,
  light,
  mode = "colour",
  layer = 0,
  room = "none",
}) {
  const lit = !light || (light.length === 2 && light.every(Number.isFinite));
  if (!isRegion(region) || !lit || !Number.isFinite(rotation)) {
    throw new TypeError("The viewer needs a region [left, top, width, height] and a light [x, y].");
  }
  return {
    region,
    rotation,
    light: light ? { x: light[0], y: light[1] } : null,
    mode,
    layer,
    room,
  };
}

/** From an element's attributes. Whatever is not understood is passed over. @param {Element} element */
export function viewpointOf(element) {
  const [region, light, [rotation], [layer]] = ["region", "light", "rotation", "layer"].map(
    (name) => numbersIn(element.getAttribute(name)),
  );
  return checkedViewpoint({
    region: isRegion(region) ? region : undefined,
    light: light.length === 2 ? light : undefined,
    rotation,
    mode: /** @type {string | undefined} */ (checked("mode", element.getAttribute("mode"))),
    room: /** @type {string | undefined} */ (checked("room", element.getAttribute("room"))),
    layer: /** @type {number | undefined} */ (checked("layer", layer)),
  });
}

// What a viewer shows and what is marked on it, as the values of YAML keys.

/** @import { Camera } from "../../viewer/camera.js" */
/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Controller } from "../../viewer/controller.js" */

// The page's own module, at the address that the site gives it.
const MODES_ADDRESS = "/assets/viewer/data/modes.js";
/** @type {typeof import("../../viewer/data/modes.js")} */
const { default: MODES } = await import(MODES_ADDRESS);

/** @typedef {Record<string, string | number | number[] | null>} Keys Null is a key to leave out. */

/** @param {number} value */
const rounded = (value, places = 3) => Number(value.toFixed(places));

/** Left, top, width and height of the box around points, kept within the picture. @param {Point[]} fractions */
function boxAround(fractions, places = 3) {
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const values = fractions.map((point) => rounded(Math.min(1, Math.max(0, point[axis])), places));
    const low = Math.min(...values, 1 - 10 ** -places);
    return [low, Math.max(...values, low + 10 ** -places)];
  });
  return [left, top, right - left, bottom - top].map((value) => rounded(value, places));
}

/** @param {Point[]} ends Two opposite corners on the screen. */
export const cornersOf = ([a, b]) => [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];

/** @param {Camera} camera */
export const rotationOf = ({ view }) => rounded((((view.rotation % 360) + 540) % 360) - 180, 1);

/** The region that is framed as the present view is. @param {Camera} camera */
function regionInSight(camera) {
  const angle = (camera.view.rotation * Math.PI) / 180;
  const [cos, sin] = [Math.abs(Math.cos(angle)), Math.abs(Math.sin(angle))];
  const [width, height] = [
    camera.width * cos + camera.height * sin,
    camera.width * sin + camera.height * cos,
  ];
  // A turned box must be smaller, for its corners to fit the screen.
  const fit = Math.min(
    camera.width / (width * cos + height * sin),
    camera.height / (width * sin + height * cos),
  );
  const [x, y] = [width / camera.world[2], height / camera.world[3]].map(
    (side) => (side * fit) / camera.scale / 2,
  );
  return boxAround(
    [-1, 1].map((sign) => ({ x: camera.view.x + sign * x, y: camera.view.y + sign * y })),
  );
}

/** @param {Controller} controller @returns {Keys} */
export function lightOf({ viewState: { relights, light } }) {
  return { light: relights ? [rounded(light.x), rounded(light.y)] : null };
}

/** A plain picture has no normals, and no room lights it. @param {Controller} controller @returns {Keys} */
export function modeOf({ settings: { mode, room }, viewState: { relights } }) {
  const isColour = mode === "colour" || (!relights && MODES[mode].usesNormals);
  return { mode: isColour ? null : mode, room: room === "none" || !relights ? null : room };
}

/** @param {Camera} camera @returns {Keys} */
export function framingOf(camera) {
  const region = regionInSight(camera);
  return {
    region: region[2] < 1 || region[3] < 1 ? region : null,
    rotation: rotationOf(camera) || null,
  };
}

/** @param {Controller} controller @param {string} object @param {string[]} layers @returns {Keys} */
export const viewOf = (controller, object, layers) => ({
  object,
  ...framingOf(controller.viewState.camera),
  ...lightOf(controller),
  ...modeOf(controller),
  layer: layers[controller.settings.layer] || null,
});

// Each of these takes a marker's two ends, on the screen.

/** @param {Camera} camera @param {Point[]} ends */
export const boxOf = (camera, ends, places = 3) =>
  boxAround(
    cornersOf(ends).map((corner) => camera.fractionsAt(corner)),
    places,
  );

/** @param {Camera} camera @param {Point[]} ends */
export const pointOf = (camera, [end]) => boxAround([camera.fractionsAt(end)]).slice(0, 2);

/** As a fraction of the picture's width. @param {Camera} camera @param {Point[]} ends */
export const lengthOf = (camera, [a, b]) =>
  Math.hypot(b.x - a.x, b.y - a.y) / camera.scale / camera.world[2];

/** @param {Camera} camera @param {Point[]} ends */
export function circleOf(camera, ends) {
  const { x, y } = camera.fractionsAt(ends[0]);
  return [x, y, lengthOf(camera, ends)].map((value) => rounded(value, 4));
}

/** The box around the turned photograph, on the screen. A crop is measured on that. @param {Camera} camera */
export function turnedFrame(camera) {
  const outline = cornersOf([
    { x: 0, y: 0 },
    { x: 1, y: 1 },
  ]).map((corner) => camera.toScreen(camera.atFractions(corner)));
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) =>
    [Math.min, Math.max].map((end) => end(...outline.map((corner) => corner[axis]))),
  );
  return { left, top, width: right - left, height: bottom - top };
}

/** @param {Camera} camera @param {Point[]} ends @returns {Keys} */
export function cropOf(camera, ends) {
  const { left, top, width, height } = turnedFrame(camera);
  const fractions = ends.map(({ x, y }) => ({ x: (x - left) / width, y: (y - top) / height }));
  return { rotate: rotationOf(camera) || null, crop: boxAround(fractions, 4) };
}

// What a viewer shows, as YAML to paste.

/** @import { Camera } from "../../viewer/camera.js" */
/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Controller } from "../../viewer/controller.js" */

// The page's own module, at the address that the site gives it.
const MODES_ADDRESS = "/assets/viewer/data/modes.js";
/** @type {typeof import("../../viewer/data/modes.js")} */
const { default: MODES } = await import(MODES_ADDRESS);

/**
 * @typedef {object} About What the preview knows of a viewer's picture.
 * @property {string} stored
 * @property {string} object
 * @property {string[]} layers
 * @property {string} side Its name, if its keys are written under "sides".
 * @property {string} file Where its keys are written.
 * @property {number} annotations
 * @property {boolean} isWhole Whether it has the whole frame of its photographs, upright.
 * @property {string} calibration The folder of a sphere's own photographs.
 */

/** @param {number} value */
const rounded = (value, places = 3) => Number(value.toFixed(places));

/** @param {number[]} values */
const list = (values, places = 3) =>
  `[${values.map((value) => rounded(value, places)).join(", ")}]`;

/** Left, top, width and height of the box around points, kept within the picture. @param {Point[]} fractions */
function boxAround(fractions, places = 3) {
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const values = fractions.map((point) => rounded(Math.min(1, Math.max(0, point[axis])), places));
    const low = Math.min(...values, 1 - 10 ** -places);
    return [low, Math.max(...values, low + 10 ** -places)];
  });
  return [left, top, right - left, bottom - top];
}

/** @param {Camera} camera @param {Point} point On the screen. */
function fractionsAt(camera, point) {
  const { x, y } = camera.toWorld(point);
  return { x: x / camera.world[2], y: y / camera.world[3] };
}

/** @param {Point[]} ends Two opposite corners on the screen. */
export const cornersOf = ([a, b]) => [a, { x: b.x, y: a.y }, b, { x: a.x, y: b.y }];

/** @param {Camera} camera */
const rotationOf = ({ view }) => rounded((((view.rotation % 360) + 540) % 360) - 180, 1);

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

/** @param {Controller} controller */
function lightLines({ viewState }) {
  return viewState.relights ? [`light: ${list([viewState.light.x, viewState.light.y])}`] : [];
}

/** A plain picture has no normals, and no room lights it. @param {Controller} controller */
function modeLines({ settings: { mode, room }, viewState }) {
  const isColour = mode === "colour" || (!viewState.relights && MODES[mode].usesNormals);
  return [
    ...(isColour ? [] : [`mode: ${mode}`]),
    ...(room === "none" || !viewState.relights ? [] : [`room: ${room}`]),
  ];
}

/** @param {Camera} camera */
function framingLines(camera) {
  const [region, rotation] = [regionInSight(camera), rotationOf(camera)];
  return [
    ...(region[2] < 1 || region[3] < 1 ? [`region: ${list(region)}`] : []),
    ...(rotation ? [`rotation: ${rotation}`] : []),
  ];
}

/** @param {Controller} controller @param {About} about */
function sightLines(controller, about) {
  const layer = about.layers[controller.settings.layer];
  return [
    `object: ${about.object}`,
    ...framingLines(controller.viewState.camera),
    ...lightLines(controller),
    ...modeLines(controller),
    ...(layer ? [`layer: ${layer}`] : []),
  ];
}

/** @param {string[]} lines */
const asEntry = (lines) => lines.map((line, index) => `${index ? "    " : "  - "}${line}`);

/** An item's keys stand further in where they belong to one of its sides. @param {About} about @param {string[]} lines */
const ofSide = (about, lines) => lines.map((line) => (about.side ? `    ${line}` : line));

/** @typedef {(controller: Controller, about: About, ends: Point[]) => string[]} Snippet `ends` are the handles, on the screen. */

/** @type {Snippet} */
export const step = (controller, about) =>
  asEntry([...sightLines(controller, about), "title: A heading", "text: What to notice here."]);

/** @type {Snippet} */
export const block = (controller, about) => [
  "```viewer",
  ...sightLines(controller, about),
  "caption:",
  "```",
];

/** @type {Snippet} */
export const table = (controller) => [
  "```table",
  `pieces: ${controller.content.saved?.().pieces || "# Add an object to the table first."}`,
  ...lightLines(controller),
  ...modeLines(controller),
  "caption:",
  "```",
];

/** @type {Snippet} */
export function annotation(controller, about, ends) {
  const { camera } = controller.viewState;
  const box = boxAround(cornersOf(ends).map((corner) => fractionsAt(camera, corner)));
  const lines = ["title: A detail", "text: What to notice here.", `box: ${list(box)}`];
  const entry = asEntry([...lines, ...lightLines(controller), ...framingLines(camera)]);
  return ofSide(about, about.annotations ? entry : ["annotations:", ...entry]);
}

/** A crop is measured on the box around the turned photograph. @type {Snippet} */
export function crop({ viewState: { camera } }, about, ends) {
  const outline = cornersOf([
    { x: 0, y: 0 },
    { x: 1, y: 1 },
  ]).map((corner) => camera.toScreen(camera.atFractions(corner)));
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) =>
    [Math.min, Math.max].map((end) => end(...outline.map((corner) => corner[axis]))),
  );
  const fractions = ends.map(({ x, y }) => ({
    x: (x - left) / (right - left),
    y: (y - top) / (bottom - top),
  }));
  const rotation = rotationOf(camera);
  return ofSide(about, [
    ...(rotation ? [`rotate: ${rotation}`] : []),
    `crop: ${list(boxAround(fractions, 4), 4)}`,
  ]);
}

/** @type {Snippet} */
export function sphere({ viewState: { camera } }, about, [centre, rim]) {
  const { x, y } = fractionsAt(camera, centre);
  const radius = Math.hypot(rim.x - centre.x, rim.y - centre.y) / camera.scale / camera.world[2];
  const circle = list([x, y, radius], 4);
  const apart = [
    "sphere:",
    `  photographs: ${JSON.stringify(about.calibration)}`,
    `  circle: ${circle}`,
  ];
  return ofSide(about, about.calibration ? apart : [`sphere: ${circle}`]);
}

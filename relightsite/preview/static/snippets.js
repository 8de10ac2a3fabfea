// What a viewer shows, as YAML to paste.

/** @import { Camera } from "../../viewer/camera.js" */
/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Shell } from "../../viewer/shell.js" */

/**
 * @typedef {object} About What the preview knows of a viewer's picture.
 * @property {string} stored
 * @property {string} object
 * @property {string[]} layers
 * @property {string} side Its name, if its keys are written under "sides".
 * @property {string} file Where its keys are written.
 * @property {number} notes
 * @property {boolean} isWhole Whether it has the whole frame of its photographs, upright.
 * @property {string} calibration The folder of a sphere's own photographs.
 */

/** @param {number} value */
const rounded = (value, places = 3) => Number(value.toFixed(places));

/** @param {number[]} values */
const list = (values, places = 3) =>
  `[${values.map((value) => rounded(value, places)).join(", ")}]`;

/** Left, top, width and height of the box around points, kept within the picture. @param {Point[]} shares */
function boxAround(shares, places = 3) {
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) => {
    const values = shares.map((point) => rounded(Math.min(1, Math.max(0, point[axis])), places));
    const low = Math.min(...values, 1 - 10 ** -places);
    return [low, Math.max(...values, low + 10 ** -places)];
  });
  return [left, top, right - left, bottom - top];
}

/** @param {Camera} camera @param {Point} point On the screen. */
function sharesAt(camera, point) {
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

/** @param {Shell} shell */
function lightLines({ rig }) {
  return rig.relights ? [`light: ${list([rig.light.x, rig.light.y])}`] : [];
}

/** Of these, a plain picture shows only the unsharp mode. @param {Shell} shell */
function modeLines({ settings: { mode, room }, rig }) {
  if (!rig.relights) return mode === "unsharp" ? [`mode: ${mode}`] : [];
  return [
    ...(mode === "colour" ? [] : [`mode: ${mode}`]),
    ...(room === "none" ? [] : [`room: ${room}`]),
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

/** @param {Shell} shell @param {About} about */
function sightLines(shell, about) {
  const layer = about.layers[shell.settings.layer];
  return [
    `object: ${about.object}`,
    ...framingLines(shell.rig.camera),
    ...lightLines(shell),
    ...modeLines(shell),
    ...(layer ? [`layer: ${layer}`] : []),
  ];
}

/** @param {string[]} lines */
const asEntry = (lines) => lines.map((line, index) => `${index ? "    " : "  - "}${line}`);

/** An item's keys stand further in where they belong to one of its sides. @param {About} about @param {string[]} lines */
const ofSide = (about, lines) => lines.map((line) => (about.side ? `    ${line}` : line));

/** @typedef {(shell: Shell, about: About, ends: Point[]) => string[]} Snippet `ends` are the handles, on the screen. */

/** @type {Snippet} */
export const step = (shell, about) =>
  asEntry([...sightLines(shell, about), "title: A heading", "text: What to notice here."]);

/** @type {Snippet} */
export const block = (shell, about) => [
  "```viewer",
  ...sightLines(shell, about),
  "caption:",
  "```",
];

/** @type {Snippet} */
export const table = (shell) => [
  "```table",
  `pieces: ${shell.content.saved?.().pieces || "# Add an object to the table first."}`,
  ...lightLines(shell),
  ...modeLines(shell),
  "caption:",
  "```",
];

/** @type {Snippet} */
export function annotation(shell, about, ends) {
  const { camera } = shell.rig;
  const box = boxAround(cornersOf(ends).map((corner) => sharesAt(camera, corner)));
  const lines = ["title: A detail", "text: What to notice here.", `box: ${list(box)}`];
  const entry = asEntry([...lines, ...lightLines(shell), ...framingLines(camera)]);
  return ofSide(about, about.notes ? entry : ["annotations:", ...entry]);
}

/** A crop is measured on the box around the turned photograph. @type {Snippet} */
export function crop({ rig: { camera } }, about, ends) {
  const outline = cornersOf([
    { x: 0, y: 0 },
    { x: 1, y: 1 },
  ]).map((corner) => camera.toScreen(camera.atShares(corner)));
  const [[left, right], [top, bottom]] = /** @type {const} */ (["x", "y"]).map((axis) =>
    [Math.min, Math.max].map((end) => end(...outline.map((corner) => corner[axis]))),
  );
  const shares = ends.map(({ x, y }) => ({
    x: (x - left) / (right - left),
    y: (y - top) / (bottom - top),
  }));
  const rotation = rotationOf(camera);
  return ofSide(about, [
    ...(rotation ? [`rotate: ${rotation}`] : []),
    `crop: ${list(boxAround(shares, 4), 4)}`,
  ]);
}

/** @type {Snippet} */
export function sphere({ rig: { camera } }, about, [centre, rim]) {
  const { x, y } = sharesAt(camera, centre);
  const radius = Math.hypot(rim.x - centre.x, rim.y - centre.y) / camera.scale / camera.world[2];
  const circle = list([x, y, radius], 4);
  const apart = [
    "sphere:",
    `  photographs: ${JSON.stringify(about.calibration)}`,
    `  circle: ${circle}`,
  ];
  return ofSide(about, about.calibration ? apart : [`sphere: ${circle}`]);
}

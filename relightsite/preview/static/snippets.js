// What a viewer shows, as YAML to paste.

import * as measures from "./measures.js";

/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Controller } from "../../viewer/controller.js" */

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

/** @param {measures.Keys} keys */
const linesOf = (keys) =>
  Object.entries(keys)
    .filter(([, value]) => value !== null)
    .map(([key, value]) => `${key}: ${Array.isArray(value) ? list(value) : value}`);

/** @param {number[]} values */
const list = (values) => `[${values.join(", ")}]`;

/** @param {Controller} controller @param {About} about */
const sightLines = (controller, { object, layers }) =>
  linesOf(measures.viewOf(controller, object, layers));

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
  ...linesOf({ ...measures.lightOf(controller), ...measures.modeOf(controller) }),
  "caption:",
  "```",
];

/** @type {Snippet} */
export function annotation(controller, about, ends) {
  const { camera } = controller.viewState;
  const entry = asEntry(
    linesOf({
      title: "A detail",
      text: "What to notice here.",
      box: measures.boxOf(camera, ends),
      ...measures.lightOf(controller),
      ...measures.framingOf(camera),
    }),
  );
  return ofSide(about, about.annotations ? entry : ["annotations:", ...entry]);
}

/** @type {Snippet} */
export const crop = ({ viewState: { camera } }, about, ends) =>
  ofSide(about, linesOf(measures.cropOf(camera, ends)));

/** @type {Snippet} */
export function sphere({ viewState: { camera } }, about, ends) {
  const circle = list(measures.circleOf(camera, ends));
  const apart = [
    "sphere:",
    `  photographs: ${JSON.stringify(about.calibration)}`,
    `  circle: ${circle}`,
  ];
  return ofSide(about, about.calibration ? apart : [`sphere: ${circle}`]);
}

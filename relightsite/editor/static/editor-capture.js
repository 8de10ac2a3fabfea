// The page of a capture: leaving photographs out, and the sphere, crop, grey patch and scale.

import * as measures from "../../preview/static/measures.js";
import { dataOf, on, Refusal, say } from "./editor-page.js";
import { change } from "./editor-saving.js";
import { current, draw, show, stage } from "./editor-stage.js";

/** @import { Shape } from "../../preview/static/marker.js" */
/** @import { Target } from "./editor-saving.js" */

/**
 * @typedef {object} Tool
 * @property {"sphere" | "crop" | "grey_patch" | "scale"} name
 * @property {Record<string, Target>} targets
 * @property {number[][]} shapes Those that are set, or that were found.
 * @property {number} rotation
 * @property {number} width Of the photographs, in pixels.
 * @property {string} calibration The folder of a sphere's own photographs.
 */

/** @type {Record<Tool["name"], Shape>} */
const SHAPES = { sphere: "circle", crop: "box", grey_patch: "box", scale: "line" };

const form = () => /** @type {HTMLFormElement | null} */ (document.getElementById("tool"));
/** @returns {Tool} */
const tool = () => dataOf(form(), "tool");
let hasMoved = false;

async function begin() {
  const parts = show(dataOf(stage, "picture")) && (await current);
  if (!parts || !tool()) return;
  const [{ viewer, camera, marker }, { name, shapes, rotation }] = [parts, tool()];
  viewer.visit({ rotation }, 0);
  await viewer.settled();
  marker.start(SHAPES[name], name === "crop" ? 0.45 : 0.1);
  if (!shapes.length) return draw(SHAPES[name]);
  if (name !== "crop") return marker.show(SHAPES[name], shapes[0]);
  const [{ left, top, width, height }, [x, y, across, down]] = [
    measures.turnedFrame(camera),
    shapes[0],
  ];
  marker.ends = [0, 1].map((end) => ({
    x: left + (x + end * across) * width,
    y: top + (y + end * down) * height,
  }));
}

/** @returns {Promise<Record<string, unknown> | undefined>} */
async function marked() {
  const parts = await current;
  if (!parts) return;
  const [{ camera }, { ends }, { name, shapes, width, calibration }] = [
    parts,
    parts.marker,
    tool(),
  ];
  // The shape that a tool starts with is only there for the keyboard to move.
  if (!hasMoved && !shapes.length && !camera.view.rotation) {
    throw new Refusal({ message: say("unmarked") }, 400);
  }
  if (name === "crop") return measures.cropOf(camera, ends);
  if (name === "grey_patch") return { grey_patch: measures.boxOf(camera, ends, 4) };
  if (name === "scale") {
    const millimetres = Number(
      new FormData(form() ?? undefined).get("length")?.toString().replace(",", "."),
    );
    const size = millimetres / (measures.lengthOf(camera, ends) * width);
    return { pixel_size: Number(size.toPrecision(4)) };
  }
  const circles = [measures.circleOf(camera, ends), ...shapes.slice(1)];
  if (!hasMoved && shapes.length) circles[0] = shapes[0];
  const [key, value] = circles.length > 1 ? ["circles", circles] : ["circle", circles[0]];
  return { sphere: calibration ? { photographs: calibration, [key]: value } : value };
}

/** A key that has no value is removed. @param {Record<string, unknown>} values */
async function finish(values) {
  await change(() =>
    Object.entries(tool().targets).map(([key, target]) => ({ ...target, value: values[key] })),
  );
  location.assign(form()?.dataset.done ?? "");
}

/** @param {number} degrees */
async function turn(degrees) {
  const parts = await current;
  if (!parts) return;
  parts.marker.turnTo(degrees);
  /** @type {HTMLInputElement} */ (form()?.elements.namedItem("turn")).valueAsNumber =
    measures.rotationOf(parts.camera);
}

on("submit", "#tool", async (_, event) => {
  event.preventDefault();
  const values = await marked();
  if (values) await finish(values);
});
on("click", "#tool [data-act=clear]", () => finish({}));
on("click", "#tool [data-act=draw]", () => draw(SHAPES[tool().name]));
on("input", "#tool [name=turn]", (slider) => turn(slider.valueAsNumber));
on("click", "#tool [data-act=quarter]", async () => {
  const parts = await current;
  if (!parts) return;
  // The marker goes round with the picture.
  parts.viewer.visit({ rotation: parts.viewer.view.rotation + 90 }, 0);
  await turn(parts.viewer.view.rotation);
});

/** @param {HTMLElement} button */
function toggle(button) {
  const list = /** @type {HTMLElement} */ (button.closest("ul"));
  return change(() => {
    const names = [...list.querySelectorAll("button")]
      .filter((each) => (each.ariaPressed === "true") !== (each === button))
      .map((each) => each.dataset.name);
    const { value: earlier, ...target } = dataOf(list, "target");
    // A name that is not among these may be why the capture could be paired with its lights.
    const stem = (/** @type {string} */ name) => name.replace(/\.\w+$/, "").toLowerCase();
    const stems = [...list.querySelectorAll("button")].map((each) => stem(each.dataset.name ?? ""));
    const others = (earlier ?? []).filter(
      (/** @type {string} */ name) => !stems.includes(stem(name)),
    );
    const value = [...others, ...names];
    return [{ ...target, value: value.length ? value : null }];
  });
}

on("click", "#exclusion button", toggle);
on("click", "[data-photograph]", (light) =>
  document.getElementById(light.dataset.photograph ?? "")?.focus(),
);
stage.addEventListener("marked", () => {
  hasMoved = true;
});
document.addEventListener("refreshed", begin);
begin();

// The picture as a PNG file, with its scale bar and ruler.

import { through } from "../ui/overlay.js";
import { scaleBar } from "../ui/scale-bar.js";
import { ruler } from "./ruler.js";

/** @import { Point } from "../geometry.js" */
/** @import { Controller } from "../controller.js" */

const MARGIN = 16;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point[]} ends
 * @param {Point} label
 * @param {string} text
 */
function drawLength(context, ends, label, text) {
  Object.assign(context, {
    font: "13px system-ui, sans-serif",
    textAlign: "center",
    lineJoin: "round",
  });
  const line = new Path2D(through(ends));
  // Dark under light shows on any object.
  Object.assign(context, { strokeStyle: "#000", lineWidth: 4 });
  context.stroke(line);
  context.strokeText(text, label.x, label.y);
  Object.assign(context, { strokeStyle: "#fff", fillStyle: "#fff", lineWidth: 2 });
  context.stroke(line);
  context.fillText(text, label.x, label.y);
}

/** @param {Controller} controller @returns {Promise<Blob>} */
export function snapshot(controller) {
  const canvas = controller.stage.still();
  const context = canvas?.getContext("2d");
  if (!canvas || !context) throw new Error("There is no picture to save.");
  const { clientWidth, clientHeight } = controller.surface;
  context.scale(canvas.width / clientWidth, canvas.height / clientHeight);
  const [bar, measured, y] = [scaleBar(controller), ruler(controller), clientHeight - MARGIN - 2];
  if (bar) {
    const ends = [MARGIN, MARGIN + bar.width].map((x) => ({ x, y }));
    drawLength(context, ends, { x: MARGIN + bar.width / 2, y: y - 8 }, bar.text);
  }
  context.translate(controller.viewState.camera.width / 2, controller.viewState.camera.height / 2);
  if (measured) drawLength(context, measured.ends, measured.label, measured.text);
  return asPng(canvas);
}

/** @param {HTMLCanvasElement} canvas @returns {Promise<Blob>} */
export function asPng(canvas) {
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new RangeError("The picture is too large to save.")),
    ),
  );
}

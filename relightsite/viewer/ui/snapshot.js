// The picture as a PNG file, with its scale bar.

import { scaleBar } from "./measure.js";

/** @import { Shell } from "../shell.js" */

const MARGIN = 16;

/** @param {Shell} shell @returns {Promise<Blob>} */
export function snapshot(shell) {
  const canvas = shell.stage.still();
  const context = canvas?.getContext("2d");
  if (!canvas || !context) throw new Error("There is no picture to save.");
  const bar = scaleBar(shell);
  if (bar) {
    const { clientWidth, clientHeight } = shell.surface;
    context.scale(canvas.width / clientWidth, canvas.height / clientHeight);
    context.translate(MARGIN, clientHeight - MARGIN);
    context.fillStyle = "rgb(0 0 0 / 0.7)";
    context.fillRect(-6, -26, bar.width + 12, 32);
    Object.assign(context, {
      fillStyle: "#fff",
      font: "13px system-ui, sans-serif",
      textAlign: "center",
    });
    context.fillRect(0, -3, bar.width, 3);
    context.fillText(bar.text, bar.width / 2, -9);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("The picture is too large to save.")),
    ),
  );
}

// The scale bar, where the size of a pixel is known.

import { element } from "./dom.js";

/** @import { Controller } from "../controller.js" */

const LONGEST_BAR = 110;

/** @param {number} millimetres */
export function inWords(millimetres, maximumSignificantDigits = 3) {
  const [size, unit] =
    millimetres >= 1000 ? [1000, "m"] : millimetres >= 0.1 ? [1, "mm"] : [0.001, "µm"];
  const digits = { maximumSignificantDigits };
  return `${(millimetres / size).toLocaleString(document.documentElement.lang || undefined, digits)} ${unit}`;
}

/** The longest bar of a round length that fits, in CSS pixels. @param {Controller} controller */
export function scaleBar({ stage, viewState }) {
  const millimetres = stage.scene?.millimetres;
  return millimetres ? roundBar(millimetres / viewState.camera.scale, LONGEST_BAR) : null;
}

/** @param {number} perPixel Millimetres. @param {number} longest Pixels. */
export function roundBar(perPixel, longest) {
  const power = 10 ** Math.floor(Math.log10(longest * perPixel));
  const length = power * ([5, 2].find((factor) => factor * power <= longest * perPixel) ?? 1);
  return { width: length / perPixel, text: inWords(length) };
}

/** Returns what to do at each frame. @param {Controller} controller */
export function showingScale(controller) {
  const bar = element("div", { class: "scale", hidden: "" });
  controller.frame.append(bar);
  return () => {
    const { width = 0, text = "" } = scaleBar(controller) ?? {};
    bar.hidden = !text;
    bar.style.width = `${width.toFixed(1)}px`;
    if (bar.textContent !== text) bar.textContent = text;
  };
}

// A figure's caption: the light's direction on a disc, a scale bar, and the words.

import { sheetOf } from "./offscreen.js";

/** @import { Point } from "../geometry.js" */

const LEAST_WIDTH = 720;
// The figure is this many times as wide as its letters are high, unless they would be too small.
const [LETTERS_ACROSS, LEAST_LETTER] = [64, 14];

/** Breaks at spaces, between the parts of a link, and within a word that is too long. @param {CanvasRenderingContext2D} pen @param {string} text @param {number} width */
function wrapped(pen, text, width) {
  /** @param {string} words */
  const fits = (words) => pen.measureText(words).width <= width;
  const lines = [""];
  for (const piece of text.split(/(?<=[ /&])/).flatMap((word) => (fits(word) ? word : [...word]))) {
    if (fits(lines.at(-1) + piece.trimEnd())) lines[lines.length - 1] += piece;
    else lines.push(piece);
  }
  return lines;
}

/**
 * @param {HTMLCanvasElement} picture
 * @param {string[]} texts
 * @param {Point[]} lights
 * @param {{width: number, text: string} | null} bar
 */
export function withCaption(picture, texts, lights, bar) {
  const width = Math.max(LEAST_WIDTH, picture.width);
  const em = Math.max(LEAST_LETTER, Math.round(width / LETTERS_ACROSS));
  const font = `${em}px system-ui, sans-serif`;
  const left = lights.length ? 6 * em : em;
  const measurer = Object.assign(sheetOf(1, 1), { font });
  const lines = texts.flatMap((text) => wrapped(measurer, text, width - left - em));
  const rows = lines.length + (bar ? 1.3 : 0);
  const pen = sheetOf(width, picture.height + Math.round(em * Math.max(6, 1.7 + 1.35 * rows)));
  pen.fillRect(0, 0, width, picture.height);
  pen.drawImage(picture, Math.floor((width - picture.width) / 2), 0);
  pen.translate(0, picture.height);
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, width, pen.canvas.height);
  Object.assign(pen, { font, fillStyle: "#000", textBaseline: "middle", lineWidth: em / 12 });

  /** @param {Point} light @param {number} radius */
  const circle = ({ x, y }, radius) => {
    const path = new Path2D();
    path.arc((3 + 2 * x) * em, (3 - 2 * y) * em, radius * em, 0, 2 * Math.PI);
    return path;
  };
  if (lights.length) pen.stroke(circle({ x: 0, y: 0 }, 2));
  for (const light of lights) {
    pen.stroke(new Path2D(`M${3 * em} ${3 * em}l${2 * light.x * em} ${-2 * light.y * em}`));
    pen.fill(circle(light, 0.35));
  }
  if (bar) {
    pen.fillRect(left, Math.round(1.3 * em), Math.round(bar.width), Math.round(0.4 * em));
    pen.fillText(bar.text, left + bar.width + em / 2, 1.5 * em);
  }
  for (const [row, line] of lines.entries())
    pen.fillText(line, left, em * (1.5 + 1.35 * (row + rows - lines.length)));
  return pen.canvas;
}

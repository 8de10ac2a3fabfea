// What a visitor can change besides the view and the lamps. This one table drives the element's
// `set`, the study panel and links.

import MODES from "./data/modes.js";
import ROOMS from "./data/rooms.js";
import { clamp } from "./geometry.js";

export const MOST_LAMPS = 4;
export const WHITE = Object.freeze({ colour: "#ffffff", intensity: 1 });

export const DEFAULTS = Object.freeze({
  layer: 0,
  mode: "colour",
  strength: 0.5,
  room: "none",
  near: false,
  distance: 1,
  gamma: 1,
  brightness: 0,
  contrast: 1,
  colourMap: "none",
  photograph: false,
  compare: "none",
  otherLayer: 0,
  otherMode: "colour",
  opacity: 0.5,
  wipeX: 0.5,
  lensX: 0.5,
  lensY: 0.5,
  spotlight: false,
  spotX: 0.5,
  spotY: 0.5,
  spotSize: 0.35,
  rays: false,
  ruler: false,
  notes: true,
  note: 0,
  lines: false,
  line: 0,
});

/** @typedef {{[Key in keyof typeof DEFAULTS]: Widened<(typeof DEFAULTS)[Key]>}} Settings */
/** @template T @typedef {T extends string ? string : T extends number ? number : boolean} Widened */

/** @type {Record<string, string[]>} */
export const CHOICES = {
  mode: Object.keys(MODES),
  otherMode: Object.keys(MODES),
  room: ["none", ...Object.keys(ROOMS)],
  colourMap: ["none", "grey", "negative", "heat", "spectrum"],
  compare: ["none", "lens", "side", "blend", "wipe", "blink"],
};

/** @type {Record<string, [number, number]>} */
const RANGES = {
  distance: [0.3, 3],
  gamma: [0.3, 3],
  brightness: [-0.5, 0.5],
  contrast: [0.3, 3],
  spotSize: [0.05, 1],
};
const COUNTS = ["layer", "otherLayer", "note", "line"];

/** @param {string} key @returns {[number, number]} */
export const rangeOf = (key) => RANGES[key] ?? (COUNTS.includes(key) ? [0, 9999] : [0, 1]);

/**
 * The value brought within its range, or undefined if it is not of this setting's kind.
 * @param {string} key
 * @param {unknown} value
 */
export function checked(key, value) {
  const initial = /** @type {Record<string, unknown>} */ (DEFAULTS)[key];
  if (!Object.hasOwn(DEFAULTS, key) || typeof value !== typeof initial) return undefined;
  if (typeof value === "string") return CHOICES[key].includes(value) ? value : undefined;
  if (typeof value !== "number") return value;
  if (!Number.isFinite(value)) return undefined;
  return clamp(COUNTS.includes(key) ? Math.round(value) : value, ...rangeOf(key));
}

/**
 * @typedef {object} Lamp On the screen's axes: x right, y up.
 * @property {number} x
 * @property {number} y
 * @property {string} colour As #rrggbb.
 * @property {number} intensity
 */

/** @param {Partial<Lamp>} given @returns {Lamp | undefined} */
export function checkedLamp({ x = Number.NaN, y = Number.NaN, colour = "#ffffff", intensity = 1 }) {
  if (![x, y, intensity].every(Number.isFinite) || !/^#[0-9a-f]{6}$/i.test(colour))
    return undefined;
  return { x, y, colour: colour.toLowerCase(), intensity: clamp(intensity, 0, 2) };
}

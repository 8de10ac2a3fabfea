// The viewer's words, in the page's language if its site has that. The first view has only
// those whose keys stand in quotes in its code. The study tools bring the rest.

import LANGUAGES from "./languages.js";

const wanted = document.documentElement.lang.toLowerCase();
const codes = Object.keys(LANGUAGES);
const code =
  codes.find((each) => each.toLowerCase() === wanted) ??
  codes.find((each) => each.split("-")[0] === wanted.split("-")[0]) ??
  codes[0];

/** @param {string} key @param {Record<string, string | number>} [values] For its {placeholders}. */
export const say = (key, values = {}) =>
  LANGUAGES[code][key].replace(/\{(\w+)\}/g, (_, name) => String(values[name]));

/** @param {typeof LANGUAGES} more */
export const addWords = (more) => Object.assign(LANGUAGES[code], more[code]);

// The buttons under a Markdown field, for those who do not know its signs.

import { on } from "./editor-page.js";
import { enter } from "./editor-saving.js";

/** @type {Record<string, [string, string]>} */
const MARKS = { bold: ["**", "**"], italic: ["*", "*"], link: ["[", "](https://)"] };

/** @param {HTMLElement} button */
export const fieldOf = (button) =>
  /** @type {HTMLInputElement} */ (document.getElementById(button.dataset.field ?? ""));

/** Puts text around what is selected. @param {HTMLInputElement} field @param {string} before @param {string} after */
export function surround(field, before, after) {
  const { value } = field;
  const start = field.selectionStart ?? 0;
  // A double click selects the space after a word too, where Markdown allows no closing sign.
  const end = start + value.slice(start, field.selectionEnd ?? 0).trimEnd().length;
  const saved = enter(
    field,
    value.slice(0, start) + before + value.slice(start, end) + after + value.slice(end),
  );
  field.focus();
  field.setSelectionRange(start + before.length, end + before.length);
  return saved;
}

on("click", "[data-mark]", (button) =>
  surround(fieldOf(button), ...MARKS[button.dataset.mark ?? ""]),
);

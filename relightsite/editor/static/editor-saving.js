// Saves each field by itself: words as they are typed, and anything else when it is complete.

import { make } from "../../preview/static/create-element.js";
import { ask, dataOf, on, post, Refusal, refresh, say, tell } from "./editor-page.js";

/** @typedef {{file: string, at: (string | number)[], was: unknown, language?: string}} Target */

const PAUSE_MS = 400;
// Half of a number or of a name could start a fit.
const AS_TYPED = ["words", "markdown"];

/** @type {Map<HTMLInputElement, number>} */
const timers = new Map();
/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let spell = "";

/** One after another, since each says what the last one left. @template T @param {() => Promise<T>} work */
function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

/** @param {HTMLInputElement} field */
function valueIn(field) {
  const { kind } = field.dataset;
  if (kind === "switch") return field.checked;
  if (kind === "choices") {
    // They stay in the order in which they were chosen, since the first language is the main one.
    const now = [...field.querySelectorAll("input")].filter((box) => box.checked);
    const values = now.map((box) => box.value);
    return [...new Set([...dataOf(field, "chosen"), ...values])].filter((v) => values.includes(v));
  }
  return kind === "list" && field.value.trim() ? listIn(field.value) : field.value;
}

/** Of values with commas between them, or of such lists in brackets. @param {string} text @returns {unknown[]} */
function listIn(text) {
  const inner = [...text.matchAll(/\[([^[\]]*)\]/g)].map((found) => listIn(found[1]));
  if (inner.length) return inner.length > 1 ? inner : inner[0];
  return text.split(",").filter((part) => part.trim());
}

/** @param {HTMLInputElement} field */
function save(field) {
  clearTimeout(timers.get(field));
  timers.delete(field);
  return inTurn(async () => {
    if (!field.hasAttribute("data-unsaved")) return;
    const [target, value] = [dataOf(field, "target"), valueIn(field)];
    tell(say("saving"));
    const isSaved = await send({ ...target, value });
    if (isSaved) field.dataset.target = JSON.stringify({ ...target, was: value });
    if (!isSaved || JSON.stringify(valueIn(field)) === JSON.stringify(value)) {
      field.removeAttribute("data-unsaved");
    }
    tell(isSaved ? say("saved") : "");
    if (!isSaved) await refresh();
  });
}

/** False if the curator chose to keep what another program wrote. @param {Target & {value: unknown}} change @returns {Promise<boolean>} */
async function send(change) {
  try {
    await post("/changes", { changes: [change], spell: `${spell} ${change.at}` });
    return true;
  } catch (failure) {
    if (!(failure instanceof Refusal) || failure.status !== 409) {
      tell(say("unsaved"));
      throw failure;
    }
    const { now } = failure;
    const theirs = make(
      "blockquote",
      {},
      typeof now === "string" ? now : JSON.stringify(now ?? ""),
    );
    const answers = [say("conflict.theirs"), say("conflict.mine")];
    return (await ask(say("conflict.field"), answers, theirs)) > 0 && send({ ...change, was: now });
  }
}

/** Saves what is still waiting. */
export async function flush() {
  const fields = /** @type {HTMLInputElement[]} */ ([
    ...document.querySelectorAll("[data-unsaved]"),
  ]);
  await Promise.all(fields.map(save));
  await queue;
}

/** For buttons. `changes` is called once the page shows every earlier save. @param {() => object[]} changes */
export async function change(changes) {
  await flush();
  await inTurn(async () => {
    await refresh();
    await post("/changes", { changes: changes() });
    tell(say("saved"));
    await refresh();
  });
}

/** @param {HTMLInputElement} field @param {string} value */
export function enter(field, value) {
  field.value = value;
  field.toggleAttribute("data-unsaved", true);
  return save(field);
}

on("focusin", "[data-kind]", () => {
  spell = `${Math.random()}`;
});
on("input", "[data-kind]", (field) => {
  field.toggleAttribute("data-unsaved", true);
  clearTimeout(timers.get(field));
  if (!AS_TYPED.includes(field.dataset.kind ?? "")) return;
  const finish = () => field.dispatchEvent(new Event("change"));
  timers.set(field, setTimeout(finish, PAUSE_MS));
});
on("change", "[data-kind]", save);
on("focusout", "[data-unsaved]", (field) => field.dataset.kind === "choices" || save(field));
on("change", "[data-colours]", (picker) =>
  enter(/** @type {HTMLInputElement} */ (picker.nextElementSibling), picker.value),
);
addEventListener("beforeunload", (event) => {
  if (!document.querySelector("[data-unsaved]")) return;
  flush();
  event.preventDefault();
});
// Typing may have begun before this script was loaded.
for (const field of document.querySelectorAll("textarea[data-kind], [type=text][data-kind]")) {
  const { value, defaultValue } = /** @type {HTMLInputElement} */ (field);
  if (value !== defaultValue) field.dispatchEvent(new Event("input"));
}

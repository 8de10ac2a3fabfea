// Searches the stories and pages, and lists those that match below the objects.

import { searchable, termsOf } from "./search.js";

/** @typedef {{title: string, kind: string, url: string, parts: Record<string, string>}} Entry */

// How many words of a passage are shown before the first match, and in all.
const [BEFORE, LENGTH] = [8, 28];

const section = /** @type {HTMLElement | null} */ (document.querySelector(".texts"));
/** @type {Promise<(Entry & {text: string})[]> | undefined} */
let index;
let latest = "";

async function load() {
  /** @type {Entry[]} */
  const entries = await (await fetch(section?.dataset.index ?? "")).json();
  return entries.map((entry) => ({
    ...entry,
    text: searchable([entry.title, ...Object.values(entry.parts)].join(" ")),
  }));
}

/** @param {string} tag @param {object} properties @param {(Node | string)[]} children */
function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** It leads to the part that has most of the terms. @param {Entry} entry @param {string[]} terms */
function result({ title, kind, url, parts }, terms) {
  /** @param {string} text */
  const hits = (text) => terms.filter((term) => searchable(text).includes(term)).length;
  const [[fragment, text]] = Object.entries(parts).sort((a, b) => hits(b[1]) - hits(a[1]));
  const words = text.split(" ");
  const start = Math.max(0, words.findIndex(hits) - BEFORE);
  const passage = words
    .slice(start, start + LENGTH)
    .flatMap((word) => [hits(word) ? make("mark", {}, word) : word, " "]);
  return make(
    "li",
    {},
    make("span", { className: "label" }, kind),
    make("h3", {}, make("a", { href: url + fragment }, title)),
    make("p", {}, start ? "… " : "", ...passage, start + LENGTH < words.length ? "…" : ""),
  );
}

/** Gives the words that say that only texts were found, if any were. @param {string} words */
export async function showTexts(words) {
  if (!section) return "";
  latest = words;
  const terms = termsOf(words);
  if (terms.length) {
    index ??= load().catch(() => {
      index = undefined;
      return [];
    });
  }
  const entries = terms.length ? await index : [];
  if (words !== latest) return "";
  const found = entries?.filter(({ text }) => terms.every((term) => text.includes(term))) ?? [];
  section.querySelector("ul")?.replaceChildren(...found.map((entry) => result(entry, terms)));
  section.hidden = !found.length;
  return found.length ? section.dataset.only : "";
}

// Searching, narrowing down and sorting a collection's index.

/**
 * @typedef {object} Entry
 * @property {string} card Its markup, as the theme renders it.
 * @property {string} title
 * @property {string} words
 * @property {Record<string, string[]>} facets
 * @property {Record<string, string | number | null>} ranks
 */

/** @typedef {{words: string, chosen: Map<string, string[]>, sort: string, reverse: boolean}} Query */

/** Letters that Unicode does not take apart into a plain one and an accent. @type {Record<string, string>} */
const PLAIN = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ð: "d",
  þ: "th",
  ı: "i",
  ς: "σ",
  ħ: "h",
  ə: "e",
  ŋ: "n",
  ꞽ: "i",
};

/** @param {string} text */
export const folded = (text) =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u00ad]/g, "")
    .replace(/[ßæœøłđðþıςħəŋꞽ]/g, (letter) => PLAIN[letter])
    .replace(/[‘’ʼ]/g, "'");

// Apostrophes, the signs for ayn, hamza and the like, and an editor's brackets and ties.
const SIGNS =
  /['`´‘’′\u02b9-\u02c1\u0640\u200b-\u200f\u2066-\u2069\ua722-\ua725()[\]{}⟦⟧⟨⟩〈〉⸢-⸥·]/g;
const RARE_MARKS = /[\u1dc0-\u1dff\ufe20-\ufe2f]/g;

/** Without what visitors cannot type, or may type in several ways. @param {string} text */
export const searchable = (text) => folded(text.replace(SIGNS, "").replace(RARE_MARKS, ""));

/** They may be an editor's brackets, or signs that a visitor looks for. @param {string} text */
const withAndWithoutAngles = (text) =>
  /[<>]/.test(text) ? `${text} ${text.replace(/[<>]/g, "")}` : text;

/** @param {string} words @returns {string[]} */
export const termsOf = (words) => searchable(words).match(/[^\s"“”,;]+/g) ?? [];

export class Index {
  #entries;
  #collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  /** For each facet, a value's first spelling by its folded form. @type {Map<string, string>} */
  #spellings = new Map();

  /** @param {Entry[]} entries */
  constructor(entries) {
    this.#entries = entries.map((entry) => ({
      ...entry,
      name: searchable(entry.title),
      text: withAndWithoutAngles(searchable(`${entry.title} ${entry.words}`)),
      facets: Object.fromEntries(
        Object.entries(entry.facets).map(([key, values]) => [
          key,
          [...new Set(values.map((value) => this.spelling(key, value)))],
        ]),
      ),
    }));
  }

  /** "Gold" and "gold" are one value. @param {string} key @param {string} value */
  spelling(key, value) {
    const name = `${key} ${folded(value)}`;
    if (!this.#spellings.has(name)) this.#spellings.set(name, value);
    return this.#spellings.get(name) ?? value;
  }

  /** With all the words, and any chosen value of each facet but `except`. @param {Query} query */
  #matching({ words, chosen }, except = "") {
    const terms = termsOf(words);
    const facets = [...chosen].filter(([key, values]) => key !== except && values.length);
    const found = this.#entries.filter(
      (entry) =>
        terms.every((term) => entry.text.includes(term)) &&
        facets.every(([key, values]) => values.some((value) => entry.facets[key].includes(value))),
    );
    return { terms, found };
  }

  /** Those with nothing to sort by come last. Unsorted, matches in the title come first. @param {Query} query @returns {Entry[]} */
  results(query) {
    const { terms, found } = this.#matching(query);
    const { sort, reverse } = query;
    if (!sort) {
      /** @param {{name: string}} entry */
      const hits = ({ name }) => terms.filter((term) => name.includes(term)).length;
      return (reverse ? found.reverse() : found).sort((a, b) => hits(b) - hits(a));
    }
    return found.sort(({ ranks: { [sort]: a } }, { ranks: { [sort]: b } }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      const order = typeof a === "number" ? a - Number(b) : this.#collator.compare(a, String(b));
      return reverse ? -order : order;
    });
  }

  /** A facet's values, the commonest in the collection first, and how many each would find. @param {Query} query @param {string} key */
  counts(query, key) {
    /** @param {Entry[]} entries */
    const tally = (entries) => {
      /** @type {Map<string, number>} */
      const counts = new Map();
      for (const { facets } of entries) {
        for (const value of facets[key]) counts.set(value, (counts.get(value) ?? 0) + 1);
      }
      return counts;
    };
    const now = tally(this.#matching(query, key).found);
    const all = new Map([
      ...(query.chosen.get(key) ?? []).map((value) => /** @type {const} */ ([value, 0])),
      ...tally(this.#entries),
    ]);
    return [...all]
      .sort((a, b) => b[1] - a[1] || this.#collator.compare(a[0], b[0]))
      .map(([value]) => ({ value, count: now.get(value) ?? 0 }));
  }
}

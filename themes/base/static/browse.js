// The collection's page. Its state is the address's query: ?q=owl&by.material=Gold&sort=date

import { Index } from "./search.js";
import { showTexts } from "./search-texts.js";

/** @import { Query } from "./search.js" */

const AT_ONCE = 48;
const VALUES_AT_ONCE = 8;

/** @param {string} selector */
const part = (selector) =>
  /** @type {HTMLElement} */ (document.querySelector(`.browse ${selector}`));
const words = /** @type {HTMLElement} */ (document.querySelector(".browse")).dataset;
const plurals = new Intl.PluralRules([words.rules ?? "en", "en"]);
const [cards, more, count] = [".cards", ".more", ".count"].map(part);

/** @param {HTMLFormElement} form @param {Index} index */
function browse(form, index) {
  const groups = [...form.querySelectorAll("fieldset")];
  const [text, sort, reverse] = ["q", "sort", "reverse"].map(
    (name) => /** @type {HTMLInputElement | null} */ (form.elements.namedItem(name)),
  );
  const given = new URLSearchParams(location.search);
  if (text && !text.value) text.value = given.get("q") ?? "";
  if (sort && !sort.value) sort.value = given.get("sort") ?? "";
  if (sort && !sort.value) sort.value = "";
  if (reverse) reverse.checked ||= given.has("reverse");
  const chosen = new Map(
    groups.map(({ dataset: { facet = "" } }) => [
      facet,
      given.getAll(`by.${facet}`).map((value) => index.spelling(facet, value)),
    ]),
  );
  /** @type {Map<HTMLElement, number>} */
  const room = new Map();
  let shown = history.state?.shown ?? AT_ONCE;
  let drawn = /** @type {string[]} */ ([]);

  /** @param {HTMLFieldSetElement} group @param {Query} query */
  function list(group, query) {
    const key = group.dataset.facet ?? "";
    const ticked = chosen.get(key) ?? [];
    const most = room.get(group) ?? VALUES_AT_ONCE;
    const values = index
      .counts(query, key)
      .filter((each) => each.count || ticked.includes(each.value));
    const focused = group.querySelector("input:focus")?.getAttribute("value");
    const listed = values.filter(({ value }, place) => place < most || ticked.includes(value));
    const labels = listed.map(({ value, count }) => {
      const [label, box, name, tally] = ["label", "input", "bdi", "span"].map((tag) =>
        document.createElement(tag),
      );
      Object.assign(box, { type: "checkbox", value, checked: ticked.includes(value) });
      tally.textContent = String(count);
      name.textContent = value;
      label.append(box, name, " ", tally);
      return label;
    });
    group.querySelector("div")?.replaceChildren(...labels);
    [...group.querySelectorAll("input")].find(({ value }) => value === focused)?.focus();
    group.querySelector("button")?.toggleAttribute("hidden", listed.length === values.length);
    group.hidden = !values.length;
  }

  /** @param {boolean} [keepsCards] Whether the page's own cards may stay, if nothing is asked. */
  function update(keepsCards = false) {
    const query = {
      words: text?.value ?? "",
      chosen,
      sort: sort?.value ?? "",
      reverse: Boolean(reverse?.checked),
    };
    const parts = [
      ["q", query.words],
      ...[...chosen].flatMap(([key, values]) => values.map((value) => [`by.${key}`, value])),
      ["sort", query.sort],
      ["reverse", query.reverse ? "1" : ""],
    ].filter(([, value]) => value);
    for (const group of groups) list(group, query);
    part("[type=reset]").hidden = !parts.length;
    if (keepsCards && !parts.length) return;

    const results = index.results(query);
    const wanted = results.slice(0, shown).map(({ card }) => card);
    const extends_ = drawn.length > 0 && drawn.every((card, place) => card === wanted[place]);
    if (!extends_) cards.replaceChildren();
    cards.insertAdjacentHTML("beforeend", wanted.slice(extends_ ? drawn.length : 0).join(""));
    drawn = wanted;
    more.hidden = results.length <= shown;
    part(".pager")?.remove();
    const form = results.length
      ? (words[plurals.select(results.length)] ?? words.other)
      : words.none;
    count.textContent = form?.replace("{count}", String(results.length)) ?? "";
    showTexts(query.words).then((only) => {
      if (only && !cards.children.length) count.textContent = only;
    });
    const search = parts.length ? `?${new URLSearchParams(parts)}` : "";
    history.replaceState({ shown }, "", location.pathname + search);
  }

  form.addEventListener("input", ({ target }) => {
    const box = /** @type {HTMLInputElement} */ (target);
    const key = box.closest("fieldset")?.dataset.facet;
    if (key) {
      const others = chosen.get(key)?.filter((value) => value !== box.value) ?? [];
      chosen.set(key, box.checked ? [...others, box.value] : others);
    }
    shown = AT_ONCE;
    update();
  });
  form.addEventListener("reset", () => {
    for (const key of chosen.keys()) chosen.set(key, []);
    // The fields are cleared after this event.
    setTimeout(update);
    text?.focus();
  });
  for (const group of groups) {
    group.querySelector("button")?.addEventListener("click", () => {
      room.set(group, 5 * (room.get(group) ?? VALUES_AT_ONCE));
      update(!drawn.length);
    });
  }
  more.addEventListener("click", () => {
    const first = shown;
    shown += AT_ONCE;
    update();
    cards.children[first]?.querySelector("a")?.focus({ preventScroll: true });
  });
  if ([...chosen.values()].some((values) => values.length))
    part(".facets").setAttribute("open", "");
  // A later page of the plain listing stays as it is until something is asked.
  update(Boolean(part(".pager [rel=prev]")));
}

const form = document.querySelector(".browse form");
if (form instanceof HTMLFormElement) {
  form.addEventListener("submit", (event) => event.preventDefault());
  if (matchMedia("(min-width: 56rem)").matches) part(".facets")?.setAttribute("open", "");
  try {
    browse(form, new Index(await (await fetch(words.index ?? "")).json()));
    form.dataset.ready = "";
  } catch {
    count.textContent = words.failed ?? "";
  }
}

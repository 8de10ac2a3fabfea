// Annotations and transcribed lines: a numbered mark for each <relight-note> and <relight-line>,
// and a card for the one that is open.

import { distance, union } from "../geometry.js";
import { checked } from "../settings.js";
import { isRegion } from "../viewpoint.js";
import { element, iconButton, numbersIn } from "./dom.js";
import { through } from "./overlay.js";
import { say } from "./words.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Controller } from "../controller.js" */

/** @typedef {"note" | "line"} Kind Also the setting that counts which one is open. */

/** @type {Kind[]} */
const KINDS = ["note", "line"];
// Of lines that are closer on the screen than this, only some have a mark.
const MARK_SIDE = 27;
const GLIDE_MS = 900;
// Without a region of its own, an annotation is shown with this much around it, as a fraction of the picture.
const SURROUND = 0.14;

/** As fractions of the picture. @param {Element} note @returns {Point[]} */
function cornersOf(note) {
  const values = numbersIn(note.getAttribute("points"));
  const corners = values.flatMap((x, index) =>
    index % 2 || index + 1 === values.length ? [] : { x, y: values[index + 1] },
  );
  return corners.length ? corners : [{ x: 0.5, y: 0.5 }];
}

/** @param {Element} note */
export const boxOf = (note) =>
  cornersOf(note)
    .map(({ x, y }) => /** @type {Rect} */ ([x, y, x, y]))
    .reduce(union);

export class Annotations {
  #controller;
  #outline;
  #otherLines;
  /** @type {Map<Element, HTMLButtonElement>} */
  #marks = new Map();
  #text = element("div", { "aria-live": "polite" });
  #card = element("aside", { class: "card", hidden: "" });
  #steps = /** @type {const} */ (["previous", "next"]).map((icon, index) =>
    iconButton(icon, "", () => this.#step(index ? 1 : -1)),
  );
  /** @type {Element | undefined} */
  #onCard;
  /** The mode that an annotation set, and the visitor's own before that. */
  #modes = { set: "", before: "" };

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    this.#otherLines = controller.overlay.line("faint");
    this.#outline = controller.overlay.line("rim");
    const close = iconButton("close", say("close"), () => {
      if (this.open) this.#marks.get(this.open)?.focus({ preventScroll: true });
      controller.set({ note: 0, line: 0 });
    });
    this.#card.append(element("div", { class: "buttons" }, ...this.#steps, close), this.#text);
    controller.aside.prepend(this.#card);
  }

  /** @param {Kind} kind */
  all(kind) {
    return [...this.#controller.host.querySelectorAll(`relight-${kind}`)];
  }

  /** @param {Kind} kind */
  #shown(kind) {
    return this.#controller.settings[`${kind}s`] ? this.all(kind) : [];
  }

  /** @returns {Kind} */
  get #openKind() {
    return this.#controller.settings.line ? "line" : "note";
  }

  /** @returns {Element | undefined} */
  get open() {
    return this.#shown(this.#openKind)[this.#controller.settings[this.#openKind] - 1];
  }

  /** @param {number} by */
  #step(by) {
    const [kind, count] = [this.#openKind, this.all(this.#openKind).length];
    this.#controller.set({
      [kind]: ((this.#controller.settings[kind] - 1 + by + count) % count) + 1,
    });
  }

  /** Opens the line that is at a point of the screen, while lines are shown. @param {Point} point */
  tap(point) {
    const { x, y } = this.#controller.viewState.camera.fractionsAt(point);
    const boxes = this.#shown("line").map(boxOf);
    const line = 1 + boxes.findIndex((b) => b[0] <= x && b[1] <= y && x <= b[2] && y <= b[3]);
    if (line && line !== this.#controller.settings.line) this.#controller.set({ line });
  }

  /** Glides to the open one's view and light, and takes on its mode. */
  visit() {
    const { viewState, settings } = this.#controller;
    const note = this.open;
    if (!note) return;
    const before = settings.mode === this.#modes.set ? this.#modes.before : settings.mode;
    this.#modes = { set: String(checked("mode", note.getAttribute("mode")) ?? ""), before };
    this.#controller.set({ mode: this.#modes.set || before });
    // The card takes room from the picture.
    this.update();
    this.#controller.stage.measure();
    const [region, light, [rotation = 0]] = ["region", "light", "rotation"].map((name) =>
      numbersIn(note.getAttribute(name)),
    );
    const [left, top, right, bottom] = boxOf(note);
    const nearby = [
      left - SURROUND,
      top - SURROUND,
      right - left + 2 * SURROUND,
      bottom - top + 2 * SURROUND,
    ];
    const lamp = light.length === 2 ? { x: light[0], y: light[1] } : undefined;
    viewState.frame(isRegion(region) ? region : nearby, rotation, lamp, GLIDE_MS);
  }

  update() {
    const { overlay, viewState } = this.#controller;
    const { camera } = viewState;
    const { open } = this;
    /** @param {Point} fractions */
    const onScreen = (fractions) => camera.toScreen(camera.atFractions(fractions));
    /** @param {Element} note */
    const outlineOf = (note) => `${through(cornersOf(note).map(onScreen))}Z`;
    const earlier = this.#marks;
    this.#marks = new Map();
    let last = { x: Number.POSITIVE_INFINITY, y: 0 };
    for (const kind of KINDS) {
      for (const [index, note] of this.#shown(kind).entries()) {
        const mark = earlier.get(note) ?? this.#mark(kind, index + 1, note);
        const [left, top, , bottom] = boxOf(note);
        const start = { x: left, y: (top + bottom) / 2 };
        const at = onScreen(kind === "line" ? start : cornersOf(note)[0]);
        // A line's mark stays clear of its first sign.
        if (kind === "line") at.x -= 16;
        const isVisible = Math.abs(at.x) < camera.width / 2 && Math.abs(at.y) < camera.height / 2;
        const isCrowded = kind === "line" && note !== open && distance(at, last) < MARK_SIDE;
        if (isVisible && !isCrowded && kind === "line") last = at;
        overlay.place(mark, isVisible && !isCrowded && at);
        if (mark.ariaPressed !== String(note === open)) mark.ariaPressed = String(note === open);
        this.#marks.set(note, mark);
      }
    }
    for (const [note, mark] of earlier) if (!this.#marks.has(note)) overlay.place(mark);
    this.#otherLines(open ? "" : this.#shown("line").map(outlineOf).join(""));
    this.#outline(open ? outlineOf(open) : "");
    if (open !== this.#onCard) this.#fillCard(open);
  }

  /** @param {Element | undefined} open */
  #fillCard(open) {
    const isLine = this.#openKind === "line";
    this.#onCard = open;
    this.#card.hidden = !open;
    this.#card.classList.toggle("of-line", isLine);
    const ways = isLine ? ["previousLine", "nextLine"] : ["previousNote", "nextNote"];
    for (const [index, way] of ways.entries())
      this.#steps[index].title = this.#steps[index].ariaLabel = say(way);
    const label = open?.getAttribute("label") ?? "";
    const title = element("strong", {}, isLine ? say("line", { number: label }) : label);
    this.#text.replaceChildren(title, ...(open?.cloneNode(true).childNodes ?? []));
  }

  /** @param {Kind} kind @param {number} number @param {Element} note */
  #mark(kind, number, note) {
    const label = note.getAttribute("label") ?? "";
    const [text, title] =
      kind === "line" ? [label, say("line", { number: label })] : [String(number), label];
    const name = kind === "line" ? title : `${number}. ${title}`;
    const attributes = { type: "button", class: `mark of-${kind}`, title, "aria-label": name };
    const mark = element("button", attributes, text);
    mark.addEventListener("click", () =>
      this.#controller.set({ [kind]: this.open === note ? 0 : number }),
    );
    return mark;
  }
}

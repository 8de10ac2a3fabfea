// Annotations: a numbered mark for each <relight-note>, and a card for the one that is open.

import { centre, union } from "../geometry.js";
import { isRegion } from "../viewpoint.js";
import { element, iconButton, numbersIn } from "./dom.js";
import { through } from "./overlay.js";
import { say } from "./words.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Controller } from "../controller.js" */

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

/** @param {Point[]} corners */
const boxOf = (corners) =>
  corners.map(({ x, y }) => /** @type {Rect} */ ([x, y, x, y])).reduce(union);

export class Annotations {
  #controller;
  #outline;
  /** @type {HTMLButtonElement[]} */
  #marks = [];
  #text = element("div", { "aria-live": "polite" });
  #card = element("aside", { class: "card", hidden: "" });
  /** @type {Element | undefined} */
  #open;

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    this.#outline = controller.overlay.line("rim");
    /** @param {number} by */
    const step = (by) => () =>
      controller.set({
        note: ((controller.settings.note - 1 + by + this.all.length) % this.all.length) + 1,
      });
    const close = () => {
      this.#marks[controller.settings.note - 1]?.focus({ preventScroll: true });
      controller.set({ note: 0 });
    };
    const buttons = [
      iconButton("previous", say("previousNote"), step(-1)),
      iconButton("next", say("nextNote"), step(1)),
      iconButton("close", say("close"), close),
    ];
    this.#card.append(element("div", { class: "buttons" }, ...buttons), this.#text);
    controller.frame.append(this.#card);
  }

  get all() {
    return [...this.#controller.host.querySelectorAll("relight-note")];
  }

  /** Glides to the open annotation's view and light. */
  visit() {
    const { viewState, settings } = this.#controller;
    const note = this.all[settings.note - 1];
    if (!note) return;
    // On a phone, the card takes room from the picture.
    this.update();
    this.#controller.stage.measure();
    const [region, light, [rotation = 0]] = ["region", "light", "rotation"].map((name) =>
      numbersIn(note.getAttribute(name)),
    );
    const [left, top, right, bottom] = boxOf(cornersOf(note));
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
    const { overlay, viewState, settings } = this.#controller;
    const notes = settings.notes ? this.all : [];
    /** @param {Point} fractions */
    const onScreen = (fractions) =>
      viewState.camera.toScreen(viewState.camera.atFractions(fractions));
    for (const mark of this.#marks.splice(notes.length)) overlay.place(mark);
    for (const [index, note] of notes.entries()) {
      this.#marks[index] ??= this.#mark(index + 1, note);
      const corners = cornersOf(note);
      const at = onScreen(corners.length > 1 ? corners[0] : centre(boxOf(corners)));
      const isVisible =
        Math.abs(at.x) < viewState.camera.width / 2 && Math.abs(at.y) < viewState.camera.height / 2;
      overlay.place(this.#marks[index], isVisible && at);
    }

    const open = notes[settings.note - 1];
    this.#outline(open ? `${through(cornersOf(open).map(onScreen))}Z` : "");
    if (open === this.#open) return;
    this.#open = open;
    this.#card.hidden = !open;
    for (const [index, mark] of this.#marks.entries())
      mark.setAttribute("aria-pressed", String(notes[index] === open));
    const title = element("strong", {}, open?.getAttribute("label") ?? "");
    this.#text.replaceChildren(title, ...(open?.cloneNode(true).childNodes ?? []));
  }

  /** @param {number} number @param {Element} note */
  #mark(number, note) {
    const title = note.getAttribute("label") ?? "";
    const mark = element(
      "button",
      { type: "button", class: "mark", title, "aria-label": `${number}. ${title}` },
      String(number),
    );
    mark.addEventListener("click", () =>
      this.#controller.set({ note: this.#controller.settings.note === number ? 0 : number }),
    );
    return mark;
  }
}

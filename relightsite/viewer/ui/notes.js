// Annotations: a numbered mark for each <relight-note>, and a card for the one that is open.

import { centre, union } from "../geometry.js";
import { isRegion } from "../sight.js";
import { element, iconButton, numbersIn } from "./dom.js";
import { through } from "./overlay.js";
import { say } from "./words.js";

/** @import { Point, Rect } from "../geometry.js" */
/** @import { Shell } from "../shell.js" */

const GLIDE_MS = 900;
// Without a region of its own, a note is shown with this much around it, as a share of the picture.
const SURROUND = 0.14;

/** As shares of the picture. @param {Element} note @returns {Point[]} */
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

export class Notes {
  #shell;
  #outline;
  /** @type {HTMLButtonElement[]} */
  #marks = [];
  #text = element("div", { "aria-live": "polite" });
  #card = element("aside", { class: "card", hidden: "" });
  /** @type {Element | undefined} */
  #open;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    this.#outline = shell.overlay.line("rim");
    /** @param {number} by */
    const step = (by) => () =>
      shell.set({ note: ((shell.settings.note - 1 + by + this.all.length) % this.all.length) + 1 });
    const close = () => {
      this.#marks[shell.settings.note - 1]?.focus({ preventScroll: true });
      shell.set({ note: 0 });
    };
    const buttons = [
      iconButton("previous", say("previousNote"), step(-1)),
      iconButton("next", say("nextNote"), step(1)),
      iconButton("close", say("close"), close),
    ];
    this.#card.append(element("div", { class: "buttons" }, ...buttons), this.#text);
    shell.frame.append(this.#card);
  }

  get all() {
    return [...this.#shell.host.querySelectorAll("relight-note")];
  }

  /** Glides to the open note's view and light. */
  visit() {
    const { rig, settings } = this.#shell;
    const note = this.all[settings.note - 1];
    if (!note) return;
    // On a phone, the card takes room from the picture.
    this.update();
    this.#shell.stage.measure();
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
    rig.frame(isRegion(region) ? region : nearby, rotation, lamp, GLIDE_MS);
  }

  update() {
    const { overlay, rig, settings } = this.#shell;
    const notes = settings.notes ? this.all : [];
    /** @param {Point} shares */
    const onScreen = (shares) => rig.camera.toScreen(rig.camera.atShares(shares));
    for (const mark of this.#marks.splice(notes.length)) overlay.place(mark);
    for (const [index, note] of notes.entries()) {
      this.#marks[index] ??= this.#mark(index + 1, note);
      const corners = cornersOf(note);
      const at = onScreen(corners.length > 1 ? corners[0] : centre(boxOf(corners)));
      const inSight =
        Math.abs(at.x) < rig.camera.width / 2 && Math.abs(at.y) < rig.camera.height / 2;
      overlay.place(this.#marks[index], inSight && at);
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
      this.#shell.set({ note: this.#shell.settings.note === number ? 0 : number }),
    );
    return mark;
  }
}

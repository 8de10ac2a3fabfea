// A visitor's own notes on an object. They stay in the browser until they are saved as a file.

import { element, iconButton, textButton } from "../ui/dom.js";
import { through } from "../ui/overlay.js";
import { say } from "../ui/words.js";
import { download } from "./download.js";
import { boxAround, newId, read, written } from "./web-annotations.js";

/** @import { Controller } from "../controller.js" */
/** @import { Point } from "../geometry.js" */
/** @import { Note } from "./web-annotations.js" */

const GLIDE_MS = 600;
// A new note's box, as a fraction of the viewer's shorter side.
const FIRST_SIDE = 0.3;

export class OwnNotes {
  #rows = element("div", {});
  #status = element("p", { role: "status" }, say("ownNotes.text"));
  #controller;
  #outlines;
  #handles;
  #save = textButton(say("saveNotes"), () => {
    const json = written(this.#notes, this.#page);
    download(new Blob([json], { type: "application/ld+json" }), "-notes.json");
  });
  /** The address of the object's page. It is the same in every language. */
  #page = "";
  /** @type {Note[]} */
  #notes = [];
  #chosen = "";

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    this.#outlines = controller.overlay.line("own");
    this.#handles = [0, 1].map((end) =>
      controller.overlay.handle("cross", say("noteCorner", { number: end + 1 }), (to) =>
        this.#moveCorner(end, to),
      ),
    );
    const file = element("input", { type: "file", accept: ".json,.jsonld", hidden: "" });
    file.addEventListener("change", async () => {
      this.#load((await file.files?.[0]?.text()) ?? "");
      file.value = "";
    });
    const buttons = [
      textButton(say("addNote"), () => this.#add()),
      this.#save,
      textButton(say("loadNotes"), () => file.click()),
    ];
    const actions = element("div", { class: "actions" }, ...buttons, file);
    this.element = element("div", {}, this.#status, this.#rows, actions);
    // Otherwise this tab would save over what another one has written.
    addEventListener("storage", ({ key }) => key === this.#key && this.#restore());
    controller.stage.addEventListener("draw", () => this.#draw());
  }

  get #key() {
    return `relightsite notes ${this.#page}`;
  }

  /** @param {string} json */
  #read(json) {
    const [, , width = 1, height = 1] = this.#controller.stage.scene?.world ?? [];
    return read(json, this.#page, { width, height });
  }

  #restore() {
    try {
      this.#notes = this.#read(localStorage.getItem(this.#key) ?? "").notes;
    } catch {
      this.#notes = [];
    }
    this.#list();
  }

  #keep() {
    try {
      localStorage.setItem(this.#key, written(this.#notes, this.#page));
    } catch {
      this.#status.textContent = say("notesNotKept");
    }
    this.#controller.stage.invalidate();
  }

  /** A note that is here already stays, and one that differs from it is added. @param {string} json */
  #load(json) {
    const { notes, skipped } = this.#read(json);
    for (const note of notes) {
      const same = this.#notes.filter(
        ({ text, box }) => text === note.text && `${box}` === `${note.box}`,
      );
      const id = this.#notes.some((each) => each.id === note.id) ? newId() : note.id;
      if (!same.length) this.#notes.push({ ...note, id });
    }
    const said = [say("notesLoaded", { count: notes.length })];
    if (skipped) said.push(say("notesSkipped", { count: skipped }));
    this.#status.textContent = notes.length ? said.join(" ") : say("noNotes");
    this.#keep();
    this.#list();
  }

  /** @param {Point} point On the screen. */
  #fractions(point) {
    const { x, y } = this.#controller.viewState.camera.fractionsAt(point);
    return [x, y];
  }

  /** @returns {Partial<Note>} */
  get #look() {
    const { viewState, settings } = this.#controller;
    const light = Object.values(viewState.light).map((part) => Number(part.toFixed(3)));
    const { rotation } = viewState.destination;
    return { light: viewState.relights ? light : undefined, rotation, mode: settings.mode };
  }

  #add() {
    const { width, height } = this.#controller.viewState.camera;
    const half = (FIRST_SIDE * Math.min(width, height)) / 2;
    const corners = [-half, half].flatMap((x) =>
      [-half, half].flatMap((y) => this.#fractions({ x, y })),
    );
    this.#chosen = newId();
    this.#notes.push({ id: this.#chosen, text: "", box: boxAround(corners), ...this.#look });
    this.#keep();
    this.#list();
    this.#rows.lastElementChild?.querySelector("textarea")?.focus();
  }

  /** @param {number} end @param {Point} to */
  #moveCorner(end, to) {
    const note = this.#notes.find(({ id }) => id === this.#chosen);
    if (!note) return;
    const [left, top, width, height] = note.box;
    const [x, y] = this.#fractions(to);
    const [right, bottom] = [left + width, top + height];
    note.box = boxAround(
      end
        ? [left, top, Math.max(left, x), Math.max(top, y)]
        : [Math.min(right, x), Math.min(bottom, y), right, bottom],
    );
    this.#keep();
  }

  /** @param {Note} note */
  #visit({ id, box: [left, top, width, height], light, rotation = 0, mode = "colour" }) {
    this.#chosen = id;
    this.#controller.set({ mode });
    const region = [left - width / 2, top - height / 2, 2 * width, 2 * height];
    const lamp = light && { x: light[0], y: light[1] };
    this.#controller.viewState.frame(region, rotation, lamp, GLIDE_MS);
  }

  #list() {
    const rows = this.#notes.map((note, index) => {
      const number = { number: index + 1 };
      const text = element("textarea", {
        rows: 2,
        dir: "auto",
        "aria-label": say("ownNote", number),
      });
      text.value = note.text;
      text.addEventListener("focus", () => {
        this.#chosen = note.id;
        this.#controller.stage.invalidate();
      });
      text.addEventListener("input", () => {
        note.text = text.value;
        this.#keep();
      });
      const show = iconButton("cross", say("showNote", number), () => this.#visit(note));
      const remove = iconButton("close", say("removeNote", number), () => {
        if (note.text && !confirm(`${say("removeNote", number)}?`)) return;
        this.#notes.splice(index, 1);
        this.#keep();
        this.#list();
        this.element.querySelector("button")?.focus();
      });
      return element("div", { class: "own-note" }, text, show, remove);
    });
    this.#rows.replaceChildren(...rows);
    this.#save.hidden = !rows.length;
  }

  /** Follows the viewer to another object. */
  update() {
    const source = new URL(this.#controller.host.getAttribute("src") ?? "", document.baseURI);
    const page = new URL(".", source).href.replace(/object\/$/, "");
    if (page === this.#page) return;
    this.#page = page;
    this.#restore();
    this.#controller.stage.invalidate();
  }

  #draw() {
    const { overlay, viewState, panel, settings } = this.#controller;
    const { camera } = viewState;
    this.update();
    /** @param {Note} note */
    const cornersOf = ({ box: [x, y, width, height] }) =>
      [
        { x, y },
        { x: x + width, y },
        { x: x + width, y: y + height },
        { x, y: y + height },
      ].map((corner) => camera.toScreen(camera.atFractions(corner)));
    const shown = settings.notes ? this.#notes : [];
    this.#outlines(shown.map((note) => `${through(cornersOf(note))}Z`).join(""));
    const chosen = !panel.element.hidden && shown.find(({ id }) => id === this.#chosen);
    for (const [end, handle] of this.#handles.entries())
      overlay.place(handle, chosen && cornersOf(chosen)[2 * end]);
    for (const [index, row] of [...this.#rows.children].entries())
      row.classList.toggle("chosen", this.#notes[index] === chosen);
  }
}

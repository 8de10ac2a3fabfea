// The objects that can be put on the light table, as pictures. An empty table shows them by itself.

import { element, iconButton, styleSheet, textButton } from "../ui/dom.js";
import { say } from "../ui/words.js";

/** @import { Controller } from "../controller.js" */
/** @import { Arrangement } from "./arrangement.js" */

// With more objects than this, it has a field to find one. It never lists more than the second.
const [FEW, MOST_LISTED] = [12, 96];

/** @param {string} text */
const plain = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();

export class Tray {
  button = textButton(say("addPiece"), () => this.#show(!this.#isOpen));
  #list = element("div", { class: "choices" });
  #search = element("input", { type: "search", "aria-label": say("findPiece") });
  #heading = element("strong", {});
  #close = iconButton("close", say("close"), () => this.#show(false));
  #element = element(
    "div",
    { class: "tray", role: "group", "aria-label": say("addPiece"), hidden: "" },
    element("div", { class: "top" }, this.#heading, this.#search, this.#close),
    this.#list,
  );
  #controller;
  #arrangement;
  #added;
  #isOpen = false;
  #listed = "";

  /** @param {Controller} controller @param {Arrangement} arrangement @param {() => void} added */
  constructor(controller, arrangement, added) {
    this.#controller = controller;
    this.#arrangement = arrangement;
    this.#added = added;
    this.button.classList.add("chooser", "adder");
    this.#search.placeholder = say("findPiece");
    this.#search.addEventListener("input", () => this.update());
    // The viewer's keys would move the light.
    this.#element.addEventListener("keydown", (event) => {
      event.stopPropagation();
      if (event.key === "Escape") this.#show(false);
    });
    controller.overlay.element.before(this.button);
    styleSheet(controller.frame.getRootNode(), new URL("tray.css", import.meta.url)).then(() =>
      controller.aside.append(this.#element),
    );
  }

  /** @param {boolean} isOpen */
  #show(isOpen) {
    this.#isOpen = isOpen;
    if (isOpen) this.#controller.panel.show(false);
    this.update();
    const next = isOpen ? this.#list.querySelector("button") : this.button;
    next?.focus({ preventScroll: true });
  }

  update() {
    const names = this.#arrangement.pieces.map(({ name }) => name);
    this.#isOpen &&= this.#controller.panel.element.hidden === true;
    const count = this.#controller.host.childElementCount;
    const state = [count, this.#isOpen, this.#search.value, ...names.toSorted()].join();
    if (state === this.#listed) return;
    this.#listed = state;
    const others = this.#arrangement.catalogue.filter(
      (entry) => !names.includes(entry.getAttribute("name") ?? ""),
    );
    const isEmpty = !names.length;
    this.#element.hidden = !others.length || !(this.#isOpen || isEmpty);
    this.#element.classList.toggle("alone", isEmpty);
    this.#heading.textContent = say(isEmpty ? "emptyTable" : "addPiece");
    this.#close.hidden = isEmpty;
    this.#search.hidden = others.length <= FEW && !this.#search.value;
    this.button.hidden = !others.length || !this.#element.hidden;
    const wanted = plain(this.#search.value);
    const found = this.#element.hidden
      ? []
      : others.filter((e) => plain(labelOf(e)).includes(wanted));
    this.#list.replaceChildren(...found.slice(0, MOST_LISTED).map((entry) => this.#choice(entry)));
  }

  /** @param {Element} entry */
  #choice(entry) {
    const info = new URL(entry.getAttribute("src") ?? "", document.baseURI);
    const src = new URL(`thumbnail.jpg${info.search}`, info).href;
    const picture = element("img", { loading: "lazy", alt: "", src });
    const button = element(
      "button",
      { type: "button" },
      picture,
      element("bdi", {}, labelOf(entry)),
    );
    button.addEventListener("click", () => {
      this.#arrangement.add(entry.getAttribute("name") ?? "");
      this.#search.value = "";
      this.#show(false);
      if (this.button.hidden) this.#controller.surface.focus({ preventScroll: true });
      this.#added();
    });
    return button;
  }
}

/** @param {Element} entry */
const labelOf = (entry) => entry.getAttribute("label") ?? entry.getAttribute("name") ?? "";

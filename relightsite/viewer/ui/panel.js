// The panel of the study tools: one step away from the first view, and empty until it is opened.

import { element, iconButton } from "./dom.js";
import { say } from "./words.js";

/** @import { Controller } from "../controller.js" */
/** @import { Form } from "../study/form.js" */

export class Panel {
  element = element("div", {
    class: "panel",
    role: "group",
    "aria-label": say("study"),
    hidden: "",
  });
  button = iconButton("study", say("study"), () => this.show(!this.#isOpen));
  #controller;
  #isOpen = false;
  /** @type {Form | null} */
  #form = null;

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    this.button.setAttribute("aria-expanded", "false");
  }

  /** @param {boolean} open */
  async show(open) {
    this.#isOpen = open;
    if (open && !this.#form) {
      const tools = await this.#controller.studyTools().catch(() => null);
      if (tools) this.#form ??= new tools.Form(this.#controller);
      else this.#controller.notice.flash(say("failed"));
      this.#isOpen &&= Boolean(tools);
    }
    const hadFocus = this.element.matches(":focus-within");
    this.element.hidden = !this.#isOpen;
    this.button.setAttribute("aria-expanded", String(this.#isOpen));
    this.update();
    const next = this.#isOpen
      ? this.element.querySelector("label:not([hidden]) > :is(select, input)")
      : hadFocus && this.button;
    if (next instanceof HTMLElement) next.focus({ preventScroll: true });
  }

  update() {
    if (this.#isOpen) this.#form?.update();
  }
}

// The controls in the study tools' panel.

import MODES from "../data/modes.js";
import { modeFor } from "../scene.js";
import { CHOICES, DEFAULTS, rangeOf } from "../settings.js";
import { element, iconButton, setOptions, textButton } from "../ui/dom.js";
import { say } from "../ui/words.js";
import { lampList } from "./lamp-list.js";

/** @import { Settings } from "../settings.js" */
/** @import { Controller } from "../controller.js" */

export class Form {
  #controller;
  /** @type {(() => void)[]} */
  #updates = [];

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    this.#fill();
  }

  update() {
    for (const update of this.#updates) update();
  }

  #fill() {
    const controller = this.#controller;
    const { viewState, stage } = controller;
    const lamps = lampList(viewState);
    this.#updates.push(lamps.update, () => {
      lamps.element.hidden = controller.settings.room !== "none";
    });
    const comparing = () => controller.settings.compare !== "none";
    const modes = () => stage.scene?.drawables.map(({ mode }) => mode) ?? [];
    controller.panel.element.append(
      element(
        "header",
        {},
        element("strong", {}, say("study")),
        iconButton("close", say("close"), () => controller.panel.show(false)),
      ),
      this.#control("mode"),
      this.#control("strength", () => modes().some((mode) => MODES[mode].hasStrength)),
      this.#control("room", () => viewState.relights && CHOICES.room.length > 1),
      this.#control("ruler", () => Boolean(stage.scene?.millimetres)),
      this.#control("notes", () => controller.annotations.all.length > 0),
      this.#group("lights", () => viewState.relights, [
        lamps.element,
        this.#control("rays"),
        this.#control("spotlight"),
        this.#control("spotSize", () => controller.settings.spotlight),
      ]),
      this.#group("comparison", () => controller.layers().length > 0, [
        this.#control("compare"),
        this.#control("otherLayer", () => comparing() && controller.layers().length > 1),
        this.#control("otherMode", comparing),
        this.#control("opacity", () => controller.settings.compare === "blend"),
      ]),
      this.#group(
        "adjust",
        () => true,
        /** @type {const} */ (["brightness", "contrast", "gamma", "colourMap"]).map((key) =>
          this.#control(key),
        ),
      ),
      element(
        "footer",
        {},
        ...(controller.host.hasAttribute("link")
          ? [textButton(say("copyLink"), () => this.#copyLink())]
          : []),
        textButton(say("savePicture"), () => this.#savePicture()),
        textButton(say("reset"), () => controller.reset()),
      ),
    );
  }

  /** @param {string} title @param {() => boolean} applies @param {HTMLElement[]} controls */
  #group(title, applies, controls) {
    const group = element("details", {}, element("summary", {}, say(title)), ...controls);
    this.#updates.push(() => {
      group.hidden = !applies();
    });
    return group;
  }

  /** The text and value of each option, if this setting is chosen from a list. @param {keyof Settings} key */
  #options(key) {
    if (key === "otherLayer")
      return this.#controller.layers().map((label, index) => [label, String(index)]);
    const drawables = this.#controller.stage.scene?.drawables ?? [];
    const own = drawables.filter(({ role }) => Boolean(role) === (key === "otherMode"));
    const isMode = key === "mode" || key === "otherMode";
    /** @param {string} mode */
    const possible = (mode) =>
      !isMode || !own.length || own.some(({ source }) => modeFor(source, mode) === mode);
    return CHOICES[key]
      ?.filter(possible)
      .map((choice) => [say(`${isMode ? "mode" : key}.${choice}`), choice]);
  }

  /** @param {keyof Settings} key @param {() => boolean} [applies] */
  #control(key, applies = () => true) {
    const [min, max] = rangeOf(key);
    const tick = typeof DEFAULTS[key] === "boolean";
    const input = this.#options(key)
      ? element("select", {})
      : element("input", tick ? { type: "checkbox" } : { type: "range", min, max, step: 0.01 });
    input.setAttribute("aria-label", say(key));
    input.addEventListener("input", () => {
      const value = typeof DEFAULTS[key] === "number" ? Number(input.value) : input.value;
      this.#change({ [key]: tick && "checked" in input ? input.checked : value });
    });
    const label = element(
      "label",
      { class: tick ? "tick" : "" },
      element("span", {}, say(key)),
      input,
    );
    this.#updates.push(() => {
      label.hidden = !applies();
      const value = this.#controller.settings[key];
      if (input instanceof HTMLSelectElement) setOptions(input, this.#options(key) ?? []);
      else if (tick) input.checked = Boolean(value);
      if (!tick && input.value !== String(value)) input.value = String(value);
      if (input instanceof HTMLSelectElement && input.selectedIndex < 0) input.selectedIndex = 0;
    });
    return label;
  }

  /** A comparison never starts between two equal pictures. @param {Partial<Settings>} changes */
  #change(changes) {
    const { layer, mode, otherLayer, otherMode } = this.#controller.settings;
    const count = this.#controller.layers().length;
    const other =
      count > 1
        ? { otherLayer: (layer + 1) % count }
        : { otherMode: mode === "grey" ? "colour" : "grey" };
    const equal = changes.compare && layer === otherLayer && mode === otherMode;
    this.#controller.set({ ...(equal ? other : {}), ...changes });
  }

  async #copyLink() {
    const link = this.#controller.link.address();
    try {
      await navigator.clipboard.writeText(link);
      this.#controller.notice.flash(say("copied"));
    } catch {
      // There is no clipboard on a page served without https.
      prompt(say("copyLink"), link);
    }
  }

  async #savePicture() {
    const href = URL.createObjectURL(await this.#controller.snapshot());
    const name =
      location.pathname
        .split("/")
        .filter((part) => part && part !== "index.html")
        .at(-1) ?? "picture";
    element("a", { href, download: `${decodeURIComponent(name)}.png` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }
}

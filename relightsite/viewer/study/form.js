// The controls in the study tools' panel.

import MODES from "../data/modes.js";
import { modeFor } from "../scene.js";
import { CHOICES, DEFAULTS, rangeOf } from "../settings.js";
import { element, iconButton, setOptions, textButton } from "../ui/dom.js";
import { say } from "../ui/words.js";
import { chooseBestLight } from "./best-light.js";
import { download } from "./download.js";
import { figure } from "./figure.js";
import { lampList } from "./lamp-list.js";
import { OwnNotes } from "./own-notes.js";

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
    const { viewState, stage, host, annotations } = controller;
    // A light table has no `src`.
    const isOneObject = host.hasAttribute("src");
    const hasLink = host.hasAttribute("link");
    const lamps = lampList(viewState);
    const ownNotes = isOneObject && hasLink ? new OwnNotes(controller) : null;
    this.#updates.push(lamps.update, () => ownNotes?.update());
    const hasPhotographs = () => host.hasAttribute("photographs");
    const isChecking = () => controller.settings.photograph && hasPhotographs();
    const isFree = () => !isChecking();
    const comparing = () => controller.settings.compare !== "none";
    const hasLamps = () => controller.settings.room === "none";
    const modes = () => stage.scene?.drawables.map(({ mode }) => mode) ?? [];
    const bestLight = this.#slowButton("bestLight", () => chooseBestLight(controller));
    const saveFigure = this.#slowButton("saveFigure", async () =>
      download(await figure(controller), "-figure.png"),
    );
    controller.panel.element.append(
      element(
        "header",
        {},
        element("strong", {}, say("study")),
        iconButton("close", say("close"), () => controller.panel.show(false)),
      ),
      this.#control("photograph", hasPhotographs),
      this.#control("compare", isChecking),
      this.#control("opacity", () => isChecking() && controller.settings.compare === "blend"),
      this.#when(isChecking, element("p", {}, say("photograph.text"))),
      this.#control("mode", isFree),
      this.#control("strength", () => modes().some((mode) => MODES[mode].hasStrength)),
      this.#control("room", () => isFree() && viewState.relights && CHOICES.room.length > 1),
      this.#control("ruler", () => Boolean(stage.scene?.millimetres)),
      this.#control("notes", () => annotations.all("note").length > 0),
      this.#control("lines", () => annotations.all("line").length > 0),
      this.#when(
        () => isOneObject && viewState.relights,
        element("div", { class: "actions" }, bestLight),
      ),
      this.#group("lights", () => isFree() && viewState.relights, [
        this.#when(hasLamps, lamps.element),
        this.#control("near", hasLamps),
        this.#control("distance", () => hasLamps() && controller.settings.near),
        this.#control("rays"),
        this.#control("spotlight"),
        this.#control("spotSize", () => controller.settings.spotlight),
      ]),
      this.#group("comparison", () => isFree() && controller.layers().length > 0, [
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
      ...(ownNotes ? [this.#group("ownNotes", () => true, [ownNotes.element])] : []),
      element(
        "footer",
        {},
        ...(hasLink ? [textButton(say("copyLink"), () => this.#copyLink())] : []),
        this.#slowButton("savePicture", async () => download(await controller.snapshot(), ".png")),
        ...(hasLink && isOneObject ? [saveFigure] : []),
        textButton(say("reset"), () => controller.reset()),
      ),
    );
  }

  /** @template {HTMLElement} Part @param {() => boolean} applies @param {Part} part */
  #when(applies, part) {
    this.#updates.push(() => {
      part.hidden = !applies();
    });
    return part;
  }

  /** One that cannot be pressed again until its work is done. @param {string} key @param {() => Promise<void>} work */
  #slowButton(key, work) {
    const button = textButton(say(key), async () => {
      if (button.ariaDisabled) return;
      button.ariaDisabled = "true";
      await work().catch((error) =>
        this.#controller.notice.flash(say(error instanceof RangeError ? "tooLarge" : "failed")),
      );
      button.ariaDisabled = null;
    });
    return button;
  }

  /** @param {string} title @param {() => boolean} applies @param {HTMLElement[]} controls */
  #group(title, applies, controls) {
    return this.#when(
      applies,
      element("details", {}, element("summary", {}, say(title)), ...controls),
    );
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
    const { layer, mode, otherLayer, otherMode, photograph } = this.#controller.settings;
    const count = this.#controller.layers().length;
    const other =
      count > 1
        ? { otherLayer: (layer + 1) % count }
        : { otherMode: mode === "grey" ? "colour" : "grey" };
    const equal = changes.compare && layer === otherLayer && mode === otherMode;
    // The photograph is one side of a comparison, so the two begin and end together.
    const check = "photograph" in changes && { compare: changes.photograph ? "wipe" : "none" };
    const end = changes.compare === "none" && { photograph: false };
    this.#controller.set({ ...(equal && !photograph ? other : {}), ...check, ...end, ...changes });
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
}

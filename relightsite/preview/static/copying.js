// Gives each viewer a "Copy as…" list, so that nobody types coordinates.

import { make } from "./create-element.js";
import { controllerOf, Marker } from "./marker.js";
import { rotationOf } from "./measures.js";
import * as snippets from "./snippets.js";

/** @import { Controller } from "../../viewer/controller.js" */
/** @import { About, Snippet } from "./snippets.js" */

/** @type {Record<string, {title: string, hint: string, write: Snippet, shape?: "box" | "circle"}>} */
const TOOLS = {
  step: { title: "Story step", hint: "Paste it under steps: in a story.", write: snippets.step },
  annotation: {
    title: "Annotation",
    hint: "Drag the corners around the detail, then paste it into {file}, after any other annotations.",
    write: snippets.annotation,
    shape: "box",
  },
  block: {
    title: "Viewer for a page",
    hint: "Paste it into a Markdown page.",
    write: snippets.block,
  },
  crop: {
    title: "Crop",
    hint: "Drag the corners, then paste it into {file}, in place of any crop and rotate.",
    write: snippets.crop,
    shape: "box",
  },
  sphere: {
    title: "Sphere",
    hint: "Fit the circle to the edge of the reflective sphere, then paste it into {file}.",
    write: snippets.sphere,
    shape: "circle",
  },
  table: {
    title: "Table for a page",
    hint: "Paste it into a Markdown page.",
    write: snippets.table,
  },
};

class Copier {
  #controller;
  #about;
  #marker;
  #tool = "";
  #text = make("pre", { tabIndex: 0 });
  #hint = make("p", {});
  #copied = "";
  #button = make("button", { type: "button", className: "worded", onclick: () => this.#copy() });
  #turn = make("input", { type: "range", min: "-180", max: "180", step: "0.5" });
  #turning = make("label", {}, "Turn", this.#turn);
  #card = make("aside", { className: "copier", popover: "manual", ariaLabel: "Text to paste" });

  /** @param {Controller} controller @param {About} about @param {string[]} tools */
  constructor(controller, about, tools) {
    this.#controller = controller;
    this.#about = about;
    this.#marker = new Marker(controller, ["Move handle 1", "Move handle 2"]);
    const options = tools.map((name) => new Option(TOOLS[name].title, name));
    const list = make(
      "select",
      { className: "chooser copy-as", ariaLabel: "Copy as" },
      new Option("Copy as…", ""),
      ...options,
    );
    list.addEventListener("change", () => {
      this.open(list.value);
      list.value = "";
      this.#copy();
    });
    this.#turn.addEventListener("input", () => this.#marker.turnTo(this.#turn.valueAsNumber));
    const close = make(
      "button",
      { type: "button", className: "worded", onclick: () => this.open("") },
      "Close",
    );
    this.#card.append(this.#hint, this.#turning, this.#text, this.#button, " ", close);
    controller.frame.append(
      make("link", { rel: "stylesheet", href: "/_preview/copying.css" }),
      list,
      this.#card,
    );
    // The clipboard follows each drag, since a browser allows copying only at such a moment.
    for (const type of ["pointerup", "keyup"]) {
      controller.frame.addEventListener(type, () => {
        this.#update();
        if (this.#text.textContent !== this.#copied) this.#copy();
      });
    }
    controller.stage.addEventListener("draw", () => this.#update());
    controller.frame.addEventListener("pointermove", () => this.#update());
  }

  /** @param {string} tool */
  open(tool) {
    const { host, attract } = this.#controller;
    const { isWhole, calibration, stored, side, file } = this.#about;
    const needsFrame = tool === "crop" ? !isWhole : tool === "sphere" && (!isWhole || calibration);
    if (needsFrame && !host.dataset.stored) {
      return location.assign(`/_preview/frame?${tool}&of=${encodeURIComponent(stored)}`);
    }
    attract.stop();
    this.#tool = tool;
    this.#card.togglePopover(Boolean(tool));
    this.#turning.hidden = tool !== "crop";
    this.#hint.textContent =
      TOOLS[tool]?.hint.replace("{file}", side ? `${file}, within the side "${side}"` : file) ?? "";
    this.#marker.start(TOOLS[tool]?.shape ?? "none", tool === "crop" ? 0.45 : 0.2);
    if (tool === "sphere" && host.dataset.circle) {
      this.#marker.show("circle", host.dataset.circle.split(" ").map(Number));
      this.#hint.prepend("This sphere was found for you. ");
    }
    this.#update();
  }

  #update() {
    const [tool, { ends }] = [TOOLS[this.#tool], this.#marker];
    if (!tool) return;
    const text = `${tool.write(this.#controller, this.#about, ends).join("\n")}\n`;
    if (this.#text.textContent !== text) this.#text.textContent = text;
    this.#button.textContent = text === this.#copied ? "Copied" : "Copy";
    this.#turn.value = String(rotationOf(this.#controller.viewState.camera));
  }

  async #copy() {
    const text = this.#text.textContent;
    if (!this.#tool) return;
    try {
      await navigator.clipboard.writeText(text);
      this.#copied = text;
      this.#update();
    } catch {
      getSelection()?.selectAllChildren(this.#text);
    }
  }
}

/** @param {HTMLElement} element */
async function equip(element) {
  const controller = await controllerOf(element);
  if (element.localName === "relight-table") {
    return new Copier(controller, /** @type {About} */ ({}), ["table"]);
  }
  const { stored = "", tool } = element.dataset;
  const src = new URL(element.getAttribute("src") ?? "", location.href).pathname;
  const reply = await fetch(`/_preview/about?${new URLSearchParams({ src, stored })}`);
  if (!reply.ok) return;
  const tools = tool ? [tool] : ["step", "annotation", "block", "crop", "sphere"];
  const copier = new Copier(controller, await reply.json(), tools);
  if (tool) controller.settled().then(() => copier.open(tool));
}

for (const element of document.querySelectorAll("relight-viewer, relight-table")) {
  equip(/** @type {HTMLElement} */ (element));
}

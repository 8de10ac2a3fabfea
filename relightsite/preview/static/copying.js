// Gives each viewer a "Copy as…" list, so that nobody types coordinates.

import { make } from "./create-element.js";
import * as snippets from "./snippets.js";

/** @import { Point } from "../../viewer/geometry.js" */
/** @import { Controller } from "../../viewer/controller.js" */
/** @import { About, Snippet } from "./snippets.js" */

// These are the page's own modules, at the addresses that the site gives them.
const VIEWER = "/assets/viewer";
/** @type {typeof import("../../viewer/relit-element.js")} */
const { controllers } = await import(`${VIEWER}/relit-element.js`);
/** @type {typeof import("../../viewer/ui/overlay.js")} */
const { around, through } = await import(`${VIEWER}/ui/overlay.js`);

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
  #outline;
  #handles;
  #tool = "";
  /** The handles: two corners, or a circle's centre and rim. In the world. @type {Point[]} */
  #ends = [];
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
    this.#outline = controller.overlay.line("rim");
    this.#handles = [0, 1].map((end) =>
      controller.overlay.handle("cross", `Move handle ${end + 1}`, (to) => this.#move(end, to)),
    );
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
    this.#turn.addEventListener("input", () => {
      const ends = this.#onScreen;
      controller.viewState.jumpTo({
        ...controller.viewState.camera.view,
        rotation: this.#turn.valueAsNumber,
      });
      this.#ends = ends.map((end) => controller.viewState.camera.toWorld(end));
    });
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
  }

  get #onScreen() {
    return this.#ends.map((end) => this.#controller.viewState.camera.toScreen(end));
  }

  /** @param {string} tool */
  open(tool) {
    const { viewState, host, attract } = this.#controller;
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
    // They start around the middle of what is in view: all of it for a crop.
    const { camera } = viewState;
    const fraction = tool === "crop" ? 0.45 : 0.2;
    const x = fraction * Math.min(camera.width, camera.world[2] * camera.scale);
    const y = fraction * Math.min(camera.height, camera.world[3] * camera.scale);
    const shapes = {
      box: [
        { x: -x, y: -y },
        { x, y },
      ],
      circle: [
        { x: 0, y: 0 },
        { x: Math.min(x, y), y: 0 },
      ],
      none: [],
    };
    this.#ends = shapes[TOOLS[tool]?.shape ?? "none"].map((end) => camera.toWorld(end));
    if (tool === "sphere" && host.dataset.circle) {
      const [across, down, radius] = host.dataset.circle.split(" ").map(Number);
      const [, , width, height] = camera.world;
      this.#ends = [0, radius].map((out) => ({ x: (across + out) * width, y: down * height }));
      this.#hint.prepend("This sphere was found for you. ");
    }
    this.#update();
  }

  /** @param {number} end @param {Point} to On the screen. */
  #move(end, to) {
    const ends = this.#onScreen;
    if (TOOLS[this.#tool].shape === "circle" && !end) {
      ends[1] = { x: ends[1].x + to.x - ends[0].x, y: ends[1].y + to.y - ends[0].y };
    }
    this.#ends = ends.with(end, to).map((each) => this.#controller.viewState.camera.toWorld(each));
    this.#update();
  }

  #update() {
    const [tool, ends] = [TOOLS[this.#tool], this.#onScreen];
    for (const [end, handle] of this.#handles.entries())
      this.#controller.overlay.place(handle, ends[end]);
    const [a, b] = ends;
    if (tool?.shape === "circle")
      this.#outline(around({ ...a, radius: Math.hypot(b.x - a.x, b.y - a.y) }));
    else this.#outline(a ? `${through(snippets.cornersOf(ends))}Z` : "");
    if (!tool) return;
    const text = `${tool.write(this.#controller, this.#about, ends).join("\n")}\n`;
    if (this.#text.textContent !== text) this.#text.textContent = text;
    this.#button.textContent = text === this.#copied ? "Copied" : "Copy";
    this.#turn.value = String(
      (((this.#controller.viewState.camera.view.rotation % 360) + 540) % 360) - 180,
    );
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
  await customElements.whenDefined(element.localName);
  const controller = /** @type {Controller} */ (controllers.get(element));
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

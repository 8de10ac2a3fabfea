// <relight-viewer src="…/info.json">: one object, and its layers.

import { HOME } from "./camera.js";
import { Controller } from "./controller.js";
import { Sources } from "./data/source.js";
import { controllers, RelitElement } from "./relit-element.js";
import { modeFor } from "./scene.js";
import { element, setOptions } from "./ui/dom.js";
import { say } from "./ui/words.js";
import { checkedViewpoint } from "./viewpoint.js";

/** @import { Source } from "./data/source.js" */
/** @import { Scene, Drawable } from "./scene.js" */
/** @import { Settings } from "./settings.js" */
/** @import { Viewpoint } from "./viewpoint.js" */

export class RelightViewer extends RelitElement {
  static observedAttributes = [
    ...RelitElement.observedAttributes,
    "src",
    "pixel-size",
    "photographs",
  ];

  #sources = new Sources();
  #chooser = element("select", { class: "chooser", "aria-label": say("layer"), hidden: "" });
  /** @type {Controller} */
  #controller = new Controller(this, {
    tool: "light",
    scene: (settings) => {
      if (!this.src) return null;
      if (!settings.photograph) return this.#scene(settings);
      if (this.hasAttribute("photographs")) return this.#checkedScene(settings);
      return this.#scene({ ...settings, compare: "none" });
    },
    label: () => this.#label(),
    invitation: () =>
      this.#controller.touched || !this.#controller.viewState.relights ? "" : say("invitation"),
    layers: () =>
      this.#layers.map(
        (layer, index) => layer.getAttribute("label") ?? `${say("layer")} ${index + 1}`,
      ),
    update: () => this.#listLayers(),
  });

  constructor() {
    super();
    const controller = this.#controller;
    controllers.set(this, controller);
    controller.overlay.element.after(this.#chooser);
    this.#chooser.addEventListener("change", () =>
      controller.set({ layer: this.#chooser.selectedIndex }),
    );
    controller.stage.addEventListener("state", () => this.#ensurePoster());
  }

  /** The address of an encoded folder's info.json. */
  get src() {
    return this.getAttribute("src") ?? "";
  }

  set src(address) {
    this.setAttribute("src", address);
  }

  /** @param {string} name @param {string | null} previous */
  attributeChangedCallback(name, previous) {
    super.attributeChangedCallback(name, previous);
    if (name === "pixel-size" || name === "photographs") this.#controller.refresh();
    if (name !== "src" || previous === this.src) return;
    if (previous) this.#controller.viewState.jumpTo(HOME);
    this.#controller.restart();
  }

  /**
   * Glides to a region, light and mode. Whatever is not given returns to its usual.
   * @param {Partial<Omit<Viewpoint, "light">> & {light?: number[]}} viewpoint
   * @param {number} [ms]
   */
  visit(viewpoint, ms = 1400) {
    this.#controller.visit(checkedViewpoint(viewpoint), Math.max(0, ms) || 0);
  }

  /** @returns {Element[]} */
  get #layers() {
    return [this, ...this.querySelectorAll("relight-layer")];
  }

  /** @param {Settings} settings @returns {Promise<Scene>} */
  async #scene(settings) {
    const comparing = settings.compare !== "none";
    const indices = [0, settings.layer, comparing ? settings.otherLayer : 0];
    const layers = this.#layers;
    const [first, shown, other] = await Promise.all(
      indices.map((index) => this.#sources.get((layers[index] ?? this).getAttribute("src"))),
    );
    // The world is the first layer's pixels. The others show the same frame, at any size.
    const { width, height, pixel_size } = first.info;
    /** @param {string} name @param {Source} source @param {string} mode @returns {Drawable} */
    const drawable = (name, source, mode) => {
      const scale = Math.min(width / source.info.width, height / source.info.height);
      return {
        name,
        source,
        mode: modeFor(source, mode),
        placement: { x: width / 2, y: height / 2, scale, rotation: 0 },
      };
    };
    const drawables = [drawable("first", shown, settings.mode)];
    const role = /** @type {Drawable["role"]} */ (settings.compare);
    if (comparing) drawables.push({ ...drawable("second", other, settings.otherMode), role });
    const millimetres = Number(this.getAttribute("pixel-size")) || pixel_size;
    return { world: [0, 0, width, height], drawables, settings, millimetres };
  }

  /** @param {Settings} settings @returns {Promise<Scene>} */
  async #checkedScene(settings) {
    const compare = settings.compare === "none" ? "wipe" : settings.compare;
    const [scene, photographs, tools] = await Promise.all([
      this.#scene({ ...settings, layer: 0, otherLayer: 0, mode: "colour", compare }),
      this.#sources.get(this.getAttribute("photographs")),
      this.#controller.studyTools(),
    ]);
    return tools.withPhotograph(scene, photographs, this.#controller.viewState);
  }

  #label() {
    const [kind, alt] = [
      say(this.#controller.viewState.relights ? "picture" : "image"),
      this.querySelector("img")?.alt,
    ];
    return alt ? `${kind}: ${alt}` : kind;
  }

  #listLayers() {
    const labels = this.#controller.layers();
    setOptions(
      this.#chooser,
      labels.map((label) => [label, label]),
    );
    const index = labels[this.settings.layer] === undefined ? 0 : this.settings.layer;
    if (this.#chooser.selectedIndex !== index) this.#chooser.selectedIndex = index;
    this.#chooser.hidden = labels.length < 2 || Boolean(this.#controller.stage.scene?.snap);
  }

  /** Where there is no WebGL: the page's poster at its full size, or else the encoded folder's. */
  #ensurePoster() {
    const { state, scene } = this.#controller.stage;
    const own = this.querySelector("img");
    if (state === "failed" && own?.sizes.includes("scripting")) own.sizes = "100vw";
    if (state !== "failed" || !scene || own) return;
    const src = new URL("poster.jpg", new URL(this.src, document.baseURI)).href;
    this.append(element("img", { src, alt: "" }));
  }
}

if (!customElements.get("relight-viewer")) customElements.define("relight-viewer", RelightViewer);

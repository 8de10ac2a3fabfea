// <relight-viewer src="…/info.json">: one object, and its layers.

import { HOME } from "./camera.js";
import { Sources } from "./data/source.js";
import { RelitElement, shells } from "./relit-element.js";
import { modeFor } from "./scene.js";
import { Shell } from "./shell.js";
import { checkedSight } from "./sight.js";
import { element, setOptions } from "./ui/dom.js";
import { say } from "./ui/words.js";

/** @import { Source } from "./data/source.js" */
/** @import { Scene, Sheet } from "./scene.js" */
/** @import { Settings } from "./settings.js" */
/** @import { Sight } from "./sight.js" */

export class RelightViewer extends RelitElement {
  static observedAttributes = [...RelitElement.observedAttributes, "src", "pixel-size"];

  #sources = new Sources();
  #chooser = element("select", { class: "chooser", "aria-label": say("layer"), hidden: "" });
  /** @type {Shell} */
  #shell = new Shell(this, {
    tool: "light",
    scene: (settings) => (this.src ? this.#scene(settings) : null),
    label: () => this.#label(),
    invitation: () => (this.#shell.touched || !this.#shell.rig.relights ? "" : say("invitation")),
    layers: () =>
      this.#layers.map(
        (layer, index) => layer.getAttribute("label") ?? `${say("layer")} ${index + 1}`,
      ),
    update: () => this.#listLayers(),
  });

  constructor() {
    super();
    const shell = this.#shell;
    shells.set(this, shell);
    shell.overlay.element.after(this.#chooser);
    this.#chooser.addEventListener("change", () =>
      shell.set({ layer: this.#chooser.selectedIndex }),
    );
    shell.stage.addEventListener("state", () => this.#ensurePoster());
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
    if (name === "pixel-size") this.#shell.refresh();
    if (name !== "src" || previous === this.src) return;
    if (previous) this.#shell.rig.jumpTo(HOME);
    this.#shell.restart();
  }

  /**
   * Glides to a region, light and mode. Whatever is not given returns to its usual.
   * @param {Partial<Omit<Sight, "light">> & {light?: number[]}} sight
   * @param {number} [ms]
   */
  visit(sight, ms = 1400) {
    this.#shell.visit(checkedSight(sight), Math.max(0, ms) || 0);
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
    /** @param {string} name @param {Source} source @param {string} mode @returns {Sheet} */
    const sheet = (name, source, mode) => {
      const scale = Math.min(width / source.info.width, height / source.info.height);
      return {
        name,
        source,
        mode: modeFor(source, mode),
        placement: { x: width / 2, y: height / 2, scale, rotation: 0 },
      };
    };
    const sheets = [sheet("first", shown, settings.mode)];
    const role = /** @type {Sheet["role"]} */ (settings.compare);
    if (comparing) sheets.push({ ...sheet("second", other, settings.otherMode), role });
    const millimetres = Number(this.getAttribute("pixel-size")) || pixel_size;
    return { world: [0, 0, width, height], sheets, settings, millimetres };
  }

  #label() {
    const [kind, alt] = [
      say(this.#shell.rig.relights ? "picture" : "image"),
      this.querySelector("img")?.alt,
    ];
    return alt ? `${kind}: ${alt}` : kind;
  }

  #listLayers() {
    const labels = this.#shell.layers();
    setOptions(
      this.#chooser,
      labels.map((label) => [label, label]),
    );
    const index = labels[this.settings.layer] === undefined ? 0 : this.settings.layer;
    if (this.#chooser.selectedIndex !== index) this.#chooser.selectedIndex = index;
    this.#chooser.hidden = labels.length < 2;
  }

  /** Where there is no WebGL and the page gave no poster, the encoded folder has one. */
  #ensurePoster() {
    const { state, scene } = this.#shell.stage;
    if (state !== "failed" || !scene || this.querySelector("img")) return;
    const src = new URL("poster.jpg", new URL(this.src, document.baseURI)).href;
    this.append(element("img", { src, alt: "" }));
  }
}

if (!customElements.get("relight-viewer")) customElements.define("relight-viewer", RelightViewer);

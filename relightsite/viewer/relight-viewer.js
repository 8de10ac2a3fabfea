// <relight-viewer src="…/info.json">: the element, and all of its public interface.

import { HOME } from "./camera.js";
import { actionsOn, element, lightSphere, Notice, toolbar } from "./controls.js";
import { Gestures } from "./gestures.js";
import { handleKey } from "./keyboard.js";
import { Stage } from "./stage.js";
import { WORDS } from "./words.js";

/** @import { View } from "./camera.js" */

/** @param {unknown[]} values */
function requireNumbers(values) {
  if (!values.every(Number.isFinite)) throw new TypeError("relight-viewer needs finite numbers.");
}

export class RelightViewer extends HTMLElement {
  static observedAttributes = ["src"];

  #canvas = element("canvas", {
    class: "picture",
    tabindex: "0",
    role: "application",
    "aria-describedby": "keys",
  });
  #frame = element("div", { class: "frame", hidden: "" });
  #stage = new Stage(this.#canvas);
  #notice = new Notice();
  #sizes = new ResizeObserver(() => this.#stage.measure());
  /** The poster, where the page gives none. */
  #poster = element("img", { alt: "" });
  #chooser = element("select", { class: "layers", "aria-label": WORDS.layer, hidden: "" });
  #layer = 0;
  #opened = "";
  #touched = false;

  constructor() {
    super();
    const [canvas, stage] = [this.#canvas, this.#stage];
    const actions = actionsOn(this, stage);
    const gestures = new Gestures(
      canvas,
      stage,
      () => this.matches(":focus-within, :fullscreen"),
      () => this.#notice.flash(WORDS.wheel),
    );
    const keys = element("p", { id: "keys", hidden: "" }, WORDS.keys);
    const controls = [toolbar(actions, gestures, canvas), lightSphere(stage), this.#chooser];
    this.#chooser.addEventListener("change", () => {
      this.layer = this.#chooser.selectedIndex;
    });
    this.#frame.append(canvas, keys, ...controls, this.#notice.element);
    this.#frame.addEventListener("keydown", (event) => handleKey(event, stage, actions));

    const href = new URL("viewer.css", import.meta.url).href;
    const styles = element("link", { rel: "stylesheet", href });
    styles.addEventListener("load", () => this.#frame.removeAttribute("hidden"));
    this.attachShadow({ mode: "open" }).append(styles, element("slot", {}), this.#frame);

    stage.addEventListener("state", () => this.#showState());
    stage.addEventListener("change", () => {
      if (stage.state === "loading" || this.#touched) return;
      this.#touched = true;
      this.#showState();
    });
    canvas.addEventListener("webglcontextlost", (event) => {
      // This asks the browser to give the context back.
      event.preventDefault();
      this.#close();
    });
    canvas.addEventListener("webglcontextrestored", () => this.#open());
  }

  /** The address of an encoded folder's info.json. */
  get src() {
    return this.getAttribute("src") ?? "";
  }

  set src(address) {
    this.setAttribute("src", address);
  }

  /** The layer shown: 0 is `src`, and the `relight-layer` children follow. */
  get layer() {
    return this.#layer;
  }

  set layer(index) {
    if (!this.#layers[index]) throw new RangeError(`relight-viewer has no layer ${index}.`);
    this.#layer = index;
    this.#touched = true;
    this.#open();
  }

  /** @returns {Element[]} */
  get #layers() {
    return [this, ...this.querySelectorAll("relight-layer")];
  }

  /** The light on the screen's axes: x right, y up. */
  get light() {
    return this.#stage.light;
  }

  /** A light lower than any that was photographed is raised. @param {number} x @param {number} y */
  setLight(x, y) {
    requireNumbers([x, y]);
    this.#touched = true;
    this.#stage.light = { x, y };
    this.#showState();
  }

  /** @returns {View} */
  get view() {
    const view = this.#stage.destination;
    return { ...view, rotation: ((view.rotation % 360) + 360) % 360 };
  }

  /** Changes the given parts of the view at once. @param {Partial<View>} changes */
  setView(changes) {
    const { x, y, zoom, rotation } = { ...this.view, ...changes };
    requireNumbers([x, y, zoom, rotation]);
    this.#touched = true;
    this.#stage.jumpTo({ x, y, zoom, rotation });
    this.#showState();
  }

  /** Running totals. */
  get stats() {
    return { ...this.#stage.stats };
  }

  /**
   * Resolves when every tile in view is loaded and fully shaded. Rejects if that cannot be.
   * @returns {Promise<void>}
   */
  async settled() {
    const stage = this.#stage;
    stage.measure();
    while (stage.state !== "settled" && stage.state !== "failed") {
      await new Promise((resolve) => stage.addEventListener("state", resolve, { once: true }));
    }
    if (stage.error) throw stage.error;
  }

  connectedCallback() {
    this.#sizes.observe(this.#canvas);
    this.#open();
  }

  disconnectedCallback() {
    this.#sizes.disconnect();
    this.#close();
  }

  /** @param {string} _name @param {string | null} previous */
  attributeChangedCallback(_name, previous) {
    if (previous === this.src) return;
    if (previous) this.#stage.jumpTo(HOME);
    this.#layer = 0;
    this.#open();
  }

  #open() {
    const address = this.#layers[this.#layer]?.getAttribute("src") ?? "";
    if (!this.isConnected || address === this.#opened) return;
    this.#close();
    this.#opened = address;
    if (address) this.#stage.open(new URL(address, document.baseURI));
  }

  #close() {
    this.#opened = "";
    this.#stage.close();
  }

  #listLayers() {
    const labels = this.#layers.map(
      (layer, i) => layer.getAttribute("label") ?? `${WORDS.layer} ${i + 1}`,
    );
    if (labels.join() !== [...this.#chooser.options].map(({ text }) => text).join()) {
      this.#chooser.replaceChildren(...labels.map((label) => new Option(label)));
    }
    this.#chooser.selectedIndex = this.#layer;
    this.#chooser.hidden = labels.length < 2;
  }

  #showState() {
    const { state, error, relights } = this.#stage;
    const drawn = state === "drawn" || state === "settled";
    // The poster is sharper than the first frames, so it stays until they catch up or it is wrong.
    const live = drawn && (this.#touched || state === "settled" || this.#frame.matches(".live"));
    if (this.#frame.classList.toggle("live", live)) {
      const [label, kind] = [
        this.querySelector("img")?.alt,
        relights ? WORDS.picture : WORDS.image,
      ];
      this.#canvas.setAttribute("aria-label", label ? `${kind}: ${label}` : kind);
    }
    this.#frame.classList.toggle("usable", drawn);
    this.#frame.classList.toggle("plain", !relights);
    this.#listLayers();
    this.shadowRoot?.querySelector("slot")?.classList.toggle("covered", live || this.#layer > 0);

    if (state !== "failed")
      return this.#notice.show(drawn && relights && !this.#touched ? WORDS.invitation : "");
    const unsupported = error instanceof DOMException && error.name === "NotSupportedError";
    if (!unsupported) console.error(error);
    this.#chooser.hidden ||= unsupported;
    this.#notice.show(unsupported ? WORDS.unsupported : WORDS.failed);
    if (unsupported && !this.querySelector("img")) {
      this.#poster.src = new URL("poster.jpg", new URL(this.src, document.baseURI)).href;
      this.append(this.#poster);
    }
  }
}

if (!customElements.get("relight-viewer")) customElements.define("relight-viewer", RelightViewer);

// The public interface that <relight-viewer> and <relight-table> have in common.

import { checkedLamp, MOST_LAMPS } from "./settings.js";

/** @import { View } from "./camera.js" */
/** @import { Lamp, Settings } from "./settings.js" */
/** @import { Controller } from "./controller.js" */

/** Each element's controller, which is no part of its interface. @type {WeakMap<HTMLElement, Controller>} */
export const controllers = new WeakMap();

/** @param {unknown[]} values */
function requireNumbers(values) {
  if (!values.every(Number.isFinite)) throw new TypeError("The viewer needs finite numbers.");
}

export class RelitElement extends HTMLElement {
  static observedAttributes = ["fps", "refinement", "cache", "kiosk"];

  get #controller() {
    return /** @type {Controller} */ (controllers.get(this));
  }

  /** On the screen's axes: x right, y up. Of several lamps, the one that a drag moves. */
  get light() {
    return this.#controller.viewState.light;
  }

  /** A light lower than any that was photographed is raised. @param {number} x @param {number} y */
  setLight(x, y) {
    requireNumbers([x, y]);
    this.#controller.viewState.light = { x, y };
  }

  get lights() {
    return this.#controller.viewState.lamps;
  }

  /** @param {Partial<Lamp>[]} lights */
  setLights(lights) {
    const lamps = lights.flatMap((light) => checkedLamp(light) ?? []);
    if (!lamps.length || lamps.length < lights.length || lamps.length > MOST_LAMPS) {
      throw new TypeError(`The viewer needs 1 to ${MOST_LAMPS} of {x, y, colour, intensity}.`);
    }
    this.#controller.viewState.lamps = lamps;
  }

  /** @returns {View} */
  get view() {
    const view = this.#controller.viewState.destination;
    return { ...view, rotation: ((view.rotation % 360) + 360) % 360 };
  }

  /** Changes the given parts of the view at once. @param {Partial<View>} changes */
  setView(changes) {
    const { x, y, zoom, rotation } = { ...this.view, ...changes };
    requireNumbers([x, y, zoom, rotation]);
    if (zoom <= 0) throw new RangeError("The viewer's zoom must be more than 0.");
    this.#controller.attract.stop();
    this.#controller.viewState.jumpTo({ x, y, zoom, rotation });
  }

  get settings() {
    return this.#controller.settings;
  }

  /** @param {Partial<Settings>} changes */
  set(changes) {
    this.#controller.set(changes);
  }

  /** `frames` and `shadedPixels` are running totals. */
  get stats() {
    const { stats, cachedBytes } = this.#controller.stage;
    return { ...stats, cachedBytes };
  }

  /** Resolves when every tile in view is loaded and fully shaded. Rejects if that cannot be. */
  settled() {
    return this.#controller.settled();
  }

  /** The settled picture, as a PNG. */
  snapshot() {
    return this.#controller.snapshot();
  }

  connectedCallback() {
    this.#controller.connect();
  }

  disconnectedCallback() {
    this.#controller.disconnect();
  }

  /** @param {string} _name @param {string | null} _previous */
  attributeChangedCallback(_name, _previous) {
    this.#controller.configure();
  }
}

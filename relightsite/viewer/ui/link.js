// The viewer's state in the page's address: #view=0.5,0.5,2,0&light=-0.5,0.5&mode=grey

import { checked, checkedLamp, DEFAULTS, MOST_LAMPS } from "../settings.js";
import { numbersIn } from "./dom.js";

/** @import { Settings } from "../settings.js" */
/** @import { Controller } from "../controller.js" */

const QUIET_MS = 300;

/** @param {number} value */
export const brief = (value) => String(Number(value.toFixed(5)));

export class Link {
  #controller;
  #timer = 0;

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
  }

  /** The state in the page's address, if it holds any and the element is the one that it is for. */
  get given() {
    const parts = new URLSearchParams(location.hash.slice(1));
    const ours = [...parts].some(
      ([key, value]) => value && (key in DEFAULTS || ["view", "light", "pieces"].includes(key)),
    );
    return ours && this.#controller.host.hasAttribute("link") ? parts : null;
  }

  address(settings = this.#controller.settings) {
    const { viewState, content } = this.#controller;
    const { x, y, zoom, rotation } = viewState.destination;
    const lamps = viewState.lamps.map(({ x, y, colour, intensity }) => {
      const plain = colour === "#ffffff" && intensity === 1;
      return [brief(x), brief(y), ...(plain ? [] : [colour.slice(1), brief(intensity)])].join();
    });
    const parts = new URLSearchParams({
      ...content.saved?.(),
      view: [x, y, zoom, rotation].map(brief).join(),
      light: lamps.join(";"),
    });
    for (const [key, value] of Object.entries(settings)) {
      if (value === DEFAULTS[/** @type {keyof Settings} */ (key)]) continue;
      parts.set(key, typeof value === "string" ? value : brief(Number(value)));
    }
    const ends = this.#controller.rulerEnds.flatMap((end) => [end.x, end.y]);
    if (settings.ruler && ends.length) parts.set("ends", ends.map(brief).join());
    // With this, `relightsite render` can tell what was in view.
    parts.set("aspect", brief(viewState.camera.width / viewState.camera.height));
    const url = new URL(location.href);
    url.hash = parts.toString().replace(/%2C|%3B/g, decodeURIComponent);
    return url.href;
  }

  /** Keeps the page's address up to date, without adding to its history. */
  follow() {
    clearTimeout(this.#timer);
    if (!this.#controller.host.hasAttribute("link") || !this.#controller.stage.scene) return;
    this.#timer = setTimeout(
      () => history.replaceState(history.state, "", this.address()),
      QUIET_MS,
    );
  }

  forget() {
    clearTimeout(this.#timer);
    if (this.given) history.replaceState(history.state, "", location.pathname + location.search);
  }

  /** Whatever is not understood is passed over. @param {URLSearchParams} parts */
  static read(parts) {
    const settings = Object.entries(DEFAULTS).map(([key, initial]) => {
      const text = parts.get(key);
      const value =
        typeof initial === "string"
          ? text
          : typeof initial === "number"
            ? Number(text)
            : text === "1";
      return [key, (text ? checked(key, value) : undefined) ?? initial];
    });
    const lamps = (parts.get("light")?.split(";", MOST_LAMPS) ?? []).flatMap((lamp) => {
      const [x, y, colour = "ffffff", intensity = 1] = lamp.split(",");
      return (
        checkedLamp({
          x: Number(x),
          y: Number(y),
          colour: `#${colour}`,
          intensity: Number(intensity),
        }) ?? []
      );
    });
    const [x, y, zoom, rotation] = numbersIn(parts.get("view"));
    const ends = numbersIn(parts.get("ends"));
    return {
      ends: ends.length === 4 ? [0, 2].map((at) => ({ x: ends[at], y: ends[at + 1] })) : [],
      settings: /** @type {Settings} */ (Object.fromEntries(settings)),
      lamps: lamps.length ? lamps : null,
      view: rotation === undefined ? null : { x, y, zoom, rotation },
    };
  }
}

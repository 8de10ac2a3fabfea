// For a viewer that nobody is using: a sweep of the light that invites a touch, and a kiosk's reset.

import { turned } from "../geometry.js";
import { reducedMotion } from "../view-state.js";

/** @import { Controller } from "../controller.js" */

const PAUSE_MS = 700;
const SWEEP_MS = 3600;
const SWEEP_DEGREES = 80;

export class Attract {
  #controller;
  #pause = 0;
  #sweeping = 0;
  #idle = 0;

  /** @param {Controller} controller */
  constructor(controller) {
    this.#controller = controller;
    for (const type of ["pointerdown", "pointermove", "keydown", "wheel"]) {
      // Before the controls hear of it, so that they act on the opening light.
      const options = { capture: true, passive: true };
      controller.frame.addEventListener(
        type,
        () => (type === "pointermove" ? this.awaitIdleness() : this.stop()),
        options,
      );
    }
  }

  /** True while the light's changes are not a visitor's. */
  moving = false;

  /** Swings the light out and back, once. */
  sweep() {
    const { host, viewState } = this.#controller;
    this.stop();
    if (!host.hasAttribute("sweep") || reducedMotion() || !viewState.relights) return;
    this.#pause = setTimeout(() => {
      const [start, home] = [performance.now(), viewState.light];
      /** @param {number} now */
      const step = (now) => {
        const fraction = Math.max(0, now - start) / SWEEP_MS;
        if (fraction >= 1) return this.stop();
        this.quietly(() => {
          viewState.light = turned(home, -SWEEP_DEGREES * Math.sin(Math.PI * fraction) ** 2);
        });
        this.#sweeping = requestAnimationFrame(step);
      };
      step(start);
    }, PAUSE_MS);
  }

  /** Ends any sweep, on the opening light. @param {boolean} [restore] False if the light has just been set. */
  stop(restore = true) {
    clearTimeout(this.#pause);
    cancelAnimationFrame(this.#sweeping);
    if (this.#sweeping && restore) {
      this.quietly(() => {
        this.#controller.viewState.lamps = null;
      });
    }
    this.#sweeping = 0;
  }

  /** Starts a kiosk's wait afresh. */
  awaitIdleness() {
    const controller = this.#controller;
    clearTimeout(this.#idle);
    const seconds = Number(controller.host.getAttribute("kiosk"));
    if (!(seconds > 0) || !controller.host.isConnected) return;
    this.#idle = setTimeout(
      () => {
        controller.panel.show(false);
        controller.reset(true);
        controller.host.scrollIntoView({ block: "nearest" });
        this.sweep();
        this.awaitIdleness();
      },
      1000 * seconds + (controller.touched ? 0 : PAUSE_MS + SWEEP_MS),
    );
  }

  /** Makes a change that is not taken for a visitor's. @param {() => void} change */
  quietly(change) {
    this.moving = true;
    change();
    this.moving = false;
  }
}

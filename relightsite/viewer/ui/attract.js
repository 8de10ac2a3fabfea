// For a viewer that nobody is using: a sweep of the light that invites a touch, and a kiosk's reset.

import { turned } from "../geometry.js";
import { reducedMotion } from "../rig.js";

/** @import { Shell } from "../shell.js" */

const PAUSE_MS = 700;
const SWEEP_MS = 3600;
const SWEEP_DEGREES = 80;

export class Attract {
  #shell;
  #pause = 0;
  #sweeping = 0;
  #idle = 0;

  /** @param {Shell} shell */
  constructor(shell) {
    this.#shell = shell;
    for (const type of ["pointerdown", "pointermove", "keydown", "wheel"]) {
      // Before the controls hear of it, so that they act on the opening light.
      const options = { capture: true, passive: true };
      shell.frame.addEventListener(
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
    const { host, rig } = this.#shell;
    this.stop();
    if (!host.hasAttribute("sweep") || reducedMotion() || !rig.relights) return;
    this.#pause = setTimeout(() => {
      const [start, home] = [performance.now(), rig.light];
      /** @param {number} now */
      const step = (now) => {
        const share = Math.max(0, now - start) / SWEEP_MS;
        if (share >= 1) return this.stop();
        this.quietly(() => {
          rig.light = turned(home, -SWEEP_DEGREES * Math.sin(Math.PI * share) ** 2);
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
        this.#shell.rig.lamps = null;
      });
    }
    this.#sweeping = 0;
  }

  /** Starts a kiosk's wait afresh. */
  awaitIdleness() {
    const shell = this.#shell;
    clearTimeout(this.#idle);
    const seconds = Number(shell.host.getAttribute("kiosk"));
    if (!(seconds > 0) || !shell.host.isConnected) return;
    this.#idle = setTimeout(
      () => {
        shell.panel.show(false);
        shell.reset(true);
        shell.host.scrollIntoView({ block: "nearest" });
        this.sweep();
        this.awaitIdleness();
      },
      1000 * seconds + (shell.touched ? 0 : PAUSE_MS + SWEEP_MS),
    );
  }

  /** Makes a change that is not taken for a visitor's. @param {() => void} change */
  quietly(change) {
    this.moving = true;
    change();
    this.moving = false;
  }
}

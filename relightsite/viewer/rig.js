// The camera and the lamps, and their glides. Fires "change" when either is set.

import { between, Camera } from "./camera.js";

/** @import { View } from "./camera.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Lamp } from "./settings.js" */

const GLIDE_MS = 280;

export const reducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class Rig extends EventTarget {
  camera = new Camera();
  /** Which lamp a drag moves. */
  chosen = 0;
  /** False while only plain images are shown. */
  relights = true;
  /** As asked for. None means the scene's own. @type {Lamp[] | null} */
  #lamps = null;
  #opening = { x: 0, y: 0 };
  #reach = 1;
  /** Whether the view is meant for the scene to come. */
  #fresh = true;
  /** @type {{from: View, to: View, lights?: [Point, Point], start: number, ms: number} | null} */
  #glide = null;

  /** Takes on a scene's world, and the limits of its captures. @param {Scene} scene */
  adopt({ world, sheets, open }) {
    const camera = this.camera;
    const [focus, scale, moves] = [camera.focus, camera.scale, open && !this.#fresh];
    this.#fresh = false;
    camera.world = world;
    camera.margin = open ? 1 : 0;
    camera.finest = Math.min(
      world[2] - world[0],
      ...sheets.map(({ placement }) => placement.scale),
    );
    // The box around a table's objects changes as they are dragged, but the screen must stay still.
    if (moves && !this.#glide) camera.view = camera.viewOf(focus, scale, camera.view.rotation);

    const lit = sheets.map(({ source }) => source).filter(({ decoder }) => decoder.relights);
    this.relights = lit.length > 0;
    if (lit.length) {
      this.#reach = Math.min(...lit.map(({ reach }) => reach));
      this.#opening = { x: lit[0].info.light[0], y: lit[0].info.light[1] };
    }
  }

  /** No lower than the lights that were photographed. @returns {Lamp[]} */
  get lamps() {
    return (this.#lamps ?? [{ ...this.#opening, colour: "#ffffff", intensity: 1 }]).map((lamp) => {
      const shrink = Math.min(1, this.#reach / Math.hypot(lamp.x, lamp.y));
      return { ...lamp, x: lamp.x * shrink, y: lamp.y * shrink };
    });
  }

  /** @param {Lamp[] | null} lamps */
  set lamps(lamps) {
    this.#lamps = lamps;
    this.chosen = Math.min(this.chosen, (lamps?.length ?? 1) - 1);
    if (this.#glide) this.#glide.lights = undefined;
    this.dispatchEvent(new Event("change"));
  }

  /** The chosen lamp's direction. @returns {Point} */
  get light() {
    const { x, y } = this.lamps[this.chosen];
    return { x, y };
  }

  set light(light) {
    this.lamps = this.#with(light);
  }

  /** @param {Point} light */
  #with({ x, y }) {
    return this.lamps.with(this.chosen, { ...this.lamps[this.chosen], x, y });
  }

  /** The view, or the one that a glide will end on. */
  get destination() {
    return this.#glide?.to ?? this.camera.view;
  }

  /** @param {View} view */
  jumpTo(view) {
    this.#glide = null;
    this.camera.view = view;
    this.dispatchEvent(new Event("change"));
  }

  /** Sets a view of the next scene's world. It is no visitor's doing, so nothing is fired. @param {View} view */
  startFrom(view) {
    this.#glide = null;
    this.#fresh = true;
    this.camera.view = view;
  }

  /** @param {View} view @param {Point} [light] */
  glideTo(view, light, ms = GLIDE_MS) {
    const [from, to] = [this.camera.view, this.camera.limited(view)];
    this.#glide = { from, to, lights: light && [this.light, light], start: performance.now(), ms };
    if (reducedMotion()) this.advance(Number.POSITIVE_INFINITY);
    this.dispatchEvent(new Event("change"));
  }

  /** Moves on to the time `now`. Returns whether a glide is still under way. @param {number} now */
  advance(now) {
    if (this.#glide) {
      const { from, to, lights, start, ms } = this.#glide;
      const share = 1 - (1 - Math.min(1, (now - start) / ms)) ** 3;
      this.camera.view = between(from, to, share);
      if (lights) {
        const [a, b] = lights;
        this.#lamps = this.#with({
          x: b.x + (a.x - b.x) * (1 - share),
          y: b.y + (a.y - b.y) * (1 - share),
        });
      }
      if (share >= 1) this.#glide = null;
    }
    this.camera.view = this.camera.limited(this.camera.view);
    return this.#glide !== null;
  }
}

// The camera and the lamps, and their glides. Fires "change" when either is set.

import { between, Camera } from "./camera.js";
import { WHITE } from "./settings.js";

/** @import { Source } from "./data/source.js" */
/** @import { View } from "./camera.js" */
/** @import { Point } from "./geometry.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Lamp } from "./settings.js" */

export const GLIDE_MS = 280;

export const reducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

export class ViewState extends EventTarget {
  camera = new Camera();
  /** Which lamp a drag moves. */
  chosen = 0;
  /** False while only plain images are shown. */
  relights = true;
  /** The capture whose lights the sphere shows. Several objects have none in common. @type {Source | undefined} */
  litSource;
  /** As asked for. None means the scene's own. @type {Lamp[] | null} */
  #lamps = null;
  /** The light to open on, if not the scene's own. @type {Point | null} */
  preferred = null;
  #usual = { x: 0, y: 0 };
  /** @type {{region: number[], rotation: number} | null} */
  #held = null;
  #reach = 1;
  #inRoom = false;
  /** @type {Scene["snap"]} */
  #snap;
  /** Whether the view is meant for the scene to come. */
  #fresh = true;
  /** @type {{from: View, to: View, lights?: [Point, Point | null], start: number, ms: number} | null} */
  #glide = null;

  /** Takes on a scene's world, and the limits of its captures. @param {Scene} scene */
  adopt({ world, drawables, open, snap }) {
    const camera = this.camera;
    this.#snap = snap;
    const [focus, scale, moves] = [camera.focus, camera.scale, open && !this.#fresh];
    this.#fresh = false;
    camera.world = world;
    camera.margin = open ? 1 : 0;
    camera.finest = Math.min(
      world[2] - world[0],
      ...drawables.map(({ placement }) => placement.scale),
    );
    // The box around a table's objects changes as they are dragged, but the screen must stay still.
    if (moves) this.#held = null;
    if (moves && !this.#glide) camera.view = camera.viewOf(focus, scale, camera.view.rotation);

    const lit = drawables.map(({ source }) => source).filter(({ decoder }) => decoder.relights);
    this.relights = lit.length > 0;
    this.litSource = open && lit.length > 1 ? undefined : lit[0];
    if (lit.length) {
      this.#reach = Math.min(...lit.map(({ reach }) => reach));
      this.#usual = { x: lit[0].info.light[0], y: lit[0].info.light[1] };
    }
  }

  get #opening() {
    return this.preferred ?? this.#usual;
  }

  /** No lower than the lights that were photographed. @returns {Lamp[]} */
  get #aims() {
    return (this.#lamps ?? [{ ...this.#opening, ...WHITE }]).map((lamp) => {
      const shrink = Math.min(1, this.#reach / Math.hypot(lamp.x, lamp.y));
      return { ...lamp, x: lamp.x * shrink, y: lamp.y * shrink };
    });
  }

  /** Where the chosen lamp would be, if it did not snap. @returns {Point} */
  get aim() {
    return this.#aims[this.chosen];
  }

  /** @returns {Lamp[]} */
  get lamps() {
    return this.#snap ? [{ ...this.#snap(this.aim), ...WHITE }] : this.#aims;
  }

  /** @param {Lamp[] | null} lamps */
  set lamps(lamps) {
    this.#lamps = lamps;
    this.chosen = Math.min(this.chosen, (lamps?.length ?? 1) - 1);
    if (this.#glide) this.#glide.lights = undefined;
    this.dispatchEvent(new Event("change"));
  }

  /** A room takes the place of all the lamps, and turns with the first. @param {boolean} inRoom */
  set inRoom(inRoom) {
    this.#inRoom = inRoom;
    if (inRoom) this.chosen = 0;
  }

  /** The lamps that have a part in the picture. */
  get shining() {
    return this.#inRoom ? [{ ...this.lamps[0], ...WHITE }] : this.lamps;
  }

  /** The chosen lamp's direction. @returns {Point} */
  get light() {
    const { x, y } = this.#snap?.(this.aim) ?? this.aim;
    return { x, y };
  }

  set light(light) {
    this.lamps = this.#with(light);
  }

  /** @param {Point} light */
  #with({ x, y }) {
    return this.#aims.with(this.chosen, { ...this.#aims[this.chosen], x, y });
  }

  /** The view, or the one that a glide will end on. */
  get destination() {
    const held = this.#held;
    if (held) return this.camera.framing(held.region, held.rotation);
    return this.#glide?.to ?? this.camera.view;
  }

  /** @param {View} view */
  jumpTo(view) {
    this.#glide = this.#held = null;
    this.camera.view = view;
    this.dispatchEvent(new Event("change"));
  }

  /** Sets a view of the next scene's world. It is no visitor's doing, so nothing is fired. @param {View} view */
  startFrom(view) {
    this.#glide = this.#held = null;
    this.#fresh = true;
    this.camera.view = view;
  }

  /** @param {View} view */
  glideTo(view) {
    this.#held = null;
    this.#begin(this.camera.limited(view), undefined, GLIDE_MS);
  }

  /**
   * Brings a region into view, and keeps it there as the viewer changes size until the view is moved.
   * @param {number[]} region Left, top, width and height, as fractions of the world.
   * @param {number} rotation
   * @param {Point | null | undefined} light Null is the opening one. Without any, the light stays.
   * @param {number} ms
   */
  frame(region, rotation, light, ms) {
    this.#held = { region, rotation };
    this.#begin(this.destination, light, ms);
  }

  /** @param {View} to @param {Point | null | undefined} light @param {number} ms */
  #begin(to, light, ms) {
    const earlier = this.#glide?.lights;
    // A zoom during a glide does not leave the light halfway.
    const aim = light === undefined && earlier ? earlier[1] : light;
    this.#glide = {
      from: this.camera.view,
      to,
      lights: aim === undefined ? undefined : [this.light, aim],
      start: performance.now(),
      ms,
    };
    if (!ms || reducedMotion()) this.advance(Number.POSITIVE_INFINITY);
    this.dispatchEvent(new Event("change"));
  }

  /** Moves on to the time `now`. Returns whether a glide is still under way. @param {number} now */
  advance(now) {
    const camera = this.camera;
    if (this.#glide) {
      const { from, lights, start, ms } = this.#glide;
      const time = Math.min(1, Math.max(0, now - start) / ms || 0);
      // An answer to a click starts at once. A longer journey sets off gently.
      const fraction = ms > GLIDE_MS ? time * time * (3 - 2 * time) : 1 - (1 - time) ** 3;
      camera.view = between(from, this.destination, fraction);
      if (lights) {
        const [a, b] = [lights[0], lights[1] ?? this.#opening];
        const light = {
          x: b.x + (a.x - b.x) * (1 - fraction),
          y: b.y + (a.y - b.y) * (1 - fraction),
        };
        this.#lamps = fraction >= 1 && !lights[1] ? null : this.#with(light);
      }
      if (fraction >= 1) this.#glide = null;
    } else {
      camera.view = this.destination;
    }
    camera.view = camera.limited(camera.view);
    return this.#glide !== null;
  }
}

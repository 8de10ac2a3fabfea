// One WebGL context: draws a scene's drawables within one budget.

import { circles } from "../scene.js";
import { Cache } from "./cache.js";
import { lighting } from "./lighting.js";
import { Painter } from "./painter.js";
import { Picture, pixelsIn } from "./picture.js";
import { Projection } from "./projection.js";

/** @import { Camera } from "../camera.js" */
/** @import { Rect } from "../geometry.js" */
/** @import { Scene, Drawable } from "../scene.js" */
/** @import { Lamp } from "../settings.js" */
/** @import { Images } from "./cache.js" */

/**
 * @typedef {object} Frame
 * @property {Camera} camera
 * @property {Lamp[]} lamps
 * @property {number} density Canvas pixels to a CSS pixel.
 * @property {number[]} background
 * @property {number} budget
 * @property {string} criterion
 * @property {boolean} opening Until the first picture is up, finer tiles would only compete with it.
 * @property {boolean} rested Whether the light has been still long enough to improve on a draft.
 */

/** @typedef {{drawable: Drawable, picture: Picture, projection: Projection}} Shown */

// Fewer than this would be no picture at all.
const FEWEST_DRAFT_PIXELS = 400;

/** @param {Drawable} drawable @param {Scene["settings"]} settings */
function filtersOn({ role, masked }, { gamma, brightness, contrast, colourMap, spotlight }) {
  const tone = (gamma !== 1 || brightness !== 0 || contrast !== 1) && [gamma, brightness, contrast];
  return {
    colourMap,
    tone,
    lens: role === "lens",
    wipe: role === "wipe",
    spot: spotlight,
    mask: masked,
  };
}

export class Renderer {
  #painter;
  /** @type {Map<string, Picture>} */
  #pictures = new Map();
  /** The last scene that had something to show. @type {Scene | null} */
  #scene = null;

  /** @param {HTMLCanvasElement} canvas @param {Record<string, string>} shaders @param {() => void} changed */
  constructor(canvas, shaders, changed) {
    const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false });
    if (!gl) throw new DOMException("This browser has no WebGL2.", "NotSupportedError");
    this.canvas = canvas;
    this.gl = gl;
    this.cache = new Cache(gl, changed);
    this.#painter = new Painter(gl, shaders);
  }

  /**
   * Waits for the shaders that a scene needs, without holding the page up.
   * @param {Scene} scene
   * @param {Lamp[]} lamps
   * @param {boolean} drafts
   */
  async compile(scene, lamps, drafts) {
    const programs = scene.drawables.flatMap((drawable) => {
      const lit = lighting(drawable, 0, scene, lamps);
      const filters = filtersOn(drawable, scene.settings);
      return this.#painter.programs(drawable.source, drawable.mode, lit, filters, drafts);
    });
    await Promise.all(programs.map((program) => program.compiled()));
  }

  /** Until `wanted` has tiles, the scene before it is drawn. @param {Scene} wanted @param {Frame} frame */
  draw(wanted, frame) {
    const scenes = [...new Set([wanted, this.#scene ?? wanted])];
    const [next, before = next] = scenes.map((scene) => this.#lay(scene, frame.camera));
    const drawables = () => [...new Set([next, before])].flat();
    this.#fetch(this.#ready(next) ? next : drawables(), frame);
    // Where loading has been given up, a part of the new scene is better than the old; none is not.
    const partly = next.some((each) => this.#ready([each]));
    const current = this.#ready(next) || (!this.cache.busy && (partly || !this.#scene));
    if (current) this.#scene = wanted;
    this.#forgetAllBut(current ? next : drawables());

    const [scene, shown] = current ? [wanted, next] : [this.#scene, before];
    const drawn = scene && (shown.some((each) => this.#ready([each])) || !shown.length);
    if (!drawn) return { pixels: 0, work: 0, relit: false, empty: true, sharp: true };

    const relit =
      shown.filter((each) =>
        each.picture.light(lighting(each.drawable, each.projection.rotation, scene, frame.lamps)),
      ).length > 0;
    for (const { picture, projection } of shown) picture.survey(projection);
    // Before shading, which is when new tiles take their memory.
    this.cache.trim();
    const spent = this.#spend(shown, frame.budget, frame.rested && !relit, frame.criterion);
    this.#painter.clear(frame.background);
    for (const each of shown) if (!each.drawable.hidden) this.#show(each, scene, frame);
    return { ...spent, relit, empty: false };
  }

  /** @param {Scene} scene @param {Camera} camera @returns {Shown[]} */
  #lay({ drawables, settings }, camera) {
    const { x, y, radius } = circles(settings, camera).lens;
    /** @type {Rect} */
    const lens = [x - radius, y - radius, x + radius, y + radius];
    return drawables.map((drawable) => {
      const key = `${drawable.name} ${drawable.source.id} ${drawable.mode} `;
      const picture =
        this.#pictures.get(key) ??
        new Picture(this.#painter, this.cache, drawable.source, drawable.mode, key);
      this.#pictures.set(key, picture);
      return {
        drawable,
        picture,
        projection: new Projection(camera, drawable, drawable.role === "lens" ? lens : undefined),
      };
    });
  }

  /** @param {Shown[]} kept */
  #forgetAllBut(kept) {
    for (const [key, picture] of this.#pictures) {
      if (kept.some((each) => each.picture === picture)) continue;
      picture.dispose();
      this.#pictures.delete(key);
    }
  }

  /** @param {Shown[]} shown @param {Frame} frame */
  #fetch(shown, { density, opening }) {
    const allowance = this.cache.limit / shown.length;
    const tileRequests = shown.flatMap(({ drawable, picture, projection }) => [
      ...(drawable.masked ? [{ ...drawable.source.maskRequest(), urgency: 0 }] : []),
      ...picture.tileRequests(projection, density, allowance),
    ]);
    const due = tileRequests.filter(({ urgency }) => !opening || !urgency);
    this.cache.want(due.sort((a, b) => a.urgency - b.urgency));
  }

  /** @param {Drawable} drawable */
  #mask({ masked, source }) {
    return /** @type {Images | undefined} */ (
      masked ? this.cache.get(source.maskRequest().key) : undefined
    );
  }

  /** @param {Shown[]} shown */
  #ready(shown) {
    return shown.every(
      ({ drawable, picture, projection }) =>
        picture.ready(projection) && (!drawable.masked || this.#mask(drawable)),
    );
  }

  /**
   * Shades everything if the budget allows. Otherwise drafts come before refining, and pictures
   * share the budget so that all have the same resolution.
   * @param {Shown[]} shown
   * @param {number} budget
   * @param {boolean} refine
   * @param {string} criterion
   */
  #spend(shown, budget, refine, criterion) {
    /** @param {Shown[]} some */
    const workOf = (some, drafting = false) =>
      some.reduce(
        (sum, { picture }) => sum + pixelsIn(picture.missing) * picture.cost(drafting),
        0,
      );
    const unfinished = shown.filter(({ picture }) => picture.missing.length);
    const undrafted = unfinished.filter(({ picture }) => !picture.drafted);
    const sharp = workOf(unfinished) <= budget;
    const chosen = sharp || (refine && !undrafted.length) ? unfinished : undrafted;
    const whole = workOf(chosen) <= budget;
    const drafting = !whole && undrafted.length > 0;
    const fraction = Math.min(1, budget / workOf(chosen, drafting));

    let [pixels, work] = [0, 0];
    for (const { picture, projection } of chosen) {
      const allowed = fraction * pixelsIn(picture.missing);
      let taken = 0;
      if (whole) taken = picture.shade(picture.missing);
      else if (drafting) taken = picture.draft(Math.max(allowed, FEWEST_DRAFT_PIXELS));
      else taken = picture.refine(allowed, criterion, projection);
      pixels += taken;
      work += taken * picture.cost(drafting);
    }
    return { pixels, work, sharp };
  }

  /** @param {Shown} shown @param {Scene} scene @param {Frame} frame */
  #show({ drawable, picture, projection }, { settings }, { camera, density }) {
    const [width, height] = [camera.width, camera.height].map((side) => Math.round(side * density));
    // The first pane is at the top left, and the second at the bottom right.
    const [left, bottom] =
      drawable.role === "side" ? [this.canvas.width - width, 0] : [0, this.canvas.height - height];
    /** @param {{x: number, y: number, radius: number}} circle */
    const onCanvas = ({ x, y, radius }) => [
      left + width / 2 + x * density,
      bottom + height / 2 - y * density,
      radius * density,
    ];
    const { lens, spot } = circles(settings, camera);
    const filters = filtersOn(drawable, settings);
    this.#painter.show(picture.patches(), {
      ...filters,
      toClip: projection.toClip(),
      viewport: [left, bottom, width, height],
      objectSize: [drawable.source.info.width, drawable.source.info.height],
      opacity: drawable.role === "blend" ? settings.opacity : 1,
      lens: filters.lens && onCanvas(lens),
      spot: filters.spot && onCanvas(spot),
      wipe: filters.wipe && [left + settings.wipeX * width, 0, 0],
      mask: this.#mask(drawable)?.texture,
      veil: drawable.veil ?? 0,
    });
  }

  close() {
    this.cache.close();
    if (!this.gl.isContextLost()) this.gl.getExtension("WEBGL_lose_context")?.loseContext();
  }
}

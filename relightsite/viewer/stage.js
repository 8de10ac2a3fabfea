// The light, the view and the frame loop. A frame is drawn only when something has changed.

import { Budget } from "./budget.js";
import { between, Camera } from "./camera.js";
import { turned } from "./geometry.js";
import { finished } from "./gl.js";
import { loadShaders, Painter } from "./painter.js";
import { Picture } from "./picture.js";
import { Source } from "./source.js";

/** @import { View } from "./camera.js" */
/** @import { Point } from "./geometry.js" */

const GLIDE_MS = 280;
// A hand that moves the light pauses between events. Refining then would make the picture flicker.
const REST_MS = 90;
const MOST_DENSITY = 2;

/**
 * Fires "change" when the light or view does, and "state" when `state` does: from "loading" to
 * "drawn" (there is a relit picture) and "settled" (it is final), or to "failed".
 */
export class Stage extends EventTarget {
  camera = new Camera();
  stats = { frames: 0, shadedPixels: 0 };
  /** @type {"loading" | "drawn" | "settled" | "failed"} */
  state = "loading";
  /** @type {unknown} */
  error = null;

  #canvas;
  #budget = new Budget(0);
  /** As asked for, on the screen's axes. @type {Point | null} */
  #light = null;
  #litAt = 0;
  /** @type {{from: View, to: View, start: number} | null} */
  #glide = null;
  /** @type {Source | null} */
  #source = null;
  /** @type {Picture | null} */
  #picture = null;
  #opening = new AbortController();
  #density = 0;
  #dirty = false;
  #running = false;
  #restTimer = 0;
  #latest = Promise.resolve();
  #framesBegun = 0;
  #finishedAt = 0;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    super();
    this.#canvas = canvas;
  }

  /** @param {URL} url The address of info.json. */
  async open(url) {
    this.close();
    const { signal } = this.#opening;
    try {
      const gl = this.#canvas.getContext("webgl2", {
        alpha: false,
        antialias: false,
        depth: false,
      });
      if (!gl) throw new DOMException("This browser has no WebGL2.", "NotSupportedError");
      const [source, shaders] = await Promise.all([Source.load(url, signal), loadShaders()]);
      if (signal.aborted || gl.isContextLost()) return;
      this.#source = source;
      this.#budget = new Budget(source.decoder.cost);
      this.camera.object = [0, 0, source.info.width, source.info.height];
      const painter = new Painter(gl, shaders, source.decoder);
      this.#picture = new Picture(painter, source, () => this.#invalidate());
      this.#changed();
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  close() {
    this.#opening.abort();
    this.#opening = new AbortController();
    this.#picture?.dispose();
    this.#picture = null;
    this.#enter("loading");
  }

  /** False for a plain image. */
  get relights() {
    return this.#source?.decoder.relights ?? true;
  }

  /** On the screen's axes, x right and y up, and no lower than the lights that were photographed. */
  get light() {
    const [openingX, openingY] = this.#source?.info.light ?? [0, 0];
    const { x, y } = this.#light ?? { x: openingX, y: openingY };
    const shrink = Math.min(1, (this.#source?.reach ?? 1) / Math.hypot(x, y));
    return { x: x * shrink, y: y * shrink };
  }

  /** @param {Point} light */
  set light(light) {
    this.#light = light;
    this.#changed();
  }

  /** The view, or the one that a glide will end on. */
  get destination() {
    return this.#glide?.to ?? this.camera.view;
  }

  /** @param {View} view */
  jumpTo(view) {
    this.#glide = null;
    this.camera.view = view;
    this.#changed();
  }

  /** @param {View} view */
  glideTo(view) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return this.jumpTo(view);
    this.#glide = {
      from: this.camera.view,
      to: this.camera.limited(view),
      start: performance.now(),
    };
    this.#changed();
  }

  /** Notices a new size or screen. */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.#canvas;
    const density = Math.min(MOST_DENSITY, devicePixelRatio);
    const camera = this.camera;
    if (width === camera.width && height === camera.height && density === this.#density) return;
    Object.assign(camera, { width, height });
    this.#density = density;
    this.#invalidate();
  }

  #changed() {
    this.#invalidate();
    this.dispatchEvent(new Event("change"));
  }

  #invalidate() {
    if (this.state === "settled") this.#enter("drawn");
    this.#dirty = true;
    if (!this.#running) this.#run();
  }

  /** At most two frames are with the GPU: it is kept busy, but never far behind the hand. */
  async #run() {
    this.#running = true;
    try {
      while (this.#dirty) {
        await new Promise(requestAnimationFrame);
        this.measure();
        this.#dirty = false;
        if (!this.#picture || !this.camera.width || !this.camera.height) continue;
        const previous = this.#latest;
        this.#latest = this.#frame(this.#picture).catch((error) => this.#fail(error));
        await previous;
      }
    } finally {
      this.#running = false;
    }
  }

  /** @param {Picture} picture */
  async #frame(picture) {
    const start = performance.now();
    const camera = this.camera;
    if (this.#glide) {
      const share = (start - this.#glide.start) / GLIDE_MS;
      camera.view = between(this.#glide.from, this.#glide.to, share);
      if (share >= 1) this.#glide = null;
    }
    camera.view = camera.limited(camera.view);
    // The lamp stays where it is while the object turns under it.
    const { x, y } = this.relights ? turned(this.light, camera.view.rotation) : { x: 0, y: 0 };
    if (picture.setLight([x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y))])) this.#litAt = start;

    const [width, height] = [camera.width, camera.height].map((n) => Math.round(n * this.#density));
    if (this.#canvas.width !== width || this.#canvas.height !== height) {
      Object.assign(this.#canvas, { width, height });
    }
    const rested = start - this.#litAt >= REST_MS;
    const budget = this.#budget;
    const { pixels, empty, sharp } = picture.draw(camera, this.#density, budget.pixels, rested);
    const awaited = picture.tiles.busy;
    const number = ++this.#framesBegun;
    clearTimeout(this.#restTimer);
    if (this.#glide || (!sharp && rested)) this.#dirty = true;
    else if (!sharp) this.#restTimer = setTimeout(() => this.#invalidate(), REST_MS);

    await finished(picture.gl);
    // Counted from the frame before, the time includes the browser's own drawing of the page.
    const now = performance.now();
    if (!document.hidden) budget.record(pixels, now - Math.max(start, this.#finishedAt));
    this.#finishedAt = now;
    this.stats.frames++;
    this.stats.shadedPixels += pixels;
    if (picture !== this.#picture) return;

    const done = sharp && !awaited && !this.#dirty && number === this.#framesBegun;
    this.error = picture.tiles.failure ?? null;
    if (!empty) this.#enter(done ? "settled" : "drawn");
    else if (done) this.#fail(this.error);
  }

  /** @param {unknown} error */
  #fail(error) {
    this.error = error;
    this.#enter("failed");
  }

  /** @param {Stage["state"]} state */
  #enter(state) {
    if (state === this.state) return;
    this.state = state;
    this.dispatchEvent(new Event("state"));
  }
}

// The frame loop. A frame is drawn only when something has changed and somebody can see it.

import { Budget } from "./render/budget.js";
import { claim, disclaim, offer } from "./render/contexts.js";
import { finished } from "./render/gl.js";
import { loadShaders } from "./render/passes.js";
import { Renderer } from "./render/renderer.js";
import { channelsOf } from "./ui/dom.js";
import { ViewState } from "./view-state.js";

/** @import { Scene } from "./scene.js" */

// A hand that moves the light pauses between events. Refining then would make the picture flicker.
const REST_MS = 90;
// For so long after a change, the picture still counts as moving.
const STILL_MS = 200;
const MOST_DENSITY = 3;
// After a lost context: how long to wait before each try for another.
const RECOVERY_DELAYS = [100, 1000, 4000];

/**
 * Fires "draw" as it begins a frame, "frame" when the GPU has finished one, and "state" when `state`
 * changes: from "loading" to "drawn" (there is a picture) and "settled" (it is final), or to "failed".
 */
export class Stage extends EventTarget {
  viewState = new ViewState();
  /** `fps` is the target, or 0 to shade every frame in full. */
  options = { fps: 30, criterion: "image", cacheBytes: 384e6 };
  stats = { frames: 0, shadedPixels: 0 };
  /** @type {"loading" | "drawn" | "settled" | "failed"} */
  state = "loading";
  /** @type {unknown} */
  error = null;
  /** @type {Scene | null} */
  scene = null;

  #surface;
  #budget = new Budget();
  /** @type {Renderer | null} */
  #renderer = null;
  /** The scene that is being waited for. @type {Promise<Scene> | null} */
  #coming = null;
  /** @type {unknown} */
  #sceneError = null;
  #size = { width: 0, height: 0, density: 1, background: [0, 0, 0] };
  #watched = false;
  #dirty = false;
  #running = false;
  #losses = 0;
  #litAt = 0;
  #changedAt = Number.NEGATIVE_INFINITY;
  #restTimer = 0;
  #latest = Promise.resolve();
  #framesBegun = 0;
  #finishedAt = 0;

  /** @param {HTMLElement} surface The element that holds the canvas. */
  constructor(surface) {
    super();
    this.#surface = surface;
    this.viewState.addEventListener("change", () => {
      this.#changedAt = performance.now();
      this.invalidate();
    });
  }

  get cachedBytes() {
    return this.#renderer?.cache.bytes ?? 0;
  }

  /** Whether anybody is looking. Frames wait until then. @param {boolean} watched */
  set watched(watched) {
    this.#watched = watched;
    if (watched && this.#dirty) this.invalidate();
    if (!watched) offer();
  }

  /** The scene before it stays on until this one can be drawn. @param {Promise<Scene>} coming */
  async present(coming) {
    this.#coming = coming;
    if (this.state === "failed") this.#enter("loading");
    this.invalidate();
    const [scene, error] = await coming.then(
      (made) => /** @type {const} */ ([made, null]),
      (reason) => /** @type {const} */ ([null, reason]),
    );
    if (coming !== this.#coming) return;
    this.#coming = null;
    this.#sceneError = error;
    this.scene = scene ?? this.scene;
    if (!this.scene) return this.#fail(error);
    this.measure();
    this.viewState.adopt(this.scene);
    this.invalidate();
  }

  /** Forgets the scene and its picture. */
  clear() {
    this.scene = this.#coming = null;
    this.#drop();
    this.#surface.replaceChildren();
    this.#enter("loading");
  }

  /** Tries again the tiles that could not be loaded. */
  retry() {
    this.#renderer?.cache.clearFailures();
    if (this.error) this.invalidate();
  }

  /** Notices a new size, screen or number of panes. */
  measure() {
    const { clientWidth: width, clientHeight: height } = this.#surface;
    const density = Math.min(MOST_DENSITY, devicePixelRatio);
    const split = this.scene?.drawables.some(({ role }) => role === "side");
    const wide = width >= height;
    this.viewState.camera.width = Math.max(1, split && wide ? Math.floor(width / 2) - 1 : width);
    this.viewState.camera.height = Math.max(
      1,
      split && !wide ? Math.floor(height / 2) - 1 : height,
    );
    const was = this.#size;
    if (width === was.width && height === was.height && density === was.density) return;
    const { host } = /** @type {ShadowRoot} */ (this.#surface.getRootNode());
    const background = channelsOf(getComputedStyle(host).backgroundColor);
    this.#size = { width, height, density, background };
    this.invalidate();
  }

  invalidate() {
    if (this.state === "settled") this.#enter("drawn");
    this.#dirty = true;
    if (!this.#running) this.#run().catch((error) => this.#fail(error));
  }

  /** A copy of the picture, or null if there is none. */
  still() {
    const from = this.#renderer?.canvas ?? this.#surface.querySelector("canvas");
    if (!from) return null;
    // A WebGL canvas can be read only in the task that drew it.
    if (this.#renderer && this.scene)
      this.#draw(this.#renderer, this.scene, { rested: false, isMoving: false, isStill: false });
    const copy = Object.assign(document.createElement("canvas"), {
      width: from.width,
      height: from.height,
    });
    copy.getContext("2d")?.drawImage(from, 0, 0);
    return copy;
  }

  /** Whether another viewer may have this one's context. */
  get resting() {
    return this.state === "settled" || this.state === "failed" || !this.#watched;
  }

  release() {
    const still = this.state === "loading" ? null : this.still();
    this.#drop();
    this.#surface.replaceChildren(...(still ? [still] : []));
    this.#dirty ||= this.state !== "settled";
  }

  #drop() {
    const renderer = this.#renderer;
    this.#renderer = null;
    renderer?.close();
    disclaim(this);
  }

  /** At most two frames are with the GPU: it is kept busy, but never far behind the hand. */
  async #run() {
    this.#running = true;
    try {
      while (this.#dirty && this.#watched && this.scene && this.state !== "failed") {
        const shaders = await loadShaders();
        await claim(this);
        if (this.scene) this.#renderer ??= this.#open(shaders);
        if (this.scene)
          await this.#renderer?.compile(this.scene, this.viewState.lamps, this.options.fps > 0);
        await new Promise(requestAnimationFrame);
        this.measure();
        if (!this.#renderer || !this.scene) continue;
        this.#dirty = false;
        if (!this.#size.width || !this.#size.height) continue;
        const previous = this.#latest;
        this.#latest = this.#frame(this.#renderer, this.scene).catch((error) => this.#fail(error));
        await previous;
      }
    } finally {
      this.#running = false;
    }
  }

  /** @param {Record<string, string>} shaders */
  #open(shaders) {
    const renderer = new Renderer(document.createElement("canvas"), shaders, () =>
      this.invalidate(),
    );
    renderer.canvas.addEventListener("webglcontextlost", (event) => {
      if (renderer !== this.#renderer) return;
      // This tells the browser that the page can cope.
      event.preventDefault();
      this.#lose(new Error("The WebGL context was lost."));
    });
    return renderer;
  }

  /** The poster shows until a new context has drawn. @param {unknown} error @returns {void} */
  #lose(error) {
    this.#drop();
    this.#surface.replaceChildren();
    this.#dirty = false;
    const delay = RECOVERY_DELAYS[this.#losses++];
    if (!delay) return this.#fail(error);
    this.#enter("loading");
    setTimeout(() => this.invalidate(), delay);
  }

  /** @param {Renderer} renderer @param {Scene} scene @param {{rested: boolean, isMoving: boolean, isStill: boolean}} moment */
  #draw(renderer, scene, { rested, isMoving, isStill }) {
    const { fps, criterion, cacheBytes } = this.options;
    const { density, background } = this.#size;
    const resolution = fps && isMoving ? this.#budget.resolution : 1;
    const [width, height] = [this.#size.width, this.#size.height].map((side) =>
      Math.round(side * density * resolution),
    );
    const { canvas, cache } = renderer;
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    cache.limit = cacheBytes;
    cache.isHurried = fps > 0 && isMoving && this.state !== "loading" && this.#budget.isTight;
    const budget = fps ? this.#budget.of(isStill) : Number.POSITIVE_INFINITY;
    const { camera, lamps } = this.viewState;
    const moment = { rested, opening: this.state === "loading" };
    return renderer.draw(scene, {
      camera,
      lamps,
      density: density * resolution,
      background,
      budget,
      criterion,
      ...moment,
    });
  }

  /** @param {Renderer} renderer @param {Scene} scene */
  async #frame(renderer, scene) {
    const start = performance.now();
    const gliding = this.viewState.advance(start);
    const opening = this.state === "loading";
    const rested = start - this.#litAt >= REST_MS;
    if (renderer.gl.isContextLost()) return;
    const isMoving = gliding || start - this.#changedAt < STILL_MS;
    const moment = { rested, isMoving, isStill: !isMoving && !opening };
    const isShrunk = isMoving && this.options.fps > 0 && this.#budget.resolution < 1;
    const { pixels, work, relit, empty, ...drawn } = this.#draw(renderer, scene, moment);
    const sharp = drawn.sharp && !isShrunk;
    const canvasPixels = renderer.canvas.width * renderer.canvas.height;
    if (relit) this.#litAt = start;
    if (!empty && !renderer.canvas.isConnected) this.#surface.replaceChildren(renderer.canvas);
    this.dispatchEvent(new Event("draw"));
    const awaited = renderer.cache.busy;
    const number = ++this.#framesBegun;
    clearTimeout(this.#restTimer);
    if (gliding || (!drawn.sharp && rested && !relit)) this.#dirty = true;
    else if (!sharp) this.#restTimer = setTimeout(() => this.invalidate(), REST_MS);

    // Two fences can be seen to end out of order, and the later frame must have the last word.
    await Promise.all([this.#latest, finished(renderer.gl)]);
    // Counted from the frame before, the time includes the browser's own drawing of the page.
    const now = performance.now();
    const { fps } = this.options;
    if (fps && !moment.isStill && !document.hidden)
      this.#budget.record(work, now - Math.max(start, this.#finishedAt), fps, canvasPixels);
    this.#finishedAt = now;
    if (!empty) {
      this.stats.frames++;
      this.stats.shadedPixels += pixels;
      this.dispatchEvent(new Event("frame"));
    }
    if (renderer !== this.#renderer || renderer.gl.isContextLost()) return;

    if (opening && !empty) this.invalidate();
    const done = sharp && !awaited && !this.#dirty && !this.#coming && number === this.#framesBegun;
    this.error = this.#sceneError ?? renderer.cache.failure ?? null;
    if (done) this.#losses = 0;
    if (!empty) this.#enter(done ? "settled" : "drawn");
    else if (done) this.#fail(this.error);
  }

  /** @param {unknown} error @returns {void} */
  #fail(error) {
    if (this.#losses && this.#losses < RECOVERY_DELAYS.length) return this.#lose(error);
    this.error = error;
    this.#drop();
    this.#enter("failed");
  }

  /** @param {Stage["state"]} state */
  #enter(state) {
    if (state === this.state) return;
    this.state = state;
    if (this.resting) offer();
    this.dispatchEvent(new Event("state"));
  }
}

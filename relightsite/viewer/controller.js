// What <relight-viewer> and <relight-table> share: the stage, the settings and the controls.

import { CRITERIA } from "./render/refinement.js";
import { checked, DEFAULTS, WHITE } from "./settings.js";
import { Stage } from "./stage.js";
import { Annotations } from "./ui/annotations.js";
import { Attract } from "./ui/attract.js";
import { actionsOn, Notice, toolbar } from "./ui/controls.js";
import { element, styleSheet } from "./ui/dom.js";
import { Gestures } from "./ui/gestures.js";
import { handleKey } from "./ui/keyboard.js";
import { lightSphere } from "./ui/light-sphere.js";
import { Link } from "./ui/link.js";
import { Overlay } from "./ui/overlay.js";
import { Panel } from "./ui/panel.js";
import { showingScale } from "./ui/scale-bar.js";
import { say } from "./ui/words.js";
import { GLIDE_MS } from "./view-state.js";
import { viewpointOf } from "./viewpoint.js";

/** @import { Point } from "./geometry.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Settings } from "./settings.js" */
/** @import { Viewpoint } from "./viewpoint.js" */
/** @import { DragHandler } from "./ui/gestures.js" */

/**
 * @typedef {object} Content What an element puts in the controller.
 * @property {"light" | "move"} tool What a drag does at first.
 * @property {(settings: Settings) => Promise<Scene> | null} scene
 * @property {() => string} label
 * @property {() => string} invitation
 * @property {string} [unsupported] The key of the words for a browser without WebGL.
 * @property {() => string[]} layers The labels of those that can be compared.
 * @property {() => void} update Called when its own controls may be out of date.
 * @property {(point: Point) => DragHandler | null} [grab] What the move tool takes hold of at a point.
 * @property {() => Record<string, string>} [saved] Its own part of a link.
 * @property {(parts: URLSearchParams | null) => void} [restore]
 */

export class Controller {
  surface = element("div", {
    class: "picture",
    tabindex: "0",
    role: "application",
    "aria-describedby": "keys",
  });
  frame = element(
    "div",
    { class: "frame", hidden: "" },
    this.surface,
    element("p", { id: "keys", hidden: "" }, say("keys")),
  );
  /** Holds the panel and the cards, beside the picture or below it. */
  aside = element("div", { class: "aside" });
  stage = new Stage(this.surface);
  viewState = this.stage.viewState;
  overlay = new Overlay();
  notice = new Notice();
  /** @type {Settings} */
  settings = DEFAULTS;
  /** Whether a visitor, a link or a script has changed anything. */
  touched = false;
  /** In the world. None until the ruler is first shown. @type {Point[]} */
  rulerEnds = [];

  #slot = element("slot", {});
  #sizes = new ResizeObserver(() => this.stage.measure());
  #visibility = new IntersectionObserver(
    (entries) => this.#seen(entries[entries.length - 1].isIntersecting),
    { rootMargin: "200px" },
  );
  #connection = new AbortController();
  #isVisible = false;
  /** How many calls of `settled` are waiting. */
  #awaited = 0;
  /** Whether the scene must be made anew once somebody looks. */
  #stale = true;
  #invited = false;
  #chooseTool;
  /** What to do at each frame. @type {(() => void)[]} */
  #updates;
  /** @type {Promise<typeof import("./study/tools.js")> | null} */
  #studyTools = null;

  /** @param {HTMLElement} host @param {Content} content */
  constructor(host, content) {
    this.host = host;
    this.content = content;
    /** @type {Link} */
    this.link = new Link(this);
    /** @type {Panel} */
    this.panel = new Panel(this);
    /** @type {Attract} */
    this.attract = new Attract(this);
    const { stage, viewState, frame } = this;
    const actions = actionsOn(this);
    const gestures = new Gestures(this);
    const [tools, sphere] = [toolbar(this, actions, gestures), lightSphere(viewState)];
    this.#chooseTool = () => tools.choose(content.tool);
    this.#chooseTool();
    frame.append(this.overlay.element, tools.element, sphere.element, this.aside);
    this.aside.append(this.panel.element);
    /** @type {Annotations} */
    this.annotations = new Annotations(this);
    this.#updates = [
      sphere.update,
      showingScale(this),
      () => this.annotations.update(),
      content.update,
    ];
    frame.append(this.notice.element);
    frame.addEventListener("keydown", (event) => handleKey(event, viewState, actions));

    const root = host.attachShadow({ mode: "open" });
    styleSheet(root, new URL("viewer.css", import.meta.url)).then(() => {
      frame.hidden = false;
    });
    root.append(this.#slot, frame);

    stage.addEventListener("draw", () => {
      this.overlay.fit(viewState.camera);
      for (const update of this.#updates) update();
      this.panel.update();
      // For `relightsite verify`: only now can the canvas be read.
      frame.dispatchEvent(new Event("draw"));
    });
    stage.addEventListener("frame", () => host.dispatchEvent(new Event("frame")));
    stage.addEventListener("state", () => this.#showState());
    viewState.addEventListener("change", () =>
      this.attract.moving ? this.#showState() : this.touch(),
    );
  }

  layers() {
    return this.content.layers();
  }

  /** Loads them the first time. */
  studyTools() {
    this.#studyTools ??= import("./study/tools.js").then(
      async (tools) => {
        await styleSheet(this.frame.getRootNode(), new URL("study/study.css", import.meta.url));
        this.#updates.push(...tools.overThePicture(this));
        return tools;
      },
      (error) => {
        this.#studyTools = null;
        throw error;
      },
    );
    return this.#studyTools;
  }

  connect() {
    this.#connection = new AbortController();
    const options = { signal: this.#connection.signal };
    addEventListener(
      "hashchange",
      () => {
        const [first, ...others] = this.link.given ?? [];
        // A link to a note or a line alone leaves the visitor's other settings as they are.
        if (!others.length && /^(note|line),\d+$/.test(`${first}`))
          this.set({ [first[0]]: +first[1] });
        else if (!this.#followLink()) return;
        this.host.scrollIntoView({ block: "nearest" });
        this.surface.focus({ preventScroll: true, focusVisible: false });
      },
      options,
    );
    addEventListener("online", () => this.stage.retry(), options);
    this.#sizes.observe(this.surface);
    this.#visibility.observe(this.host);
    this.configure();
    if (!this.touched) this.#open();
    if (!this.touched) this.#followLink();
  }

  disconnect() {
    this.#connection.abort();
    this.#sizes.disconnect();
    this.#visibility.disconnect();
    this.attract.stop();
    this.attract.awaitIdleness();
    this.#seen(false);
    this.restart();
  }

  /** Reads the attributes that tune the stage. */
  configure() {
    const [fps, criterion, megabytes] = ["fps", "refinement", "cache"].map((name) =>
      this.host.getAttribute(name),
    );
    this.stage.options = {
      fps: fps && Number(fps) >= 0 ? Number(fps) : 30,
      criterion: CRITERIA.find((known) => known === criterion) ?? CRITERIA[0],
      cacheBytes: 1e6 * (Number(megabytes) > 0 ? Number(megabytes) : 384),
    };
    this.attract.awaitIdleness();
    this.stage.invalidate();
  }

  /** Takes on the viewpoint that the element's attributes give. That is no visitor's doing. */
  #open(ms = 0) {
    const { region, rotation, light, mode, layer, room } = viewpointOf(this.host);
    this.viewState.preferred = light;
    this.settings = Object.freeze({ ...this.settings, mode, layer, room });
    this.attract.quietly(() => this.viewState.frame(region, rotation, undefined, ms));
    this.refresh();
  }

  /** @param {Viewpoint} viewpoint @param {number} ms */
  visit({ region, rotation, light, mode, layer, room }, ms) {
    this.set({ mode, layer, room, note: 0, line: 0 });
    if (this.viewState.lamps.length > 1)
      this.viewState.lamps = [{ ...this.viewState.lamps[0], ...WHITE }];
    // There is nothing to glide from until there is a picture.
    this.viewState.frame(region, rotation, light, this.stage.state === "loading" ? 0 : ms);
  }

  /** Starts again from the poster, for another object. */
  restart() {
    this.stage.clear();
    this.refresh();
  }

  /** Makes the scene anew. Nothing is loaded for a viewer that nobody has looked at. */
  refresh() {
    this.viewState.inRoom = this.settings.room !== "none";
    this.#stale = !this.#isVisible && !this.#awaited;
    const scene = !this.#stale && this.host.isConnected && this.content.scene(this.settings);
    if (!scene) return;
    const { ruler, rays, spotlight, compare } = this.settings;
    const tools = (ruler || rays || spotlight || compare !== "none") && this.studyTools();
    this.stage.present(Promise.all([scene, tools]).then(([made]) => made));
  }

  /** @param {Partial<Settings>} changes */
  set(changes) {
    const entries = Object.entries(changes).map(([key, given]) => {
      const value = checked(key, given);
      if (value === undefined) throw new TypeError(`"${key}" cannot be set to ${given}.`);
      return [key, value];
    });
    this.attract.stop();
    this.settings = Object.freeze({
      ...this.settings,
      ...(changes.note ? { notes: true, line: 0 } : {}),
      ...(changes.line ? { lines: true, note: 0 } : {}),
      ...Object.fromEntries(entries),
    });
    this.touch();
    this.refresh();
    if (changes.note || changes.line) this.#visitAnnotation();
  }

  /** @param {boolean} [wholly] Whether a table's objects go back too, as for a kiosk's next visitor. */
  reset(wholly = false) {
    this.settings = DEFAULTS;
    if (wholly) this.content.restore?.(null);
    this.viewState.lamps = null;
    this.#open(GLIDE_MS);
    this.#chooseTool();
    if (this.content.saved && !wholly) return;
    this.touched = false;
    this.link.forget();
    this.#showState();
  }

  touch() {
    this.attract.stop(false);
    const first = !this.touched;
    this.touched = true;
    this.attract.awaitIdleness();
    this.link.follow();
    if (first) this.#showState();
  }

  async settled() {
    const { stage } = this;
    this.#invited = true;
    this.attract.stop();
    this.#awaited++;
    this.#seen(this.#isVisible);
    stage.measure();
    while (stage.state !== "settled" && stage.state !== "failed") {
      await new Promise((resolve) => stage.addEventListener("state", resolve, { once: true }));
    }
    this.#awaited--;
    this.#seen(this.#isVisible);
    if (stage.error) throw stage.error;
  }

  async snapshot() {
    // A picture with a tile missing is still worth saving.
    const [{ snapshot }] = await Promise.all([this.studyTools(), this.settled().catch(() => {})]);
    return snapshot(this);
  }

  /** @param {boolean} isVisible */
  #seen(isVisible) {
    this.#isVisible = isVisible;
    this.stage.watched = isVisible || this.#awaited > 0;
    if (this.#stale) this.refresh();
  }

  #followLink() {
    const parts = this.link.given;
    if (!parts) return false;
    const { settings, lamps, view, ends } = Link.read(parts);
    this.rulerEnds = ends;
    this.settings = Object.freeze({ ...settings, lines: settings.lines || settings.line > 0 });
    this.content.restore?.(parts);
    this.viewState.lamps = lamps;
    if (view) this.viewState.startFrom(view);
    this.refresh();
    if ((settings.note || settings.line) && !view) this.#visitAnnotation();
    return true;
  }

  /** An annotation's view depends on the object's shape, so it waits for the first picture. */
  async #visitAnnotation() {
    while (this.stage.state === "loading") {
      await new Promise((resolve) => this.stage.addEventListener("state", resolve, { once: true }));
    }
    this.annotations.visit();
  }

  #showState() {
    const { state, error } = this.stage;
    const { classList } = this.frame;
    const drawn = state === "drawn" || state === "settled";
    // The poster is sharper than the first frames, so it stays until they catch up or it is wrong.
    const live = drawn && (this.touched || state === "settled" || classList.contains("live"));
    classList.toggle("live", live);
    classList.toggle("usable", drawn);
    classList.toggle("plain", !this.viewState.relights);
    this.#slot.classList.toggle("covered", live);
    this.surface.ariaLabel = this.content.label();
    // A glide, or the first scene, can end long after what began it.
    if (state === "settled" && this.touched) this.link.follow();
    if (state === "settled" && !this.#invited) {
      this.#invited = true;
      if (!this.touched) this.attract.sweep();
    }

    const unsupported = error instanceof DOMException && error.name === "NotSupportedError";
    if (state === "failed" || (state === "settled" && error)) {
      if (!unsupported) console.error(error);
      this.notice.show(say(unsupported ? (this.content.unsupported ?? "unsupported") : "failed"));
    } else {
      this.notice.show(drawn ? this.content.invitation() : "");
    }
  }
}

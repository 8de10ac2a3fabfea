// <relight-table>: several objects at their true relative sizes, under one light.

import { HOME } from "./camera.js";
import { Controller } from "./controller.js";
import { controllers, RelitElement } from "./relit-element.js";
import { Arrangement } from "./table/arrangement.js";
import { TableControls } from "./table/table-controls.js";
import { say } from "./ui/words.js";

/** @import { Point } from "./geometry.js" */
/** @import { DragHandler } from "./ui/gestures.js" */

export class RelightTable extends RelitElement {
  static observedAttributes = [...RelitElement.observedAttributes, "pieces"];

  #arrangement = new Arrangement(this);
  /** @type {Controller} */
  #controller = new Controller(this, {
    tool: "move",
    scene: (settings) => this.#arrangement.scene(settings),
    label: () => [say("table"), ...this.#arrangement.pieces.map(({ label }) => label)].join(", "),
    invitation: () => this.#invitation(),
    unsupported: "tableUnsupported",
    layers: () => [],
    update: () => this.#controls.update(),
    grab: (point) => this.#grab(point),
    saved: () => ({ pieces: this.pieces }),
    restore: (parts) => this.#lay(parts?.get("pieces") ?? this.getAttribute("pieces") ?? ""),
  });
  /** @type {TableControls} */
  #controls = new TableControls(this.#controller, this.#arrangement, (reframe) =>
    this.#changed(reframe),
  );

  constructor() {
    super();
    controllers.set(this, this.#controller);
  }

  /** The arrangement as it now is, in the form of the attribute: name,x,y,degrees;… */
  get pieces() {
    return this.#arrangement.text;
  }

  set pieces(text) {
    this.#lay(text);
    this.#changed();
  }

  /** @param {string} name @param {string | null} previous */
  attributeChangedCallback(name, previous) {
    super.attributeChangedCallback(name, previous);
    if (name !== "pieces") return;
    this.#lay(this.getAttribute("pieces") ?? "");
    this.#controller.refresh();
  }

  /** @param {string} text */
  #lay(text) {
    this.#arrangement.text = text;
    this.#controller.viewState.startFrom(HOME);
  }

  #changed(reframe = false) {
    if (reframe) this.#controller.viewState.startFrom(HOME);
    this.#controller.touch();
    this.#controller.refresh();
  }

  #invitation() {
    const { pieces } = this.#arrangement;
    const unmeasured = pieces.find(({ source, measured }) => source && !measured);
    if (!pieces.length) return "";
    if (unmeasured && pieces.length > 1) return say("notToScale", { name: unmeasured.label });
    return this.#controller.touched ? "" : say("tableInvitation");
  }

  /** @param {Point} point On the screen. @returns {DragHandler | null} */
  #grab(point) {
    const { camera } = this.#controller.viewState;
    const piece = this.#arrangement.pieces.findLast((each) => each.covers(camera.toWorld(point)));
    if (piece) this.#arrangement.lift(piece);
    else this.#arrangement.chosen = null;
    this.#changed();
    if (!piece) return null;
    return (from, to, degrees) => {
      piece.carry(camera.toWorld(from), camera.toWorld(to), degrees);
      this.#changed();
    };
  }
}

if (!customElements.get("relight-table")) customElements.define("relight-table", RelightTable);

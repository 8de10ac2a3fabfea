// Mouse, pen and touch on the picture.

import { distance } from "../geometry.js";
import { pointIn } from "./dom.js";
import { say } from "./words.js";

/** @import { Point } from "../geometry.js" */
/** @import { Controller } from "../controller.js" */

/** @typedef {(from: Point, to: Point, degrees: number) => void} DragHandler Moves what is held, in place of the view. */

// A press that moves less than this many pixels is a tap, which changes nothing.
const TAP_SLOP = 3;
// Fingers that pinch always twist a little. The object turns once they clearly mean it to.
const TWIST_DEGREES = 12;

/** @param {Point} a @param {Point} b */
const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** @param {Point} a @param {Point} b */
const bearing = (a, b) => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

export class Gestures {
  /** What a plain drag moves. @type {"light" | "move"} */
  tool = "light";
  #viewState;
  #grab;
  /** @type {Map<number, Point>} */
  #pointers = new Map();
  /** @type {{start: Point, light: Point, pans: boolean, begun: boolean, twist: number, dragHandler?: DragHandler | null} | null} */
  #drag = null;

  /** @param {Controller} controller */
  constructor(controller) {
    const { host, surface, viewState } = controller;
    this.#viewState = viewState;
    this.#grab = controller.content.grab;
    /** The centre of the pane that a gesture began in. */
    let origin = { x: 0, y: 0 };
    /** @param {MouseEvent} event */
    const pointOf = (event) => {
      const { x, y } = pointIn(surface, event);
      if (!this.#pointers.size) {
        const spare = {
          x: surface.clientWidth - viewState.camera.width,
          y: surface.clientHeight - viewState.camera.height,
        };
        origin = { x: (x < 0 ? -spare.x : spare.x) / 2, y: (y < 0 ? -spare.y : spare.y) / 2 };
      }
      return { x: x - origin.x, y: y - origin.y };
    };
    surface.addEventListener("pointerdown", (event) => {
      surface.setPointerCapture(event.pointerId);
      this.#press(event, pointOf(event));
    });
    surface.addEventListener("pointermove", (event) => this.#move(event, pointOf(event)));
    surface.addEventListener("pointerup", (event) => {
      if (this.#pointers.delete(event.pointerId) && !this.#drag?.begun)
        controller.annotations.tap(pointOf(event));
      surface.focus({ preventScroll: true, focusVisible: false });
    });
    surface.addEventListener("pointercancel", (event) => {
      // The browser took the touch to scroll the page.
      const last = this.#pointers.get(event.pointerId);
      if (!last) return;
      this.#pointers.delete(event.pointerId);
      this.#restoreLight();
      this.#drag?.dragHandler?.(last, this.#drag.start, 0);
    });
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
    surface.addEventListener("dblclick", (event) => {
      const point = pointOf(event);
      viewState.glideTo(viewState.camera.moved(point, point, event.shiftKey ? 0.5 : 2));
    });
    const cancellable = { passive: false };
    surface.addEventListener(
      "touchmove",
      (event) => event.touches.length > 1 && event.cancelable && event.preventDefault(),
      cancellable,
    );
    surface.addEventListener(
      "wheel",
      (event) => {
        // Until the visitor has chosen the viewer, the wheel is the page's.
        const engaged =
          event.ctrlKey || event.metaKey || host.matches(":focus-within, :fullscreen");
        if (!engaged) return controller.notice.flash(say("wheel"));
        event.preventDefault();
        const point = pointOf(event);
        const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
        // A touchpad's pinch arrives as small steps with Ctrl held.
        const speed = event.ctrlKey && Math.abs(pixels) < 40 ? 0.01 : 0.002;
        viewState.jumpTo(viewState.camera.moved(point, point, Math.exp(-pixels * speed)));
      },
      cancellable,
    );
  }

  /** @param {PointerEvent} event @param {Point} point */
  #press(event, point) {
    this.#pointers.set(event.pointerId, point);
    if (this.#drag && this.#pointers.size > 1) {
      this.#restoreLight();
      this.#drag.pans = true;
      return;
    }
    const pans =
      !this.#viewState.relights || (this.tool === "move") !== (event.shiftKey || event.button > 0);
    const dragHandler = pans && !event.button ? this.#grab?.(point) : null;
    this.#drag = {
      start: point,
      light: this.#viewState.light,
      pans,
      begun: false,
      twist: 0,
      dragHandler,
    };
  }

  /** Undoes what a finger did before it turned out to be part of a scroll or a pinch. */
  #restoreLight() {
    if (this.#drag?.begun && !this.#drag.pans) this.#viewState.light = this.#drag.light;
  }

  /** @param {PointerEvent} event @param {Point} point */
  #move(event, point) {
    const [viewState, drag, last] = [
      this.#viewState,
      this.#drag,
      this.#pointers.get(event.pointerId),
    ];
    if (!drag || !last) return;
    drag.begun ||= distance(point, drag.start) > TAP_SLOP;
    if (!drag.begun) return;
    this.#pointers.set(event.pointerId, point);

    const other = [...this.#pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const turn = ((bearing(other, point) - bearing(other, last) + 540) % 360) - 180;
      const turns = Math.abs(drag.twist) > TWIST_DEGREES;
      if (!turns) drag.twist += turn;
      const factor = Math.max(1, distance(other, point)) / Math.max(1, distance(other, last));
      const [from, to] = [middle(other, last), middle(other, point)];
      if (drag.dragHandler) drag.dragHandler(from, to, turn);
      else viewState.jumpTo(viewState.camera.moved(from, to, factor, turns ? turn : 0));
    } else if (drag.dragHandler) {
      drag.dragHandler(last, point, 0);
    } else if (drag.pans) {
      viewState.jumpTo(viewState.camera.moved(last, point));
    } else {
      // The pointer is the lamp: overhead at the centre, and lowest at the viewer's edges.
      viewState.light = {
        x: (2 * point.x) / viewState.camera.width,
        y: (-2 * point.y) / viewState.camera.height,
      };
    }
  }
}

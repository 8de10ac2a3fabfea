// Mouse, pen and touch on the picture.

import { distance } from "./geometry.js";

/** @import { Point } from "./geometry.js" */
/** @import { Stage } from "./stage.js" */

// A press that moves less than this many pixels is a tap, which changes nothing.
const TAP_SLOP = 3;
// Fingers that pinch always twist a little. The object turns once they clearly mean it to.
const TWIST_DEGREES = 12;

/** From the element's centre. @param {Element} element @param {MouseEvent} event @returns {Point} */
export function pointIn(element, event) {
  const box = element.getBoundingClientRect();
  return { x: event.clientX - box.x - box.width / 2, y: event.clientY - box.y - box.height / 2 };
}

/** @param {Point} a @param {Point} b */
const middle = (a, b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** @param {Point} a @param {Point} b */
const bearing = (a, b) => (Math.atan2(b.y - a.y, b.x - a.x) * 180) / Math.PI;

export class Gestures {
  /** What a plain drag moves. @type {"light" | "move"} */
  tool = "light";
  #stage;
  /** @type {Map<number, Point>} */
  #pointers = new Map();
  /** @type {{start: Point, light: Point, pans: boolean, begun: boolean, twist: number} | null} */
  #drag = null;

  /**
   * @param {HTMLElement} surface
   * @param {Stage} stage
   * @param {() => boolean} engaged Whether the visitor has chosen the viewer over the page.
   * @param {() => void} scrolledPast Called when the wheel is left to scroll the page.
   */
  constructor(surface, stage, engaged, scrolledPast) {
    this.#stage = stage;
    surface.addEventListener("pointerdown", (event) => {
      surface.setPointerCapture(event.pointerId);
      this.#press(event, pointIn(surface, event));
    });
    surface.addEventListener("pointermove", (event) => this.#move(event, pointIn(surface, event)));
    surface.addEventListener("pointerup", (event) => {
      this.#pointers.delete(event.pointerId);
      surface.focus({ preventScroll: true });
    });
    surface.addEventListener("pointercancel", (event) => {
      // The browser took the touch to scroll the page.
      if (this.#pointers.delete(event.pointerId)) this.#restoreLight();
    });
    surface.addEventListener("contextmenu", (event) => event.preventDefault());
    surface.addEventListener("dblclick", (event) => {
      const point = pointIn(surface, event);
      stage.glideTo(stage.camera.moved(point, point, event.shiftKey ? 0.5 : 2));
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
        if (!event.ctrlKey && !event.metaKey && !engaged()) return scrolledPast();
        event.preventDefault();
        const point = pointIn(surface, event);
        const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
        // A touchpad's pinch arrives as small steps with Ctrl held.
        const speed = event.ctrlKey && Math.abs(pixels) < 40 ? 0.01 : 0.002;
        stage.jumpTo(stage.camera.moved(point, point, Math.exp(-pixels * speed)));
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
      !this.#stage.relights || (this.tool === "move") !== (event.shiftKey || event.button > 0);
    this.#drag = { start: point, light: this.#stage.light, pans, begun: false, twist: 0 };
  }

  /** Undoes what a finger did before it turned out to be part of a scroll or a pinch. */
  #restoreLight() {
    if (this.#drag?.begun && !this.#drag.pans) this.#stage.light = this.#drag.light;
  }

  /** @param {PointerEvent} event @param {Point} point */
  #move(event, point) {
    const [stage, drag, last] = [this.#stage, this.#drag, this.#pointers.get(event.pointerId)];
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
      stage.jumpTo(stage.camera.moved(from, to, factor, turns ? turn : 0));
    } else if (drag.pans) {
      stage.jumpTo(stage.camera.moved(last, point));
    } else {
      // The pointer is the lamp: overhead at the centre, and lowest at the viewer's edges.
      stage.light = {
        x: (2 * point.x) / stage.camera.width,
        y: (-2 * point.y) / stage.camera.height,
      };
    }
  }
}

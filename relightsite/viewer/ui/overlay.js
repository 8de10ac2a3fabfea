// What is drawn over the picture: lines, and handles that are dragged or moved by the arrow keys.
// Its origin is the centre of the first pane.

import { element, iconButton, setAttributes, shape } from "./dom.js";
import { ARROWS } from "./keyboard.js";

/** @import { Camera } from "../camera.js" */
/** @import { Point } from "../geometry.js" */
/** @import { Icon } from "./dom.js" */

const STEP = 10;

export class Overlay {
  #lines = shape("svg", { class: "lines", "aria-hidden": "true" });
  element = element("div", { class: "overlay" }, this.#lines);
  /** @type {Map<HTMLElement, Point>} */
  #places = new Map();

  /** @param {Camera} camera */
  fit({ width, height }) {
    const size = `width: ${width}px; height: ${height}px`;
    if (this.element.getAttribute("style") === size) return;
    this.element.setAttribute("style", size);
    this.#lines.setAttribute("viewBox", `${-width / 2} ${-height / 2} ${width} ${height}`);
  }

  /** Gives a function that sets the line's SVG path. An empty one hides it. @param {string} kind */
  line(kind) {
    // A dark line under the light one shows on any object.
    const paths = [shape("path", { class: `under ${kind}` }), shape("path", { class: kind })];
    let drawn = "";
    return (/** @type {string} */ d) => {
      if (d === drawn) return;
      drawn = d;
      for (const path of paths) {
        setAttributes(path, { d });
        if (d) this.#lines.append(path);
        else path.remove();
      }
    };
  }

  /** Centres `item` on a point, or without one takes it away. @param {HTMLElement} item @param {Point | false | null} [point] */
  place(item, point) {
    if (!point) {
      this.#places.delete(item);
      return item.remove();
    }
    this.#places.set(item, point);
    const transform = `translate(calc(${point.x}px - 50%), calc(${point.y}px - 50%))`;
    if (item.style.transform !== transform) item.style.transform = transform;
    if (!item.parentNode) this.element.append(item);
  }

  /**
   * A button that asks to be moved.
   * @param {Icon} icon
   * @param {string} label
   * @param {(to: Point) => void} moveTo
   * @param {(by: Point) => void} [nudge] For the arrow keys, if they should not move it on the screen.
   */
  handle(icon, label, moveTo, nudge) {
    const handle = iconButton(icon, label);
    handle.classList.add("handle");
    const place = () => this.#places.get(handle) ?? { x: 0, y: 0 };
    let dragHandler = { x: 0, y: 0 };
    handle.addEventListener("pointerdown", (event) => {
      handle.setPointerCapture(event.pointerId);
      dragHandler = { x: place().x - event.clientX, y: place().y - event.clientY };
    });
    handle.addEventListener("pointermove", (event) => {
      if (!handle.hasPointerCapture(event.pointerId)) return;
      moveTo({ x: dragHandler.x + event.clientX, y: dragHandler.y + event.clientY });
    });
    handle.addEventListener("keydown", (event) => {
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      const [x, y] = ARROWS[event.key].map((part) => part * (event.shiftKey ? 1 : STEP));
      if (nudge) return nudge({ x, y });
      // Keys can repeat faster than frames place it anew.
      this.#places.set(handle, { x: place().x + x, y: place().y + y });
      moveTo(place());
    });
    return handle;
  }
}

/** An SVG path through points. @param {Point[]} points */
export function through(points) {
  const pairs = points.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`);
  return `M${pairs.join("L")}`;
}

/** @param {{x: number, y: number, radius: number}} circle */
export const around = ({ x, y, radius: r }) =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

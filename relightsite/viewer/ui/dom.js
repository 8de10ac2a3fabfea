// Making the viewer's own elements.

/** @import { Point } from "../geometry.js" */

/** Outlines on a 24 × 24 grid. */
const ICONS = {
  light:
    "M12 8a4 4 0 1 0 0 8 4 4 0 0 0 0-8M12 2.5v2M12 19.5v2M2.5 12h2M19.5 12h2M5.3 5.3l1.4 1.4M17.3 17.3l1.4 1.4M5.3 18.7l1.4-1.4M17.3 6.7l1.4-1.4",
  move: "M12 3v18M3 12h18M9.5 5.5 12 3l2.5 2.5M9.5 18.5 12 21l2.5-2.5M5.5 9.5 3 12l2.5 2.5M18.5 9.5 21 12l-2.5 2.5",
  zoomOut: "M5 12h14",
  zoomIn: "M5 12h14M12 5v14",
  rotate: "M19.5 13A7.5 7.5 0 1 1 18 7.5L19.5 9M19.5 4v5h-5",
  home: "M3.5 11.5 12 4l8.5 7.5M6 10v9.5h12V10",
  fullScreen: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  study:
    "M4 7h9m4 0h3M4 17h3m4 0h9M15 5a2 2 0 1 0 0 4 2 2 0 0 0 0-4M9 15a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
  close: "M6 6l12 12M18 6 6 18",
  previous: "M14.5 6l-6 6 6 6",
  next: "M9.5 6l6 6-6 6",
  cross: "M12 4v6m0 4v6M4 12h6m4 0h6",
};

/** @typedef {keyof typeof ICONS} Icon */

/** @param {Element} target @param {Record<string, string | number>} attributes */
export function setAttributes(target, attributes) {
  for (const [name, value] of Object.entries(attributes)) target.setAttribute(name, String(value));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Node[]} children */
export function shape(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  setAttributes(made, attributes);
  made.append(...children);
  return made;
}

/** @param {Icon} icon @param {string} label @param {() => void} [action] */
export function iconButton(icon, label, action) {
  const drawing = shape(
    "svg",
    { viewBox: "0 0 24 24", "aria-hidden": "true" },
    shape("path", { d: ICONS[icon] }),
  );
  const made = element(
    "button",
    { type: "button", class: "round", title: label, "aria-label": label },
    drawing,
  );
  if (action) made.addEventListener("click", action);
  return made;
}

/** @param {string} text @param {() => void} action */
export function textButton(text, action) {
  const made = element("button", { type: "button", class: "worded" }, text);
  made.addEventListener("click", action);
  return made;
}

/** Changes the options only if they differ, since that closes an open list. @param {HTMLSelectElement} select @param {string[][]} options Text and value. */
export function setOptions(select, options) {
  if (options.join() === [...select.options].map(({ text, value }) => [text, value]).join()) return;
  select.replaceChildren(...options.map(([text, value]) => new Option(text, value)));
}

/** From the element's centre. @param {Element} target @param {MouseEvent} event @returns {Point} */
export function pointIn(target, event) {
  const box = target.getBoundingClientRect();
  return { x: event.clientX - box.x - box.width / 2, y: event.clientY - box.y - box.height / 2 };
}

/** The numbers in a text, whatever stands between them. @param {string | null | undefined} text */
export const numbersIn = (text) =>
  (text?.match(/-?\d*\.?\d+(e[-+]?\d+)?/g) ?? []).map(Number).filter(Number.isFinite);

/** The sRGB, from 0 to 1, of a CSS colour in any notation. @param {string} colour */
export function channelsOf(colour) {
  const pen = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!pen) return [0, 0, 0];
  pen.fillStyle = colour;
  pen.fillRect(0, 0, 1, 1);
  return [...pen.getImageData(0, 0, 1, 1).data].slice(0, 3).map((level) => level / 255);
}

/** Adds one to a shadow root. Resolves when it has loaded, or failed to. @param {Node} root @param {URL} url */
export function styleSheet(root, url) {
  const link = root.appendChild(element("link", { rel: "stylesheet", href: url.href }));
  return new Promise((resolve) => {
    link.onload = link.onerror = resolve;
  });
}

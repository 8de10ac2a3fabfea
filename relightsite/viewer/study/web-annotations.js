// A visitor's notes as W3C Web Annotations, and back. The editor imports them with this too.

import { checked } from "../settings.js";

/**
 * @typedef {object} Note
 * @property {string} id
 * @property {string} text
 * @property {number[]} box Left, top, width and height, as fractions of the picture.
 * @property {number[]} [light]
 * @property {number} [rotation]
 * @property {string} [mode]
 */

const CONTEXT = "http://www.w3.org/ns/anno.jsonld";
const MEDIA_FRAGMENTS = "http://www.w3.org/TR/media-frags/";
const LEAST_SIDE = 0.002;

/** @param {number} value */
const rounded = (value) => Number(value.toFixed(4));

/** Without `crypto.randomUUID`, which a page that lacks https does not have. */
export const newId = () =>
  "urn:uuid:xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    Math.floor(16 * Math.random()).toString(16),
  );

/** The box around pairs of x and y, kept within the picture. @param {number[]} pairs */
export function boxAround(pairs) {
  const [[left, width], [top, height]] = [0, 1].map((axis) => {
    const values = pairs.filter((_, n) => n % 2 === axis);
    const low = rounded(Math.min(1 - LEAST_SIDE, Math.max(0, Math.min(...values))));
    return [low, rounded(Math.max(LEAST_SIDE, Math.min(1, Math.max(...values)) - low))];
  });
  return [left, top, width, height];
}

/** The light is in a second body: a link that restores it. @param {Note[]} notes @param {string} page */
export function written(notes, page) {
  const items = notes.map(({ id, text, box, light, rotation = 0, mode = "colour" }) => {
    const view = [box[0] + box[2] / 2, box[1] + box[3] / 2, 0.6 / Math.max(box[2], box[3])];
    const state = `view=${[...view, rotation].map(rounded)}&mode=${mode}`;
    const link = [`${page}#${state}`, light && `light=${light}`].filter(Boolean).join("&");
    const value = `xywh=percent:${box.map((fraction) => rounded(100 * fraction))}`;
    return {
      id,
      type: "Annotation",
      motivation: "commenting",
      body: [
        { type: "TextualBody", purpose: "commenting", format: "text/plain", value: text },
        { type: "SpecificResource", purpose: "linking", source: link },
      ],
      target: {
        type: "SpecificResource",
        source: page,
        selector: { type: "FragmentSelector", conformsTo: MEDIA_FRAGMENTS, value },
      },
    };
  });
  return JSON.stringify(
    { "@context": CONTEXT, id: newId(), type: "AnnotationPage", items },
    null,
    1,
  );
}

/** Almost anything in the model may be one thing or a list. @param {any} value @returns {any[]} */
const listed = (value) => [value ?? []].flat().filter((each) => each !== null);

/** @param {string} text */
const numbers = (text) => (text.match(/-?\d*\.?\d+/g) ?? []).map(Number);

/** Which object and side an address is of, wherever its site is hosted. @param {string} address */
function objectIn(address) {
  const [, id, side = ""] = /.*items\/([^/#?]+)\/(?:sides\/([^/#?]+)\/)?/.exec(address) ?? [];
  return id && `${id}/${side}`;
}

/** Pairs of x and y, as fractions. @param {any} target @param {{width: number, height: number}} size */
function cornersOf(target, { width, height }) {
  const selectors = listed(target.selector).flatMap((each) => [each, ...listed(each.items)]);
  for (const { type, value, x, y } of [...selectors, { value: target.id ?? target }]) {
    const [, unit, box = ""] = /xywh=(?:(\w+):)?([\d.,-]+)/.exec(value) ?? [];
    const [left, top, across, down] = numbers(box);
    const outline = /\b(?:points|d)=["']([MLZz\d\s,.-]+)["']/.exec(value)?.[1] ?? "";
    let pairs = type === "PointSelector" ? [x, y] : numbers(outline);
    if (down !== undefined) pairs = [left, top, left + across, top + down];
    const units = unit === "percent" ? [100, 100] : [width, height];
    if (pairs.length > 1 && pairs.every(Number.isFinite))
      return pairs.map((at, n) => at / units[n % 2]);
  }
  return null;
}

/** @param {any} body */
function textOf({ value, format }) {
  if (typeof value !== "string" || format !== "text/html")
    return typeof value === "string" ? value : "";
  return new DOMParser().parseFromString(value, "text/html").body.textContent ?? "";
}

/** @param {any[]} bodies @returns {Partial<Note>} */
function lookIn(bodies) {
  const link = bodies.find(({ purpose }) => purpose === "linking")?.source;
  const parts = new URLSearchParams(String(link).split("#")[1]);
  const light = numbers(parts.get("light") ?? "").slice(0, 2);
  return {
    light: light.length === 2 && Math.hypot(...light) <= 1.001 ? light : undefined,
    rotation: numbers(parts.get("view") ?? "")[3],
    mode: /** @type {string | undefined} */ (checked("mode", parts.get("mode"))),
  };
}

/**
 * Reads one annotation, or a list, page or collection of them.
 * @param {string} json
 * @param {string} page The object's address. Annotations of other objects are passed over.
 * @param {{width: number, height: number}} size For places that are given in pixels.
 * @returns {{notes: Note[], skipped: number}}
 */
export function read(json, page, size) {
  let data;
  try {
    data = JSON.parse(json);
  } catch {
    return { notes: [], skipped: 0 };
  }
  const all = listed(data?.first?.items ?? data?.items ?? data);
  const notes = all.flatMap(({ id, body, bodyValue, target }) => {
    const [first] = listed(target);
    const corners = first && cornersOf(first, size);
    const object = first && objectIn(String(first.source?.id ?? first.source ?? first.id ?? first));
    if (!corners || (object && objectIn(page) && object !== objectIn(page))) return [];
    const bodies = [...listed(body), { value: bodyValue }];
    const text = bodies.map(textOf).filter(Boolean).join("\n");
    const own = { id: typeof id === "string" ? id : newId(), text, box: boxAround(corners) };
    return { ...own, ...lookIn(bodies) };
  });
  return { notes, skipped: all.length - notes.length };
}

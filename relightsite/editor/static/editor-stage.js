// The editor's own viewer, and the marker on it that the pointing tools share.

import { make } from "../../preview/static/create-element.js";
import { controllerOf, Marker } from "../../preview/static/marker.js";
import { say } from "./editor-page.js";

/** @import { RelightViewer } from "../../viewer/relight-viewer.js" */
/** @import { Shape } from "../../preview/static/marker.js" */

/** @typedef {{layers: {src: string, name?: string, label?: string}[], millimetres?: number}} Picture */

const VIEWER = "/assets/viewer/relight-viewer.js";
await import(VIEWER);

export const stage = /** @type {HTMLElement} */ (document.getElementById("stage"));

let shown = "null";
/** @type {Promise<Awaited<ReturnType<typeof open>> | null>} */
export let current = Promise.resolve(null);

/** Gives whether it is another than before. @param {Picture | null} picture */
export function show(picture) {
  if (JSON.stringify(picture) === shown) return false;
  shown = JSON.stringify(picture);
  stage.replaceChildren();
  current = picture ? open(picture).catch(() => null) : Promise.resolve(null);
  return true;
}

/** @param {Picture} picture */
async function open({ layers, millimetres }) {
  const [viewer, ...others] = layers.map(({ src, label }, index) => {
    const element = document.createElement(index ? "relight-layer" : "relight-viewer");
    element.setAttribute("src", src);
    element.setAttribute("label", label ?? "");
    return /** @type {RelightViewer} */ (element);
  });
  if (millimetres) viewer.setAttribute("pixel-size", `${millimetres}`);
  viewer.append(...others);
  stage.append(viewer);
  const controller = await controllerOf(viewer);
  await viewer.settled();
  const marker = new Marker(
    controller,
    [1, 2].map((number) => say("handle", { number })),
  );
  for (const handle of marker.handles) {
    handle.addEventListener("pointerup", marked);
    handle.addEventListener("keyup", ({ key }) => key.startsWith("Arrow") && marked());
  }
  viewer.dataset.ready = "";
  const names = layers.map(({ name }) => name ?? "");
  return { viewer, controller, camera: controller.viewState.camera, marker, names };
}

function marked() {
  stopDrawing();
  stage.dispatchEvent(new Event("marked"));
}

/** The sheet that takes the next drag, and the words that ask for it. @type {HTMLElement[]} */
let drawing = [];

export function stopDrawing() {
  for (const element of drawing) element.remove();
}

/** The next drag draws the shape anew, and does not move the picture. @param {Shape} shape */
export async function draw(shape) {
  const parts = await current;
  if (!parts) return;
  const { marker, controller, camera } = parts;
  const style = "position: absolute; inset: 0; cursor: crosshair; touch-action: none";
  const sheet = make("div", { style });
  /** @param {MouseEvent} event */
  const placeOf = ({ clientX, clientY }) => {
    const { x, y, width, height } = controller.surface.getBoundingClientRect();
    return { x: clientX - x - width / 2, y: clientY - y - height / 2 };
  };
  let [first, hasDrawn] = [{ x: 0, y: 0 }, false];
  sheet.onpointerdown = (event) => {
    sheet.setPointerCapture(event.pointerId);
    first = placeOf(event);
  };
  sheet.onpointermove = (event) => {
    const last = placeOf(event);
    if (!sheet.hasPointerCapture(event.pointerId)) return;
    hasDrawn ||= Math.hypot(last.x - first.x, last.y - first.y) > 4;
    // A circle is drawn from edge to edge, which are easier to see than its centre.
    const middle = { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 };
    if (hasDrawn)
      Object.assign(marker, { shape, ends: [shape === "circle" ? middle : first, last] });
  };
  sheet.onpointerup = () => hasDrawn && marked();
  sheet.onwheel = (event) => {
    event.preventDefault();
    const point = placeOf(event);
    controller.viewState.jumpTo(camera.moved(point, point, Math.exp(-event.deltaY / 500)));
  };
  stopDrawing();
  drawing = [sheet, make("p", { className: "drawing" }, say(`draw.${shape}`))];
  // The handles and the viewer's buttons stay above it.
  controller.overlay.element.before(sheet);
  stage.append(drawing[1]);
}

// A chart of the object's height along the ruler.

import { clamp, distance, turned } from "../geometry.js";
import { element, shape } from "../ui/dom.js";
import { through } from "../ui/overlay.js";
import { say } from "../ui/words.js";
import { heightsAlong } from "./heights.js";

/** @import { Controller } from "../controller.js" */
/** @import { Point } from "../geometry.js" */
/** @import { Drawable } from "../scene.js" */

// In CSS pixels: the chart, and how far its middle is from the ruler.
const [WIDTH, HEIGHT, APART] = [180, 44, 72];
// A flatter profile is not stretched to fill the chart, or noise would look like relief.
const MOST_STRETCH = 20;

/** A point of the world, in the object's own pixels. @param {Drawable} drawable @param {Point} point */
function onObject({ placement, source: { info } }, point) {
  const { x, y } = turned(
    { x: point.x - placement.x, y: point.y - placement.y },
    -placement.rotation,
  );
  return { x: x / placement.scale + info.width / 2, y: y / placement.scale + info.height / 2 };
}

/**
 * Returns what to do at each frame, given the ruler's ends on the screen if it is shown.
 * @param {Controller} controller
 * @param {(length: number) => string} inWords For a length in the world.
 */
export function profile(controller, inWords) {
  const path = shape("path", {});
  const chart = shape("svg", { width: WIDTH, height: HEIGHT, "aria-hidden": "true" });
  chart.append(path);
  const caption = element("span", {});
  const box = element("div", { class: "profile", hidden: "" }, chart, caption);
  let asked = "";

  /** @param {Drawable} drawable @param {Point[]} ends In its pixels, from left to right. */
  async function draw({ source, placement }, [a, b]) {
    const question = JSON.stringify([source.id, a, b]);
    if (question === asked) return;
    asked = question;
    // Without its normals the ruler still measures lengths.
    const heights = await heightsAlong(source, a, b).catch(() => []);
    if (question !== asked) return;
    box.hidden = !heights.length;
    const highest = Math.max(0, ...heights);
    const stretch = Math.min((HEIGHT - 4) / highest, (MOST_STRETCH * WIDTH) / (distance(a, b) + 1));
    const points = heights.map((height, n) => ({
      x: (n * WIDTH) / (heights.length - 1),
      y: HEIGHT - 2 - height * stretch,
    }));
    path.setAttribute("d", `${through(points)}V${HEIGHT + 2}H0Z`);
    caption.textContent = say("profile", { height: inWords(highest * placement.scale) });
  }

  return (/** @type {Point[] | undefined} */ onScreen) => {
    const { rulerEnds, stage, viewState, overlay } = controller;
    if (!onScreen) return overlay.place(box);
    const [a, b] = onScreen[0].x <= onScreen[1].x ? rulerEnds : rulerEnds.toReversed();
    const drawable = stage.scene?.drawables.findLast((each) => {
      const { x, y } = onObject(each, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
      const { normals, width, height } = each.source.info;
      return normals && !each.role && x > 0 && y > 0 && x < width && y < height;
    });
    if (!drawable) return overlay.place(box);
    draw(drawable, [onObject(drawable, a), onObject(drawable, b)]);
    const { width, height } = viewState.camera;
    const [across, ys] = [(width - WIDTH) / 2 - 16, onScreen.map(({ y }) => y)];
    const below = Math.max(...ys) + APART;
    const y = below < height / 2 - 1.5 * APART ? below : Math.min(...ys) - 1.3 * APART;
    overlay.place(box, {
      x: clamp((onScreen[0].x + onScreen[1].x) / 2, -across, across),
      y: clamp(y, HEIGHT - height / 2, height / 2 - HEIGHT),
    });
  };
}

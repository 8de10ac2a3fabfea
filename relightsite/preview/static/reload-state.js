// Carries the scroll position, open folds, and each viewer's view and light across a reload.

/** @import { RelitElement } from "../../viewer/relit-element.js" */

const KEY = `preview ${location.pathname}`;

const viewers = () =>
  /** @type {RelitElement[]} */ ([...document.querySelectorAll("relight-viewer, relight-table")]);
const folds = () => [...document.querySelectorAll("main details")];

/** What the text asks of a viewer. If an edit changes that, the curator wants to see the change. @param {Element} viewer */
function briefOf(viewer) {
  const step = viewer.closest(".scene") && document.querySelector(".step[aria-current]");
  const asked = ["region", "light", "rotation", "mode", "layer", "room", "pieces"].map((name) =>
    step ? step.getAttribute(`data-${name}`) : viewer.getAttribute(name),
  );
  return [viewer.getAttribute("src")?.split("?")[0], ...asked].join();
}

export function remember() {
  const states = viewers()
    .filter((viewer) => viewer.stats?.frames && !viewer.closest(".scene:not(.current)"))
    .map((viewer) => {
      const { view, lights, settings } = viewer;
      const pieces = "pieces" in viewer ? viewer.pieces : undefined;
      return { brief: briefOf(viewer), view, lights, settings, pieces };
    });
  const open = folds().map((fold) => fold.hasAttribute("open"));
  sessionStorage.setItem(KEY, JSON.stringify({ top: scrollY, open, states }));
  history.scrollRestoration = "manual";
}

export async function restore() {
  const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  sessionStorage.removeItem(KEY);
  if (!kept) return;
  for (const [index, fold] of folds().entries())
    fold.toggleAttribute("open", Boolean(kept.open[index]));
  const scroll = () => scrollTo({ top: kept.top, behavior: "instant" });
  scroll();
  await new Promise((resolve) => addEventListener("load", resolve));
  scroll();
  history.scrollRestoration = "auto";
  /** @type {(Pick<RelitElement, "view" | "lights" | "settings"> & {brief: string, pieces?: string})[]} */
  const states = kept.states;
  for (const viewer of viewers()) {
    const at = states.findIndex(({ brief }) => brief === briefOf(viewer));
    if (at < 0) continue;
    const [{ view, lights, settings, pieces }] = states.splice(at, 1);
    if (pieces !== undefined) Object.assign(viewer, { pieces });
    viewer.set(settings);
    viewer.setLights(lights);
    viewer.setView(view);
  }
  await document.fonts.ready;
  scroll();
}

// The keys that work while any part of the viewer has the focus.

/** @import { Actions } from "./controls.js" */
/** @import { ViewState } from "../view-state.js" */

const LIGHT_STEP = 0.08;
const PAN_STEP = 60;

/** Screen directions, with y down. @type {Record<string, [number, number]>} */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** @type {Record<string, keyof Actions>} */
const SHORTCUTS = {
  "+": "zoomIn",
  "=": "zoomIn",
  "-": "zoomOut",
  r: "rotate",
  R: "rotateBack",
  0: "home",
  Home: "home",
  f: "fullScreen",
  Escape: "dismiss",
};

/** @param {KeyboardEvent} event @param {ViewState} viewState @param {Actions} actions */
export function handleKey(event, viewState, actions) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  // Lists and sliders have uses of their own for these keys.
  const inForm = event.target instanceof Element && event.target.closest("select, .panel");
  if (inForm && event.key !== "Escape") return;
  if (event.key in ARROWS) {
    const [x, y] = ARROWS[event.key];
    if (event.shiftKey || !viewState.relights) {
      viewState.jumpTo(
        viewState.camera.moved({ x: x * PAN_STEP, y: y * PAN_STEP }, { x: 0, y: 0 }),
      );
    } else {
      viewState.light = {
        x: viewState.aim.x + x * LIGHT_STEP,
        y: viewState.aim.y - y * LIGHT_STEP,
      };
    }
  } else if (event.key in SHORTCUTS) {
    actions[SHORTCUTS[event.key]]();
  } else {
    return;
  }
  event.preventDefault();
}

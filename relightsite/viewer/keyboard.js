// The keys that work while any part of the viewer has the focus.

/** @import { Actions } from "./controls.js" */
/** @import { Stage } from "./stage.js" */

const LIGHT_STEP = 0.08;
const PAN_STEP = 60;

/** Screen directions, with y down. @type {Record<string, [number, number]>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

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
};

/** @param {KeyboardEvent} event @param {Stage} stage @param {Actions} actions */
export function handleKey(event, stage, actions) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target instanceof HTMLSelectElement)
    return;
  if (event.key in ARROWS) {
    const [x, y] = ARROWS[event.key];
    if (event.shiftKey || !stage.relights) {
      stage.jumpTo(stage.camera.moved({ x: x * PAN_STEP, y: y * PAN_STEP }, { x: 0, y: 0 }));
    } else {
      stage.light = { x: stage.light.x + x * LIGHT_STEP, y: stage.light.y - y * LIGHT_STEP };
    }
  } else if (event.key in SHORTCUTS) {
    actions[SHORTCUTS[event.key]]();
  } else {
    return;
  }
  event.preventDefault();
}

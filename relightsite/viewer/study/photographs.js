// The photograph check: the light snaps to the nearest published photograph, which is then compared
// with the reconstruction under that very light.

import { turned } from "../geometry.js";

/** @import { Controller } from "../controller.js" */
/** @import { Source } from "../data/source.js" */
/** @import { Point } from "../geometry.js" */
/** @import { Scene } from "../scene.js" */
/** @import { ViewState } from "../view-state.js" */

// How far the reconstruction is darkened where no photograph is published.
const VEIL = 0.8;

/** @type {WeakMap<Source, Source[]>} */
const photographsOf = new WeakMap();

/** @param {number[][]} lights @param {Point} light In the object's frame. */
function nearest(lights, { x, y }) {
  const z = Math.sqrt(Math.max(0, 1 - x * x - y * y));
  const cosines = lights.map(([a, b, c]) => a * x + b * y + c * z);
  return cosines.indexOf(Math.max(...cosines));
}

/**
 * @param {Scene} scene A comparison. The photograph takes the place of its second picture.
 * @param {Source} set
 * @param {ViewState} viewState
 * @returns {Scene}
 */
export function withPhotograph(scene, set, viewState) {
  const { lights, width, height } = set.info;
  const photographs = photographsOf.get(set) ?? lights.map((_, number) => set.photograph(number));
  photographsOf.set(set, photographs);
  const rotation = () => viewState.camera.view.rotation;
  /** @param {Point} light On the screen. */
  const numberAt = (light) => nearest(lights, turned(light, rotation()));
  /** @param {number} number */
  const lightOf = (number) => ({ x: lights[number][0], y: lights[number][1] });

  const [first, second] = scene.drawables;
  const number = numberAt(viewState.aim);
  const scale = Math.min(scene.world[2] / width, scene.world[3] / height);
  const photograph = {
    ...second,
    source: photographs[number],
    mode: "colour",
    placement: { ...second.placement, scale },
    masked: true,
    veil: VEIL,
  };
  return {
    ...scene,
    // Each keeps its own light, so that the two agree even while the next photograph loads.
    drawables: [{ ...first, light: lightOf(number) }, photograph],
    snap: (light) => turned(lightOf(numberAt(light)), -rotation()),
  };
}

/** Returns what to do at each frame. @param {Controller} controller */
export function followingPhotographs(controller) {
  const { stage, viewState } = controller;
  /** @type {Scene | null} */
  let outdated = null;
  return () => {
    const light = stage.scene?.drawables[0]?.light;
    if (!light || outdated === stage.scene) return;
    const { x, y } = turned(viewState.light, viewState.camera.view.rotation);
    if (Math.hypot(x - light.x, y - light.y) < 1e-6) return;
    outdated = stage.scene;
    controller.refresh();
  };
}

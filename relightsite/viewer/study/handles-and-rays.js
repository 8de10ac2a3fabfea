// The handles of the lens and the spotlight, and the rays that show where the light comes from.

import { circles } from "../scene.js";
import { around, through } from "../ui/overlay.js";
import { say } from "../ui/words.js";

/** @import { Point } from "../geometry.js" */
/** @import { Controller } from "../controller.js" */

const RAYS_A_SIDE = 5;

/** Returns what to do at each frame. @param {Controller} controller */
export function handlesAndRays(controller) {
  const { overlay, viewState } = controller;
  const { camera } = viewState;
  const [rim, rays] = [overlay.line("rim"), overlay.line("rays")];

  /** Handles sit on the rim, clear of what is being looked at. @param {"lens" | "spot"} name @param {string} label */
  const handleOf = (name, label) =>
    overlay.handle(name === "lens" ? "move" : "light", say(label), ({ x, y }) => {
      const { radius } = circles(controller.settings, camera)[name];
      const [left, top] = [x - radius * Math.SQRT1_2, y - radius * Math.SQRT1_2];
      controller.set({
        [`${name}X`]: 0.5 + left / camera.width,
        [`${name}Y`]: 0.5 + top / camera.height,
      });
    });
  const handles = { lens: handleOf("lens", "moveLens"), spot: handleOf("spot", "moveSpot") };
  /** @param {Point & {radius: number}} circle */
  const onRim = ({ x, y, radius }) => ({
    x: x + radius * Math.SQRT1_2,
    y: y + radius * Math.SQRT1_2,
  });

  return () => {
    const { settings } = controller;
    const { lens, spot } = circles(settings, camera);
    const lensed = controller.stage.scene?.drawables.some(({ role }) => role === "lens");
    rim(lensed ? around(lens) : "");
    overlay.place(handles.lens, lensed && onRim(lens));
    overlay.place(handles.spot, settings.spotlight && onRim(spot));

    // Each ray runs from the lamp's side down to a dot: the lower the light, the longer it looks.
    const length = Math.min(camera.width, camera.height) / RAYS_A_SIDE / 1.2;
    let path = "";
    for (let index = 0; settings.rays && viewState.relights && index < RAYS_A_SIDE ** 2; index++) {
      const x = (((index % RAYS_A_SIDE) + 0.5) / RAYS_A_SIDE - 0.5) * camera.width;
      const y = ((Math.floor(index / RAYS_A_SIDE) + 0.5) / RAYS_A_SIDE - 0.5) * camera.height;
      path += around({ x, y, radius: 2 });
      for (const lamp of viewState.shining)
        path += through([
          { x, y },
          { x: x + length * lamp.x, y: y - length * lamp.y },
        ]);
    }
    rays(path);
  };
}

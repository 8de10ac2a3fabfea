// The ruler, where the size of a pixel is known.

import { distance } from "../geometry.js";
import { element } from "../ui/dom.js";
import { through } from "../ui/overlay.js";
import { inWords } from "../ui/scale-bar.js";
import { say } from "../ui/words.js";
import { profile } from "./profile.js";

/** @import { Controller } from "../controller.js" */

/** The ruler on the screen, if it is shown. @param {Controller} controller */
export function ruler({ stage, viewState, rulerEnds }) {
  const millimetres = stage.scene?.millimetres;
  if (!millimetres || !rulerEnds.length) return null;
  const [a, b] = rulerEnds.map((end) => viewState.camera.toScreen(end));
  const text = inWords(distance(rulerEnds[0], rulerEnds[1]) * millimetres);
  return { ends: [a, b], label: { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 - 28 }, text };
}

/** Returns what to do at each frame. @param {Controller} controller */
export function measuring(controller) {
  const { overlay, viewState } = controller;
  const line = overlay.line("rim");
  const reading = element("output", { class: "reading" });
  const handles = [0, 1].map((end) =>
    overlay.handle("cross", say("rulerEnd", { number: end + 1 }), (to) => {
      controller.rulerEnds[end] = viewState.camera.toWorld(to);
      controller.touch();
      update();
    }),
  );

  // It is only an estimate, so it gets fewer digits.
  const showProfile = profile(controller, (length) =>
    inWords(length * (controller.stage.scene?.millimetres ?? 0), 2),
  );

  function update() {
    const { camera } = viewState;
    if (!controller.settings.ruler) controller.rulerEnds = [];
    else if (!controller.rulerEnds.length) {
      controller.rulerEnds = [-0.3, 0.05].map((x) =>
        camera.toWorld({ x: x * camera.width, y: -0.15 * camera.height }),
      );
    }
    const shown = ruler(controller);
    line(shown ? through(shown.ends) : "");
    for (const [end, handle] of handles.entries()) overlay.place(handle, shown?.ends[end]);
    overlay.place(reading, shown?.label);
    showProfile(shown?.ends);
    if (shown && reading.value !== shown.text) reading.value = shown.text;
  }
  return update;
}

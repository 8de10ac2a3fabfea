// The study panel's list of lamps.

import { MOST_LAMPS } from "../settings.js";
import { element, iconButton, textButton } from "../ui/dom.js";
import { say } from "../ui/words.js";

/** @import { ViewState } from "../view-state.js" */
/** @import { Lamp } from "../settings.js" */

// Unlike the first, so that their shadows can be told apart.
const FURTHER_COLOURS = ["#9cc3ff", "#ffb680", "#a8f0b0"];

/** @param {ViewState} viewState */
export function lampList(viewState) {
  const rows = element("div", {});
  const add = textButton(say("addLamp"), () => {
    const [first, count] = [viewState.lamps[0], viewState.lamps.length];
    const [x, y] = [
      [-first.x, -first.y],
      [first.y, -first.x],
      [-first.y, first.x],
    ][count - 1];
    viewState.chosen = count;
    viewState.lamps = [
      ...viewState.lamps,
      { x, y, colour: FURTHER_COLOURS[count - 1], intensity: 0.6 },
    ];
  });

  const parts = Array.from({ length: MOST_LAMPS }, (_, index) => {
    const number = { number: index + 1 };
    /** @param {Partial<Lamp>} changes */
    const change = (changes) => {
      viewState.chosen = index;
      viewState.lamps = viewState.lamps.with(index, { ...viewState.lamps[index], ...changes });
    };
    const chosen = element("input", {
      type: "radio",
      name: "lamp",
      "aria-label": say("lamp", number),
    });
    const colour = element("input", { type: "color", "aria-label": say("lampColour", number) });
    const intensity = element("input", {
      type: "range",
      max: 2,
      step: 0.05,
      "aria-label": say("lampIntensity", number),
    });
    const remove = iconButton("close", say("removeLamp", number), () => {
      viewState.lamps = viewState.lamps.toSpliced(index, 1);
      add.focus();
    });
    chosen.addEventListener("input", () => change({}));
    colour.addEventListener("input", () => change({ colour: colour.value }));
    intensity.addEventListener("input", () => change({ intensity: intensity.valueAsNumber }));
    const row = element("div", { class: "lamp" }, chosen, colour, intensity, remove);
    rows.append(row);
    return { row, chosen, colour, intensity, remove };
  });

  function update() {
    const { lamps } = viewState;
    for (const [index, { row, chosen, colour, intensity, remove }] of parts.entries()) {
      row.hidden = !lamps[index];
      if (row.hidden) continue;
      chosen.checked = index === viewState.chosen;
      chosen.hidden = remove.hidden = lamps.length === 1;
      if (colour.value !== lamps[index].colour) colour.value = lamps[index].colour;
      if (intensity.valueAsNumber !== lamps[index].intensity)
        intensity.valueAsNumber = lamps[index].intensity;
    }
    add.hidden = lamps.length === MOST_LAMPS;
  }
  return { element: element("div", { class: "lamps" }, rows, add), update };
}

// Annotations, lines and story steps: each is made from the view that the picture has, and can be moved.

import * as measures from "../../preview/static/measures.js";
import { dataOf, on, Refusal, reveal, say, tell } from "./editor-page.js";
import { change } from "./editor-saving.js";
import { current, draw, show, stage, stopDrawing } from "./editor-stage.js";

const LONGEST_TITLE = 60;

const adder = /** @type {HTMLElement} */ (document.getElementById("add-entry"));
// Only a story has one.
const objects = /** @type {HTMLSelectElement | null} */ (document.getElementById("shown-object"));
const entries = () => [...document.querySelectorAll("#entries > li")];
const openEntry = () => entries().find((entry) => entry.querySelector("details")?.open);
/** An entry that has just been made has the present view already. @type {Element | undefined} */
let justMade;

const showPicture = () => show(dataOf(objects ? objects.selectedOptions[0] : stage, "picture"));

async function showEntry(movesView = true) {
  const { object, view, shape, values } = dataOf(openEntry(), "entry") ?? {};
  if (objects && object) objects.value = object;
  showPicture();
  const parts = await current;
  if (!parts) return;
  if (view && movesView) {
    const given = Object.entries(view).filter(([, value]) => value !== null && value !== "");
    parts.viewer.visit(Object.fromEntries(given), 500);
  }
  // The corners of a polygon are typed.
  if (shape && shape !== "polygon") parts.marker.show(shape, values);
  else parts.marker.start("none");
}

async function ready() {
  const parts = await current;
  if (!parts) throw new Refusal({ message: say("no.picture") }, 400);
  return parts;
}

/** @returns {Promise<Record<string, unknown>>} */
async function presentView() {
  const { controller, camera, names } = await ready();
  if (objects) return measures.viewOf(controller, objects.value, names);
  // Without a region of its own, an annotation would be shown from close by.
  const { region, rotation } = measures.framingOf(camera);
  const { mode } = measures.modeOf(controller);
  return { ...measures.lightOf(controller), region: region ?? [0, 0, 1, 1], rotation, mode };
}

/** @param {Element} entry @param {Record<string, unknown>} values */
const setKeys = (entry, values) =>
  change(() =>
    Object.entries(values).map(([key, value]) => ({
      ...dataOf(entry, "entry").targets[key],
      value,
    })),
  );

/** A stranger's words become no links or markup. @param {import("../../viewer/study/web-annotations.js").Note} note */
function annotationOf({ text, box, light, rotation, mode }) {
  const [first, ...rest] = text.trim().split("\n");
  const isShort = first.length <= LONGEST_TITLE;
  const title = isShort ? first : `${[...first].slice(0, LONGEST_TITLE).join("")}…`;
  const words = (isShort ? rest : [first, ...rest]).map((line) => line.trim()).join("\n");
  const plain = words.replace(/[\\`*_[\]<>#~|&]|^[-+=]|(?<=^\d+)[.)]/gm, "\\$&");
  const look = { light, rotation: rotation || null, mode: mode === "colour" ? null : mode };
  return { title, text: plain, box, ...look };
}

on("click", "#add-entry", async () => {
  const [view, { camera, marker }] = [await presentView(), await ready()];
  if (!objects) marker.start("box");
  const box = objects ? null : measures.boxOf(camera, marker.ends);
  await change(() => [
    {
      ...dataOf(adder, "target"),
      kind: "add",
      value: {
        [adder.dataset.noun === "line" ? "reading" : "title"]: adder.dataset.title,
        box,
        ...view,
      },
    },
  ]);
  justMade = entries().at(-1);
  const title = justMade?.querySelector("input");
  reveal(title?.id ?? "");
  title?.select();
});
on("toggle", "#entries > li > details", (fold) => {
  const isNew = fold.parentElement === justMade;
  if (!fold.hasAttribute("open") && openEntry()) return;
  justMade = undefined;
  stopDrawing();
  return showEntry(!isNew);
});
on("click", "#entries [data-act=keep]", async (button) =>
  setKeys(/** @type {Element} */ (button.closest("li")), await presentView()),
);
on("click", "#entries [data-act=best]", async (button) => {
  const [entry, { controller }] = [/** @type {Element} */ (button.closest("li")), await ready()];
  const { shape, values } = dataOf(entry, "entry");
  if (!shape) return;
  const [x, y, width = 0, height = 0] = values;
  const corners =
    shape === "polygon"
      ? values
      : [
          [x, y],
          [x + width, y + height],
        ];
  await (await controller.studyTools()).chooseBestLight(controller, corners);
  await setKeys(entry, measures.lightOf(controller));
});
on("change", "#import-notes", async (input) => {
  const [file] = input.files ?? [];
  if (!file) return;
  const [json, { controller, camera }] = [await file.text(), await ready()];
  input.value = "";
  const size = { width: camera.world[2], height: camera.world[3] };
  const { readNotes } = await controller.studyTools();
  const { notes, skipped } = readNotes(json, encodeURI(input.dataset.address ?? ""), size);
  if (!notes.length) throw new Refusal({ message: say("notes.none") }, 400);
  const known = entries().map((entry) => dataOf(entry, "target").was);
  const fresh = notes
    .map(annotationOf)
    .filter(({ title }) => title)
    .filter(
      ({ title, box }) => !known.some((was) => was?.title === title && `${was.box}` === `${box}`),
    );
  for (const value of fresh)
    await change(() => [{ ...dataOf(adder, "target"), kind: "add", value }]);
  tell(say("notes.imported", { count: fresh.length, all: notes.length + skipped }));
});
on("click", "#entries [data-act=draw]", () => draw("box"));
on("click", "#entries [data-act=remove]", async (button) => {
  const entry = button.closest("li");
  closeEntries();
  await change(() => [{ ...dataOf(entry, "target"), kind: "remove" }]);
  adder.focus();
});
on("change", "#shown-object", showPicture);
on("change", "#stage", async () => {
  const [entry, { camera, marker }] = [openEntry(), await ready()];
  if (!entry) return;
  const [measure, shape] = [{ box: measures.boxOf, point: measures.pointOf }, marker.shape];
  const key = shape === "point" ? "point" : "box";
  const none = { box: null, point: null, polygon: null };
  await setKeys(entry, { ...none, [key]: measure[key](camera, marker.ends) });
});
stage.addEventListener("marked", () => stage.dispatchEvent(new Event("change")));

function closeEntries() {
  openEntry()?.querySelector("details")?.removeAttribute("open");
}

/** @param {Element} entry @param {number} place */
function move(entry, place) {
  closeEntries();
  return change(() => [{ ...dataOf(entry, "target"), kind: "move", value: place }]);
}

on("click", "#entries [data-by]", async (button) => {
  const entry = /** @type {Element} */ (button.closest("li"));
  const place = entries().indexOf(entry) + Number(button.dataset.by);
  await move(entry, place);
  document.getElementById(button.id.replace(/\d+$/, `${place}`))?.focus();
});

/** @type {Element | null} */
let dragged = null;
on("dragstart", "#entries summary[draggable]", (summary, { dataTransfer }) => {
  dragged = summary.closest("li");
  dataTransfer?.setData("application/x-entry", "");
});
on("dragend", "#entries", () => {
  dragged = null;
});
on("dragover", "#entries > li", (_, event) => dragged && event.preventDefault());
on("drop", "#entries > li", (entry, event) => {
  if (!dragged) return;
  event.preventDefault();
  return entry === dragged || move(dragged, entries().indexOf(entry));
});

let listed = "";
document.addEventListener("refreshed", () => {
  // An undo, or another program, may have moved the open annotation.
  const now = JSON.stringify(dataOf(openEntry(), "entry")?.values ?? null);
  if (showPicture() || (now !== listed && now !== "null")) showEntry(false);
  listed = now;
});
if (objects) objects.value = dataOf(entries().at(-1), "entry")?.object ?? objects.value;
showEntry();

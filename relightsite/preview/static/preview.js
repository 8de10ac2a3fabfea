// Added to pages by the preview only: reloads a page that has changed, and shows problems and fits.

import { make } from "./create-element.js";
import { remember, restore } from "./reload-state.js";

/** @typedef {{task: string, done: number | null, failed: boolean}} Progress */
/** @typedef {{mark: string, problems: string[], warnings: string[], layers: Record<string, Progress>}} Status */

const POLL_MS = 200;
// None on the preview's own pages, which never change.
const mark = new URL(import.meta.url).searchParams.get("mark");
// Within the editor, that shows the problems and has the tools.
const isAlone = self === top;
const pending = () =>
  /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-pending]")]);

const problems = make("div", { className: "preview-problems", role: "alert" });
const [activity, warnings] = [make("p", { hidden: true }), make("details", { hidden: true })];
document.body.append(
  make("aside", { className: "preview-corner", ariaLabel: "Preview" }, activity, warnings),
);
const shown = { problems: "", warnings: "" };

/** @param {string[]} lines */
function showProblems(lines) {
  if (lines.join() === shown.problems) return;
  shown.problems = lines.join();
  if (!lines.length) return problems.remove();
  const close = make("button", { type: "button", onclick: () => problems.remove() }, "Hide");
  const title = lines.length > 1 ? `${lines.length} problems to fix` : "A problem to fix";
  problems.replaceChildren(close, make("strong", {}, title), ...lines.slice(0, 100).map(worded));
  document.body.append(problems);
}

/** @param {string} line */
function worded(line) {
  const at = line.indexOf(": ") + 1;
  return make("p", {}, make("code", {}, line.slice(0, at)), line.slice(at));
}

/** @param {string[]} lines */
function showWarnings(lines) {
  if (lines.join() === shown.warnings) return;
  shown.warnings = lines.join();
  warnings.hidden = !lines.length;
  const title = `${lines.length} warning${lines.length > 1 ? "s" : ""}`;
  warnings.replaceChildren(make("summary", {}, title), ...lines.map(worded));
}

/** @param {Progress} progress */
const inWords = ({ task, done }) => (done === null ? task : `${task}: ${Math.round(100 * done)}%`);

/** @param {Record<string, Progress>} layers */
function showProgress(layers) {
  for (const place of pending()) {
    const name = place.dataset.pending ?? "";
    const progress = layers[name] ?? { task: "Waiting for its turn", done: null, failed: false };
    const text = progress.failed ? "This picture could not be made." : inWords(progress);
    if (place.dataset.text === text) continue;
    place.dataset.text = text;
    const href = `/_preview/frame?sphere&of=${encodeURIComponent(name)}`;
    const help = make("a", { href }, "No light file? Mark a reflective sphere");
    const bar = make("progress", {
      ariaLabel: name,
      ...(progress.done ? { value: progress.done } : {}),
    });
    const isSmall = Boolean(place.closest(".thumbnail, .cover"));
    place.replaceChildren(
      make("p", {}, text),
      progress.failed ? (isSmall || !isAlone ? "" : help) : bar,
    );
  }
  const busy = Object.entries(layers).find(([, { done }]) => done !== null);
  activity.hidden = !busy || !isAlone;
  if (busy) activity.textContent = `${busy[0]} · ${inWords(busy[1])}`;
}

async function check() {
  const names = pending()
    .slice(0, 50)
    .map(({ dataset }) => ["pending", dataset.pending ?? ""]);
  const query = new URLSearchParams([["page", location.pathname], ...names]);
  /** @type {Status} */
  const status = await (await fetch(`/_preview/status?${query}`)).json();
  if (status.mark && status.mark !== mark) {
    remember();
    return location.reload();
  }
  showProblems(isAlone ? status.problems : []);
  showWarnings(isAlone ? status.warnings : []);
  showProgress(status.layers);
  setTimeout(poll, document.hidden ? 5 * POLL_MS : POLL_MS);
}

function poll() {
  // A failure means that the preview has been stopped. It may be started again.
  check().catch(() => setTimeout(poll, 10 * POLL_MS));
}

restore();
if (mark !== null) poll();
if (isAlone && document.querySelector("relight-viewer, relight-table")) import("./copying.js");

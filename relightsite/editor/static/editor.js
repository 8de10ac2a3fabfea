// What every page of the editor does. A button or a form with "data-post" sends itself there.

import { ask, dataOf, follow, on, post, refresh, reveal, say } from "./editor-page.js";
import { change, flush } from "./editor-saving.js";
import "./editor-uploads.js";

// The cookie has taken the token's place, and an address may be copied or kept in the history.
if (new URLSearchParams(location.search).has("token")) history.replaceState(null, "", "/");

/** The id of a link to follow as soon as the page has it. */
let awaited = "";

/** @param {HTMLElement} element @param {object} [values] */
async function submit(element, values = {}) {
  const { post: address = "", confirm, then = "" } = element.dataset;
  if (confirm && !(await ask(confirm, [say("cancel"), element.textContent ?? ""]))) return;
  if (address === "/changes") return change(() => dataOf(element, "body").changes);
  await flush();
  const { go } = await post(address, { ...dataOf(element, "body"), ...values });
  if (go) return location.assign(go);
  await refresh();
  awaited = then;
  followAwaited();
}

function followAwaited() {
  const link = document.getElementById(awaited);
  if (!link) return;
  awaited = "";
  link.click();
}

/** @param {Element} form */
const valuesOf = (form) => Object.fromEntries(new FormData(/** @type {HTMLFormElement} */ (form)));

on("click", "button[data-post]", (button) => submit(button));
on("submit", "form[data-post]", (form, event) => {
  event.preventDefault();
  return submit(form, valuesOf(form));
});
on("submit", "form[data-adding]", async (form, event) => {
  event.preventDefault();
  const [{ name, value }, { file, at }] = [valuesOf(form), dataOf(form, "target")];
  await change(() => [
    form.dataset.adding === "mapping"
      ? { file, at: [...at, `${name}`.trim()], value, language: form.dataset.language }
      : { file, at, kind: "add", value: { source: value } },
  ]);
  /** @type {HTMLFormElement} */ (/** @type {Element} */ (form)).reset();
});
on("click", "a[href^='/']:not([target], [download])", async (link, event) => {
  const isPlain = !(event.ctrlKey || event.metaKey || event.shiftKey);
  if (!isPlain || !document.querySelector("[data-unsaved]")) return;
  event.preventDefault();
  await flush();
  location.assign(link.getAttribute("href") ?? "");
});
on("keydown", "html", (_, event) => {
  // A field has the browser's own undo.
  const isTyping = document.activeElement?.matches("textarea, [type=text], [type=password]");
  if (event.key === "Escape") document.getElementById("menu")?.removeAttribute("open");
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z" || isTyping) return;
  event.preventDefault();
  document.getElementById(event.shiftKey ? "redo" : "undo")?.click();
});
on("change", "#own-language", async ({ value }) => {
  await flush();
  await post("/language", { language: value });
  location.reload();
});
on("click", "#quit", async () => {
  await flush();
  await post("/quit");
  await ask(say("quit"), []);
});

const revealNamed = () => reveal(decodeURIComponent(location.hash.slice(1)));
addEventListener("hashchange", revealNamed);
document.addEventListener("refreshed", followAwaited);

// The scripts that use a viewer take longer to load, and a button must not be pressed in vain.
const panel = /** @type {HTMLElement} */ (document.getElementById("panel"));
if (document.getElementById("stage")) {
  panel.inert = true;
  await (document.getElementById("entries")
    ? import("./editor-entries.js")
    : import("./editor-capture.js")
  ).finally(() => panel.removeAttribute("inert"));
}
revealNamed();
follow();

// What every page has: pictures that hint at relighting, copying, and links that keep the state.

/** @import { RelightViewer } from "../../../relightsite/viewer/relight-viewer.js" */

/** @param {Event} event @param {string} selector @returns {HTMLElement | null} */
const closest = ({ target }, selector) =>
  target instanceof Element ? target.closest(selector) : null;

/** Blends in the same picture under another light, as far as the pointer is to the right. @param {Event} event */
function relight(event) {
  const card = closest(event, ".card");
  const frame = card?.querySelector("[data-relit]");
  if (!card || !(frame instanceof HTMLElement)) return;
  if (event instanceof PointerEvent && event.pointerType === "touch") return;
  if (!frame.querySelector(".relit")) {
    const picture = Object.assign(new Image(), { src: frame.dataset.relit, alt: "" });
    picture.className = "relit";
    frame.append(picture);
  }
  const { left, width } = frame.getBoundingClientRect();
  const across = event instanceof PointerEvent ? (event.clientX - left) / width : 1;
  frame.style.setProperty("--relit", String(Math.min(1, 0.3 + Math.max(0, across))));
}
addEventListener("pointermove", relight, { passive: true });
addEventListener("focusin", relight);

for (const place of document.querySelectorAll("[data-address]:empty")) {
  place.textContent = new URL(".", location.href).href;
}
for (const place of document.querySelectorAll("[data-accessed]")) {
  const today = new Date().toLocaleDateString(document.documentElement.lang, { dateStyle: "long" });
  place.textContent = place.getAttribute("data-accessed")?.replace("{date}", today) ?? "";
}

// The transcription follows the line that is open in the viewer.
const lines = [...document.querySelectorAll(".transcription a")];
const viewer = lines.length ? document.querySelector("relight-viewer[link]") : null;
viewer?.addEventListener("frame", () => {
  const open = lines[/** @type {RelightViewer} */ (viewer).settings.line - 1];
  if (open?.ariaCurrent) return;
  for (const line of lines) line.ariaCurrent = line === open ? "true" : null;
  // Only the list scrolls, so that the object stays in view.
  const list = open?.closest("ol");
  if (!list) return;
  const [outer, inner] = [list, open].map((each) => each.getBoundingClientRect());
  list.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
});

/** @param {HTMLElement} button */
async function copy(button) {
  const source = button.parentElement?.querySelector("[data-copied]");
  if (!source) return;
  // Where there is no clipboard, as without https, the text is at least ready for Ctrl+C.
  getSelection()?.selectAllChildren(source);
  await navigator.clipboard?.writeText(source.textContent);
  if (!navigator.clipboard || button.dataset.idle) return;
  button.dataset.idle = button.textContent;
  button.textContent = button.dataset.copy ?? "";
  setTimeout(() => {
    button.textContent = button.dataset.idle ?? "";
    delete button.dataset.idle;
  }, 2000);
}

addEventListener("click", (event) => {
  const button = closest(event, "[data-copy]");
  if (button) copy(button).catch(() => {});

  const menu = closest(event, ".menu-button");
  if (menu) menu.ariaExpanded = String(menu.ariaExpanded !== "true");

  const link = closest(event, ".languages a, .sides a");
  if (!(link instanceof HTMLAnchorElement)) return;
  // Another language keeps the view or the step. Another side keeps the light and the mode.
  const state = new URLSearchParams(location.hash.slice(1));
  const kept = [...state].filter(([key]) => key === "light" || key === "mode");
  link.hash = link.hreflang ? location.hash : new URLSearchParams(kept).toString();
});

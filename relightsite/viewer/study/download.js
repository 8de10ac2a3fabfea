// Hands the visitor a file that is named after the page.

import { element } from "../ui/dom.js";

/** @param {Blob} blob @param {string} ending */
export function download(blob, ending) {
  const href = URL.createObjectURL(blob);
  const folders = location.pathname.split("/").filter((part) => part && !part.endsWith(".html"));
  element("a", {
    href,
    download: decodeURIComponent(folders.at(-1) ?? "picture") + ending,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

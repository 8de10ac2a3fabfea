// Makes the page like a newer copy of itself, without disturbing what the curator is doing.

/** @param {Node} node */
const idOf = (node) => (node instanceof Element ? node.id : "");

/** What the browser, or a script, has set. */
const OWN_ATTRIBUTES = ["open", "data-unsaved"];

/** @param {Element} old @param {Element} next */
export function morph(old, next) {
  if (old.hasAttribute("data-unsaved")) return;
  for (const { name } of [...old.attributes]) {
    if (!next.hasAttribute(name) && !OWN_ATTRIBUTES.includes(name)) old.removeAttribute(name);
  }
  for (const { name, value } of next.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  if (!old.hasAttribute("data-keep")) morphChildren(old, next);
  // A control that is not saved to a file holds what the curator has put in it.
  if (old.closest("[data-kind], .colour")) showValue(old, next);
}

/** @param {Element} old @param {Element} next */
function showValue(old, next) {
  if (old instanceof HTMLInputElement && old.type === "checkbox") {
    old.checked = old.defaultChecked;
  } else if (old instanceof HTMLSelectElement) {
    old.value = old.querySelector("option[selected]")?.getAttribute("value") ?? "";
  } else if (old instanceof HTMLInputElement || old instanceof HTMLTextAreaElement) {
    // A space that has just been typed is not in the file, and must stay.
    const { defaultValue } = /** @type {HTMLInputElement} */ (next);
    if (old.type !== "file" && old.value.trim() !== defaultValue) old.value = defaultValue;
  }
}

/** @param {Element} old @param {Element} next */
function morphChildren(old, next) {
  const spare = [...old.childNodes];
  const pairs = [...next.childNodes].map((wanted) => {
    const index = spare.findIndex(
      (each) => each.nodeName === wanted.nodeName && idOf(each) === idOf(wanted),
    );
    return { wanted, found: index < 0 ? null : spare.splice(index, 1)[0] };
  });
  for (const node of spare) node.remove();
  let place = old.firstChild;
  for (const { wanted, found } of pairs) {
    // Moving an element would take its focus, and load a frame again. So text gives way to it.
    while (found instanceof Element && place && place !== found && !(place instanceof Element)) {
      const text = place;
      place = place.nextSibling;
      text.remove();
    }
    if (found && found === place) place = place.nextSibling;
    else old.insertBefore(found ?? wanted.cloneNode(true), place);
    if (found instanceof Element) morph(found, /** @type {Element} */ (wanted));
    else if (found && found.nodeValue !== wanted.nodeValue) found.nodeValue = wanted.nodeValue;
  }
}

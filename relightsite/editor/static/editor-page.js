// Talks to the editor's server, and keeps the page like the one that it would now send.

import { make } from "../../preview/static/create-element.js";
import { morph } from "./editor-morph.js";

const POLL_MS = 500;

/** @param {Element | null | undefined} element @param {string} name Of an attribute that holds JSON, after "data-". */
export const dataOf = (element, name) =>
  JSON.parse(element?.getAttribute(`data-${name}`) ?? "null");

/** @param {string} key @param {Record<string, string | number>} [values] */
export const say = (key, values = {}) =>
  String(dataOf(document.body, "words")[key]).replace(/\{(\w+)\}/g, (_, name) => `${values[name]}`);

/**
 * Listens on the whole page, whose elements come and go.
 * @template {keyof DocumentEventMap} Type
 * @param {Type} type
 * @param {string} selector
 * @param {(element: HTMLInputElement, event: DocumentEventMap[Type]) => unknown} act
 */
export function on(type, selector, act) {
  document.addEventListener(
    type,
    async (event) => {
      const element = event.target instanceof Element && event.target.closest(selector);
      if (!element || element.ariaDisabled === "true") return;
      try {
        await act(/** @type {HTMLInputElement} */ (element), event);
      } catch (failure) {
        if (!(failure instanceof Refusal)) throw failure;
        await ask(failure.message, [say("close")]);
      }
    },
    true,
  );
}

export class Refusal extends Error {
  /** @param {{message?: string, now?: unknown}} reply @param {number} status */
  constructor(reply, status) {
    super(reply.message ?? say(status === 409 ? "conflict" : status ? "failed" : "stopped"));
    this.status = status;
    this.now = reply.now;
  }
}

export const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("question"));

/** Gives the index of the answer. Escape gives the first. @param {string} text @param {string[]} answers @param {Node[]} more */
export function ask(text, answers, ...more) {
  const buttons = answers.map((answer, index) =>
    make("button", { type: "button", onclick: () => dialog.close(`${index}`) }, answer),
  );
  dialog.replaceChildren(
    make("p", { id: "question-text" }, text),
    ...more,
    make("div", { className: "row" }, ...buttons),
  );
  dialog.returnValue = "0";
  if (!dialog.open) dialog.showModal();
  return new Promise((resolve) => {
    // The closing of an earlier question may be reported only now.
    dialog.onclose = () => dialog.open || resolve(Number(dialog.returnValue));
  });
}

export const siteHeader = () => ({ "X-Site": document.body.dataset.site || "none" });

// A page that was asked for before a change must not be shown after it.
let changes = 0;
let unanswered = 0;

/** @param {string} address @param {object} [body] @returns {Promise<any>} */
export async function post(address, body = {}) {
  const text = JSON.stringify(body);
  // A small request outlives the page.
  const options = { method: "POST", body: text, keepalive: text.length < 15_000 };
  unanswered++;
  try {
    const reply = await fetch(address, { ...options, headers: siteHeader() }).catch(() => null);
    const answer = await reply?.json().catch(() => ({}));
    if (!reply?.ok) throw new Refusal(answer ?? {}, reply?.status ?? 0);
    return answer;
  } finally {
    changes++;
    unanswered--;
  }
}

/** @param {string} text */
export function tell(text) {
  /** @type {HTMLElement} */ (document.getElementById("saving")).textContent = text;
}

/** Unless it `isForced`, the server answers only if something has changed. @returns {Promise<void>} */
export async function refresh(isForced = true) {
  const before = changes;
  const headers = {
    Accept: "text/html",
    "X-Shown": isForced ? "" : `${document.body.dataset.shown}`,
  };
  const reply = await fetch(location.href, { headers });
  if (reply.redirected) return location.assign(reply.url);
  if (reply.status !== 200) return;
  const next = new DOMParser().parseFromString(await reply.text(), "text/html");
  if (before !== changes || unanswered) return isForced ? refresh() : undefined;
  if (next.body.dataset.site !== document.body.dataset.site) return location.reload();
  morph(document.body, next.body);
  document.title = next.title;
  document.dispatchEvent(new Event("refreshed"));
}

export async function follow(wasStopped = false) {
  const isStopped = await refresh(false).then(
    () => false,
    () => true,
  );
  if (isStopped !== wasStopped) tell(isStopped ? say("stopped") : "");
  setTimeout(() => follow(isStopped), document.hidden || isStopped ? 6 * POLL_MS : POLL_MS);
}

/** Opens the folds around a field, or around the nearest that holds it. @param {string} id */
export function reveal(id) {
  const parts = id.split(".");
  const found = parts
    .map((_, cut) => document.getElementById(parts.slice(0, parts.length - cut).join(".")))
    .find(Boolean);
  for (let fold = found?.closest("details"); fold; fold = fold.parentElement?.closest("details")) {
    fold.open = true;
  }
  found?.scrollIntoView({ block: "center" });
  found?.focus({ preventScroll: true });
}

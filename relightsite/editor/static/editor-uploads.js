// Sends dropped or chosen files to the editor, one at a time, so that none is held in memory.

import { make } from "../../preview/static/create-element.js";
import { fieldOf, surround } from "./editor-markdown.js";
import { ask, dataOf, dialog, on, post, Refusal, refresh, say, siteHeader } from "./editor-page.js";
import { enter, flush } from "./editor-saving.js";

/** @typedef {[string, File][]} Files Each with its path. */

const SINGLE_FILE = /\.(ptm|rti)$/i;
const LITTER = /(^|\/)(\.|Thumbs\.db$|desktop\.ini$)/i;

/** @param {FileSystemEntry} entry @returns {Promise<Files>} */
async function filesIn(entry) {
  if (entry.isFile) {
    const own = /** @type {FileSystemFileEntry} */ (entry);
    return [[entry.fullPath.slice(1), await new Promise((give, fail) => own.file(give, fail))]];
  }
  const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
  /** @type {Files} */
  const files = [];
  // A browser lists a hundred entries at a time.
  for (;;) {
    /** @type {FileSystemEntry[]} */
    const entries = await new Promise((give, fail) => reader.readEntries(give, fail));
    if (!entries.length) return files;
    for (const each of entries) files.push(...(await filesIn(each)));
  }
}

/** Each folder is an object, and so is each .ptm or .rti. Other loose files make one together. @param {Files} files */
function byObject(files) {
  /** @type {Map<string, Files>} */
  const objects = new Map();
  const loose = files.find(([path]) => !path.includes("/") && !SINGLE_FILE.test(path))?.[0] ?? "";
  for (const [path, file] of files) {
    const [top, ...rest] = path.split("/");
    const name = rest.length ? top : (SINGLE_FILE.test(path) ? path : loose).replace(/\.\w+$/, "");
    objects.set(name, [...(objects.get(name) ?? []), [rest.join("/") || path, file]]);
  }
  return objects;
}

/** Only XMLHttpRequest tells how much has been sent. @param {string} address @param {File} file @param {AbortSignal} signal @param {(bytes: number) => void} advance */
function put(address, file, signal, advance) {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open("PUT", address);
    request.responseType = "json";
    for (const [name, value] of Object.entries(siteHeader())) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded }) => advance(loaded);
    request.onloadend = () =>
      request.status === 200
        ? resolve(null)
        : reject(
            new Refusal(request.response ?? { message: say("upload.failed") }, request.status),
          );
    signal.onabort = () => request.abort();
    request.send(file);
  });
}

/** Gives the server's last reply, or null if the curator stopped it. @param {string} name @param {Files} files @param {object} destination */
async function upload(name, files, destination) {
  const total = files.reduce((sum, [, file]) => sum + file.size, 0);
  const text = say("upload", { name });
  const [bar, amount] = [make("progress", { max: total || 1, ariaLabel: text }), make("p", {})];
  const megabytes = (/** @type {number} */ bytes) => Math.ceil(bytes / 1e6).toLocaleString();
  const [stopping, over] = [new AbortController(), new AbortController()];
  const sizes = Object.fromEntries(files.map(([path, file]) => [path, file.size]));
  const address = `/uploads/${(await post("/uploads", { sizes })).id}`;
  const cancel = () => post(`${address}/cancel`).catch(() => {});
  ask(text, [say("cancel")], bar, amount).then(() => stopping.abort());
  addEventListener("beforeunload", (event) => event.preventDefault(), over);
  addEventListener("pagehide", cancel, over);
  try {
    let sent = 0;
    for (const [path, file] of files) {
      await put(`${address}?name=${encodeURIComponent(path)}`, file, stopping.signal, (bytes) => {
        bar.value = sent + bytes;
        const [done, all] = [bar.value, total].map(megabytes);
        amount.textContent = say("upload.amount", { done, all });
      });
      sent += file.size;
    }
    return await post(`${address}/finish`, destination);
  } catch (failure) {
    await cancel();
    if (stopping.signal.aborted) return null;
    throw failure;
  } finally {
    over.abort();
    dialog.close();
  }
}

/** @param {Files} files */
async function addObjects(files) {
  await flush();
  const objects = byObject(files.filter(([path]) => !LITTER.test(path)));
  if (!objects.size) throw new Refusal({ message: say("upload.empty") }, 400);
  for (const [name, own] of objects) {
    const reply = await upload(name, own, { name });
    if (!reply) return;
    if (objects.size === 1) return location.assign(reply.go ?? "/");
  }
  location.assign("/");
}

on("change", "[data-upload]", async (input) => {
  /** @type {Files} */
  const files = [...(input.files ?? [])].map((file) => [
    file.webkitRelativePath || file.name,
    file,
  ]);
  const destination = dataOf(input, "upload");
  input.value = "";
  if (destination.isNew) return addObjects(files);
  const reply = files.length && (await upload(files[0][0], files, destination));
  if (!reply || !input.dataset.field) return refresh();
  const [field, [name]] = [fieldOf(input), reply.names];
  return field.dataset.kind === "markdown"
    ? surround(field, "![", `](${encodeURIComponent(name).replace(/[()]/g, escapeSign)})`)
    : enter(field, name);
});

/** @param {string} sign */
const escapeSign = (sign) => `%${sign.charCodeAt(0).toString(16)}`;

/** @param {DragEvent} event */
const hasFiles = ({ dataTransfer }) => Boolean(dataTransfer?.types.includes("Files"));
/** @param {boolean} isOver */
const showDropping = (isOver) => document.documentElement.classList.toggle("dropping", isOver);

on("dragover", "html", (_, event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  showDropping(true);
});
on("dragleave", "html", (_, event) => event.relatedTarget || showDropping(false));
on("drop", "html", async (_, event) => {
  showDropping(false);
  if (!hasFiles(event)) return;
  event.preventDefault();
  if (dialog.open) return;
  // The entries can be had only now, before anything is awaited.
  const entries = [...(event.dataTransfer?.items ?? [])].map((item) => item.webkitGetAsEntry());
  const found = await Promise.all(entries.map((entry) => (entry ? filesIn(entry) : []))).catch(
    () => {
      throw new Refusal({ message: say("upload.failed") }, 400);
    },
  );
  await addObjects(found.flat());
});

// Files may have been chosen before this script was loaded.
for (const input of document.querySelectorAll("input")) {
  if (input.files?.length) input.dispatchEvent(new Event("change"));
}

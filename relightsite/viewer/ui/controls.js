// The toolbar and the one-line notices.

import { HOME } from "../camera.js";
import { element, iconButton } from "./dom.js";
import { say } from "./words.js";

/** @import { Controller } from "../controller.js" */
/** @import { Gestures } from "./gestures.js" */

/** @typedef {ReturnType<typeof actionsOn>} Actions */

const ZOOM_STEP = 1.6;
const NOTICE_MS = 2500;
const FILLING = "data-filling";

/** Stands in for full screen, which an iPhone lacks. @param {HTMLElement} host @param {boolean} fills */
function fillWindow(host, fills) {
  if (fills === host.hasAttribute(FILLING)) return;
  host.toggleAttribute(FILLING, fills);
  // A popover is above the whole page, whatever clips or covers its parents.
  host.popover = fills ? "manual" : null;
  if (fills) host.showPopover?.();
}

/** What the buttons and keys do. @param {Controller} controller */
export function actionsOn(controller) {
  const { host, viewState } = controller;
  /** @param {number} factor @param {number} degrees */
  const change = (factor, degrees) => () => {
    const view = viewState.destination;
    viewState.glideTo({ ...view, zoom: view.zoom * factor, rotation: view.rotation + degrees });
  };
  return {
    zoomIn: change(ZOOM_STEP, 0),
    zoomOut: change(1 / ZOOM_STEP, 0),
    rotate: change(1, 45),
    rotateBack: change(1, -45),
    home: () => viewState.glideTo(HOME),
    fullScreen() {
      if (!document.fullscreenEnabled) fillWindow(host, !host.hasAttribute(FILLING));
      else if (host.matches(":fullscreen")) document.exitFullscreen();
      else host.requestFullscreen();
    },
    dismiss() {
      if (controller.panel.element.hidden) {
        if (!controller.annotations.open) fillWindow(host, false);
        controller.set({ note: 0, line: 0 });
      }
      controller.panel.show(false);
    },
  };
}

/** @param {Controller} controller @param {Actions} actions @param {Gestures} gestures */
export function toolbar(controller, actions, gestures) {
  const tools = /** @type {const} */ (["light", "move"]);
  /** @param {Gestures["tool"]} chosen */
  const choose = (chosen) => {
    gestures.tool = chosen;
    controller.surface.dataset.tool = chosen;
    for (const [index, tool] of tools.entries())
      toggles[index].setAttribute("aria-pressed", String(tool === chosen));
  };
  const toggles = tools.map((tool) => iconButton(tool, say(tool), () => choose(tool)));
  const chooser = element(
    "span",
    { class: "tools" },
    ...toggles,
    element("span", { class: "rule" }),
  );
  const names = /** @type {const} */ (["zoomOut", "zoomIn", "rotate", "home", "fullScreen"]);
  const buttons = names
    .filter((name) => name !== "fullScreen" || document.fullscreenEnabled || window === window.top)
    .map((name) => iconButton(name, say(name), actions[name]));
  const attributes = { class: "toolbar", role: "group", "aria-label": say("tools") };
  return {
    element: element("div", attributes, chooser, ...buttons, controller.panel.button),
    choose,
  };
}

export class Notice {
  element = element("p", { class: "notice", role: "status" });
  #standing = "";
  #timer = 0;

  /** Shows `text` until it is replaced; nothing, if it is empty. @param {string} text */
  show(text) {
    this.#standing = text;
    if (!this.#timer && this.element.textContent !== text) this.element.textContent = text;
  }

  /** Shows `text` for a moment. @param {string} text */
  flash(text) {
    clearTimeout(this.#timer);
    this.element.textContent = text;
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.show(this.#standing);
    }, NOTICE_MS);
  }
}

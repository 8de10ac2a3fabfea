// The light table's own controls: the tray to add from, and a handle or three on each object.

import { turned } from "../geometry.js";
import { iconButton } from "../ui/dom.js";
import { through } from "../ui/overlay.js";
import { say } from "../ui/words.js";
import { Tray } from "./tray.js";

/** @import { Controller } from "../controller.js" */
/** @import { Arrangement } from "./arrangement.js" */
/** @import { Piece } from "./piece.js" */

const LONGEST_ARM = 110;

export class TableControls {
  #controller;
  #arrangement;
  #changed;
  #arm;
  #tray;
  /** @type {Map<Piece, HTMLElement[]>} */
  #handles = new Map();

  /** @param {Controller} controller @param {Arrangement} arrangement @param {(reframe?: boolean) => void} changed */
  constructor(controller, arrangement, changed) {
    this.#controller = controller;
    this.#arrangement = arrangement;
    this.#changed = changed;
    this.#arm = controller.overlay.line("rim");
    this.#tray = new Tray(controller, arrangement, () => changed(true));
  }

  update() {
    const { overlay, viewState } = this.#controller;
    const { pieces, chosen } = this.#arrangement;
    this.#tray.update();
    for (const [piece, handles] of this.#handles) {
      if (pieces.includes(piece)) continue;
      for (const handle of handles) overlay.place(handle);
      this.#handles.delete(piece);
    }
    let arm = "";
    for (const piece of pieces.filter(({ source }) => source)) {
      const [move, turn, remove] = this.#handles.get(piece) ?? this.#handlesOf(piece);
      this.#handles.set(piece, [move, turn, remove]);
      const middle = viewState.camera.toScreen(piece.placement);
      const length = Math.max(
        50,
        Math.min(LONGEST_ARM, 0.35 * piece.size.y * viewState.camera.scale),
      );
      const up = turned(
        { x: 0, y: -length },
        piece.placement.rotation + viewState.camera.view.rotation,
      );
      const end = { x: middle.x + up.x, y: middle.y + up.y };
      // Every object's first handle can be tabbed to, but only the chosen one's is seen.
      move.classList.toggle("unseen", piece !== chosen);
      overlay.place(move, middle);
      overlay.place(turn, piece === chosen && end);
      overlay.place(
        remove,
        piece === chosen && { x: middle.x - 0.8 * up.y, y: middle.y + 0.8 * up.x },
      );
      if (piece !== chosen) continue;
      arm = through([middle, end]);
      if (move.nextSibling !== turn) move.after(turn, remove);
    }
    this.#arm(arm);
  }

  /** @param {Piece} piece */
  #handlesOf(piece) {
    const { overlay, viewState, stage } = this.#controller;
    const name = { name: piece.label };
    /** @param {number} degrees */
    const turnBy = (degrees) => {
      piece.carry(piece.placement, piece.placement, degrees);
      this.#changed();
    };
    const move = overlay.handle("move", say("movePiece", name), (to) => {
      piece.carry(piece.placement, viewState.camera.toWorld(to));
      this.#changed();
    });
    move.addEventListener("focus", () => {
      this.#arrangement.chosen = piece;
      stage.invalidate();
    });
    const turn = overlay.handle(
      "rotate",
      say("turnPiece", name),
      (to) => {
        const { x, y } = viewState.camera.toWorld(to);
        const bearing = (Math.atan2(x - piece.placement.x, piece.placement.y - y) * 180) / Math.PI;
        turnBy(bearing - piece.placement.rotation);
      },
      ({ x, y }) => turnBy((x + y) / 2),
    );
    const remove = iconButton("close", say("removePiece", name), () => {
      this.#arrangement.remove(piece);
      this.#tray.update();
      this.#tray.button.focus({ preventScroll: true });
      this.#changed();
    });
    return [move, turn, remove];
  }
}

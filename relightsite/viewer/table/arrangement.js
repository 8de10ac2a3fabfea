// Which objects are on the light table, and where. As text: name,x,y,degrees;name,x,y,degrees

import { Sources } from "../data/source.js";
import { union } from "../geometry.js";
import { modeFor } from "../scene.js";
import { numbersIn } from "../ui/dom.js";
import { brief } from "../ui/link.js";
import { Piece } from "./piece.js";

/** @import { Rect } from "../geometry.js" */
/** @import { Scene } from "../scene.js" */
/** @import { Settings } from "../settings.js" */

const MOST_PIECES = 24;
// Around the objects in the first view, as a fraction of the box that holds them.
const BORDER = 0.1;

export class Arrangement {
  #host;
  #sources = new Sources();
  /** From the bottom to the top. @type {Piece[]} */
  pieces = [];
  /** @type {Piece | null} */
  chosen = null;

  /** @param {HTMLElement} host */
  constructor(host) {
    this.#host = host;
  }

  get catalogue() {
    return [...this.#host.querySelectorAll("relight-piece")];
  }

  get text() {
    return this.pieces
      .map(({ name, placed, placement: { x, y, rotation } }) =>
        [name, ...(placed ? [x, y, rotation].map(brief) : [])].join(),
      )
      .join(";");
  }

  set text(text) {
    this.pieces = [];
    for (const part of text.split(";")) {
      const [name, ...place] = part.split(",");
      this.add(name.trim(), numbersIn(place.join()));
    }
    this.chosen = null;
  }

  /** A name that is unknown, or already on the table, is passed over. @param {string} name @param {number[]} [place] */
  add(name, place = []) {
    const entry = this.catalogue.find((each) => each.getAttribute("name") === name);
    if (
      !entry ||
      this.pieces.length >= MOST_PIECES ||
      this.pieces.some((piece) => piece.name === name)
    )
      return;
    this.chosen = new Piece(entry, place);
    this.pieces.push(this.chosen);
  }

  /** @param {Piece} piece */
  remove(piece) {
    this.pieces = this.pieces.filter((other) => other !== piece);
    this.chosen = null;
  }

  /** Chooses a piece and puts it on top. @param {Piece} piece */
  lift(piece) {
    this.remove(piece);
    this.pieces.push(piece);
    this.chosen = piece;
  }

  /** @param {Settings} settings @returns {Promise<Scene>} */
  async scene(settings) {
    const pieces = [...this.pieces];
    const drawables = await Promise.all(
      pieces.map(async (piece) => {
        const source = await this.#sources.get(piece.entry.getAttribute("src")).catch((error) => {
          this.remove(piece);
          throw error;
        });
        await piece.adopt(source);
        return {
          name: piece.name,
          source,
          mode: modeFor(source, settings.mode),
          masked: source.info.mask,
        };
      }),
    );
    for (const piece of pieces.filter(({ placed }) => !placed)) this.#findRoom(piece, pieces);
    const [left, top, right, bottom] = boxAround(pieces);
    const [across, down] = [BORDER * (right - left), BORDER * (bottom - top)];
    return {
      world: [left - across, top - down, right + across, bottom + down],
      drawables: drawables.map((drawable, index) => ({
        ...drawable,
        placement: { ...pieces[index].placement },
      })),
      settings,
      millimetres: pieces.length && pieces.every(({ measured }) => measured) ? 1 : undefined,
      open: true,
    };
  }

  /** Beside the others or below them, whichever suits the screen's shape. @param {Piece} piece @param {Piece[]} pieces */
  #findRoom(piece, pieces) {
    const others = pieces.filter(({ placed }) => placed);
    piece.placed = true;
    if (!others.length) return;
    const [left, top, right, bottom] = boxAround(others);
    const { clientWidth: width, clientHeight: height } = this.#host;
    const { size } = piece;
    const beside = Math.max(
      (right - left + size.x) / width,
      Math.max(bottom - top, size.y) / height,
    );
    const below = Math.max(
      Math.max(right - left, size.x) / width,
      (bottom - top + size.y) / height,
    );
    const place =
      beside <= below
        ? { x: right + size.x / 2, y: (top + bottom) / 2 }
        : { x: (left + right) / 2, y: bottom + size.y / 2 };
    Object.assign(piece.placement, place);
  }
}

/** @param {Piece[]} pieces @returns {Rect} */
const boxAround = (pieces) =>
  pieces.length ? pieces.map(({ bounds }) => bounds).reduce(union) : [-50, -50, 50, 50];

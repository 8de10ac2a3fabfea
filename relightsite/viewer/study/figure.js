// A citable figure: what is in view, at the object's own resolution, above a caption.
// The package's site/figure.py makes the same from the link.

import MODES from "../data/modes.js";
import { turned } from "../geometry.js";
import { Link } from "../ui/link.js";
import { roundBar } from "../ui/scale-bar.js";
import { say } from "../ui/words.js";
import { withCaption } from "./caption.js";
import { offscreen, sheetOf } from "./offscreen.js";
import { asPng } from "./snapshot.js";

/** @import { View } from "../camera.js" */
/** @import { Controller } from "../controller.js" */
/** @import { Drawable } from "../scene.js" */
/** @import { Lamp, Settings } from "../settings.js" */

const BLOCK = 1024;
// A small detail is enlarged by a whole factor, up to this length.
const SMALL_SIDE = 1000;
// What belongs to the screen, and not to the object.
const UNSHOWN = {
  compare: "none",
  photograph: false,
  spotlight: false,
  rays: false,
  ruler: false,
  note: 0,
  line: 0,
};

/**
 * What a view shows of the turned object, in whole pixels from its middle.
 * @param {{width: number, height: number}} size
 * @param {View} view
 * @param {number} aspect
 */
function partInView({ width, height }, { x, y, zoom, rotation }, aspect) {
  const scale = zoom * Math.min(aspect / width, 1 / height);
  const middle = turned({ x: (x - 0.5) * width, y: (y - 0.5) * height }, rotation);
  const [cos, sin] = Object.values(turned({ x: 1, y: 0 }, rotation)).map(Math.abs);
  const [[left, across], [top, down]] = [
    [middle.x, aspect / scale, Math.round(width * cos + height * sin)],
    [middle.y, 1 / scale, Math.round(width * sin + height * cos)],
  ].map(([at, seen, whole]) => {
    const start = Math.min(whole - 1, Math.max(0, Math.floor(at + (whole - seen) / 2 + 0.5)));
    const end = Math.min(whole, Math.floor(at + (whole + seen) / 2 + 0.5));
    return [start - whole / 2, Math.max(1, end - start)];
  });
  return { left, top, across, down };
}

/** What kind of picture it is, and how it is lit. @param {Drawable} drawable @param {Settings} settings @param {Lamp[]} lamps */
function described({ source, mode }, settings, lamps) {
  const { room, near, gamma, brightness, contrast, colourMap } = settings;
  const isRendered = ["maps", "rendering"].includes(source.info.fingerprint?.kind ?? "");
  const isAdjusted = gamma !== 1 || brightness !== 0 || contrast !== 1 || colourMap !== "none";
  const lights = lamps.map(({ x, y }) =>
    say("figureLight", {
      azimuth: (Math.round((Math.atan2(x, y) * 180) / Math.PI) + 360) % 360,
      elevation: Math.round((Math.acos(Math.min(1, Math.hypot(x, y))) * 180) / Math.PI),
    }),
  );
  const parts = [
    isRendered ? say("rendering") : source.decoder.relights && say("reconstruction"),
    mode !== "colour" && say(`mode.${mode}`),
    isAdjusted && say("figureAdjusted"),
    lamps.length && (room === "none" ? near && say("near") : say(`room.${room}`)),
    ...lights,
  ];
  return parts.filter(Boolean).join(" · ");
}

/** @param {Controller} controller @returns {Promise<Blob>} */
export async function figure(controller) {
  await controller.settled();
  const { stage, viewState, host } = controller;
  if (!stage.scene) throw new Error("There is no picture to save.");
  const [drawable] = stage.scene.drawables;
  const { source, placement } = drawable;
  const asTaken = stage.scene.snap ? { room: "none", near: false } : {};
  const link = controller.link.address({ ...stage.scene.settings, ...UNSHOWN, ...asTaken });
  // From the link's own rounded numbers, so that whoever has it gets the same pixels.
  const parts = new URLSearchParams(new URL(link).hash.slice(1));
  const { settings, view, lamps } = Link.read(parts);
  if (!view || !lamps) throw new Error("There is no picture to save.");
  const { left, top, across, down } = partInView(source.info, view, Number(parts.get("aspect")));
  const scale = Math.max(1, Math.floor(SMALL_SIDE / Math.max(across, down)));
  const sheet = sheetOf(across * scale, down * scale);
  const { width, height } = sheet.canvas;

  await offscreen(drawable, settings, async (draw) => {
    for (let y = 0; y < height; y += BLOCK) {
      for (let x = 0; x < width; x += BLOCK) {
        const size = { width: Math.min(BLOCK, width - x), height: Math.min(BLOCK, height - y) };
        const middle = {
          x: left + (x + size.width / 2) / scale,
          y: top + (y + size.height / 2) / scale,
        };
        const away = turned(middle, -view.rotation);
        const focus = { x: source.info.width / 2 + away.x, y: source.info.height / 2 + away.y };
        sheet.drawImage(
          await draw({ focus, scale, rotation: view.rotation, ...size }, lamps),
          x,
          y,
        );
      }
    }
  });

  const millimetres = ((stage.scene.millimetres ?? 0) * placement.scale) / scale;
  const isLit = source.decoder.relights && MODES[drawable.mode].usesLight;
  const shining = isLit ? viewState.shining : [];
  const texts = [host.getAttribute("credit") ?? "", described(drawable, settings, shining), link];
  const bar = millimetres ? roundBar(millimetres, width / 4) : null;
  return asPng(withCaption(sheet.canvas, texts.filter(Boolean), shining, bar));
}

"""A citable figure: what a link shows, at the object's own resolution, above a caption.

The viewer's study/figure.js and study/caption.js make the same.
"""

import math
from collections.abc import Callable, Sequence
from html import escape

import numpy as np
from PIL import Image, ImageDraw

from relightsite.capture.frame import Frame, Size, turning
from relightsite.core.arrays import Doubles, Floats
from relightsite.illumination.looks import drawn
from relightsite.site.page_context import PageContext
from relightsite.site.pictures import Picture
from relightsite.site.view_link import ViewLink
from relightsite.store.modes import mode_for
from relightsite.store.reader import Encoded

# A small detail is enlarged by a whole factor, up to this length.
_SMALL_SIDE = 1000
_LEAST_WIDTH = 720
# The figure is this many times as wide as its letters are high, unless they would be too small.
_LETTERS_ACROSS, _LEAST_LETTER = 64, 14


def _part_in_view(size: Size, link: ViewLink) -> tuple[Doubles, Size]:
    """Its corner, in whole pixels of the turned object from its middle, and its size."""
    rotation = link.look.rotation
    seen = np.array([link.aspect, 1]) / link.zoom / min(link.aspect / size[0], 1 / size[1])
    middle = np.subtract(link.middle, 0.5) * size @ turning(-rotation)[:2, :2].astype(float)
    whole = np.array(Frame(rotation).turned_size(size))
    start = np.floor(middle + (whole - seen) / 2 + 0.5).clip(0, whole - 1)
    end = np.minimum(whole, np.floor(middle + (whole + seen) / 2 + 0.5))
    across, down = np.maximum(1, end - start).astype(int).tolist()
    return start - whole / 2, (across, down)


def _described(say: Callable[..., str], encoded: Encoded, link: ViewLink, lights: Floats) -> str:
    info, look = encoded.info, link.look
    mode = mode_for(encoded, look.mode).name
    is_rendered = info.fingerprint.kind in ("maps", "rendering")
    parts = [
        say("viewer.rendering") if is_rendered else info.relights and say("viewer.reconstruction"),
        mode != "colour" and say(f"viewer.mode.{mode}"),
        look.is_adjusted and say("viewer.figureAdjusted"),
        len(lights) and look.room and say(f"viewer.room.{link.room}"),
        len(lights) and not look.room and look.distance and say("viewer.near"),
    ]
    parts += [
        say(
            "viewer.figureLight",
            azimuth=round(math.degrees(math.atan2(x, y))) % 360,
            elevation=round(math.degrees(math.asin(min(1, z)))),
        )
        for x, y, z in lights.tolist()
    ]
    return " · ".join(part for part in parts if isinstance(part, str) and part)


def _round_bar(context: PageContext, per_pixel: float, longest: float) -> tuple[int, str]:
    """Its width in pixels, and its length in words."""
    power = 10 ** math.floor(math.log10(longest * per_pixel))
    length = power * next((n for n in (5, 2) if n * power <= longest * per_pixel), 1)
    size, unit = (1000, "m") if length >= 1000 else (1, "mm") if length >= 0.1 else (0.001, "µm")
    words = f"{length / size:g} {unit}".replace(".", context.say("decimal"))
    return round(length / per_pixel), words


def _lettered(text: str, em: int, width: int) -> Image.Image:
    """White on black. Pango finds a font for every script, and sets right-to-left ones."""
    import pyvips

    markup = f'<span insert_hyphens="false">{escape(text)}</span>'
    options = {"font": f"sans {em}", "dpi": 72, "wrap": "word-char", "spacing": em // 5}
    return Image.fromarray(pyvips.Image.text(markup, width=width, **options).numpy())


def _with_caption(
    picture: Image.Image, texts: Sequence[str], lights: Floats, bar: tuple[int, str] | None
) -> Image.Image:
    width = max(_LEAST_WIDTH, picture.width)
    em = max(_LEAST_LETTER, round(width / _LETTERS_ACROSS))
    left, top = 6 * em if len(lights) else em, round(em * (2.8 if bar else 1))
    words = _lettered("\n".join(texts), em, width - left - em)
    band = Image.new("L", (width, max(6 * em, top + words.height + em)), 255)
    band.paste(0, (left, top), words)
    pen, line = ImageDraw.Draw(band), max(1, em // 12)
    if len(lights):
        pen.circle((3 * em, 3 * em), 2 * em, outline=0, width=line)
    for x, y, _ in lights.tolist():
        place = (3 + 2 * x) * em, (3 - 2 * y) * em
        pen.line([(3 * em, 3 * em), place], 0, line)
        pen.circle(place, 0.35 * em, 0)
    if bar:
        band.paste(0, (left, round(1.3 * em), left + bar[0], round(1.7 * em)))
        band.paste(0, (left + bar[0] + em // 2, round(1.1 * em)), _lettered(bar[1], em, width))
    whole = Image.new("RGB", (width, picture.height + band.height))
    whole.paste(picture, ((width - picture.width) // 2, 0))
    whole.paste(band, (0, picture.height))
    return whole


def figure(
    context: PageContext, picture: Picture, link: ViewLink, credit: str, address: str
) -> Image.Image:
    encoded, look = Encoded.open(picture.encoded), link.look
    corner, (across, down) = _part_in_view(encoded.size, link)
    scale = max(1, _SMALL_SIDE // max(across, down))
    pixels = drawn(encoded, look, corner, (across * scale, down * scale), scale)
    is_lit = encoded.info.relights and mode_for(encoded, look.mode).uses_light
    lights = look.lights(encoded.info)[: (1 if look.room else None) if is_lit else 0]
    millimetres = picture.info.pixel_size
    bar = _round_bar(context, millimetres / scale, pixels.width / 4) if millimetres else None
    texts = [credit, _described(context.say, encoded, link, lights), address]
    return _with_caption(pixels, list(filter(None, texts)), lights, bar)

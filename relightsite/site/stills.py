"""A still of one region under one light: for stories read without WebGL, and for IIIF."""

import io
import math
from pathlib import Path

from relightsite.capture.frame import Frame, turning
from relightsite.collection.story_file import View
from relightsite.core.arrays import towards
from relightsite.illumination.lamps import Lamps
from relightsite.store.info import Info
from relightsite.store.modes import MODES, shader, summed
from relightsite.store.reader import Encoded

_SIDE = 1200
# How far from overhead the viewer lets the light go, where the photographed ones are not known.
_USUAL_REACH = 0.985


def _frame(view: View) -> Frame:
    return Frame(
        crop=tuple(min(1, fraction) for fraction in view.region or ()) or None, max_size=_SIDE
    )


def size(info: Info, view: View) -> tuple[int, int]:
    return Frame(view.rotation).turned_size(_frame(view).size((info.width, info.height)))


def render(folder: Path, view: View, room: list[list[float]] | None) -> bytes:
    """A JPEG. As in the viewer, the light is on the screen's axes, and no lower than any taken."""
    from PIL import Image

    encoded, frame = Encoded.open(folder), _frame(view)
    info, layout = encoded.info, encoded.layout
    x, y = view.light or info.light
    reach = max((math.hypot(*light[:2]) for light in info.lights), default=_USUAL_REACH)
    shrink = min(1, reach / max(1e-9, math.hypot(x, y)))
    light = towards(x * shrink, y * shrink) @ turning(-view.rotation)

    whole = info.width, info.height
    level = layout.top - int(math.log2(frame.reduction(whole)))
    left, top, width, height = frame.box(layout.size(level))
    under = shader(encoded, level, (left, top, left + width, top + height), view.mode)
    if room and info.relights and MODES[view.mode].uses_light:
        lamps = Lamps.of_rows(room)
        pixels = summed(under, lamps.facing(light[0], light[1], reach), lamps.tints)
    else:
        pixels = under(light)
    picture = Image.fromarray(pixels).resize(frame.size(whole), Image.Resampling.LANCZOS)
    if view.rotation % 360:
        turned = picture.rotate(-view.rotation, Image.Resampling.BICUBIC, expand=True)
        picture = turned.resize(size(info, view))
    data = io.BytesIO()
    picture.save(data, "JPEG", quality=84, optimize=True, progressive=True)
    return data.getvalue()

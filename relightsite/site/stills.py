"""A still of one region under one light: for stories read without WebGL, and for IIIF."""

import io
import math
from pathlib import Path

from PIL import Image

from relightsite.capture.frame import Frame
from relightsite.collection.story_file import View
from relightsite.illumination.looks import Lamp, Look, shaded
from relightsite.store.info import Info
from relightsite.store.reader import Encoded

_SIDE = 1200


def frame_of(view: View) -> Frame:
    return Frame(
        crop=tuple(min(1, fraction) for fraction in view.region or ()) or None, max_size=_SIDE
    )


def look_of(view: View, room: list[list[float]] | None = None) -> Look:
    lamps = [Lamp(view.light[0], view.light[1])] if view.light else []
    return Look(lamps, view.rotation, view.mode, room=room)


def size(info: Info, view: View) -> tuple[int, int]:
    return Frame(view.rotation).turned_size(frame_of(view).size((info.width, info.height)))


def render(folder: Path, view: View, room: list[list[float]] | None) -> bytes:
    """A JPEG."""
    encoded, frame = Encoded.open(folder), frame_of(view)
    info, layout = encoded.info, encoded.layout
    whole = info.width, info.height
    level = layout.top - int(math.log2(frame.reduction(whole)))
    left, top, width, height = frame.box(layout.size(level))
    pixels = shaded(encoded, level, (left, top, left + width, top + height), look_of(view, room))
    picture = Image.fromarray(pixels).resize(frame.size(whole), Image.Resampling.LANCZOS)
    if view.rotation % 360:
        turned = picture.rotate(-view.rotation, Image.Resampling.BICUBIC, expand=True)
        picture = turned.resize(size(info, view))
    return as_jpeg(picture)


def as_jpeg(picture: Image.Image) -> bytes:
    data = io.BytesIO()
    picture.save(data, "JPEG", quality=84, optimize=True, progressive=True)
    return data.getvalue()

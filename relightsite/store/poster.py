"""The still pictures of an object: shown in grids, and wherever the viewer cannot run."""

import math

import numpy as np
from PIL import Image

from relightsite.core.arrays import Floats, towards
from relightsite.store.info import POSTER, RELIT_THUMBNAIL, STILL_SIDES, THUMBNAIL
from relightsite.store.jpeg import write_jpeg
from relightsite.store.reader import Encoded

# The poster shares the line with the first tiles, so a detailed one gives up some quality.
_MOST_BYTES = 130_000
_QUALITIES = (82, 70, 55, 40, 30)
_OPENING_ELEVATION = math.radians(42)


def opening_light(lights: Floats) -> tuple[float, float]:
    """From the upper left, where the eye expects light, at an elevation that was captured."""
    radii = np.hypot(lights[:, 0], lights[:, 1]) if len(lights) else np.array([0, 1])
    radius = float(np.clip(math.cos(_OPENING_ELEVATION), radii.min(), radii.max()))
    return round(-radius * math.sqrt(0.5), 3), round(radius * math.sqrt(0.5), 3)


def write_stills(encoded: Encoded) -> None:
    info = encoded.info
    x, y = info.light
    planes = encoded.planes(encoded.layout.level_covering(STILL_SIDES[POSTER]))
    picture = Image.fromarray(encoded.relight(planes, towards(x, y)))
    pictures = {POSTER: picture, THUMBNAIL: picture}
    if info.relights:
        planes = encoded.planes(encoded.layout.level_covering(STILL_SIDES[THUMBNAIL]))
        # From the right and a little below, so that every shadow changes side.
        light = towards(*(math.hypot(x, y) * part for part in (0.94, -0.34)))
        pictures[RELIT_THUMBNAIL] = Image.fromarray(encoded.relight(planes, light))
    for name, picture in pictures.items():
        picture = picture.resize(info.still_size(name), Image.Resampling.LANCZOS)
        for quality in _QUALITIES:
            write_jpeg(encoded.folder / name, picture, quality=quality, progressive=True)
            if (encoded.folder / name).stat().st_size <= _MOST_BYTES:
                break

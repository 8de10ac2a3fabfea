"""The still pictures of an object: shown in grids, and wherever the viewer cannot run."""

import math

import numpy as np
from PIL import Image

from relightsite.arrays import Floats
from relightsite.store.info import POSTER, THUMBNAIL
from relightsite.store.reader import Encoded

_POSTER_SIDE = 1280
_THUMBNAIL_SIDE = 640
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
    x, y = encoded.info.light
    light = np.array([x, y, math.sqrt(max(0, 1 - x * x - y * y))], np.float32)
    planes = encoded.planes(encoded.layout.level_covering(_POSTER_SIDE))
    picture = Image.fromarray(encoded.relight(planes, light))
    for name, side in ((POSTER, _POSTER_SIDE), (THUMBNAIL, _THUMBNAIL_SIDE)):
        picture.thumbnail((side, side), Image.Resampling.LANCZOS)
        for quality in _QUALITIES:
            picture.save(encoded.folder / name, quality=quality, optimize=True, progressive=True)
            if (encoded.folder / name).stat().st_size <= _MOST_BYTES:
                break

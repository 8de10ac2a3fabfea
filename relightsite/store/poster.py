"""The still pictures of an object: shown in grids, and wherever the viewer cannot run."""

import math

import numpy as np
from PIL import Image

from relightsite.capture.coverage import degrees_to_nearest
from relightsite.core.arrays import Floats, towards
from relightsite.store.info import POSTER, RELIT_THUMBNAIL, STILL_SIDES, THUMBNAIL
from relightsite.store.jpeg import write_jpeg
from relightsite.store.reader import Encoded

# A thumbnail shares the line with the first tiles, so a detailed one gives up some quality.
_MOST_BYTES = {POSTER: 130_000, THUMBNAIL: 36_000, RELIT_THUMBNAIL: 36_000}
_QUALITIES = (82, 70, 55, 40, 30)
_OPENING_ELEVATION = math.radians(42)
# In degrees. A still is lit from no further than this from a photographed light.
_NEAR = 15


def _covered(wanted: tuple[float, float], lights: Floats) -> tuple[float, float]:
    """`wanted`, or else the photographed light that is nearest to it."""
    direction = towards(*wanted)
    if not len(lights) or degrees_to_nearest(direction, lights) <= _NEAR:
        return wanted
    x, y, _ = lights[(lights @ direction).argmax()].tolist()
    return x, y


def opening_light(lights: Floats) -> tuple[float, float]:
    """From the upper left, where the eye expects light, as far as that was photographed."""
    radii = np.hypot(lights[:, 0], lights[:, 1]) if len(lights) else np.array([0, 1])
    radius = float(np.clip(math.cos(_OPENING_ELEVATION), radii.min(), radii.max()))
    x, y = _covered((-radius * math.sqrt(0.5), radius * math.sqrt(0.5)), lights)
    return round(x, 3), round(y, 3)


def other_light(opening: tuple[float, float], lights: Floats) -> tuple[float, float]:
    """From the right and a little below, so that every shadow changes side."""
    radius = math.hypot(*opening)
    other = _covered((0.94 * radius, -0.34 * radius), lights)
    if len(lights) and math.dist(other, opening) < radius:
        # The lights are all on one side: the furthest that is no lower still moves the shadows.
        apart = np.linalg.norm(lights[:, :2] - opening, axis=1)
        x, y, _ = lights[(apart - 2 * (np.hypot(*lights.T[:2]) - radius).clip(0)).argmax()].tolist()
        return x, y
    return other


def write_stills(encoded: Encoded) -> None:
    info = encoded.info
    x, y = info.light
    planes = encoded.planes(encoded.layout.level_covering(STILL_SIDES[POSTER]))
    picture = Image.fromarray(encoded.relight(planes, towards(x, y)))
    pictures = {POSTER: picture, THUMBNAIL: picture}
    if info.relights:
        planes = encoded.planes(encoded.layout.level_covering(STILL_SIDES[THUMBNAIL]))
        light = towards(*other_light(info.light, np.array(info.lights, np.float32).reshape(-1, 3)))
        pictures[RELIT_THUMBNAIL] = Image.fromarray(encoded.relight(planes, light))
    for name, picture in pictures.items():
        picture = picture.resize(info.still_size(name), Image.Resampling.LANCZOS)
        for quality in _QUALITIES:
            write_jpeg(encoded.folder / name, picture, quality=quality, progressive=True)
            if (encoded.folder / name).stat().st_size <= _MOST_BYTES[name]:
                break

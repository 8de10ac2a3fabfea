"""Draws any part of a stored picture as the viewer does, under any of its lamps and settings."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PIL import Image

from relightsite.capture.frame import Size, turning
from relightsite.core.arrays import (
    LUMA,
    Bytes,
    Doubles,
    Floats,
    linear_from_srgb,
    srgb_from_linear,
    to_bytes,
    to_floats,
    towards,
)
from relightsite.illumination.lamps import Lamps
from relightsite.store.info import Info
from relightsite.store.layout import Box
from relightsite.store.modes import USUAL_STRENGTH, mode_for, shader, summed
from relightsite.store.reader import Encoded

# How far from overhead the viewer lets the light go, where the photographed ones are not known.
_USUAL_REACH = 0.985
# For a near lamp, as in the viewer's lighting.js: the cells along a side of the grid, and how
# bright the nearest point of the object is.
_CELLS, _BRIGHTEST = 8, 1.5
_BLOCK = 1024


@dataclass(frozen=True)
class Lamp:
    """On the screen's axes. Its tint is in linear light."""

    x: float
    y: float
    tint: tuple[float, ...] = (1, 1, 1)


@dataclass(frozen=True)
class Look:
    """The viewer's settings that change a picture's colours."""

    # Without any, it has the object's opening light.
    lamps: Sequence[Lamp] = ()
    rotation: float = 0
    mode: str = "colour"
    strength: float = USUAL_STRENGTH
    room: list[list[float]] | None = None
    # Of near lamps from the middle, in lengths of the picture's longer side.
    distance: float | None = None
    gamma: float = 1
    brightness: float = 0
    contrast: float = 1
    colour_map: str = "none"

    @property
    def is_adjusted(self) -> bool:
        return (self.gamma, self.brightness, self.contrast, self.colour_map) != (1, 0, 1, "none")

    def lights(self, info: Info) -> Floats:
        """Unit vectors on the screen's axes, no lower than any light that was photographed."""
        lamps = self.lamps or [Lamp(*info.light)]
        return np.stack([_within(_reach(info), lamp.x, lamp.y) for lamp in lamps])


def _reach(info: Info) -> float:
    return min(1, max((math.hypot(*light[:2]) for light in info.lights), default=_USUAL_REACH))


def _within(reach: float, x: float, y: float) -> Floats:
    shrink = min(1, reach / max(1e-9, math.hypot(x, y)))
    return towards(x * shrink, y * shrink)


def shaded(encoded: Encoded, level: int, box: Box, look: Look) -> Bytes:
    """The pixels within `box` of one level, neither turned nor adjusted."""
    info, lights = encoded.info, look.lights(encoded.info) @ turning(-look.rotation)
    under = shader(encoded, level, box, look.mode, look.strength)
    tints = np.array([lamp.tint for lamp in look.lamps] or [(1, 1, 1)], float)
    if not (info.relights and mode_for(encoded, look.mode).uses_light):
        pixels = under(lights[0])
    elif look.room:
        lamps = Lamps.of_rows(look.room)
        pixels = summed(under, lamps.facing(lights[0, 0], lights[0, 1], _reach(info)), lamps.tints)
    elif look.distance:
        pixels = _under_near_lamps(encoded, level, box, look, lights, tints)
    else:
        pixels = under(lights[0]) if tints.tolist() == [[1, 1, 1]] else summed(under, lights, tints)
    return pixels


def _under_near_lamps(
    encoded: Encoded, level: int, box: Box, look: Look, lights: Floats, tints: Doubles
) -> Bytes:
    """Each node of a grid is lit from its own direction, and the pixels between them blend."""
    size, step = np.array(encoded.size), 2 ** (encoded.layout.top - level)
    xs, ys = ((np.arange(box[axis], box[axis + 2]) + 0.5) * step for axis in (0, 1))
    rays = lights * [1, -1, 1] * (look.distance or 1) * size.max()
    lamps = rays + np.append(size / 2, 0)
    gaps = np.column_stack([(abs(rays[:, :2]) - size / 2).clip(0), rays[:, 2]])
    powers = _BRIGHTEST * (gaps**2).sum(1).clip(1e-4 * size.max() ** 2)
    total = np.zeros((len(ys), len(xs), 3), np.float32)
    for node in np.ndindex(_CELLS + 1, _CELLS + 1):
        place = np.multiply(node, size / _CELLS)
        across, down = (1 - abs(at - place[n]) * _CELLS / size[n] for n, at in enumerate((xs, ys)))
        if across.max() <= 0 or down.max() <= 0:
            continue
        (left, right), (top, bottom) = (np.flatnonzero(s > 0)[[0, -1]] for s in (across, down))
        rows, columns = slice(top, bottom + 1), slice(left, right + 1)
        own = np.add(2 * box[:2], (left, top, right + 1, bottom + 1))
        under = shader(encoded, level, tuple(own.tolist()), look.mode, look.strength)
        for lamp, power, tint in zip(lamps, powers, tints, strict=True):
            ray = lamp - np.append(place, 0)
            x, y, _ = ray / max(1e-9, float(np.linalg.norm(ray)))
            squares = (xs[columns] - lamp[0]) ** 2 + (ys[rows, None] - lamp[1]) ** 2 + lamp[2] ** 2
            gain = across[columns] * down[rows, None] * power / squares
            colours = linear_from_srgb(to_floats(under(_within(_reach(encoded.info), x, -y))))
            total[rows, columns] += colours * gain[..., None] * tint
    return to_bytes(srgb_from_linear(total))


def _filtered(pixels: Bytes, look: Look) -> Bytes:
    """As show.frag does."""
    if not look.is_adjusted:
        return pixels
    curved = to_floats(pixels) ** (1 / look.gamma)
    values = ((curved + look.brightness - 0.5) * look.contrast + 0.5).clip(0, 1)
    grey = (values @ LUMA)[..., None]
    mapped = {
        "grey": grey.repeat(3, 2),
        "negative": 1 - values,
        "heat": grey * [2.4, 2.2, 3] - [0, 0.8, 2],
        "spectrum": 1.5 - abs(4 * grey - [3, 2, 1]),
    }
    return to_bytes(mapped.get(look.colour_map, values).astype(np.float32))


def drawn(encoded: Encoded, look: Look, corner: Doubles, size: Size, scale: float) -> Image.Image:
    """Part of the turned object, with `scale` of its own pixels to one of the object's.

    Its top left is at `corner`: in the object's pixels from the object's middle, once turned.
    """
    picture = Image.new("RGB", size)
    for top in range(0, size[1], _BLOCK):
        for left in range(0, size[0], _BLOCK):
            own = min(_BLOCK, size[0] - left), min(_BLOCK, size[1] - top)
            start = corner + np.divide((left, top), scale)
            picture.paste(_block(encoded, look, start, own, scale), (left, top))
    return picture


def _block(encoded: Encoded, look: Look, corner: Doubles, size: Size, scale: float) -> Image.Image:
    layout = encoded.layout
    halvings = min(layout.top, max(0, math.floor(1e-9 - math.log2(scale))))
    level, back = layout.top - halvings, turning(look.rotation)[:2, :2].astype(float)
    # From the block's pixels to the level's.
    axes, origin = back / scale / 2**halvings, (corner @ back + np.divide(encoded.size, 2))
    origin = origin / 2**halvings
    ends = origin + np.array([(0, 0), (size[0], 0), (0, size[1]), size]) @ axes
    low = np.floor(ends.min(0) - 1).clip(0, layout.size(level)).astype(int)
    high = np.ceil(ends.max(0) + 1).clip(0, layout.size(level)).astype(int)
    if (low >= high).any():
        return Image.new("RGB", size)
    pixels = shaded(encoded, level, (*low.tolist(), *high.tolist()), look)
    matrix = np.vstack([axes, origin - low]).T.ravel().tolist()
    picture, covered = (
        each.transform(size, Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR)
        for each in (Image.fromarray(pixels), Image.new("L", tuple((high - low).tolist()), 255))
    )
    return Image.fromarray(_filtered(np.asarray(picture), look) & np.asarray(covered)[..., None])

"""The viewer's modes. Each is declared here, and shaded in the viewer by shaders/modes/NAME.glsl.

The functions here draw the same, for stills and figures.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import cast

import numpy as np

from relightsite.core.arrays import (
    LUMA,
    Bytes,
    Doubles,
    Floats,
    linear_from_srgb,
    srgb_from_linear,
    to_bytes,
    to_floats,
    unit,
)
from relightsite.core.choices import MODE_CHOICES
from relightsite.core.registry import Registry
from relightsite.store.layout import Box
from relightsite.store.reader import Encoded

USUAL_STRENGTH = 0.5
# A pixel's surroundings are read from this many levels further down, as in the viewer.
_WIDER = 4


@dataclass(frozen=True)
class Region:
    """The pixels within `box` of one level. Its arrays are [row, column, value]."""

    encoded: Encoded
    level: int
    box: Box
    strength: float = USUAL_STRENGTH

    @cached_property
    def planes(self) -> Bytes:
        return self.encoded.planes(self.level, self.box)

    @cached_property
    def normals(self) -> Floats:
        return unit(to_floats(self.encoded.normals(self.level, self.box)) * 2 - 1)

    def relit(self, light: Floats) -> Floats:
        """sRGB in 0..1."""
        return to_floats(self.encoded.relight(self.planes, light))

    def with_neighbours(self, read: Callable[[int, Box], Bytes]) -> Floats:
        """In 0..1, with one more pixel on each side. Past the picture, its edge is repeated."""
        wanted = np.add(self.box, (-1, -1, 1, 1))
        box = wanted.clip(0, 2 * self.encoded.layout.size(self.level))
        left, top, right, bottom = abs(wanted - box).tolist()
        values = to_floats(read(self.level, tuple(box.tolist())))
        return np.pad(values, ((top, bottom), (left, right), (0, 0)), "edge")

    @cached_property
    def bends(self) -> tuple[Floats, Floats]:
        """How the normal's x and y change in a pixel to the right, and in a pixel upwards."""
        parts = self.with_neighbours(self.encoded.normals)[..., :2] * 2
        right, up = parts[:, 2:] - parts[:, :-2], parts[:-2] - parts[2:]
        return (
            (right[:-2] + 2 * right[1:-1] + right[2:]) / 8,
            (up[:, :-2] + 2 * up[:, 1:-1] + up[:, 2:]) / 8,
        )

    @cached_property
    def surroundings(self) -> Bytes:
        """The planes of a coarser level, enlarged."""
        level = max(0, self.level - _WIDER)
        places = [
            ((np.arange(start, end) + 0.5) / 2 ** (self.level - level) - 0.5).clip(0, side - 1)
            for start, end, side in zip(
                self.box[:2], self.box[2:], self.encoded.layout.size(level), strict=True
            )
        ]
        left, top = (int(each[0]) for each in places)
        right, bottom = (int(np.ceil(each[-1])) + 1 for each in places)
        values = to_floats(self.encoded.planes(level, (left, top, right, bottom)))
        for at in (places[1] - top, places[0] - left):
            low, high = values[at.astype(int)], values[np.ceil(at).astype(int)]
            fractions = (at % 1).astype(np.float32)[:, None, None]
            values = (low + (high - low) * fractions).swapaxes(0, 1)
        return to_bytes(values)


@dataclass(frozen=True)
class Mode:
    name: str
    # From a region and a unit vector towards the light, to sRGB in 0..1.
    shade: Callable[[Region, Floats], Floats]
    # How many times its shader decodes the planes for a pixel. At 0 they are not even loaded.
    decodes: int = 1
    uses_normals: bool = False
    uses_light: bool = True
    # Whether its shader reads between pixels, as a blur does.
    uses_neighbours: bool = False
    # Whether it needs the planes of a coarser level too.
    uses_surroundings: bool = False
    has_strength: bool = False
    order: int = 100


MODES = cast(Registry[Mode], MODE_CHOICES)


def _facing(normals: Floats, direction: Floats) -> Floats:
    cosines: Floats = np.maximum(normals @ direction, 0)
    return cosines[..., None]


def _highlight(region: Region, light: Floats, sharpness: float) -> Floats:
    return _facing(region.normals, unit(light + np.array([0, 0, 1]))) ** sharpness


def _specular(region: Region, light: Floats) -> Floats:
    shine = _highlight(region, light, 6 + 44 * light[2] ** 2)
    return region.relit(light) * (1 - 0.8 * region.strength) + 1.1 * region.strength * shine


def _gain(region: Region, light: Floats) -> Floats:
    steeper = unit(region.normals * np.array([1 + 6 * region.strength, 1 + 6 * region.strength, 1]))
    change = (_facing(steeper, light) + 0.1) / (_facing(region.normals, light) + 0.1)
    return (region.relit(light) * change**0.6).astype(np.float32)


def _grey(region: Region, light: Floats) -> Floats:
    grey = 0.01 + 0.55 * _facing(region.normals, light) + 0.12 * _highlight(region, light, 20)
    return srgb_from_linear(grey.repeat(3, 2).astype(np.float32))


def _normals(region: Region, light: Floats) -> Floats:
    return region.normals * np.float32(0.5) + np.float32(0.5)


def _unsharp(region: Region, light: Floats) -> Floats:
    values = region.with_neighbours(region.encoded.planes)
    values = 0.375 * (values[:-2] + values[2:]) + 0.25 * values[1:-1]
    values = 0.375 * (values[:, :-2] + values[:, 2:]) + 0.25 * values[:, 1:-1]
    blurred = to_floats(region.encoded.relight(to_bytes(values.astype(np.float32)), light))
    sharp = region.relit(light)
    return sharp + np.float32(5 * region.strength) * (sharp - blurred)


def _local_contrast(region: Region, light: Floats) -> Floats:
    sharp = region.relit(light)
    around = to_floats(region.encoded.relight(region.surroundings, light))
    own, mean = ((each @ LUMA)[..., None] for each in (sharp, around))
    # A large step, such as the object's outline, is left as it is and gets no halo.
    detail: Doubles = (own - mean) / (1 + 30 * (own - mean) ** 2)
    evened = sharp * (0.5 / ((own - detail).clip(0) + 0.05)) ** (0.6 * region.strength)
    seen: Floats = (evened + 3 * region.strength * detail).astype(np.float32)
    return seen


def _curvature(region: Region, light: Floats) -> Floats:
    right, up = region.bends
    bulge = (right[..., :1] + up[..., 1:]) * 2 ** (5 * region.strength)
    return np.repeat(0.55 + 0.5 * bulge / (1 + abs(bulge)), 3, 2)


def _drawing(region: Region, light: Floats) -> Floats:
    right, up = region.bends
    mean, skew = (right[..., :1] + up[..., 1:]) / 2, (right[..., :1] - up[..., 1:]) / 2
    spread = np.hypot(skew, (right[..., 1:] + up[..., :1]) / 2)
    # Hollows are inked in full, and ridges lightly.
    bend = np.maximum(spread - mean, 0.4 * (spread + mean))
    ink = (bend * 2 ** (1 + 4.5 * region.strength) - 0.5).clip(0, 1)
    return np.repeat(1 - ink * ink * (3 - 2 * ink), 3, 2)


MODES.register(Mode("colour", Region.relit, order=10))
MODES.register(Mode("specular", _specular, uses_normals=True, has_strength=True, order=20))
MODES.register(Mode("gain", _gain, uses_normals=True, has_strength=True, order=30))
MODES.register(Mode("grey", _grey, decodes=0, uses_normals=True, order=40))
MODES.register(Mode("normals", _normals, decodes=0, uses_normals=True, uses_light=False, order=50))
MODES.register(
    Mode("unsharp", _unsharp, decodes=2, uses_neighbours=True, has_strength=True, order=60)
)
MODES.register(
    Mode(
        "local-contrast",
        _local_contrast,
        decodes=2,
        uses_surroundings=True,
        has_strength=True,
        order=70,
    )
)
_OF_SHAPE = Mode(
    "curvature",
    _curvature,
    decodes=0,
    uses_normals=True,
    uses_light=False,
    uses_neighbours=True,
    has_strength=True,
    order=80,
)
MODES.register(_OF_SHAPE)
MODES.register(replace(_OF_SHAPE, name="drawing", shade=_drawing, order=90))


def mode_for(encoded: Encoded, name: str) -> Mode:
    """A plain image has no normals, so it is shown in colour."""
    return MODES["colour" if MODES[name].uses_normals and not encoded.info.normals else name]


def shader(
    encoded: Encoded, level: int, box: Box, name: str, strength: float = USUAL_STRENGTH
) -> Callable[[Floats], Bytes]:
    """From a light to the picture."""
    region, shade = Region(encoded, level, box, strength), mode_for(encoded, name).shade
    return lambda light: to_bytes(shade(region, light))


def summed(under: Callable[[Floats], Bytes], lights: Floats, tints: Doubles) -> Bytes:
    """The picture under all of `lights`, added up in linear light."""
    curve = linear_from_srgb(to_floats(np.arange(256, dtype=np.uint8)))
    pictures = (
        curve[under(light)] * tint
        for light, tint in zip(lights, tints.astype(np.float32), strict=True)
    )
    return to_bytes(srgb_from_linear(reduce(np.add, pictures)))

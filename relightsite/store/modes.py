"""The viewer's modes. Each is declared here, and shaded in the viewer by shaders/modes/NAME.glsl.

The functions here draw the same at the default strength, for still pictures.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import cast

import numpy as np

from relightsite.core.arrays import (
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

_STRENGTH = 0.5


@dataclass(frozen=True)
class Region:
    """The pixels within `box` of one level. Its arrays are [row, column, value]."""

    encoded: Encoded
    level: int
    box: Box

    @cached_property
    def planes(self) -> Bytes:
        return self.encoded.planes(self.level, self.box)

    @cached_property
    def normals(self) -> Floats:
        return unit(to_floats(self.encoded.normals(self.level, self.box)) * 2 - 1)

    def relit(self, light: Floats) -> Floats:
        """sRGB in 0..1."""
        return to_floats(self.encoded.relight(self.planes, light))


@dataclass(frozen=True)
class Mode:
    name: str
    # From a region and a unit vector towards the light, to sRGB in 0..1.
    shade: Callable[[Region, Floats], Floats]
    # How many times its shader decodes the planes for a pixel. At 0 they are not even loaded.
    decodes: int = 1
    uses_normals: bool = False
    uses_light: bool = True
    # Whether its shader reads the planes between pixels, as a blur does.
    uses_neighbours: bool = False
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
    return region.relit(light) * (1 - 0.8 * _STRENGTH) + 1.1 * _STRENGTH * shine


def _gain(region: Region, light: Floats) -> Floats:
    steeper = unit(region.normals * np.array([1 + 6 * _STRENGTH, 1 + 6 * _STRENGTH, 1]))
    change = (_facing(steeper, light) + 0.1) / (_facing(region.normals, light) + 0.1)
    return (region.relit(light) * change**0.6).astype(np.float32)


def _grey(region: Region, light: Floats) -> Floats:
    grey = 0.01 + 0.55 * _facing(region.normals, light) + 0.12 * _highlight(region, light, 20)
    return srgb_from_linear(grey.repeat(3, 2).astype(np.float32))


def _normals(region: Region, light: Floats) -> Floats:
    return region.normals * np.float32(0.5) + np.float32(0.5)


def _unsharp(region: Region, light: Floats) -> Floats:
    values = np.pad(to_floats(region.planes), ((1, 1), (1, 1), (0, 0)), "edge")
    values = 0.375 * (values[:-2] + values[2:]) + 0.25 * values[1:-1]
    values = 0.375 * (values[:, :-2] + values[:, 2:]) + 0.25 * values[:, 1:-1]
    blurred = to_floats(region.encoded.relight(to_bytes(values.astype(np.float32)), light))
    sharp = region.relit(light)
    return sharp + np.float32(5 * _STRENGTH) * (sharp - blurred)


MODES.register(Mode("colour", Region.relit, order=10))
MODES.register(Mode("specular", _specular, uses_normals=True, has_strength=True, order=20))
MODES.register(Mode("gain", _gain, uses_normals=True, has_strength=True, order=30))
MODES.register(Mode("grey", _grey, decodes=0, uses_normals=True, order=40))
MODES.register(Mode("normals", _normals, decodes=0, uses_normals=True, uses_light=False, order=50))
MODES.register(
    Mode("unsharp", _unsharp, decodes=2, uses_neighbours=True, has_strength=True, order=60)
)


def shader(encoded: Encoded, level: int, box: Box, name: str) -> Callable[[Floats], Bytes]:
    """From a light to the picture. A plain image has no normals, so it is shown in colour."""
    region, mode = Region(encoded, level, box), MODES[name]
    shade = Region.relit if mode.uses_normals and not encoded.info.normals else mode.shade
    return lambda light: to_bytes(shade(region, light))


def summed(under: Callable[[Floats], Bytes], lights: Floats, tints: Doubles) -> Bytes:
    """The picture under all of `lights`, added up in linear light."""
    curve = linear_from_srgb(to_floats(np.arange(256, dtype=np.uint8)))
    pictures = (
        curve[under(light)] * tint
        for light, tint in zip(lights, tints.astype(np.float32), strict=True)
    )
    return to_bytes(srgb_from_linear(reduce(np.add, pictures)))

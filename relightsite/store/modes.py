"""The viewer's modes at their usual strength, for still pictures. shade.frag is the original."""

from collections.abc import Callable
from functools import partial, reduce

import numpy as np

from relightsite.arrays import (
    Bytes,
    Doubles,
    Floats,
    linear_from_srgb,
    srgb_from_linear,
    to_bytes,
    to_floats,
    unit,
)
from relightsite.choices import MODES_WITHOUT_NORMALS, Mode
from relightsite.store.layout import Box
from relightsite.store.reader import Encoded

_STRENGTH = 0.5


def shader(encoded: Encoded, level: int, box: Box, mode: Mode) -> Callable[[Floats], Bytes]:
    """From a light to the picture [row, column, 3] within `box` of a level."""
    normals = None
    if encoded.info.normals and mode not in MODES_WITHOUT_NORMALS:
        normals = unit(to_floats(encoded.normals(level, box)) * 2 - 1)
    return partial(_shaded, encoded, encoded.planes(level, box), normals, mode)


def summed(under: Callable[[Floats], Bytes], lights: Floats, tints: Doubles) -> Bytes:
    """The picture under all of `lights`, added up in linear light."""
    curve = linear_from_srgb(to_floats(np.arange(256, dtype=np.uint8)))
    pictures = (
        curve[under(light)] * tint
        for light, tint in zip(lights, tints.astype(np.float32), strict=True)
    )
    return to_bytes(srgb_from_linear(reduce(np.add, pictures)))


def _shaded(
    encoded: Encoded, planes: Bytes, normals: Floats | None, mode: Mode, light: Floats
) -> Bytes:
    relit = to_floats(encoded.relight(planes, light))
    if mode == "unsharp":
        blurred = to_floats(encoded.relight(_blurred(planes), light))
        return to_bytes(relit + np.float32(5 * _STRENGTH) * (relit - blurred))
    if normals is None:
        return to_bytes(relit)

    def facing(vectors: Floats, direction: Floats) -> Floats:
        cosines: Floats = np.maximum(vectors @ direction, 0)
        return cosines[..., None]

    halfway = facing(normals, unit(light + np.array([0, 0, 1])))
    if mode == "normals":
        return to_bytes(normals * np.float32(0.5) + np.float32(0.5))
    if mode == "grey":
        grey = 0.01 + 0.55 * facing(normals, light) + 0.12 * halfway**20
        return to_bytes(srgb_from_linear(grey.repeat(3, 2).astype(np.float32)))
    if mode == "specular":
        shine = halfway ** (6 + 44 * light[2] ** 2)
        return to_bytes(relit * (1 - 0.8 * _STRENGTH) + 1.1 * _STRENGTH * shine)
    steeper = unit(normals * np.array([1 + 6 * _STRENGTH, 1 + 6 * _STRENGTH, 1]))
    change = (facing(steeper, light) + 0.1) / (facing(normals, light) + 0.1)
    return to_bytes((relit * change**0.6).astype(np.float32))


def _blurred(planes: Bytes) -> Bytes:
    values = np.pad(to_floats(planes), ((1, 1), (1, 1), (0, 0)), "edge")
    values = 0.375 * (values[:-2] + values[2:]) + 0.25 * values[1:-1]
    values = 0.375 * (values[:, :-2] + values[:, 2:]) + 0.25 * values[:, 1:-1]
    return to_bytes(values.astype(np.float32))

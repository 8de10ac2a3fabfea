"""Which way up a capture is.

A camera that points down cannot tell, and tags its frames at random. An editor turns the pixels of
some and not of others. Domes and the other RTI tools give lights for the pixels as they are stored,
but a person measures them on the upright picture. So tags are believed only as far as pixels agree.
"""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from relightsite.capture.development import Development
from relightsite.capture.frame import turning, upright_size
from relightsite.capture.headers import read_headers
from relightsite.capture.photograph import Photograph
from relightsite.capture.relief import twist_of
from relightsite.core.arrays import Floats
from relightsite.core.errors import Problem

_SIDE = 320
_AS_SAVED = Development()
# One reading of the lights must leave this much less twist in the surface than the other.
_CLEARLY = 0.75


def greys(
    paths: list[Path],
    orientations: list[int],
    side: int = _SIDE,
    development: Development = _AS_SAVED,
) -> Floats:
    """Small copies, as [photograph, row, column] in 0..1."""
    shallow = replace(development, is_deep=False)
    small = (
        Photograph(path, orientation=orientation, development=shallow).glance(side)
        for path, orientation in zip(paths, orientations, strict=True)
    )
    return np.stack([picture.mean(2, dtype=np.float32) / 255 for picture in small])


def orientations_of(paths: list[Path], ignores_exif: bool, warnings: list[Problem]) -> list[int]:
    """The orientation under which each photograph matches the others."""
    headers = read_headers(paths, ignores_exif)
    stored, usual = max(Counter(headers).items(), key=lambda each: (each[1], each[0][1] == 1))[0]
    size = upright_size(stored, usual)
    odd = [index for index, (_, tag) in enumerate(headers) if tag != usual]
    chosen = [usual] * len(paths)
    if not odd:
        return chosen

    typical = [path for index, path in enumerate(paths) if index not in odd]
    typical = typical[:: -(-len(typical) // 12)]
    reference = greys(typical, [usual] * len(typical))
    for index in odd:
        own_size, tag = headers[index]
        possible = [each for each in (usual, tag) if upright_size(own_size, each) == size]
        scores = [_likeness(greys([paths[index]], [each])[0], reference) for each in possible]
        chosen[index] = possible[int(np.argmax(scores))]
    if len(set(chosen)) == 1:
        message = (
            "these photographs have different EXIF orientations, but their pixels are stored the "
            'same way up, so they are all shown that way up. To turn them, use "rotate".'
        )
        warnings.append(Problem(paths[0].parent, message))
        return chosen if 3 * len(odd) <= len(paths) else [1] * len(paths)
    return chosen


def _likeness(picture: Floats, others: Floats) -> float:
    """Edges stay where they are as the light moves, whichever side of them is bright."""

    def edges(values: Floats) -> Floats:
        logs = np.log(values + 0.03)
        strength = abs(np.diff(logs, axis=-1))[..., 1:, :] + abs(np.diff(logs, axis=-2))[..., 1:]
        softened: Floats = np.sqrt(strength)
        return softened

    first, second = edges(picture), edges(others).mean(0)
    if not first.size:
        return 0
    first, second = first - first.mean(), second - second.mean()
    return float((first * second).sum() / (np.linalg.norm(first) * np.linalg.norm(second) + 1e-9))


def upright_lights(
    paths: list[Path],
    orientations: list[int],
    lights: Floats,
    development: Development,
    warnings: list[Problem],
) -> Floats:
    """A light file's directions, for the oriented photographs."""
    usual = Counter(orientations).most_common(1)[0][0]
    if usual == 1:
        return lights
    turned = lights @ turning(orientation=usual)
    pictures = greys(paths, orientations, development=development)
    as_stored, as_shown = twist(pictures, turned), twist(pictures, lights)
    is_certain = min(as_stored, as_shown) < _CLEARLY * max(as_stored, as_shown)
    turns = as_stored < as_shown if is_certain else len(set(orientations)) == 1
    if is_certain:
        whose = "the photographs as stored, and turn with them" if turns else "the upright picture"
        how = f"The shading shows that the lights were measured on {whose}."
    else:
        how = (
            "The lights are assumed to "
            f"{'turn with them' if turns else 'be for the upright picture'}. If shadows fall on "
            "the wrong side, export the photographs without an EXIF orientation, turned as they "
            "were when the lights were measured."
        )
    warnings.append(
        Problem(
            paths[0].parent,
            f"these photographs are turned upright, following their EXIF orientation. {how}",
        )
    )
    return turned if turns else lights


def twist(pictures: Floats, lights: Floats) -> float:
    """The fraction of the surface's change of slope that no relief explains.

    Lights that are a quarter turn out, or mirrored, make it large. A half turn does not show.
    """
    brightness = pictures.reshape(len(pictures), -1) ** 2.2
    x, y, z = np.linalg.lstsq(lights, brightness)[0].reshape(3, *pictures.shape[1:])
    length = np.sqrt(x * x + y * y + z * z) + 0.01
    return twist_of(x / length, y / length)

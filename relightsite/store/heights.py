"""An object's heights, from its stored normals.

A small bias in the normals, as uneven or near lamps leave, adds up to a large slope or dome. On an
object that is mostly flat, that can be told from its relief, and is taken away.
"""

from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.capture.relief import integrated, slopes
from relightsite.core.arrays import Doubles, Floats, to_floats, unit
from relightsite.store.info import MASK, THUMBNAIL, Tilt, damaged
from relightsite.store.reader import Encoded

_LEVEL: Tilt = ((0, 0, 0), (0, 0, 0))
_MEASURED_SIDE = 128
_DARK = 0.12
# An object has a plane if so much of it is within this slope of one direction.
_ON_PLANE, _NEAR_PLANE = 0.3, 0.15
# It is flat but for a dome if so much of it is within this slope of that dome.
_ON_DOME, _NEAR_DOME = 0.5, 0.08
# At the end of the longer side. A steeper dome is the object's own.
_STEEPEST_DOME = 0.3


def on_the_object(encoded: Encoded, shape: tuple[int, ...]) -> Floats:
    """[row, column], from 0 on the background to 1.

    A mask that was found and not given may leave out the plain parts of a flat object. So it counts
    only if what it hides is dark.
    """
    info, everywhere = encoded.info, np.ones(shape[:2], np.float32)
    if not info.mask:
        return everywhere
    mask, picture = (_grey(encoded.folder / name, shape) for name in (MASK, THUMBNAIL))
    is_dark = np.sum(picture * (1 - mask)) <= _DARK * np.sum(1 - mask)
    return mask if is_dark or "mask" in info.fingerprint.settings else everywhere


def _grey(path: Path, shape: tuple[int, ...]) -> Floats:
    try:
        with Image.open(path, formats=["PNG", "JPEG"]) as picture:
            resized = picture.convert("L").resize((shape[1], shape[0]), Image.Resampling.BILINEAR)
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise damaged(path) from None
    return to_floats(np.asarray(resized))


def _slopes(encoded: Encoded, side: int) -> tuple[Floats, Floats]:
    normals = encoded.normals(encoded.layout.level_covering(side))
    return slopes(unit(to_floats(normals) * 2 - 1))


def _coordinates(shape: tuple[int, ...]) -> tuple[Floats, Floats]:
    """x [column] and y [row, 1], where the longer side runs from -1 to 1."""
    y, x = (((2 * np.arange(side) + 1 - side) / max(shape)).astype(np.float32) for side in shape)
    return x, y[:, None]


def _fitted(terms: Doubles, values: Doubles, tolerance: float) -> tuple[Doubles, float]:
    """For `terms` [pixel, 2, term] and slopes [pixel, 2]: weights, and the fraction that agrees."""
    misses = np.linalg.norm(values - np.median(values, 0), axis=1)
    for width in (4, 2, 1, 1, 0.5, 0.5):
        roots = 1 / (1 + np.square(misses / (width * tolerance)))
        weighted = (terms * roots[:, None, None]).reshape(-1, terms.shape[2])
        found = np.linalg.lstsq(weighted, (values * roots[:, None]).ravel())[0]
        misses = np.linalg.norm(values - terms @ found, axis=1)
    return found, float(np.mean(misses < tolerance))


def false_tilt(encoded: Encoded) -> Tilt:
    """As `Info.tilt`. Surface maps were not made from lamps, and have none."""
    info = encoded.info
    if info.fingerprint.kind == "maps":
        return _LEVEL
    right, down = _slopes(encoded, _MEASURED_SIDE)
    kept = on_the_object(encoded, right.shape) > 0.5
    if not kept.any():
        return _LEVEL
    x, y = (each[kept] for each in np.broadcast_arrays(*_coordinates(right.shape)))
    values, one, zero = np.stack([right[kept], down[kept]], 1).astype(float), 1 + 0 * x, 0 * x
    terms = np.array([[one, zero, x, zero, y], [zero, one, zero, y, x]], float).transpose(2, 0, 1)

    found, share = _fitted(terms, values, _NEAR_DOME)
    a, b, xx, yy, xy = found.round(4).tolist()
    # Near lamps bend a flat object alike in both directions, and a scroll or a jar bends in one.
    bends = -np.linalg.eigvalsh([[xx, xy], [xy, yy]])
    is_dome = bends[0] < _STEEPEST_DOME and bends[1] > bends[0] / 3
    if share > _ON_DOME and is_dome and "near_lamps" not in (info.corrections or ()):
        return (a, xx, xy), (b, xy, yy)
    found, share = _fitted(terms[..., :2], values, _NEAR_PLANE)
    a, b = found.round(4).tolist()
    return ((a, 0, 0), (b, 0, 0)) if share > _ON_PLANE else _LEVEL


def estimated_heights(encoded: Encoded, side: int) -> Floats:
    """[row, column] at the level that covers `side`, in its own pixels above the lowest."""
    right, down = _slopes(encoded, side)
    x, y = _coordinates(right.shape)
    kept = on_the_object(encoded, right.shape)
    for own, (constant, by_x, by_y) in zip(
        (right, down), encoded.info.tilt or false_tilt(encoded), strict=True
    ):
        own -= constant + by_x * x + by_y * y
        own *= kept
    return integrated(right, down)

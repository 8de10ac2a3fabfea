"""How high the relief rises around each pixel: the form in which the network is given the depth."""

import math

import numpy as np
from numpy.typing import NDArray

from relightsite.core.arrays import Bytes, Floats, to_bytes, to_floats
from relightsite.store.layout import Box

# Rows down and columns right, to the nearest pixel in each of sixteen directions.
_STEPS = [
    (down, right) for down in range(-2, 3) for right in range(-2, 3) if math.gcd(down, right) == 1
]
DIRECTIONS = len(_STEPS)
# In pixels. A lesser rise is a depth map's noise.
_SLACK = 0.5
# Of several far points, the one is kept whose shadow is longest under a light of this slope.
_USUAL_SLOPE = 0.5
_Window = tuple[slice, slice]


def horizons(heights: Floats) -> Bytes:
    """[row, column, direction]: the sine of the horizon's elevation. `heights` are in pixels."""
    sines = np.empty((DIRECTIONS, *heights.shape), np.uint8)
    for index, step in enumerate(_STEPS):
        slope = _steepest(heights, step)
        sines[index] = to_bytes(np.asarray(slope / np.sqrt(1 + slope * slope), np.float32))
    return sines.transpose(1, 2, 0)


def _steepest(heights: Floats, step: tuple[int, int]) -> Floats:
    """The further it looks, the longer the span of pixels that one point stands for."""
    length, eyes = math.hypot(*step), heights + np.float32(_SLACK)
    steepest = np.zeros_like(heights)
    # Of the span that starts at each pixel: its point's height, and how far along that is.
    top, along = heights.copy(), np.zeros_like(heights)
    span = distance = 1
    while windows := _apart(heights.shape, step, distance):
        here, there = windows
        slope = (top[there] - eyes[here]) / (along[there] + distance * length)
        np.maximum(steepest[here], slope, out=steepest[here])
        distance += span
        if distance == 4 * span and (windows := _apart(heights.shape, step, span)):
            here, there = windows
            further = along[there] + span * length
            wins = top[there] - top[here] > _USUAL_SLOPE * (further - along[here])
            top[here] = np.where(wins, top[there], top[here])
            along[here] = np.where(wins, further, along[here])
            span *= 2
    return steepest


def _apart(
    shape: tuple[int, ...], step: tuple[int, int], count: int
) -> tuple[_Window, _Window] | None:
    """The pixels that have another so many steps on, and those others."""
    (rows, columns), (down, right) = shape, (count * part for part in step)
    if abs(down) >= rows or abs(right) >= columns:
        return None

    def window(y: int, x: int) -> _Window:
        return slice(max(y, 0), rows + min(y, 0)), slice(max(x, 0), columns + min(x, 0))

    return window(-down, -right), window(down, right)


def horizons_in(sines: Bytes, size: tuple[int, int], box: Box) -> Floats:
    """Those of a `box` of a picture of `size`, which may be larger than its depth map."""
    left, top, right, bottom = box
    rows, next_rows, down = _between(top, bottom, size[1], sines.shape[0])
    columns, next_columns, across = _between(left, right, size[0], sines.shape[1])
    first, last = columns[0], next_columns[-1] + 1
    upper, lower = (to_floats(sines[each, first:last]) for each in (rows, next_rows))
    lines = upper + (lower - upper) * down[:, None, None]
    before, after = lines[:, columns - first], lines[:, next_columns - first]
    enlarged: Floats = before + (after - before) * across[:, None]
    return enlarged


def _between(
    start: int, end: int, length: int, stored: int
) -> tuple[NDArray[np.intp], NDArray[np.intp], Floats]:
    """For each pixel: the stored ones on either side, and its fraction of the way between them."""
    places = np.clip((np.arange(start, end) + 0.5) * stored / length - 0.5, 0, stored - 1)
    before = places.astype(np.intp)
    return before, np.minimum(before + 1, stored - 1), (places - before).astype(np.float32)

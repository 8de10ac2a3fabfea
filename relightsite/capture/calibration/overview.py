"""A quick look at a few photographs: where the object is, and where it has detail to align on."""

import math

import numpy as np
from scipy import ndimage

from relightsite.capture.coverage import spread_out
from relightsite.capture.orientation import twist
from relightsite.capture.reading import Capture, Rectangle
from relightsite.core.arrays import Doubles
from relightsite.core.parallel import threads

_SIDE, _PHOTOGRAPHS = 256, 6
# An object is small if its rectangle is less than this fraction of the frame.
_SMALL = 0.3
# The rest is a background if it has this fraction of the object's detail at most, and if half of
# it is within so many levels of one grey.
_PLAIN_DETAIL, _PLAIN_LEVELS = 0.2, 25
# Three quarters of it must also be within so many levels of a blur of this width.
_PLAIN_SHADING, _SHADING_BLUR = 2, 21
# Fractions: of all the detail that may lie beyond each edge, and of the rectangle as a margin.
_STRAY, _MARGIN = 0.01, 0.1
_CLEARLY_LESS = 0.88
_WINDOWS_A_SIDE = 3
_LARGEST_WINDOW, _SMALLEST_WINDOW = 128, 24
_WINDOW_PIXELS = 8_000_000


class Overview:
    def __init__(self, capture: Capture) -> None:
        self._capture = capture
        chosen = spread_out(capture.lights, _PHOTOGRAPHS)
        with threads() as pool:
            pictures = list(pool.map(lambda n: capture.photograph(n).glance(_SIDE), chosen))
        greys = np.stack(pictures).mean(3) * (255 / capture.white)
        self._greys, self._lights = greys, capture.lights[chosen]
        self._grey = greys.mean(0)
        self._detail = abs(greys - ndimage.uniform_filter(greys, 3, axes=(1, 2))).mean(0)
        # A smooth object has little fine detail, but its shading still shows at a larger scale.
        self._shading = abs(greys - ndimage.uniform_filter(greys, _SHADING_BLUR, axes=(1, 2))).mean(
            0
        )
        self._scale = np.divide(capture.size, self._grey.shape[::-1])
        if capture.mask_image:
            self._detail *= np.asarray(capture.mask_image.resize(self._grey.shape[::-1])) > 127

    def suggests_mirrored_lights(self) -> bool:
        """To mirror x or y makes no difference to the twist."""
        pictures = (self._greys / 255).astype(np.float32)
        mirrored = self._lights * np.array([1, -1, 1], np.float32)
        return twist(pictures, mirrored) < _CLEARLY_LESS * twist(pictures, self._lights)

    def subject(self) -> Rectangle | None:
        """Around the object, if it is small and on a plain background."""
        floor = max(3 * np.median(self._detail), 0.15 * np.percentile(self._detail, 99.8), 0.5)
        marked = np.maximum(self._detail - floor, 0)
        if not marked.any():
            return None
        (left, right), (top, bottom) = (_span(marked.sum(axis)) for axis in (0, 1))
        inside = np.zeros(marked.shape, bool)
        inside[top:bottom, left:right] = True
        if inside.mean() > _SMALL:
            return None
        background = self._grey[~inside]
        is_plain = np.median(abs(background - np.median(background))) < _PLAIN_LEVELS
        is_plain &= np.percentile(self._shading[~inside], 75) < _PLAIN_SHADING
        if (
            not is_plain
            or self._detail[~inside].mean() > _PLAIN_DETAIL * self._detail[inside].mean()
        ):
            return None
        x, y = np.round(self._scale * (left, top)).astype(int).tolist()
        far_x, far_y = np.round(self._scale * (right, bottom)).astype(int).tolist()
        return x, y, far_x - x, far_y - y

    def windows(self, within: Rectangle | None) -> list[list[tuple[Rectangle, int]]]:
        """Squares, each with the factor by which to reduce it. Any coarse ones come first."""
        box = within or (0, 0, *self._capture.size)
        count = _WINDOWS_A_SIDE**2 * len(self._capture.lights)
        most = min(_LARGEST_WINDOW, math.isqrt(_WINDOW_PIXELS // count))
        room = min(box[2:]) // _WINDOWS_A_SIDE
        side = max(min(most, room) // 8 * 8, _SMALLEST_WINDOW)
        if min(box[2:]) < 2 * side:
            return []
        factors = sorted({1, max(1, min(4, room // side))}, reverse=True)
        return [[(square, by) for square in self._busiest(box, side * by)] for by in factors]

    def _busiest(self, box: Rectangle, side: int) -> list[Rectangle]:
        """One square in each cell of a grid over the `box`."""
        detail = ndimage.uniform_filter(self._detail, (side / self._scale[::-1]).round().clip(1))
        starts = [
            np.linspace(start, start + length - side, 5 * _WINDOWS_A_SIDE).astype(int)
            for start, length in zip(box[:2], box[2:], strict=True)
        ]
        squares = []
        for tops in np.split(starts[1], _WINDOWS_A_SIDE):
            for lefts in np.split(starts[0], _WINDOWS_A_SIDE):
                rows = ((tops[1:-1] + side / 2) / self._scale[1]).astype(int)
                columns = ((lefts[1:-1] + side / 2) / self._scale[0]).astype(int)
                row, column = divmod(int(detail[rows[:, None], columns].argmax()), len(columns))
                squares.append((int(lefts[1 + column]), int(tops[1 + row]), side, side))
        return squares


def _span(amounts: Doubles) -> tuple[int, int]:
    first, last = np.searchsorted(np.cumsum(amounts) / amounts.sum(), (_STRAY, 1 - _STRAY))
    margin = 2 + round(_MARGIN * (last - first))
    return max(0, int(first) - margin), min(len(amounts), int(last) + 1 + margin)

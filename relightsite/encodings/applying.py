"""Takes every pixel of a capture through a fit."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import NDArray

from relightsite.capture.calibration import CalibratedCapture
from relightsite.capture.photograph import Levels
from relightsite.capture.reading import Places
from relightsite.core.arrays import Bytes, Colours
from relightsite.core.parallel import threads
from relightsite.encodings.base import Fit

_PIXELS_IN_A_TASK = 16_384
# Enough for a fit to learn it, as a fraction of the sample.
_BLACK_FRACTION = 0.02


def with_black(sample: Colours) -> Colours:
    """What a mask hides is stored as black, which the object's own pixels may not include."""
    count = 1 + int(_BLACK_FRACTION * len(sample))
    return cast(Colours, np.pad(sample, ((0, count), (0, 0), (0, 0))))


def encoded_strips(
    calibrated: CalibratedCapture, fit: Fit, normals: Callable[[Colours], Bytes]
) -> Iterator[Bytes]:
    """From top to bottom, as [row, column, plane], with the normal map as three more planes."""
    capture, count = calibrated.capture, fit.decoder.planes
    black = np.zeros((len(capture.lights), 1, 3), np.uint8)
    background = np.hstack([fit.encode(black), normals(black)]).T

    def encode(
        levels: Levels, first: int, kept: NDArray[np.bool_] | None, planes: Bytes, start: int
    ) -> None:
        span = slice(start, min(start + _PIXELS_IN_A_TASK, levels.shape[1]))
        part: slice | Places = span
        places = np.arange(span.start, span.stop)
        if kept is not None and not kept[span].all():
            planes[:, span] = background
            part = places = places[kept[span]]
        if len(places):
            colours = calibrated.corrected(levels[:, part], first + places)
            planes[:count, part] = fit.encode(colours).T
            planes[count:, part] = normals(colours).T

    top = 0
    with threads() as pool:
        for strip in capture.strips():
            levels, rows = strip.reshape(len(strip), -1, 3), strip.shape[1]
            kept = capture.on_the_object(top, rows) if capture.mask_image else None
            planes = np.empty((len(background), levels.shape[1]), np.uint8)
            starts = range(0, levels.shape[1], _PIXELS_IN_A_TASK)
            list(pool.map(partial(encode, levels, top * capture.width, kept, planes), starts))
            top += rows
            yield planes.reshape(-1, rows, capture.width).transpose(1, 2, 0)

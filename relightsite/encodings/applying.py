"""Takes every pixel of a capture through a fit."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from relightsite.capture.reading import Capture
from relightsite.core.arrays import Bytes
from relightsite.core.parallel import threads
from relightsite.encodings.base import Fit
from relightsite.encodings.normals import normals_of_colours

_PIXELS_IN_A_TASK = 16_384
# Enough for a fit to learn it, as a fraction of the sample.
_BLACK_FRACTION = 0.02


def with_black(sample: Bytes) -> Bytes:
    """What a mask hides is stored as black, which the object's own pixels may not include."""
    return np.pad(sample, ((0, 1 + int(_BLACK_FRACTION * len(sample))), (0, 0), (0, 0)))


def encoded_strips(capture: Capture, fit: Fit) -> Iterator[Bytes]:
    """From top to bottom, as [row, column, plane], with the normal map as three more planes."""
    normals = normals_of_colours(capture.lights, capture.width * capture.height)
    count = fit.decoder.planes
    black = np.zeros((len(capture.lights), 1, 3), np.uint8)
    background = np.hstack([fit.encode(black), normals(black)]).T

    def encode(colours: Bytes, kept: NDArray[np.bool_] | None, planes: Bytes, start: int) -> None:
        part = slice(start, start + _PIXELS_IN_A_TASK)
        if kept is None or kept[part].all():
            planes[:count, part] = fit.encode(colours[:, part]).T
            planes[count:, part] = normals(colours[:, part]).T
            return
        planes[:, part] = background
        if len(places := start + np.flatnonzero(kept[part])):
            own = colours.take(places, 1)
            planes[:, places] = np.hstack([fit.encode(own), normals(own)]).T

    top = 0
    with threads() as pool:
        for strip in capture.strips():
            colours, rows = strip.reshape(len(strip), -1, 3), strip.shape[1]
            kept = capture.on_the_object(top, rows) if capture.mask_image else None
            planes = np.empty((len(background), colours.shape[1]), np.uint8)
            starts = range(0, colours.shape[1], _PIXELS_IN_A_TASK)
            list(pool.map(partial(encode, colours, kept, planes), starts))
            top += rows
            yield planes.reshape(-1, rows, capture.width).transpose(1, 2, 0)

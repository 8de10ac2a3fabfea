"""Takes every pixel of a capture through a fit."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from numpy.typing import NDArray

from relightsite.arrays import Bytes
from relightsite.capture.stack import Capture
from relightsite.encodings.base import Fit
from relightsite.encodings.normals import normals_of_colours
from relightsite.parallel import threads

_PIXELS_IN_A_TASK = 16_384
# Enough for a fit to learn it, as a share of the sample.
_BLACK_SHARE = 0.02


def with_black(sample: Bytes) -> Bytes:
    """What a mask hides is stored as black, which the object's own pixels may not include."""
    return np.pad(sample, ((0, 1 + int(_BLACK_SHARE * len(sample))), (0, 0), (0, 0)))


def encoded_strips(capture: Capture, fit: Fit) -> Iterator[Bytes]:
    """From top to bottom, as [row, column, plane], with the normal map as three more planes."""
    normals = normals_of_colours(capture.lights, capture.width * capture.height)
    count = fit.decoder.planes
    black = np.zeros((len(capture.lights), 1, 3), np.uint8)
    ground = np.hstack([fit.encode(black), normals(black)]).T

    def encode(colours: Bytes, kept: NDArray[np.bool_] | None, planes: Bytes, start: int) -> None:
        part = slice(start, start + _PIXELS_IN_A_TASK)
        if kept is None or kept[part].all():
            planes[:count, part] = fit.encode(colours[:, part]).T
            planes[count:, part] = normals(colours[:, part]).T
            return
        planes[:, part] = ground
        if len(places := start + np.flatnonzero(kept[part])):
            own = colours.take(places, 1)
            planes[:, places] = np.hstack([fit.encode(own), normals(own)]).T

    top = 0
    with threads() as pool:
        for strip in capture.strips():
            colours, rows = strip.reshape(len(strip), -1, 3), strip.shape[1]
            kept = capture.on_the_object(top, rows) if capture.outline else None
            planes = np.empty((len(ground), colours.shape[1]), np.uint8)
            starts = range(0, colours.shape[1], _PIXELS_IN_A_TASK)
            list(pool.map(partial(encode, colours, kept, planes), starts))
            top += rows
            yield planes.reshape(-1, rows, capture.width).transpose(1, 2, 0)

"""A linear encoding's plain coefficients, which is how other tools' files hold them."""

from collections.abc import Iterator

import numpy as np

from relightsite.core.arrays import Bytes, Floats, to_floats
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.store.reader import Encoded

_STRIP_ROWS = 32


def coefficient_strips(encoded: Encoded, decoder: LinearDecoder) -> Iterator[tuple[Bytes, Floats]]:
    """Planes [row, column, plane] and their coefficients [row, column, term, 3], top to bottom."""
    for band in encoded.strips():
        for strip in np.array_split(band, range(_STRIP_ROWS, len(band), _STRIP_ROWS)):
            values = decoder.coefficients(to_floats(strip).reshape(-1, decoder.planes))
            yield strip, values.reshape(*strip.shape[:2], -1, 3)


def coloured_coefficients(encoded: Encoded, decoder: LinearDecoder) -> Iterator[Floats]:
    """As above, with a luminance encoding's colour multiplied in."""
    for planes, values in coefficient_strips(encoded, decoder):
        yield values * to_floats(planes[..., None, :3]) if "luminance" in decoder.output else values


def term_ranges(strips: Iterator[Floats]) -> tuple[Floats, Floats]:
    """The least of each term in [row, column, term, channel], and its span."""
    ends = np.array([(s.min((0, 1, 3)), s.max((0, 1, 3))) for s in strips])
    low = ends[:, 0].min(0)
    return low, np.maximum(ends[:, 1].max(0) - low, 1e-3)

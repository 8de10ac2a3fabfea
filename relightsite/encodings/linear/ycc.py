"""As `bilinear`, with luma and each chroma given planes of their own."""

import numpy as np

from relightsite.arrays import Bytes, Floats
from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.linear.bilinear import resampling
from relightsite.encodings.linear.compaction import linear_fit

# Grey, orange against blue, and green against purple. They are at right angles to one another.
_AXES = np.array([[1, 1, 1], [1, 0, -1], [-1, 2, -1]])


def fit(sample: Bytes, lights: Floats, options: Options) -> Fit:
    projections = [np.outer(axis, axis) / (axis @ axis) for axis in _AXES]
    groups = list(zip(projections, (options.luma, options.chroma, options.chroma), strict=True))
    return linear_fit(sample, lights, *resampling(lights), groups)

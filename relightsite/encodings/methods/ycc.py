"""As `bilinear`, with luma and each chroma given planes of their own."""

import numpy as np
from pydantic import Field

from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.methods.bilinear import resampling

# Grey, orange against blue, and green against purple. They are at right angles to one another.
_AXES = np.array([[1, 1, 1], [1, 0, -1], [-1, 2, -1]])


class YccOptions(Options):
    luma: int = Field(default=12, ge=1, le=24)
    """ycc: the number of planes of brightness."""
    chroma: int = Field(default=3, ge=1, le=12)
    """ycc: the number of planes for each of the two colour differences."""


def fit(request: FitRequest[YccOptions]) -> Fit:
    sample, lights, options = request.sample, request.lights, request.options
    projections = [np.outer(axis, axis) / (axis @ axis) for axis in _AXES]
    groups = list(zip(projections, (options.luma, options.chroma, options.chroma), strict=True))
    return linear_fit(sample, lights, *resampling(lights), groups)


ENCODINGS.register(Encoding("ycc", "YCC", fit, YccOptions, exports=WEB_EXPORTS, order=80))

"""A toy encoding: each pixel's mean colour, made brighter by a light from the right."""

import numpy as np
from pydantic import Field

from relightsite.collection import Options
from relightsite.encodings import ENCODINGS, Encoding, Fit
from relightsite.encodings.linear.bases import Polynomial
from relightsite.encodings.linear.decoder import LinearDecoder


class MeanOptions(Options):
    tilt: float = Field(default=0, ge=0, le=1)
    """mean: how much brighter the picture is when the light comes from the right."""


def fit(request):
    # [term, 1 + plane, channel]. The first two terms of the polynomial are 1 and x.
    matrix = np.zeros((6, 4, 3))
    matrix[0, 1:], matrix[1, 1:] = np.eye(3), request.options.tilt * np.eye(3)
    decoder = LinearDecoder(Polynomial(), matrix)
    return Fit(lambda colours: colours.mean(0).round().astype(np.uint8), decoder, steps=[1] * 3)


ENCODINGS.register(Encoding("mean", "Mean colour", fit, MeanOptions))

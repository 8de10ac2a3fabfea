"""Polynomial texture maps: a quadratic in the light's x and y, for each channel."""

import numpy as np

from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.bases import Polynomial
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.regression import least_squares


def fit(request: FitRequest[Options]) -> Fit:
    sample, lights = request.sample, request.lights
    solver = least_squares(Polynomial(), sample, lights)
    return linear_fit(sample, lights, Polynomial(), solver, [(np.eye(3), 3 * len(solver))])


ENCODINGS.register(Encoding("ptm", "PTM", fit, exports=(*WEB_EXPORTS, "ptm"), order=30))

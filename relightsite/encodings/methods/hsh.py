"""Hemispherical harmonics, for each channel."""

import numpy as np
from pydantic import Field

from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.bases import Harmonics
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.regression import least_squares


class HshOptions(Options):
    degree: int = Field(default=2, ge=1, le=3)
    """hsh: the degree of the harmonics."""


def fit(request: FitRequest[HshOptions]) -> Fit:
    sample, lights, options = request.sample, request.lights, request.options
    basis = Harmonics(degree=options.degree)
    solver = least_squares(basis, sample, lights)
    return linear_fit(sample, lights, basis, solver, [(np.eye(3), 3 * len(solver))])


ENCODINGS.register(Encoding("hsh", "HSH", fit, HshOptions, exports=(*WEB_EXPORTS, "rti"), order=50))

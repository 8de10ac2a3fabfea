"""Hemispherical harmonics, for each channel."""

import numpy as np

from relightsite.arrays import Bytes, Floats
from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.linear.bases import Harmonics
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.regression import least_squares


def fit(sample: Bytes, lights: Floats, options: Options) -> Fit:
    basis = Harmonics(degree=options.degree)
    solver = least_squares(basis, sample, lights)
    return linear_fit(sample, lights, basis, solver, [(np.eye(3), 3 * len(solver))])

"""Principal components of the photographs, resampled onto a regular grid of lights."""

import numpy as np

from relightsite.arrays import Bytes, Doubles, Floats
from relightsite.collection import Options
from relightsite.encodings.base import Fit
from relightsite.encodings.linear.bases import Grid
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.rbf import interpolation
from relightsite.encodings.linear.regression import corrected

_SIDE = 9
_STIFFNESS = 0.1


def resampling(lights: Floats) -> tuple[Grid, Doubles]:
    """The grid and its solver [node, light]. Nodes far from a light keep the Gaussians' guess."""
    grid = Grid(side=_SIDE)
    gaussians, solver = interpolation(lights)
    return grid, corrected(grid(lights), gaussians(grid.nodes()) @ solver, _STIFFNESS)


def fit(sample: Bytes, lights: Floats, options: Options) -> Fit:
    return linear_fit(sample, lights, *resampling(lights), [(np.eye(3), options.planes)])

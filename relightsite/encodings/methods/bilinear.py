"""Principal components of the photographs, resampled onto a regular grid of lights."""

import numpy as np

from relightsite.core.arrays import Doubles, Floats
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.bases import Grid
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.regression import corrected
from relightsite.encodings.methods.rbf import PlaneOptions, interpolation

_SIDE = 9
_STIFFNESS = 0.1


def resampling(lights: Floats) -> tuple[Grid, Doubles]:
    """The grid and its solver [node, light]. Nodes far from a light keep the Gaussians' guess."""
    grid = Grid(side=_SIDE)
    gaussians, solver = interpolation(lights)
    return grid, corrected(grid(lights), gaussians(grid.nodes()) @ solver, _STIFFNESS)


def fit(request: FitRequest[PlaneOptions]) -> Fit:
    sample, lights, options = request.sample, request.lights, request.options
    return linear_fit(sample, lights, *resampling(lights), [(np.eye(3), options.planes)])


ENCODINGS.register(
    Encoding("bilinear", "Bilinear", fit, PlaneOptions, exports=WEB_EXPORTS, order=70)
)

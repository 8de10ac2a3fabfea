"""Principal components of the photographs, interpolated between lights by Gaussians."""

import numpy as np
from pydantic import Field

from relightsite.collection import Options
from relightsite.core.arrays import Doubles, Floats
from relightsite.encodings.base import Fit
from relightsite.encodings.declaration import ENCODINGS, WEB_EXPORTS, Encoding, FitRequest
from relightsite.encodings.linear.bases import Gaussians
from relightsite.encodings.linear.compaction import linear_fit
from relightsite.encodings.linear.regression import corrected

# Gaussians this many spacings wide blend smoothly. The correction takes back most of their blur.
_WIDTH = 1.1
_STIFFNESS = 0.02


def interpolation(lights: Floats) -> tuple[Gaussians, Doubles]:
    """A basis that suits the lights' spacing, and its solver [term, light]."""
    distinct = np.unique(lights.round(3), axis=0)
    distances = np.sort(np.linalg.norm(distinct[:, None] - distinct, axis=2), 1)
    # The third neighbour: on rings and arcs, the nearest two say nothing of the gaps between them.
    spacing = float(np.median(distances[:, min(3, len(distinct) - 1)]))
    basis = Gaussians(
        lights=lights.astype(float).round(5).tolist(), sigma=round(_WIDTH * min(spacing, 0.7), 4)
    )
    return basis, corrected(basis(lights), np.eye(len(lights)), _STIFFNESS)


class PlaneOptions(Options):
    planes: int = Field(default=27, ge=1, le=48)
    """rbf and bilinear: how many numbers are stored for each pixel."""


def fit(request: FitRequest[PlaneOptions]) -> Fit:
    sample, lights, options = request.sample, request.lights, request.options
    return linear_fit(sample, lights, *interpolation(lights), [(np.eye(3), options.planes)])


ENCODINGS.register(Encoding("rbf", "RBF", fit, PlaneOptions, exports=WEB_EXPORTS, order=60))

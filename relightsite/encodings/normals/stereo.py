"""Photometric stereo by least squares that resists shadows and highlights, for a kernel."""

import numpy as np

from relightsite.core.arrays import Floats, unit
from relightsite.encodings.kernel import Rows

# In multiples of a pixel's typical brightness: below one it is in shadow, and near the other it
# is in a highlight.
_SHADOW, _HIGHLIGHT = 0.2, 4.0
# A miss of this fraction of the albedo halves a photograph's weight.
_TOLERANCE = 0.07
# A highlight this many albedos above the matte shading counts as much as that shading does.
_SHINY = 3.0
# Up to this grey, in 0..1, a pixel has only noise to tell.
BLACK = 0.04


def _linear(values: Rows) -> Rows:
    """Within 0.003 of sRGB's curve, times a constant."""
    return values * values * (values + 2.35)


def _length(vectors: Rows) -> Rows:
    return (vectors * vectors).weighted(np.ones((1, 3)), [1e-18]).then("Sqrt")


def _solve(lights: Floats, weights: Rows, brightness: Rows) -> Rows:
    """Weighted least squares for each pixel's albedo times its normal."""
    products = (lights[:, [0, 0, 0, 1, 1, 2]] * lights[:, [0, 1, 2, 1, 2, 2]]).T
    # xx, xy, xz, yy, yz and zz. What the lights leave open comes out flat.
    sums = weights.weighted(products, [1e-3, 0, 0, 1e-3, 0, 1e-5])
    sides = (weights * brightness).weighted(lights.T)
    minors = (
        sums[3, 2, 1, 0, 1, 0] * sums[5, 4, 4, 5, 2, 3]
        - sums[4, 1, 2, 2, 0, 1] * sums[4, 5, 3, 2, 4, 1]
    )
    determinant = (sums[0, 1, 2] * minors[0, 1, 2]).weighted(np.ones((1, 3)))
    terms = minors[0, 1, 2, 1, 3, 4, 2, 4, 5] * sides[0, 1, 2, 0, 1, 2, 0, 1, 2]
    return terms.weighted(np.eye(3).repeat(3, 1)) / determinant.then("Max", 1e-9)


def robust_normals(greys: Rows, lights: Floats) -> Rows:
    """From sRGB greys in 0..1, a row for each light. They are of about length one."""
    typical = _linear(greys.weighted(np.full((1, len(lights)), 1 / len(lights)))) + 3e-4
    brightness = _linear(greys) * typical.then("Reciprocal")
    squares = brightness * brightness
    peaks = squares * squares
    # Between 0.001 in a shadow and 1, before a highlight lowers it.
    lit = (brightness * 1e3 - 1e3 * _SHADOW).clipped(1e-3, 1)
    weights = lit / (peaks * _HIGHLIGHT**-4 + 1)

    scaled = _solve(lights, weights, brightness)
    tolerance = (_length(scaled) + 1e-3) * _TOLERANCE
    excess = (brightness - scaled.weighted(lights)) * tolerance.then("Reciprocal")
    scaled = _solve(lights, weights / (excess * excess + 1), brightness)

    # Metal has hardly any matte shading, but it faces halfway between its brightest lamps and us.
    mirrored = peaks.weighted(unit(lights + np.array([0, 0, 1])).T)
    shine = excess.largest(len(lights)) * _TOLERANCE
    fraction = shine * shine / (shine * shine + _SHINY**2)
    matte = scaled / _length(scaled)
    return matte + fraction * (mirrored / _length(mirrored) - matte)


def as_stored(normals: Rows, greys: Rows, count: int) -> Rows:
    """As (normal + 1) / 2 in 0..255. A pixel that is black under all `count` lights faces us."""
    tilt = normals[0, 1] * (greys.largest(count) * (1 / BLACK) - 1).clipped(0, 1)
    normal = tilt.then("Concat", normals[[2]].then("Max", 0.01), axis=0)
    return normal / _length(normal) * 127.5 + 127.5

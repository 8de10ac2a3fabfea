"""Surface normals by photometric stereo that resists shadows and highlights.

They are given as (normal + 1) / 2 in bytes [pixel, 3]: x right, y up, z to the camera.
"""

from collections.abc import Callable

import numpy as np

from relightsite.core.arrays import Bytes, Floats, to_bytes, to_floats, unit
from relightsite.encodings.base import Decoder
from relightsite.encodings.kernel import Kernel, PlaneKernel, Rows
from relightsite.encodings.linear.compaction import hemisphere
from relightsite.encodings.linear.decoder import LinearDecoder

# A large picture makes do with this many lights: more cost time in proportion, and add little.
_LARGE_PIXELS, _LIGHTS_IF_LARGE = 4_000_000, 24
# In multiples of a pixel's typical brightness: below one it is in shadow, and near the other it
# is in a highlight.
_SHADOW, _HIGHLIGHT = 0.2, 4.0
# A miss of this fraction of the albedo halves a photograph's weight.
_TOLERANCE = 0.07
# A highlight this many albedos above the matte shading counts as much as that shading does.
_SHINY = 3.0
_BLACK = 0.04
_RELIT_LIGHTS = 20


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


def _normals(greys: Rows, lights: Floats) -> Rows:
    """From sRGB greys in 0..1, a row for each light."""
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
    blended = matte + fraction * (mirrored / _length(mirrored) - matte)
    # A pixel that is black under every light has only noise to tell: it faces the camera.
    tilt = blended[0, 1] * (greys.largest(len(lights)) * (1 / _BLACK) - 1).clipped(0, 1)
    normal = tilt.then("Concat", blended[[2]].then("Max", 0.01), axis=0)
    return normal / _length(normal) * 127.5 + 127.5


def _spread(lights: Floats, count: int) -> list[int]:
    """Starting from the highest, each is the furthest from those already chosen."""
    chosen = [int(lights[:, 2].argmax())]
    while len(chosen) < count:
        chosen.append(int((lights @ lights[chosen].T).max(1).argmin()))
    return sorted(chosen)


def normals_of_colours(lights: Floats, pixels: int = 0) -> Callable[[Bytes], Bytes]:
    """A function of photographed colours [light, pixel, 3], for a picture of so many `pixels`."""
    is_thinned = pixels > _LARGE_PIXELS and len(lights) > _LIGHTS_IF_LARGE
    used = _spread(lights, _LIGHTS_IF_LARGE) if is_thinned else list(range(len(lights)))
    grey = np.eye(len(used)).repeat(3, 1) / 765
    kernel = Kernel(lambda colours: _normals(colours.weighted(grey), lights[used]), len(used))
    return lambda colours: kernel(colours[used])


def normals_of_planes(decoder: Decoder) -> Callable[[Bytes], Bytes]:
    """Without photographs: a function of planes [pixel, plane], by their relit pictures."""
    lights = hemisphere(_RELIT_LIGHTS, 0.35)
    if not isinstance(decoder, LinearDecoder):
        of_colours = normals_of_colours(lights)

        def of_planes(planes: Bytes) -> Bytes:
            values = to_floats(np.ascontiguousarray(planes))
            return of_colours(
                to_bytes(np.stack([decoder.relight(values, each) for each in lights]))
            )

        return of_planes

    def formula(planes: Rows) -> Rows:
        weights = decoder.at(lights).mean(2)
        greys = planes.weighted(weights[:, 1:] / 255, weights[:, 0])
        if "luminance" in decoder.output:
            greys *= planes[0, 1, 2].weighted(np.full((1, 3), 1 / 765))
        greys = greys.clipped(0, 1)
        return _normals(greys.then("Pow", 1 / 2.2) if "linear" in decoder.output else greys, lights)

    return PlaneKernel(formula, decoder.planes)

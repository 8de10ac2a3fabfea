"""Surface normals by photometric stereo that resists shadows and highlights."""

import numpy as np

from relightsite.arrays import Bytes, Floats, to_bytes, to_floats, unit
from relightsite.encodings.base import Decoder
from relightsite.encodings.linear.compaction import hemisphere

_PIXELS_AT_ONCE = 2048
# In multiples of a pixel's typical brightness: below one it is in shadow, and near the other it
# is in a highlight.
_SHADOW, _HIGHLIGHT = 0.2, 4.0
# A miss of this share of the albedo halves a photograph's weight.
_TOLERANCE = 0.07
# A highlight this many albedos above the matte shading counts as much as that shading does.
_SHINY = 3.0
_BLACK = 0.04
_RELIT_LIGHTS = 20


def _linear(values: Floats) -> Floats:
    """A cubic that stays within 0.002 of sRGB's curve."""
    return values * (
        values * (values * np.float32(0.3053) + np.float32(0.6822)) + np.float32(0.0125)
    )


def _solve(lights: Floats, products: Floats, weights: Floats, brightness: Floats) -> Floats:
    """Weighted least squares for each pixel's albedo times its normal, [3, pixel]."""
    xx, xy, xz, yy, yz, zz = products @ weights
    x, y, z = lights.T @ (weights * brightness)
    # What the lights leave open comes out flat.
    xx, yy, zz = xx + 1e-3, yy + 1e-3, zz + 1e-5
    a, b, c = yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy
    d, e, f = xx * zz - xz * xz, xy * xz - xx * yz, xx * yy - xy * xy
    solved: Floats = np.stack([a * x + b * y + c * z, b * x + d * y + e * z, c * x + e * y + f * z])
    solved /= np.maximum(xx * a + xy * b + xz * c, 1e-9)
    return solved


def _normals(greys: Floats, lights: Floats) -> Floats:
    """From sRGB greys [light, pixel] in 0..1, to vectors [3, pixel] of about unit length."""
    products = (lights[:, [0, 0, 0, 1, 1, 2]] * lights[:, [0, 1, 2, 1, 2, 2]]).T
    brightness = _linear(greys) / (_linear(greys.mean(0)) + np.float32(1e-5))
    peaks = np.square(np.square(brightness))
    lit = (brightness > _SHADOW).astype(np.float32)
    weights = (lit / (1 + peaks / _HIGHLIGHT**4) + 1e-3).astype(np.float32, copy=False)

    scaled = _solve(lights, products, weights, brightness)
    albedo = np.linalg.norm(scaled, axis=0) + np.float32(1e-3)
    excess = (brightness - lights @ scaled) / albedo
    weights /= 1 + np.square(excess / _TOLERANCE)
    scaled = _solve(lights, products, weights, brightness)

    # Metal has hardly any matte shading, but it faces halfway between its brightest lamps and us.
    mirrored = unit(lights + np.array([0, 0, 1])).T @ peaks
    shine = np.square(excess.max(0))
    share = shine / (shine + _SHINY**2)
    matte, mirrored = (v / (np.linalg.norm(v, axis=0) + 1e-9) for v in (scaled, mirrored))
    blended: Floats = matte + share * (mirrored - matte)
    # A pixel that is black under every light has only noise to tell: it faces the camera.
    blended[:2] *= np.clip(greys.max(0) / _BLACK - 1, 0, 1)
    return blended


def normal_map(colours: Bytes, lights: Floats) -> Bytes:
    """From [light, pixel, 3] to (normal + 1) / 2 as [pixel, 3]: x right, y up, z to the camera."""
    normals = np.empty((colours.shape[1], 3), np.float32)
    for start in range(0, len(normals), _PIXELS_AT_ONCE):
        part = colours[:, start : start + _PIXELS_AT_ONCE]
        greys = part.astype(np.float32) @ np.full(3, 1 / 765, np.float32)
        normals[start : start + _PIXELS_AT_ONCE] = _normals(greys, lights).T
    normals[:, 2] = np.maximum(normals[:, 2], 0.01)
    return to_bytes(unit(normals) * np.float32(0.5) + np.float32(0.5))


def normals_from_planes(planes: Bytes, decoder: Decoder) -> Bytes:
    """Without photographs: from the relit pictures of `planes` [pixel, plane]."""
    lights = hemisphere(_RELIT_LIGHTS, 0.35)
    parts = []
    for start in range(0, len(planes), 4 * _PIXELS_AT_ONCE):
        values = to_floats(planes[start : start + 4 * _PIXELS_AT_ONCE])
        relit = np.stack([decoder.relight(values, light) for light in lights])
        parts.append(normal_map(to_bytes(relit), lights))
    return np.concatenate(parts)

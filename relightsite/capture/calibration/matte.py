"""How much brighter each photograph is than a matte surface would be under its light."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from relightsite.core.arrays import Doubles

_ROUNDS = 6
# A light that meets the surface at a smaller cosine says more about shadows than about its lamp.
_GRAZING = 0.15
# A miss of this size, in the logarithm of brightness, is never taken for an outlier.
_SMALLEST_MISS = 0.02
# With fewer usable pixels than this, the spread of a photograph is unknown, and taken as huge.
_FEWEST, _UNKNOWN = 20, 10.0


@dataclass(frozen=True)
class Excess:
    """One logarithm for each photograph, and how well the pixels pin them down."""

    logarithms: Doubles
    # [light, light]: about one for a pattern of gains that the pixels show plainly, and zero for
    # one that other normals or albedos would explain as well, such as the tilt of a flat object.
    evidence: Doubles
    # For each photograph, how far a typical pixel is from that logarithm. A lamp changes all pixels
    # alike, while glare and shadows change some more than others.
    spreads: Doubles


def excess_over_matte(brightness: Doubles, usable: Doubles, lights: Doubles) -> Excess:
    """Solves for gains and normals together, by Gauss-Newton steps that resist outliers.

    `brightness` [pixel, light] is linear, and counts as far as it is `usable`, from 0 to 1.
    `lights` [pixel, light, 3] are as long as they are strong at that pixel.
    """
    count = brightness.shape[1]
    logarithms, weights = np.zeros(count), usable
    level = brightness.mean(1, keepdims=True)
    for _ in range(_ROUNDS):
        evened = brightness * np.exp(-logarithms) / level
        scaled = _solved(lights, weights / (evened + 0.5) ** 2, evened)
        matte = (lights @ scaled)[..., 0]
        albedo = np.linalg.norm(scaled, axis=1) + 1e-6
        is_lit = np.clip(matte / albedo / _GRAZING - 1, 0, 1) * usable
        matte = np.maximum(matte, _GRAZING * albedo)
        misses = np.log(evened / matte + 1e-6)
        if not is_lit.any():
            return Excess(np.zeros(count), np.zeros((count, count)), np.ones(count))
        misfit = float(np.median(abs(misses[is_lit > 0])))
        weights = is_lit / (1 + (misses / (3 * max(misfit, _SMALLEST_MISS))) ** 2)

        # Each pixel's normal would follow a change of gains, so that part of it shows nothing.
        slopes = lights / matte[..., None]
        weighted = slopes * weights[..., None]
        inverse = np.linalg.inv(weighted.swapaxes(1, 2) @ slopes + 1e-3 * np.eye(3))
        followed = weighted @ inverse
        total = weights.sum() / count
        evidence = np.diag(weights.sum(0)) - np.tensordot(followed, weighted, ((0, 2), (0, 2)))
        pull = weights * misses - (followed @ (misses[:, None] @ weighted).swapaxes(1, 2))[..., 0]
        evidence /= total
        damped = evidence + 2e-3 * np.eye(count)
        logarithms += np.linalg.solve(damped, pull.sum(0) / total - 2e-3 * logarithms).clip(-1, 1)
        weights = weights + 0.01 * usable
    spreads = medians(abs(misses), is_lit > 0, _UNKNOWN)
    return Excess(logarithms - logarithms.mean(), evidence, spreads)


def medians(values: Doubles, counted: NDArray[np.bool_], otherwise: float) -> Doubles:
    """Of each column's `counted` values, if it has enough of them."""
    columns = (column[kept] for column, kept in zip(values.T, counted.T, strict=True))
    return np.array([np.median(each) if len(each) >= _FEWEST else otherwise for each in columns])


def _solved(lights: Doubles, weights: Doubles, values: Doubles) -> Doubles:
    """[pixel, 3, 1]: albedo times normal."""
    weighted = (lights * weights[..., None]).swapaxes(1, 2)
    return np.linalg.solve(
        weighted @ lights + 1e-4 * np.eye(3), weighted @ values[..., None]
    ).astype(float)

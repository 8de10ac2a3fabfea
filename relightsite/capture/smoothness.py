"""Brightness as a smooth function of the light's direction: a Gaussian process."""

import numpy as np

from relightsite.core.arrays import Colours, Doubles, Floats

# Distances between unit vectors over which brightness may be related, and fractions of noise.
_REACHES = (0.4, 0.6, 0.9, 1.3, 2, 3, 5)
_NOISE_SHARES = np.geomspace(1e-7, 1, 22)


def relatedness(lights: Floats, reach: float, others: Floats | None = None) -> Doubles:
    """[light, other]: the Matérn 5/2 kernel. By default the others are the same lights."""
    others = lights if others is None else others
    far = np.sqrt(5) * np.linalg.norm(lights[:, None] - others.astype(float), axis=2) / reach
    kernel: Doubles = (1 + far + far**2 / 3) * np.exp(-far)
    return kernel


def unevenness(sample: Colours, lights: Floats) -> float:
    """The scatter of the photographs' brightness about a smooth function of the light, from 0 to 1.

    Lamps differ, and a flash held by hand is never twice at one distance. The scatter is the noise
    of the most likely process through the logarithms of mean brightness.
    """
    brightness = np.log(sample.mean((0, 2)) / 255 + 0.02)
    brightness -= brightness.mean()
    candidates = []
    for reach in _REACHES:
        strengths, axes = np.linalg.eigh(relatedness(lights, reach))
        for fraction in _NOISE_SHARES:
            scale = np.mean((brightness @ axes) ** 2 / (strengths + fraction)) + 1e-12
            surprise = len(lights) * np.log(scale) + np.log(strengths + fraction).sum()
            candidates.append((surprise, np.sqrt(fraction * scale)))
    return float(min(candidates)[1])

"""Turns a network's planes so that they compress well. The inverse folds into its first layer.

Latents are alike from one to the next, and JPEG would pay for that in each. Turned, an error of one
step in any plane costs the picture the same, and fine detail gathers in the first few planes.
"""

import math
from dataclasses import dataclass

import numpy as np

from relightsite.core.arrays import Doubles, Floats
from relightsite.encodings.base import Decoder

_NUDGE = 0.004
_MEASURED_PIXELS, _MOST_LIGHTS = 1000, 64
# Room in the eight bits for values more extreme than any in the sample.
_HEADROOM = 1.15
# With this JPEG step, rounding to bytes adds little. A larger one would only use up headroom.
_LARGEST_STEP = 8
# As a fraction of a fit's root-mean-square error.
_STEP = 0.57
# The fraction of the planes that tell brightness and not hue, and of the noise that always shows.
_FOR_BRIGHTNESS, _LEAST_SHOWN = 0.8, 0.3
# In 0..255. However poor a fit is, compression must not be what a visitor notices.
_COARSEST = 5.0
# The last three planes are left out if all that they show is this fraction of a step.
_NEGLIGIBLE = 0.25


@dataclass(frozen=True)
class Turn:
    """Turned planes in 0..255 are `planes @ matrix + offsets`, of planes in 0..1."""

    matrix: Doubles
    offsets: Doubles
    # The way back, from 0..1 to 0..1.
    inverse: Doubles
    inverse_offsets: Doubles
    steps: list[int]


def step_for(error: float, lights: int, planes: int) -> float:
    """In 0..255, for a fit with this mean squared `error`, which includes the camera's noise.

    With nearly as many planes as photographs, a fit reproduces most of that noise. Its error then
    shows only the rest.
    """
    shown = max(1 - _FOR_BRIGHTNESS * planes / lights, _LEAST_SHOWN)
    return min(_STEP * math.sqrt(error / shown), _COARSEST)


def sensitivity(decoder: Decoder, planes: Floats, lights: Floats, weights: Doubles) -> Doubles:
    """[plane, plane]: the picture's mean squared error in 0..255, as a form in the planes' errors.

    Each of the `lights` counts by its one of `weights`.
    """
    some = planes[:: -(-len(planes) // _MEASURED_PIXELS)]
    count = planes.shape[1]
    nudges = _NUDGE * np.eye(count, dtype=np.float32)
    nudged = (some + np.stack([nudges, -nudges])[:, :, None]).reshape(-1, count)
    total, stride = np.zeros((count, count)), -(-len(lights) // _MOST_LIGHTS)
    for light, weight in zip(lights[::stride], weights[::stride], strict=True):
        more, less = decoder.relight(nudged, light).clip(0, 1).reshape(2, count, -1)
        slopes = (more - less).astype(float) * (255 / (2 * _NUDGE))
        total += weight * slopes @ slopes.T / slopes.shape[1]
    return total / float(weights[::stride].sum())


def turn_of(
    planes: Floats, differences: Floats, form: Doubles, step: float, *, keeps_all: bool = False
) -> Turn:
    """From a sample of `planes` and of `differences` between neighbours, each [pixel, plane].

    `form` is their `sensitivity`, and one JPEG step is to change the picture by `step` in 0..255.
    Unless it `keeps_all`, planes that show nothing are left out.
    """
    strengths, axes = np.linalg.eigh(form)
    whitening = axes * np.sqrt(strengths.clip(1e-6 * strengths.max() + 1e-3))
    mean = planes.mean(0, dtype=float)
    white = (planes - mean) @ whitening

    variances, axes = np.linalg.eigh(white.T @ white / len(white))
    spare = int((np.cumsum(variances[:-3]) < (_NEGLIGIBLE * step) ** 2).sum()) // 3 * 3
    axes = axes[:, 0 if keeps_all else spare :]
    # An edge must not decide the axes alone: bytes grow only with the logarithm of its size.
    edges = differences @ whitening @ axes
    edges /= np.sqrt(np.square(edges).sum(1, keepdims=True) + step**2)
    axes = axes @ np.linalg.eigh(edges.T @ edges)[1][:, ::-1]

    turned = white @ axes
    low, high = turned.min(0), turned.max(0)
    most = 255 / (_HEADROOM * (high - low) + 1e-3)
    steps = np.floor(step * most).clip(1, _LARGEST_STEP)
    gains = np.minimum(steps / step, most)
    matrix = whitening @ axes * gains
    offsets = 128 - (low + high) / 2 * gains - mean @ matrix
    back = (axes / gains).T @ np.linalg.inv(whitening)
    constant = mean - (mean @ matrix + offsets) @ back
    return Turn(matrix, offsets, 255 * back, constant, steps.astype(int).tolist())

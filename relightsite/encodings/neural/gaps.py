"""Teaches a network what to show where no light was, since it would otherwise invent hues.

It is given made-up photographs there. Their shading is what a smooth, roughly matte surface would
have, given the real ones. Their hue is that of the nearest real ones, and is never extrapolated.
"""

from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from relightsite.capture.coverage import COVERED, degrees_to_nearest, hemisphere
from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Colours, Doubles, Floats
from relightsite.encodings.base import some_of
from relightsite.encodings.linear.bases import Polynomial
from relightsite.encodings.linear.regression import least_squares

_DIRECTIONS, _LOWEST = 240, 0.05
_AT_ONCE, _PIXELS = 16, 128
# In degrees. This near to a photograph, the network needs no help.
_NEAR = 10
# Of all the made-up photographs together, against all the real ones. Their shading is a rougher
# guess than their hue, and gives way where there are more photographs than these to learn from.
_WEIGHT, _FEW_LIGHTS = 0.3, 12
# The distance between unit vectors over which the hues of photographs are blended.
_HUE_REACH = 0.5
# How steeply a pixel may change with the light's side, and how much of it is noise. The likeliest
# pair is used: a rounded matte object is steep and clean, and a glossy painting is neither.
_STEEPNESSES, _NOISES = (0.8, 1.2, 2), (0.04, 0.08, 0.16)
# A PTM is usually worse, but it errs differently: a little of it makes the worst cases better.
_POLYNOMIAL_SHARE = 0.27


def _mean_brightness(greys: Doubles, lights: Floats, directions: Floats) -> Doubles:
    """Of the whole picture: Lambert's law in sRGB, bent to pass near the photographs."""

    def lambert(each: Floats) -> Doubles:
        logarithms: Doubles = 0.48 * np.log(each[:, 2].clip(0).astype(float) + 0.03)
        return logarithms

    def kernel(each: Floats) -> Doubles:
        by_height = relatedness(each[:, 2:], 0.7, lights[:, 2:])
        return 100 + 0.1 * by_height + 0.13 * relatedness(each, 0.9, lights)

    misses = np.log(greys.mean(0) + 0.01) - lambert(lights)
    weights = np.linalg.solve(kernel(lights) + 0.1 * np.eye(len(lights)), misses)
    brightness: Doubles = np.exp(lambert(directions) + kernel(directions) @ weights)
    return brightness


def shading_weights(sample: Colours, lights: Floats, directions: Floats) -> Doubles:
    """[direction, light]: a Gaussian process on each pixel's share of the mean brightness."""
    greys = some_of(sample, 4000).mean(2, dtype=float) / 255
    known, wanted = (_mean_brightness(greys, lights, each) for each in (lights, directions))
    shares = greys / known
    shares -= shares.mean(1, keepdims=True)
    scatter, identity = shares.T @ shares, np.eye(len(lights))

    def kernel(each: Floats, steepness: float) -> Doubles:
        first, second = (v[:, :2] * 2.7 / (v[:, 2:].clip(0) + 2) for v in (each, lights))
        by_height = relatedness(each[:, 2:], 0.7, lights[:, 2:])
        total: Doubles = (
            30 + steepness * first @ second.T + relatedness(each, 0.7, lights) + 0.3 * by_height
        )
        return total

    def surprise(choice: tuple[float, float]) -> float:
        among = kernel(lights, choice[0]) + choice[1] * identity
        scale = np.trace(np.linalg.solve(among, scatter)) + 1e-12
        return float((len(lights) - 1) * np.log(scale) + np.linalg.slogdet(among)[1])

    steepness, noise = min(((a, b) for a in _STEEPNESSES for b in _NOISES), key=surprise)
    among = kernel(lights, steepness) + noise * identity
    weights: Doubles = (
        np.linalg.solve(among, kernel(directions, steepness).T).T * wanted[:, None] / known
    )
    polynomial = Polynomial()(directions) @ least_squares(Polynomial(), sample, lights)
    return weights + _POLYNOMIAL_SHARE * (polynomial - weights)


class GapConstraint:
    def __init__(self, sample: Colours, lights: Floats, device: torch.device) -> None:
        directions = hemisphere(_DIRECTIONS, _LOWEST)
        directions = directions[np.random.default_rng(0).permutation(_DIRECTIONS)]
        apart = degrees_to_nearest(directions, lights)
        directions, apart = directions[apart > _NEAR], apart[apart > _NEAR]
        squares = np.square(directions[:, None] - lights).sum(2)
        hues = np.exp((squares.min(1, keepdims=True) - squares) / _HUE_REACH**2)
        self._brightness_weight = min(1, _FEW_LIGHTS / len(lights)) ** 3
        self._lights, self._shading, self._hues, self._weights = (
            torch.tensor(values, dtype=torch.float32, device=device)
            for values in (
                directions,
                shading_weights(sample, lights, directions),
                hues / hues.sum(1, keepdims=True),
                _WEIGHT * np.minimum(1, (apart - _NEAR) / (COVERED - _NEAR)) ** 2,
            )
        )

    def error(
        self, step: int, decode: Callable[[Tensor, Tensor], Tensor], latents: Tensor, target: Tensor
    ) -> Tensor | float:
        """How far some of these lights' colours are from the made-up photographs."""
        if not len(self._lights):
            return 0
        chosen = (step * _AT_ONCE + torch.arange(_AT_ONCE)) % len(self._lights)
        shaded, nearest = (
            torch.tensordot(each[chosen], target[..., :_PIXELS], 1)
            for each in (self._shading, self._hues)
        )
        hue = torch.nn.functional.normalize(nearest + 0.004, dim=1)
        # A colour that is too bright keeps its hue, as well as one that is too dark.
        brightness = (shaded * hue).sum(1, keepdim=True).clamp(min=0)
        made_up = hue * brightness.minimum(1 / hue.amax(1, keepdim=True))
        misses = decode(latents[:_PIXELS], self._lights[chosen]) - made_up
        brighter = (misses * hue).sum(1, keepdim=True) * hue
        errors = (misses - brighter).square() + self._brightness_weight * brighter.square()
        error: Tensor = (errors.mean((1, 2)) * self._weights[chosen]).mean()
        return error * len(self._lights) / _DIRECTIONS

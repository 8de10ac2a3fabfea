"""Keeps colours true under low lights from sides where none was photographed.

A visitor may take the light as low as the lowest photograph, from any side. A capture made by hand
is seldom that low all round, and there a network would invent hues.
"""

from collections.abc import Callable

import numpy as np
import torch
from torch import Tensor

from relightsite.core.arrays import Floats

_AZIMUTHS = 48
_AT_ONCE = 8
_PIXELS = 96
# Against the error on a photograph. Brightness is only a guess, and is held loosely.
_HUE_WEIGHT, _BRIGHTNESS_WEIGHT = 0.3, 0.002


class LowLightConstraint:
    def __init__(self, lights: Floats, device: torch.device) -> None:
        angles = np.arange(_AZIMUTHS) * np.pi * (3 - np.sqrt(5))
        z = max(0.0, float(lights[:, 2].min()))
        radius = np.sqrt(max(0, 1 - z * z))
        rim = np.stack([radius * np.cos(angles), radius * np.sin(angles), angles * 0 + z], 1)
        apart = np.sort(np.linalg.norm(lights[:, None] - lights, axis=2), 1)
        spacing = max(float(np.median(apart[:, 1])), 0.05)
        distances = np.linalg.norm(rim[:, None] - lights, axis=2) / spacing
        # Between two neighbouring photographs, the network needs no help.
        bare = distances.min(1) > 0.6
        weights = np.exp(distances.min(1, keepdims=True) ** 2 - distances**2)
        weights /= weights.sum(1, keepdims=True)
        # A lower light is dimmer: this is Lambert's law in sRGB, with some light from the room.
        weights *= ((z + 0.1) / (lights[:, 2].clip(0) + 0.1)) ** 0.45
        self._lights, self._shares = (
            torch.tensor(values[bare], dtype=torch.float32, device=device)
            for values in (rim, weights)
        )

    def error(
        self, step: int, decode: Callable[[Tensor, Tensor], Tensor], latents: Tensor, target: Tensor
    ) -> Tensor | float:
        """How far some of these lights' colours are from those of the nearest photographs."""
        if not len(self._lights):
            return 0
        chosen = (step * _AT_ONCE + torch.arange(_AT_ONCE)) % len(self._lights)
        nearest = torch.tensordot(self._shares[chosen], target[..., :_PIXELS], 1)
        hue = torch.nn.functional.normalize(nearest + 0.01, dim=1)
        miss = decode(latents[:_PIXELS].detach(), self._lights[chosen]) - nearest
        brighter = (miss * hue).sum(1, keepdim=True) * hue
        error: Tensor = (
            _HUE_WEIGHT * (miss - brighter).square() + _BRIGHTNESS_WEIGHT * brighter.square()
        )
        return error.mean() * len(self._lights) / _AZIMUTHS

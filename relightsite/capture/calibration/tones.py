"""Gains on the photographs' three channels."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from relightsite.core.arrays import Colours, Doubles, Floats, linear_from_srgb, srgb_from_linear

# The power of a shoulder that bends only the last few levels below white.
SHARP_SHOULDER = 8.0


def without_shoulder(linear: Doubles, power: float) -> Doubles:
    """The light that a camera with this shoulder would have recorded as `linear`, in 0..1."""
    return linear / (1 + 1e-9 - linear**power) ** (1 / power)


@dataclass(frozen=True)
class Tones:
    """Each is [light, 3], in linear light.

    A camera sets its white balance first, and then bends its highlights towards white, in a
    shoulder. `before` undoes what it did in that order, so that burnt-out white gets no tint.
    `after` multiplies the result.
    """

    before: Doubles
    after: Doubles
    shoulder: float = SHARP_SHOULDER

    @classmethod
    def unchanged(cls, count: int) -> Self:
        return cls(np.ones((count, 3)), np.ones((count, 3)))

    @property
    def changes(self) -> bool:
        return bool((self.before != 1).any() or (self.after != 1).any())

    def linear(self, colours: Colours | Doubles) -> Doubles:
        """sRGB [..., light, 3] in 0..255, as linear light after the gains."""
        values = linear_from_srgb((colours / 255).astype(np.float32)).clip(0, 1)
        bend = (1 + (self.before**self.shoulder - 1) * values**self.shoulder) ** (1 / self.shoulder)
        gained: Doubles = values * self.before / bend * self.after
        return gained

    def tables(self, levels: int, as_linear: bool) -> Floats:
        """[light, 3, level]: for evenly spaced sRGB levels, linear light or else sRGB in 0..255."""
        values = self.linear(np.linspace(0, 255, levels)[:, None, None]).astype(np.float32)
        values = values if as_linear else (srgb_from_linear(values.clip(0, 1)) * 255).round(3)
        return np.ascontiguousarray(values.transpose(1, 2, 0))

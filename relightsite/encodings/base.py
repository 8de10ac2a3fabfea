"""What every encoding provides: planes for each pixel, and a way back from them to colours."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

import numpy as np

from relightsite.core.arrays import Bytes, Colours, Floats, to_floats

# Three to a texture, in the sixteen texture units that WebGL2 guarantees.
MOST_PLANES = 48


class Decoder(Protocol):
    @property
    def planes(self) -> int:
        """How many values describe a pixel."""

    def relight(self, planes: Floats, light: Floats) -> Floats:
        """`planes` [pixel, plane] in 0..1 under a unit vector, as unclamped sRGB [pixel, 3]."""

    def save(self, folder: Path) -> None:
        """Writes what Python and the viewer need in order to decode."""


@dataclass(frozen=True)
class Fit:
    """An encoding fitted to one capture."""

    # Photographed colours [light, pixel, 3] to planes [pixel, plane].
    encode: Callable[[Colours], Bytes]
    decoder: Decoder
    # The JPEG quantisation step that each plane can bear.
    steps: Sequence[int]

    def round_trip(self, sample: Colours, lights: Floats) -> Floats:
        """`sample` [pixel, light, 3] encoded and then decoded under its own lights, unclamped."""
        planes = to_floats(self.encode(sample.transpose(1, 0, 2)))
        return np.stack([self.decoder.relight(planes, light) for light in lights], 1)


def some_of(sample: Colours, count: int) -> Colours:
    """At most `count` pixels, at random but the same on every run."""
    return sample[np.random.default_rng(0).permutation(len(sample))[:count]]


class FitFailed(Exception):
    """No usable fit was found. The message says how the last attempt went wrong."""


class UnusableDecoder(Exception):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path

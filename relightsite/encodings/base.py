"""What every encoding provides: planes for each pixel, and a way back from them to colours."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from relightsite.arrays import Bytes, Floats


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
    encode: Callable[[Bytes], Bytes]
    decoder: Decoder
    # The JPEG quantisation step that the planes can bear.
    step: int


class FitFailed(Exception):
    """No usable fit was found. The message says how the last attempt went wrong."""


class UnusableDecoder(Exception):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.path = path

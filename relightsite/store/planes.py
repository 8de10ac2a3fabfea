"""An object on its way to the store."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Self

import numpy as np
from PIL.Image import Image

from relightsite.core.arrays import Bytes, Floats
from relightsite.encodings import Decoder
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.store.info import (
    IMAGE,
    Tiling,
)
from relightsite.store.layout import TilePosition


@dataclass(frozen=True)
class Planes:
    """An object that has been fitted or imported, on its way to the store."""

    encoding: str
    size: tuple[int, int]
    decoder: Decoder
    # From top to bottom, as [row, column, plane]. A normal map may follow as three more planes.
    strips: Iterable[Bytes]
    # JPEG steps, one a plane. None for an ordinary picture.
    steps: Sequence[int] | None
    lights: Floats = field(default_factory=lambda: np.zeros((0, 3), np.float32))
    tiles: Tiling = field(default_factory=Tiling)
    # A tile's JPEG for one image, where there already is one that can be used as it is.
    ready: Callable[[TilePosition, int], bytes | None] = lambda place, image: None
    psnr_on_fitted_lights: float | None = None
    pixel_size: float | None = None
    reduction: float = 1
    # Of surface maps that came with a depth map, in its pixels.
    heights: Floats | None = None
    # The curator's mask, and files for the curator by name.
    mask_image: Image | None = None
    reports: Mapping[str, bytes] = field(default_factory=dict)
    corrections: Sequence[str] = ()
    # A factor on all steps, those of normals and of an ordinary picture too.
    coarseness: float = 1
    # False for planes that are kept as another tool made them.
    is_compact: bool = True

    @property
    def count(self) -> int:
        """A plain picture that has lights is a set of photographs: one for each."""
        return self.decoder.planes * (max(1, len(self.lights)) if self.encoding == IMAGE else 1)

    @classmethod
    def of_image(cls, size: tuple[int, int], strips: Iterable[Bytes], reduction: float = 1) -> Self:
        """A picture that cannot be relit. `strips` are sRGB [row, column, 3]."""
        return cls(IMAGE, size, LinearDecoder.of_image(), strips, None, reduction=reduction)

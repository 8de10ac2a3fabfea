"""The geometry and file names of a Deep Zoom pyramid."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from relightsite.core.arrays import Bytes
from relightsite.store.info import Info, Tiling

# Left, top, right, bottom.
Box = tuple[int, int, int, int]


class TilePosition(NamedTuple):
    """A tile. `box` is in its level's pixels, overlap included."""

    level: int
    column: int
    row: int
    box: Box

    @property
    def size(self) -> tuple[int, int]:
        return self.box[2] - self.box[0], self.box[3] - self.box[1]

    def name(self, image: int | str) -> str:
        """`image` is a plane image's number, or a pyramid's name."""
        pyramid = f"plane_{image}" if isinstance(image, int) else image
        return f"{pyramid}_files/{self.level}/{self.column}_{self.row}.jpg"


@dataclass(frozen=True)
class Layout:
    """Level 0 is one pixel and level `top` is full size. Halving rounds up.

    Relight and OpenLIME round down instead.
    """

    width: int
    height: int
    tiles: Tiling
    round_down: bool = False

    @classmethod
    def of(cls, info: Info) -> "Layout":
        return cls(info.width, info.height, info.tiles)

    @property
    def top(self) -> int:
        return (max(self.width, self.height) - 1).bit_length()

    def size(self, level: int) -> tuple[int, int]:
        factor = 1 << (self.top - level)
        if self.round_down:
            return max(1, self.width // factor), max(1, self.height // factor)
        return -(-self.width // factor), -(-self.height // factor)

    def spans(self, length: int) -> list[tuple[int, int]]:
        """Where each tile starts and ends along a side of `length` pixels, overlap included."""
        size, overlap = self.tiles.size, self.tiles.overlap
        return [
            (max(0, start - overlap), min(length, start + size + overlap))
            for start in range(0, length, size)
        ]

    def level_covering(self, side: int) -> int:
        """The smallest level whose longer side has `side` pixels, or else the top."""
        return next((n for n in range(self.top) if max(self.size(n)) >= side), self.top)

    def places(self, level: int) -> Iterator[TilePosition]:
        """A level's tiles, row by row."""
        width, height = self.size(level)
        for row, (top, bottom) in enumerate(self.spans(height)):
            for column, (left, right) in enumerate(self.spans(width)):
                yield TilePosition(level, column, row, (left, top, right, bottom))

    def count(self, level: int) -> int:
        width, height = self.size(level)
        return len(self.spans(width)) * len(self.spans(height))

    def assemble(self, level: int, box: Box, read: Callable[[TilePosition], Bytes]) -> Bytes:
        """[row, column, channel] within `box`, from the tiles that `read` decodes."""
        left, top, right, bottom = box
        rows: dict[int, list[Bytes]] = {}
        size = self.tiles.size
        for place in self.places(level):
            x, y = place.column * size, place.row * size
            x0, y0, x1, y1 = max(x, left), max(y, top), min(x + size, right), min(y + size, bottom)
            if x0 < x1 and y0 < y1:
                own = read(place)[y0 - place.box[1] :, x0 - place.box[0] :]
                rows.setdefault(place.row, []).append(own[: y1 - y0, : x1 - x0])
        return np.concatenate([np.concatenate(row, 1) for row in rows.values()])

    def strips(self, read: Callable[[TilePosition], Bytes]) -> Iterator[Bytes]:
        """The full-size level, a row of tiles at a time."""
        for top in range(0, self.height, self.tiles.size):
            yield self.assemble(self.top, (0, top, self.width, top + self.tiles.size), read)

    def descriptor(self) -> str:
        return (
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            '<Image xmlns="http://schemas.microsoft.com/deepzoom/2008" Format="jpg" '
            f'Overlap="{self.tiles.overlap}" TileSize="{self.tiles.size}">\n'
            f'  <Size Width="{self.width}" Height="{self.height}"/>\n'
            "</Image>\n"
        )

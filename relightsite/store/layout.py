"""The geometry and file names of a Deep Zoom pyramid."""

from collections.abc import Iterator
from dataclasses import dataclass

from relightsite.store.info import Info, Tiling


@dataclass(frozen=True)
class Layout:
    """Level 0 is one pixel and level `top` is full size. Halving rounds up."""

    width: int
    height: int
    tiles: Tiling

    @classmethod
    def of(cls, info: Info) -> "Layout":
        return cls(info.width, info.height, info.tiles)

    @property
    def top(self) -> int:
        return (max(self.width, self.height) - 1).bit_length()

    def size(self, level: int) -> tuple[int, int]:
        factor = 1 << (self.top - level)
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

    def tile_names(self, image: int, level: int) -> Iterator[str]:
        width, height = self.size(level)
        for row in range(len(self.spans(height))):
            for column in range(len(self.spans(width))):
                yield tile_name(image, level, column, row)

    def descriptor(self) -> str:
        return (
            '<?xml version="1.0" encoding="UTF-8"?>\n'
            '<Image xmlns="http://schemas.microsoft.com/deepzoom/2008" Format="jpg" '
            f'Overlap="{self.tiles.overlap}" TileSize="{self.tiles.size}">\n'
            f'  <Size Width="{self.width}" Height="{self.height}"/>\n'
            "</Image>\n"
        )


def tile_name(image: int, level: int, column: int, row: int) -> str:
    return f"plane_{image}_files/{level}/{column}_{row}.jpg"

"""Cuts planes into the tiles of a pyramid while their rows arrive."""

from collections.abc import Callable

import numpy as np

from relightsite.arrays import Bytes
from relightsite.store.layout import Layout, Place

# Given each tile's place, the number of its image, and its pixels [row, column, 3].
Sink = Callable[[Place, int, Bytes], None]


class PyramidWriter:
    """One level of every pyramid. It holds a row of tiles, and feeds the level below it."""

    def __init__(self, layout: Layout, sink: Sink, level: int | None = None) -> None:
        self._sink = sink
        self._level = layout.top if level is None else level
        self._width, self._height = layout.size(self._level)
        self._columns = layout.spans(self._width)
        self._rows = layout.spans(self._height)
        self._coarser = PyramidWriter(layout, sink, self._level - 1) if self._level else None
        self._held: list[Bytes] = []
        self._held_from = 0
        self._received = 0
        self._halved = 0
        self._next_row = 0

    def add(self, rows: Bytes) -> None:
        """`rows` is [row, column, plane]. Zeros fill up a last image of fewer than three."""
        # Where halving rounds down, the level above hands on a row or column too many.
        rows = rows[: self._height - self._received, : self._width]
        if spare := -rows.shape[2] % 3:
            rows = np.pad(rows, ((0, 0), (0, 0), (0, spare)))
        self._held.append(rows)
        self._received += len(rows)
        while self._next_row < len(self._rows) and self._received >= self._rows[self._next_row][1]:
            self._write_row()

    def _write_row(self) -> None:
        top, bottom = self._rows[self._next_row]
        held = np.concatenate(self._held)
        band = held[top - self._held_from : bottom - self._held_from]
        for image in range(band.shape[2] // 3):
            for column, (left, right) in enumerate(self._columns):
                place = Place(self._level, column, self._next_row, (left, top, right, bottom))
                self._sink(place, image, band[:, left:right, 3 * image : 3 * image + 3])
        self._next_row += 1

        last = self._next_row == len(self._rows)
        end = bottom if last else bottom // 2 * 2
        if self._coarser:
            self._coarser.add(halved(held[self._halved - self._held_from : end - self._held_from]))
        self._halved = end
        keep_from = end if last else min(end, self._rows[self._next_row][0])
        self._held = [held[keep_from - self._held_from :].copy()]
        self._held_from = keep_from


def halved(planes: Bytes) -> Bytes:
    """Means of 2 × 2 pixels of [row, column, plane]. An odd last row or column stands alone."""
    height, width, _ = planes.shape
    if height % 2 or width % 2:
        planes = np.pad(planes, ((0, height % 2), (0, width % 2), (0, 0)), mode="edge")
    pairs = np.add(planes[0::2], planes[1::2], dtype=np.uint16)
    sums = pairs[:, 0::2] + pairs[:, 1::2]
    # Ties round to even. Always rounding them up would shift the colours a little at each level.
    means: Bytes = ((sums + 1 + ((sums >> 2) & 1)) >> 2).astype(np.uint8)
    return means

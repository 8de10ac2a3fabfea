"""Cuts planes into the tiles of a pyramid while their rows arrive."""

from collections.abc import Callable
from concurrent.futures import Executor, Future

import numpy as np

from relightsite.core.arrays import Bytes
from relightsite.store.layout import Layout, TilePosition

# Given each tile's place, the number of its image, and its pixels [row, column, 3].
Sink = Callable[[TilePosition, int, Bytes], None]


class PyramidWriter:
    """One level of every pyramid. It holds a row of tiles, and feeds the level below it.

    With a `pool`, one row goes to the sink there while the next is filling. The last call of `add`
    returns when all have.
    """

    def __init__(
        self, layout: Layout, sink: Sink, pool: Executor | None = None, level: int | None = None
    ) -> None:
        self._sink, self._pool = sink, pool
        self._level = layout.top if level is None else level
        self._width, self._height = layout.size(self._level)
        self._columns = layout.spans(self._width)
        self._rows = layout.spans(self._height)
        self._coarser = PyramidWriter(layout, sink, pool, self._level - 1) if self._level else None
        # [plane, row, column], from the row `_held_from`.
        self._held = np.empty((0, 0, 0), np.uint8)
        self._held_from = 0
        self._received = 0
        self._halved = 0
        self._next_row = 0
        self._sinking: list[Future[None]] = []

    def add(self, rows: Bytes) -> None:
        """`rows` is [row, column, plane]. Zeros fill up a last image of fewer than three."""
        # Where halving rounds down, the level above hands on a row or column too many.
        planes = rows[: self._height - self._received, : self._width].transpose(2, 0, 1)
        if not self._received:
            self._held = np.zeros(
                (-(-len(planes) // 3) * 3, self._rows[0][1], self._width), np.uint8
            )
        while self._next_row < len(self._rows):
            at = self._received - self._held_from
            part, planes = np.split(planes, [self._held.shape[1] - at], 1)
            self._held[: len(part), at : at + part.shape[1]] = part
            self._received += part.shape[1]
            if self._received < self._rows[self._next_row][1]:
                return
            self._write_row()
        self._wait()

    def _wait(self) -> None:
        while self._sinking:
            self._sinking.pop().result()

    def _write_row(self) -> None:
        self._wait()
        held, start = self._held, self._held_from
        top, bottom = self._rows[self._next_row]
        for first in range(0, len(held), 3):
            for column, (left, right) in enumerate(self._columns):
                place = TilePosition(
                    self._level, column, self._next_row, (left, top, right, bottom)
                )
                pixels = held[first : first + 3, top - start :, left:right].transpose(1, 2, 0)
                if self._pool:
                    self._sinking.append(self._pool.submit(self._sink, place, first // 3, pixels))
                else:
                    self._sink(place, first // 3, pixels)
        self._next_row += 1

        last = self._next_row == len(self._rows)
        end = bottom if last else bottom // 2 * 2
        if self._coarser:
            self._coarser.add(
                halved(held[:, self._halved - start : end - start].transpose(1, 2, 0))
            )
        self._halved = end
        if not last:
            top, next_bottom = self._rows[self._next_row]
            self._held_from = min(end, top)
            self._held = np.zeros((len(held), next_bottom - self._held_from, self._width), np.uint8)
            self._held[:, : bottom - self._held_from] = held[:, self._held_from - start :]


def halved(planes: Bytes) -> Bytes:
    """Means of 2 × 2 pixels of [row, column, plane]. An odd last row or column stands alone."""
    height, width, count = planes.shape
    means = np.empty((count, -(-height // 2), -(-width // 2)), np.uint8)
    for plane, mean in zip(planes.transpose(2, 0, 1), means, strict=True):
        if height % 2 or width % 2:
            plane = np.pad(plane, ((0, height % 2), (0, width % 2)), mode="edge")
        # Two neighbours are read as one number, which is far quicker than stepping over bytes.
        pairs = np.ascontiguousarray(plane).view(np.uint16)
        across = (pairs & 255) + (pairs >> 8)
        sums = across[0::2] + across[1::2]
        # Ties round to even. Always rounding them up would shift the colours at each level.
        mean[:] = (sums + 1 + ((sums >> 2) & 1)) >> 2
    return means.transpose(1, 2, 0)

"""Writes planes as Deep Zoom pyramids while their rows arrive."""

from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.arrays import Bytes
from relightsite.store.layout import Layout, tile_name


class PyramidWriter:
    """One level of every pyramid. It holds a row of tiles, and feeds the level below it."""

    def __init__(self, folder: Path, layout: Layout, step: int, level: int | None = None) -> None:
        """`step` is the JPEG quantisation step: the same for every frequency and every plane."""
        self._folder = folder
        self._step = step
        self._level = layout.top if level is None else level
        width, self._height = layout.size(self._level)
        self._columns = layout.spans(width)
        self._rows = layout.spans(self._height)
        self._coarser = (
            PyramidWriter(folder, layout, step, self._level - 1) if self._level else None
        )
        self._held: list[Bytes] = []
        self._held_from = 0
        self._received = 0
        self._halved = 0
        self._next_row = 0

    def add(self, rows: Bytes) -> None:
        """`rows` is [row, column, plane], with a multiple of three planes."""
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
                path = self._folder / tile_name(image, self._level, column, self._next_row)
                _write_tile(path, band[:, left:right, 3 * image : 3 * image + 3], self._step)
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


def _write_tile(path: Path, pixels: Bytes, step: int) -> None:
    """Planes are data: no colour transform, no subsampling, no preference for low frequencies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    Image.fromarray(pixels).save(
        path, keep_rgb=True, subsampling=0, qtables=[[step] * 64], optimize=True
    )

"""Relights an encoded folder from its tiles, as the viewer does."""

from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.arrays import Bytes, Floats, to_bytes, to_floats
from relightsite.encodings import Decoder, UnusableDecoder, load_decoder
from relightsite.store.info import Info, damaged, read_info
from relightsite.store.layout import Layout, tile_name

_PIXELS_AT_ONCE = 1 << 14


class Encoded:
    def __init__(self, folder: Path, info: Info, decoder: Decoder) -> None:
        self.folder = folder
        self.info = info
        self.layout = Layout.of(info)
        self._decoder = decoder

    @classmethod
    def open(cls, folder: Path) -> "Encoded":
        info = read_info(folder)
        try:
            return cls(folder, info, load_decoder(info.encoding, folder))
        except UnusableDecoder as failure:
            raise damaged(failure.path) from None

    def planes(self, level: int | None = None) -> Bytes:
        """[row, column, plane] at one level; at full size by default."""
        level = self.layout.top if level is None else level
        width, height = self.layout.size(level)
        size = self.info.tiles.size
        planes = np.empty((height, width, 3 * self.info.images), np.uint8)
        for image in range(self.info.images):
            for row, (top, bottom) in enumerate(self.layout.spans(height)):
                for column, (left, right) in enumerate(self.layout.spans(width)):
                    path = self.folder / tile_name(image, level, column, row)
                    tile = _read_tile(path, (right - left, bottom - top))
                    y, x = row * size, column * size
                    own = tile[y - top :, x - left :][:size, :size]
                    planes[y : y + size, x : x + size, 3 * image : 3 * image + 3] = own
        return planes[..., : self.info.planes]

    def relight(self, planes: Bytes, light: Floats) -> Bytes:
        """`planes` [row, column, plane] under the unit vector `light`, as sRGB [row, column, 3]."""
        pixels = planes.reshape(-1, planes.shape[2])
        colours = np.empty((len(pixels), 3), np.uint8)
        for start in range(0, len(pixels), _PIXELS_AT_ONCE):
            part = slice(start, start + _PIXELS_AT_ONCE)
            colours[part] = to_bytes(self._decoder.relight(to_floats(pixels[part]), light))
        return colours.reshape(*planes.shape[:2], 3)


def _read_tile(path: Path, size: tuple[int, int]) -> Bytes:
    try:
        with Image.open(path, formats=["JPEG"]) as tile:
            if tile.size != size:
                raise damaged(path)
            return np.asarray(tile.convert("RGB"))
    except (OSError, Image.DecompressionBombError):
        raise damaged(path) from None

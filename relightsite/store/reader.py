"""Relights an encoded folder from its tiles, as the viewer does."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from relightsite.core.arrays import Bytes, Floats, to_bytes, to_floats
from relightsite.encodings import Decoder, UnusableDecoder
from relightsite.encodings.declaration import ENCODINGS
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.store.info import NORMALS, Info, damaged, read_info
from relightsite.store.jpeg import decompress
from relightsite.store.layout import Box, Layout, TilePosition

_PIXELS_AT_ONCE = 1 << 14


class Encoded:
    def __init__(self, folder: Path, info: Info, decoder: Decoder) -> None:
        self.folder = folder
        self.info = info
        self.size = info.width, info.height
        self.layout = Layout.of(info)
        self.decoder = decoder

    @classmethod
    def open(cls, folder: Path) -> "Encoded":
        info = read_info(folder)
        load = ENCODINGS[info.encoding].load_decoder if info.relights else LinearDecoder.load
        try:
            return cls(folder, info, load(folder))
        except UnusableDecoder as failure:
            raise damaged(failure.path) from None

    def planes(self, level: int | None = None, box: Box | None = None) -> Bytes:
        """[row, column, plane]: by default the whole of the full-size level."""
        level = self.layout.top if level is None else level
        return self.layout.assemble(level, box or (0, 0, *self.layout.size(level)), self.tile)

    def strips(self) -> Iterator[Bytes]:
        return self.layout.strips(self.tile)

    def normals(self, level: int | None = None, box: Box | None = None) -> Bytes:
        """(normal + 1) / 2 as [row, column, 3], of the same pixels as `planes`."""
        level = self.layout.top if level is None else level
        box = box or (0, 0, *self.layout.size(level))
        return self.layout.assemble(level, box, lambda place: self.image(place, NORMALS))

    def tile(self, place: TilePosition) -> Bytes:
        images = [self.image(place, image) for image in range(self.info.images)]
        return np.concatenate(images, 2)[..., : self.info.planes]

    def image(self, place: TilePosition, image: int | str) -> Bytes:
        path = self.folder / place.name(image)
        pixels = decompress(path.read_bytes(), place.size) if path.is_file() else None
        if pixels is None:
            raise damaged(path)
        return pixels

    def relight(self, planes: Bytes, light: Floats) -> Bytes:
        """`planes` [row, column, plane] under the unit vector `light`, as sRGB [row, column, 3]."""
        if self.info.is_photographs:
            nearest = int((np.array(self.info.lights) @ light).argmax())
            return planes[..., 3 * nearest : 3 * nearest + 3]
        pixels = planes.reshape(-1, planes.shape[2])
        colours = np.empty((len(pixels), 3), np.uint8)
        for start in range(0, len(pixels), _PIXELS_AT_ONCE):
            part = slice(start, start + _PIXELS_AT_ONCE)
            colours[part] = to_bytes(self.decoder.relight(to_floats(pixels[part]), light))
        return colours.reshape(*planes.shape[:2], 3)

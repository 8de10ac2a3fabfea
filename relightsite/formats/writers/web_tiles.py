"""Writes a web folder as OpenLIME reads it: Deep Zoom, tarzoom or itarzoom."""

import json
import math
import shutil
from pathlib import Path

from relightsite.core.arrays import Bytes
from relightsite.core.progress import Advance
from relightsite.formats.writers.openlime import WebObject
from relightsite.store.info import Info, Tiling
from relightsite.store.jpeg import write_tile
from relightsite.store.layout import Layout, TilePosition
from relightsite.store.pyramid import PyramidWriter

_TILE = 256
# These planes are compressed for the second time, which should cost as little as it can.
_STEP = 1


def write_web_folder(web: WebObject, info: Info, form: str, folder: Path, advance: Advance) -> None:
    # Level 0 is the first that fits in one tile, and must be larger than half of one.
    side = max(info.width, info.height)
    tile = min(_TILE, 1 << (side - 1).bit_length())
    layout = Layout(info.width, info.height, Tiling(size=tile, overlap=0), round_down=True)
    lowest = layout.top - math.ceil(math.log2(side / tile))
    numbers = range(web.first, web.first + web.images)

    def path(place: TilePosition, number: int) -> Path:
        return folder / place._replace(level=place.level - lowest).name(number)

    def sink(place: TilePosition, image: int, pixels: Bytes) -> None:
        if place.level >= lowest:
            tile = path(place, numbers[image])
            tile.parent.mkdir(parents=True, exist_ok=True)
            write_tile(tile, pixels, [_STEP] * 3)

    pyramids, rows = PyramidWriter(layout, sink), 0
    for strip in web.strips:
        pyramids.add(strip)
        rows += len(strip)
        advance(rows / info.height)
    size = {"width": info.width, "height": info.height, "format": "jpg"}
    scale = {"pixelSizeInMM": info.pixel_size} if info.pixel_size else {}
    (folder / "info.json").write_text(json.dumps(size | scale | web.fields))

    if form == "openlime":
        for number in numbers:
            (folder / f"plane_{number}.dzi").write_bytes(layout.descriptor().encode())
        return
    places = [place for level in range(lowest, layout.top + 1) for place in layout.places(level)]
    index = size | {"tilesize": tile, "overlap": 0, "nlevels": layout.top + 1 - lowest}
    if form == "itarzoom":
        index |= {"mode": "interleaved", "stride": web.images}
        _pack([path(p, number) for p in places for number in numbers], index, folder / "planes")
    else:
        for number in numbers:
            _pack([path(place, number) for place in places], index, folder / f"plane_{number}")
    for number in numbers:
        shutil.rmtree(folder / f"plane_{number}_files")


def _pack(tiles: list[Path], index: dict[str, object], stem: Path) -> None:
    offsets = [0]
    with stem.with_suffix(".tzb").open("wb") as archive:
        for tile in tiles:
            offsets.append(offsets[-1] + archive.write(tile.read_bytes()))
    stem.with_suffix(".tzi").write_text(json.dumps(index | {"offsets": offsets}))

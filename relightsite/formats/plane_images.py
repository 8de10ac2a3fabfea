"""The plane images of a web folder: whole pictures, Deep Zoom, Zoomify, tarzoom or itarzoom."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from pydantic import Field

from relightsite.capture import PHOTOGRAPH_SUFFIXES
from relightsite.capture.photograph import Photograph
from relightsite.core.arrays import Bytes
from relightsite.core.errors import error
from relightsite.core.folders import visible_entries
from relightsite.core.limits import check_size
from relightsite.encodings import Decoder
from relightsite.formats.validation import (
    ForeignModel,
    SideLength,
    read_json,
    read_xml,
    refused,
    validated,
)
from relightsite.store.info import Tiling
from relightsite.store.jpeg import decompress, without_metadata
from relightsite.store.layout import Layout, TilePosition
from relightsite.store.planes import Planes

# The largest texture that WebGL2 guarantees. A JPEG up to this size is used as it is.
_LARGEST_TILE = 2048
# For the levels and tiles that have to be made. Nothing is known of what the planes can bear.
IMPORT_STEP = 2
_LARGEST_TILE_BYTES = 64 << 20
_JPEG_START = b"\xff\xd8\xff"

# A tile's file and bytes. None where the source's coarser levels do not have that tile.
Fetch = Callable[[TilePosition], tuple[Path, bytes] | None]


class _Grid(ForeignModel):
    width: SideLength
    height: SideLength
    tilesize: int = Field(ge=16, le=4096)
    overlap: int = Field(default=0, ge=0, le=16)

    def layout(self) -> Layout:
        return Layout(self.width, self.height, Tiling(size=self.tilesize, overlap=self.overlap))


class _Index(_Grid):
    nlevels: int = Field(ge=1, le=20)
    offsets: list[float]
    stride: int = Field(default=1, ge=1)


def image_numbers(folder: Path) -> list[int]:
    names = (
        entry.name.partition(".")[0].removeprefix("plane_") for entry in folder.glob("plane_*")
    )
    return sorted({int(name) for name in names if name.isdecimal()})


def imported_planes(
    encoding: str,
    decoder: Decoder,
    folder: Path,
    size: tuple[int, int] | None,
    first: int = 0,
) -> Planes:
    """The images numbered from `first` that `decoder` needs. `size` is what info.json says."""
    check_size(folder / "info.json", *size or (1, 1))
    numbers = range(first, first + -(-decoder.planes // 3))
    steps = [IMPORT_STEP] * decoder.planes
    if _whole_picture(folder, first):
        found, strips, fetches = _whole_pictures(folder, numbers)
        layout = Layout(*found, Tiling(size=max(found), overlap=0))
    else:
        layouts, fetches = zip(*(_pyramid(folder, n, n - first) for n in numbers), strict=True)
        layout = layouts[0]
        check_size(folder, layout.width, layout.height)
        if len(set(layouts)) > 1:
            raise refused(folder, "the planes in this folder are tiled in different ways")
        strips = layout.strips(
            lambda place: np.dstack([_decoded(f, place, folder) for f in fetches])
        )
    if size and size != (layout.width, layout.height):
        raise refused(
            folder / "info.json",
            f"it gives a size of {size[0]} × {size[1]}, but the planes are {layout.width} × "
            f"{layout.height}",
        )

    def ready(place: TilePosition, image: int) -> bytes | None:
        _, data = fetches[image](place) or (None, b"")
        whole = place.level == layout.top or decompress(data, place.size) is not None
        return without_metadata(data) if whole and data.startswith(_JPEG_START) else None

    planes = Planes(
        encoding, (layout.width, layout.height), decoder, strips, steps, is_compact=False
    )
    if layout.tiles.size + 2 * layout.tiles.overlap > _LARGEST_TILE:
        return planes
    return replace(planes, tiles=layout.tiles, ready=ready)


def _whole_picture(folder: Path, number: int) -> Path | None:
    pictures = (p for p in visible_entries(folder) if p.suffix.lower() in PHOTOGRAPH_SUFFIXES)
    return next((path for path in pictures if path.stem == f"plane_{number}"), None)


def _missing(folder: Path, number: int) -> Exception:
    return error(folder, f"plane_{number} is missing from this folder. Copy the whole folder.")


def _whole_pictures(
    folder: Path, numbers: range
) -> tuple[tuple[int, int], Iterator[Bytes], Sequence[Fetch]]:
    pictures = []
    for number in numbers:
        if not (path := _whole_picture(folder, number)):
            raise _missing(folder, number)
        pictures.append(Photograph(path, "planes"))
        if pictures[-1].size != pictures[0].size:
            raise refused(path, f"this plane's size differs from that of {pictures[0].path.name}")

    def fetch(picture: Photograph) -> Fetch:
        path = picture.path
        return lambda place: (path, path.read_bytes()) if place.size == picture.size else None

    strips = map(np.dstack, zip(*(picture.strips() for picture in pictures), strict=True))
    return pictures[0].size, strips, [fetch(picture) for picture in pictures]


def _decoded(fetch: Fetch, place: TilePosition, folder: Path) -> Bytes:
    path, data = fetch(place) or (folder, b"")
    pixels = decompress(data, place.size)
    if pixels is None:
        tile = f"the full-size tile {place.column}_{place.row}"
        raise refused(path, f"{tile} is missing, damaged or of the wrong size")
    return pixels


def _pyramid(folder: Path, number: int, position: int) -> tuple[Layout, Fetch]:
    if (descriptor := folder / f"plane_{number}.dzi").exists():
        return _deep_zoom(descriptor)
    if (descriptor := folder / f"plane_{number}" / "ImageProperties.xml").exists():
        return _zoomify(descriptor)
    if (index := folder / f"plane_{number}.tzi").exists():
        return _archive(index, 0)
    if (index := folder / "planes.tzi").exists():
        return _archive(index, position)
    raise _missing(folder, number)


def _attributes(path: Path) -> dict[str, object]:
    return {k.lower(): v for each in read_xml(path).iter() for k, v in each.attrib.items()}


def _zoomify(path: Path) -> tuple[Layout, Fetch]:
    layout = validated(_Grid, _attributes(path), path).layout()
    # Which group a tile is in depends on how a tool rounds the levels' sizes.
    tiles = {tile.stem: tile for tile in path.parent.glob("TileGroup*/[0-9]*-*-*.*")}
    tiers = (name.partition("-")[0] for name in tiles)
    top = max((int(tier) for tier in tiers if tier.isdecimal()), default=0)

    def fetch(place: TilePosition) -> tuple[Path, bytes]:
        tile = tiles.get(f"{top - layout.top + place.level}-{place.column}-{place.row}")
        return (tile, tile.read_bytes()) if tile else (path.parent, b"")

    return layout, fetch


def _deep_zoom(path: Path) -> tuple[Layout, Fetch]:
    fields = _attributes(path)
    layout = validated(_Grid, fields, path).layout()
    tiles = path.with_name(f"{path.stem}_files")
    suffix = str(fields.get("format")).lower()
    suffix = suffix if suffix in ("jpeg", "png") else "jpg"
    # Tools differ in where they start counting levels, but the highest is always full size.
    top = max((int(e.name) for e in visible_entries(tiles) if e.name.isdecimal()), default=0)

    def fetch(place: TilePosition) -> tuple[Path, bytes]:
        tile = tiles / str(top - layout.top + place.level) / f"{place.column}_{place.row}.{suffix}"
        return tile, tile.read_bytes() if tile.is_file() else b""

    return layout, fetch


def _archive(path: Path, position: int) -> tuple[Layout, Fetch]:
    index = validated(_Index, read_json(path), path)
    layout, archive = index.layout(), path.with_suffix(".tzb")
    if position >= index.stride:
        raise refused(path, f"it holds {index.stride} plane images, and more are needed")
    if not archive.is_file() or archive.stat().st_size < max(index.offsets, default=0) * (1 - 1e-6):
        raise refused(archive, "this archive is missing or cut short")

    levels = range(max(0, layout.top + 1 - index.nlevels), layout.top + 1)
    for grid in (replace(layout, round_down=True), layout):
        if sum(grid.count(level) for level in levels) * index.stride + 1 == len(index.offsets):
            break
    else:
        raise refused(path, "its number of tiles does not match the picture's size")
    order = {p[:3]: n for n, p in enumerate(p for level in levels for p in grid.places(level))}

    def fetch(place: TilePosition) -> tuple[Path, bytes] | None:
        if place[:3] not in order:
            return None
        entry = order[place[:3]] * index.stride + position
        return archive, _jpeg_between(archive, *index.offsets[entry : entry + 2])

    return layout, fetch


def _jpeg_between(archive: Path, start: float, end: float) -> bytes:
    """Some writers keep offsets as 32-bit floats, which beyond 16 MiB are a few bytes out."""
    slack = int(end) >> 23 if end > 1 << 24 else 0
    if not 0 <= start < end < start + _LARGEST_TILE_BYTES:
        return b""
    with archive.open("rb") as file:
        file.seek(max(0, int(start) - slack))
        data = file.read(int(end - start) + 2 * slack)
    if slack and 0 <= (begin := data.find(_JPEG_START)) <= 2 * slack:
        return data[begin : data.rfind(b"\xff\xd9") + 2]
    return data

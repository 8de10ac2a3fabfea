"""WebRTIViewer's folder: an info.xml, and a quadtree of tiles with a .ptm's or an .rti's bytes."""

import re
from functools import lru_cache
from pathlib import Path
from typing import Literal

import numpy as np
from pydantic import Field

from relightsite.capture.photograph_set import SourceMissing
from relightsite.core.arrays import Bytes
from relightsite.core.errors import Problem, RelightError
from relightsite.core.folders import visible_entries
from relightsite.core.limits import check_size
from relightsite.core.progress import Reporter
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.legacy import check_scales
from relightsite.formats.readers.ptm import ptm_planes
from relightsite.formats.readers.rti import hsh_planes
from relightsite.formats.validation import (
    ForeignModel,
    Number,
    SideLength,
    read_xml,
    refused,
    validated,
)
from relightsite.store.jpeg import decompress
from relightsite.store.planes import Planes

_TERMS = {"LRGB_PTM": (6,), "RGB_PTM": (6,), "HSH_RTI": (4, 9, 16)}


class _Info(ForeignModel):
    type: Literal["LRGB_PTM", "RGB_PTM", "HSH_RTI", "IMAGE"]
    format: Literal["0", "1"] = "0"
    width: SideLength
    height: SideLength
    scale: list[Number]
    bias: list[Number]
    tile_size: int = Field(ge=1, le=8192)
    square_size: int = Field(ge=1, le=1 << 17)

    @property
    def layers(self) -> int:
        return {"IMAGE": 1, "LRGB_PTM": 3}.get(self.type, len(self.scale))


def _info(path: Path) -> _Info:
    root = read_xml(path, 20_000_000)
    fields: dict[str, object] = {k: v for each in root.iter() for k, v in each.attrib.items()}
    fields |= {tag.lower(): root.findtext(f".//{tag}", "").split() for tag in ("Scale", "Bias")}
    tree = [line.split()[0] for line in root.findtext("Tree", "").split("\n") if line.strip()]
    fields |= dict(zip(("tile_size", "square_size"), tree[1:3], strict=False))
    info = validated(_Info, fields, path)
    check_size(path, info.width, info.height)
    across, rest = divmod(info.square_size, info.tile_size)
    if rest or across.bit_count() != 1 or info.square_size < max(info.width, info.height):
        raise refused(path, "its tree of tiles does not fit the picture's size")
    if info.type != "IMAGE":
        if len(info.scale) not in _TERMS[info.type] or len(info.bias) != len(info.scale):
            raise refused(path, f"it has the wrong number of scales or biases for {info.type}")
        check_scales(np.array(info.scale), path)
    return info


def _node(folder: Path, info: _Info, node: int) -> Bytes:
    """[row, column, layer, 3], without its border."""
    layers = []
    for layer in range(info.layers):
        path = folder / f"{node + 1}_{layer + 1}.{'png' if info.format == '1' else 'jpg'}"
        size = (info.tile_size + 2, info.tile_size + 2)
        if (pixels := decompress(path.read_bytes(), size) if path.is_file() else None) is None:
            raise refused(path, "this tile is missing, damaged or of the wrong size")
        layers.append(pixels[1:-1, 1:-1])
    return np.stack(layers, 2)


def _is_lower_half_first(folder: Path, info: _Info) -> bool:
    """Among a node's children. It is so in published folders, but the root has the last word."""
    try:
        root, *children = (_node(folder, info, node) for node in range(5))
    except RelightError:
        return True
    halves = [np.concatenate(pair, 1) for pair in (children[:2], children[2:])]
    misses = [
        abs(np.concatenate(order)[::2, ::2].astype(int) - root).mean()
        for order in (halves[::-1], halves)
    ]
    return bool(misses[0] <= misses[1])


def _leaf(info: _Info, column: int, row: int, is_lower_half_first: bool) -> int:
    node = 0
    for bit in reversed(range((info.square_size // info.tile_size).bit_length() - 1)):
        node = 4 * node + 1 + (column >> bit & 1) + 2 * (row >> bit & 1 ^ is_lower_half_first)
    return node


def _read(path: Path, report: Reporter) -> Planes:
    info = _info(path)
    size, side = (info.width, info.height), info.tile_size
    # The picture lies in the middle of the tree's square.
    left, top = ((info.square_size - length) // 2 for length in size)
    columns = range(left // side, (left + info.width - 1) // side + 1)
    is_lower_half_first = _is_lower_half_first(path.parent, info)

    @lru_cache(2)
    def band(row: int) -> Bytes:
        nodes = (_leaf(info, column, row, is_lower_half_first) for column in columns)
        tiles = np.concatenate([_node(path.parent, info, node) for node in nodes], 1)
        tiles = tiles[:, left % side :][:, : info.width]
        ordered = np.roll(tiles, 1, 2) if info.type == "LRGB_PTM" else tiles.swapaxes(2, 3)
        return ordered.reshape(side, info.width, -1)

    def rows(span: slice) -> Bytes:
        places = (divmod(top + y, side) for y in range(info.height)[span])
        return np.stack([band(row)[within] for row, within in places])

    if info.type == "IMAGE":
        return Planes.of_image(size, (rows(slice(y, y + 64)) for y in range(0, info.height, 64)))
    scales, biases = np.array(info.scale), np.array(info.bias)
    if info.type == "HSH_RTI":
        return hsh_planes(size, rows, scales, biases)
    return ptm_planes(size, rows, scales, biases, info.type == "LRGB_PTM")


def _files(path: Path) -> tuple[Path, ...]:
    entries = visible_entries(path.parent)
    if not (tiles := [each for each in entries if re.fullmatch(r"\d+_\d+\.(jpg|png)", each.name)]):
        message = "there are no tiles here (1_1.jpg and so on). Copy the whole folder."
        raise SourceMissing(Problem(path.parent, message))
    return (path, *tiles)


def _is_part(path: Path, files: list[Path]) -> bool:
    """Other things are called info.xml too, and the file that it was made from is better."""
    others = [each for each in IMPORT_FORMATS.values() if not each.matches(path)]
    if not path.is_file() or any(each.matches(file) for each in others for file in files):
        return True
    with path.open("rb") as file:
        return b"<MultiRes" not in file.read(1000)


IMPORT_FORMATS.register(
    ImportFormat(
        "webrti", _read, file_name="info.xml", check=_info, files=_files, is_part=_is_part, order=50
    )
)

"""Writes the pyramids of an object's planes and normals."""

from pathlib import Path

import numpy as np

from relightsite.core.arrays import Bytes
from relightsite.core.parallel import ahead, threads
from relightsite.core.progress import Advance
from relightsite.encodings.normals import normals_of_planes
from relightsite.store.info import (
    NORMALS,
    Info,
)
from relightsite.store.inventory import folder_names
from relightsite.store.jpeg import write_tile
from relightsite.store.layout import Layout, TilePosition
from relightsite.store.planes import Planes
from relightsite.store.pyramid import PyramidWriter

# The third part follows from the other two, near enough.
NORMAL_STEPS = (6, 6, 32)
_PIXELS_IN_A_TASK = 16_384


def write_pyramids(folder: Path, info: Info, planes: Planes, advance: Advance) -> None:
    def write_planes(place: TilePosition, image: int, pixels: Bytes) -> None:
        steps = planes.steps and planes.steps[3 * image : 3 * image + 3]
        if data := planes.ready(place, image):
            (folder / place.name(image)).write_bytes(data)
        else:
            write_tile(folder / place.name(image), pixels, steps, planes.coarseness)

    def write_normals(place: TilePosition, image: int, pixels: Bytes) -> None:
        write_tile(folder / place.name(NORMALS), pixels, NORMAL_STEPS, planes.coarseness)

    for name in folder_names(info):
        (folder / name).mkdir(parents=True, exist_ok=True)
    layout, rows = Layout.of(info), 0
    with threads() as pool:
        of_planes = PyramidWriter(layout, write_planes, pool)
        of_normals = PyramidWriter(layout, write_normals, pool)
        estimate = None
        for strip in ahead(planes.strips):
            own, normals = np.split(strip, [info.planes], 2)
            of_planes.add(own)
            if info.normals and not normals.size:
                estimate = estimate or normals_of_planes(planes.decoder)
                pixels = own.reshape(-1, info.planes)
                parts = np.array_split(pixels, -(-len(pixels) // _PIXELS_IN_A_TASK))
                normals = np.concatenate(list(pool.map(estimate, parts))).reshape(len(own), -1, 3)
            if info.normals:
                of_normals.add(normals)
            rows += len(strip)
            advance(rows / info.height)
    if rows != info.height:
        raise ValueError(f"The strips have {rows} rows, but the picture is {info.height} high.")
    for name in info.pyramids:
        (folder / f"{name}.dzi").write_bytes(layout.descriptor().encode())

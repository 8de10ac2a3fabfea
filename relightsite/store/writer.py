"""Writes an encoded folder, whole or not at all."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import numpy as np
from PIL.Image import Image

from relightsite.core.arrays import Bytes, Floats
from relightsite.core.folders import write_file
from relightsite.core.parallel import ahead, threads
from relightsite.core.progress import Advance, Reporter
from relightsite.core.safe_writes import replacing
from relightsite.encodings import Decoder
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.normals import normals_of_planes
from relightsite.store.depth import SIDE, write_depth
from relightsite.store.heights import estimated_heights, false_tilt
from relightsite.store.info import (
    IMAGE,
    INFO,
    MASK,
    NORMALS,
    Fingerprint,
    Info,
    Tiling,
    damaged,
    write_info,
)
from relightsite.store.inventory import check_complete, file_names, folder_names, revision_of
from relightsite.store.jpeg import write_tile
from relightsite.store.layout import Layout, TilePosition
from relightsite.store.mask import find_mask
from relightsite.store.poster import opening_light, write_stills
from relightsite.store.pyramid import PyramidWriter
from relightsite.store.reader import Encoded

# The third part follows from the other two, near enough.
_NORMAL_STEPS = (4, 4, 12)
_PIXELS_IN_A_TASK = 16_384


@dataclass(frozen=True)
class Planes:
    """An object that has been fitted or imported, on its way to the store."""

    encoding: str
    size: tuple[int, int]
    decoder: Decoder
    # From top to bottom, as [row, column, plane]. A normal map may follow as three more planes.
    strips: Iterable[Bytes]
    # JPEG steps, one a plane. None for an ordinary picture.
    steps: Sequence[int] | None
    lights: Floats = field(default_factory=lambda: np.zeros((0, 3), np.float32))
    tiles: Tiling = field(default_factory=Tiling)
    # A tile's JPEG for one image, where there already is one that can be used as it is.
    ready: Callable[[TilePosition, int], bytes | None] = lambda place, image: None
    psnr_on_fitted_lights: float | None = None
    pixel_size: float | None = None
    reduction: float = 1
    # Of surface maps that came with a depth map, in its pixels.
    heights: Floats | None = None
    # The curator's mask, and files for the curator by name.
    mask_image: Image | None = None
    reports: Mapping[str, bytes] = field(default_factory=dict)
    corrections: Sequence[str] = ()

    @classmethod
    def of_image(cls, size: tuple[int, int], strips: Iterable[Bytes], reduction: float = 1) -> Self:
        """A picture that cannot be relit. `strips` are sRGB [row, column, 3]."""
        return cls(IMAGE, size, LinearDecoder.of_image(), strips, None, reduction=reduction)


def write_encoded(target: Path, planes: Planes, fingerprint: Fingerprint, report: Reporter) -> Info:
    info = Info(
        encoding=planes.encoding,
        width=planes.size[0],
        height=planes.size[1],
        planes=planes.decoder.planes,
        tiles=planes.tiles,
        lights=planes.lights.astype(float).round(4).tolist(),
        light=opening_light(planes.lights),
        normals=planes.encoding != IMAGE,
        psnr_on_fitted_lights=planes.psnr_on_fitted_lights,
        pixel_size=planes.pixel_size,
        reduction=round(planes.reduction, 6) if planes.reduction > 1 else None,
        corrections=list(planes.corrections) or None,
        fingerprint=fingerprint,
    )
    with report.task("Writing tiles") as advance, replacing(target) as folder:
        _write_pyramids(folder, info, planes, advance)
        planes.decoder.save(folder)
        encoded = Encoded(folder, info, planes.decoder)
        with threads() as pool:
            stills = pool.submit(write_stills, encoded)
            if mask_image := planes.mask_image or find_mask(encoded):
                mask_image.save(folder / MASK, optimize=True)
            stills.result()
        if info.normals:
            info = _with_shape(folder, info.model_copy(update={"mask": bool(mask_image)}), planes)
        for name, data in planes.reports.items():
            write_file(folder / name, data)
        return _seal(folder, info)


def _with_shape(folder: Path, info: Info, planes: Planes) -> Info:
    """Measures the false tilt of the normals, and writes the depth map of surface maps."""
    info = info.model_copy(update={"tilt": false_tilt(Encoded(folder, info, planes.decoder))})
    if not info.is_surface_maps:
        return info
    heights = planes.heights
    if heights is None:
        heights = estimated_heights(Encoded(folder, info, planes.decoder), SIDE // 2)
    return info.model_copy(update={"relief": write_depth(folder, heights)})


def copy_encoded(
    target: Path, source: Encoded, mask_image: Image | None, fingerprint: Fingerprint
) -> Info:
    info = source.info
    check_complete(source.folder, info)
    if revision_of(source.folder, info) != info.revision:
        raise damaged(source.folder)
    with replacing(target) as folder:
        for name in set(file_names(info)) - {INFO}:
            write_file(folder / name, (source.folder / name).read_bytes())
        if mask_image:
            mask_image.save(folder / MASK, optimize=True)
        return _seal(folder, info.model_copy(update={"fingerprint": fingerprint}))


def _write_pyramids(folder: Path, info: Info, planes: Planes, advance: Advance) -> None:
    def write_planes(place: TilePosition, image: int, pixels: Bytes) -> None:
        steps = planes.steps and planes.steps[3 * image : 3 * image + 3]
        if steps and place.level < layout.top:
            # These are the levels first seen, and no averaging hides their noise. They are small.
            steps = [math.ceil(step / 2) for step in steps]
        if data := planes.ready(place, image):
            (folder / place.name(image)).write_bytes(data)
        else:
            write_tile(folder / place.name(image), pixels, steps)

    def write_normals(place: TilePosition, image: int, pixels: Bytes) -> None:
        write_tile(folder / place.name(NORMALS), pixels, _NORMAL_STEPS)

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


def _seal(folder: Path, info: Info) -> Info:
    info = info.model_copy(update={"mask": (folder / MASK).exists()})
    info = info.model_copy(update={"revision": revision_of(folder, info)})
    write_info(folder, info)
    return info

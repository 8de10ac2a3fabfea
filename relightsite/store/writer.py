"""Writes an encoded folder, whole or not at all."""

import hashlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from relightsite.arrays import Bytes, Floats
from relightsite.encodings import Decoder
from relightsite.folders import files_below, replacing, write_file
from relightsite.progress import Advance
from relightsite.store.fingerprint import file_digest
from relightsite.store.info import Fingerprint, Info, StoredEncoding, Tiling, write_info
from relightsite.store.jpeg import compress
from relightsite.store.layout import Layout, Place
from relightsite.store.poster import opening_light, write_stills
from relightsite.store.pyramid import PyramidWriter
from relightsite.store.reader import Encoded


@dataclass(frozen=True)
class Planes:
    """An object that has been fitted or imported, on its way to the store."""

    encoding: StoredEncoding
    size: tuple[int, int]
    decoder: Decoder
    # From top to bottom, as [row, column, plane].
    strips: Iterable[Bytes]
    # JPEG steps, one a plane. None for an ordinary picture.
    steps: Sequence[int] | None
    lights: Floats = field(default_factory=lambda: np.zeros((0, 3), np.float32))
    tiles: Tiling = field(default_factory=Tiling)
    # A tile's JPEG for one image, where there already is one that can be used as it is.
    ready: Callable[[Place, int], bytes | None] = lambda place, image: None
    psnr_on_fitted_lights: float | None = None
    pixel_size: float | None = None


def write_encoded(target: Path, planes: Planes, mark: Fingerprint, advance: Advance) -> Info:
    info = Info(
        encoding=planes.encoding,
        width=planes.size[0],
        height=planes.size[1],
        planes=planes.decoder.planes,
        tiles=planes.tiles,
        lights=planes.lights.astype(float).round(4).tolist(),
        light=opening_light(planes.lights),
        psnr_on_fitted_lights=planes.psnr_on_fitted_lights,
        pixel_size=planes.pixel_size,
        fingerprint=mark,
    )
    layout = Layout.of(info)
    with replacing(target) as folder:

        def write_tile(place: Place, image: int, pixels: Bytes) -> None:
            steps = planes.steps and planes.steps[3 * image : 3 * image + 3]
            write_file(
                folder / place.name(image), planes.ready(place, image) or compress(pixels, steps)
            )

        pyramids, rows = PyramidWriter(layout, write_tile), 0
        for strip in planes.strips:
            pyramids.add(strip)
            rows += len(strip)
            advance(rows / info.height)
        for image in range(info.images):
            (folder / f"plane_{image}.dzi").write_bytes(layout.descriptor().encode())
        planes.decoder.save(folder)
        write_stills(Encoded(folder, info, planes.decoder))

        digests = "".join(map(file_digest, files_below(folder)))
        revision = hashlib.sha256(digests.encode()).hexdigest()[:12]
        info = info.model_copy(update={"revision": revision})
        write_info(folder, info)
    return info

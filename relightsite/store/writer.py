"""Writes an encoded folder, whole or not at all."""

import hashlib
from collections.abc import Iterable
from pathlib import Path

from relightsite.arrays import Bytes
from relightsite.encodings import Decoder
from relightsite.folders import files_below, replacing
from relightsite.store.fingerprint import file_digest
from relightsite.store.info import Info, write_info
from relightsite.store.layout import Layout
from relightsite.store.poster import write_stills
from relightsite.store.pyramid import PyramidWriter
from relightsite.store.reader import Encoded


def write_encoded(
    target: Path, info: Info, decoder: Decoder, strips: Iterable[Bytes], step: int
) -> Info:
    """`strips` are the planes from top to bottom, as [row, column, plane]."""
    layout = Layout.of(info)
    with replacing(target) as folder:
        pyramids = PyramidWriter(folder, layout, step)
        for strip in strips:
            pyramids.add(strip)
        for image in range(info.images):
            (folder / f"plane_{image}.dzi").write_bytes(layout.descriptor().encode())
        decoder.save(folder)
        write_stills(Encoded(folder, info, decoder))

        digests = "".join(map(file_digest, files_below(folder)))
        revision = hashlib.sha256(digests.encode()).hexdigest()[:12]
        info = info.model_copy(update={"revision": revision})
        write_info(folder, info)
    return info

"""The files that make an encoded folder complete."""

import hashlib
from collections.abc import Iterator
from pathlib import Path

from relightsite.capture.photograph_set import CONTACT_SHEET, FOUND_LIGHTS
from relightsite.core.stand_ins import POINTER_BYTES, stand_in
from relightsite.encodings.declaration import ENCODINGS
from relightsite.store.info import (
    DEPTH,
    INFO,
    MASK,
    POSTER,
    RELIT_THUMBNAIL,
    THUMBNAIL,
    Info,
    damaged,
)
from relightsite.store.layout import Layout


def untiled_names(info: Info) -> Iterator[str]:
    yield from (INFO, POSTER, THUMBNAIL, "decoder.json")
    if info.relights:
        yield RELIT_THUMBNAIL
        yield from ENCODINGS[info.encoding].files
    if info.is_surface_maps:
        yield DEPTH
    if info.mask:
        yield MASK


def file_names(info: Info) -> Iterator[str]:
    """Paths within the folder. Only these are published, whatever else has been put there."""
    yield from untiled_names(info)
    layout = Layout.of(info)
    for image in info.pyramids:
        yield f"{image}.dzi"
        for level in range(layout.top + 1):
            yield from (place.name(image) for place in layout.places(level))


def folder_names(info: Info) -> list[str]:
    """The folder itself, and those within it that hold tiles."""
    levels = range(Layout.of(info).top + 1)
    return ["", *(f"{pyramid}_files/{level}" for pyramid in info.pyramids for level in levels)]


def entry_names(info: Info) -> set[str]:
    """What the folder itself lists."""
    return {name.partition("/")[0] for name in file_names(info)} | {FOUND_LIGHTS, CONTACT_SHEET}


def revision_of(folder: Path, info: Info) -> str:
    """A digest of all but info.json. Line ends do not count, since git may change them."""
    digest = hashlib.sha256()
    for name in sorted(set(file_names(info)) - {INFO}):
        data = (folder / name).read_bytes()
        digest.update(data.replace(b"\r", b"") if name.endswith((".json", ".dzi")) else data)
    return digest.hexdigest()[:12]


def check_complete(folder: Path, info: Info) -> None:
    for name in file_names(info):
        path = folder / name
        size = path.stat().st_size if path.is_file() else 0
        if not size or (size <= POINTER_BYTES and stand_in(path)):
            raise damaged(path)

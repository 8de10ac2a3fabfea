"""The files that make an encoded folder complete."""

from collections.abc import Iterator
from pathlib import Path

from relightsite.choices import TRAINED
from relightsite.store.info import INFO, MASK, POSTER, THUMBNAIL, Info, damaged
from relightsite.store.layout import Layout


def file_names(info: Info) -> Iterator[str]:
    """Paths within the folder. Only these are published, whatever else has been put there."""
    yield from (INFO, POSTER, THUMBNAIL, "decoder.json")
    if info.encoding in TRAINED:
        yield "decoder.onnx"
    if info.mask:
        yield MASK
    layout = Layout.of(info)
    for image in info.pyramids:
        yield f"{image}.dzi"
        for level in range(layout.top + 1):
            yield from (place.name(image) for place in layout.places(level))


def check_complete(folder: Path, info: Info) -> None:
    for name in file_names(info):
        path = folder / name
        if not path.is_file() or not path.stat().st_size:
            raise damaged(path)

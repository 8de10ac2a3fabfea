"""One tile's bytes."""

import errno
import io
import os
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from PIL import Image, ImageFile
from PIL.JpegImagePlugin import JpegImageFile

from relightsite.core.arrays import Bytes
from relightsite.store.dead_zone import thinned

# An optimised JPEG must fit in one buffer, and Pillow's guess of its size is too low for noisy
# planes. This holds the largest tile at eight bytes a pixel.
ImageFile.MAXBLOCK = max(ImageFile.MAXBLOCK, 8 * 2048**2)
_QUALITY = 88


def write_tile(
    path: Path, pixels: Bytes, steps: Sequence[int] | None, coarseness: float = 1
) -> None:
    """[row, column, 3] as planes with a quantisation step each, or without steps as a picture."""
    planes = pixels.transpose(2, 0, 1)
    steps = steps and [min(255, round(step * coarseness)) for step in steps]
    if steps and max(steps) > 1:
        planes = thinned(planes, steps)
    # Pillow interleaves separate planes several times as fast as NumPy does.
    image = Image.merge("RGB", [Image.fromarray(np.ascontiguousarray(each)) for each in planes])
    if steps is None:
        # libjpeg's steps grow in proportion as the quality falls from 100 to 50.
        write_jpeg(path, image, quality=round(100 - (100 - _QUALITY) * coarseness), subsampling=0)
    else:
        # Planes are data: no colour transform, no subsampling, no preference for low frequencies.
        tables = [[step] * 64 for step in (*steps, 255, 255)[:3]]
        write_jpeg(path, image, keep_rgb=True, subsampling=0, qtables=tables)


def steps_of(path: Path) -> list[int]:
    """Of a tile's three planes. Another tool's tables may not be flat, and give their least."""
    with Image.open(path, formats=["JPEG"]) as image:
        assert isinstance(image, JpegImageFile)
        steps = [min(image.quantization[table]) for *_, table in image.layer]
    return (3 * steps)[:3]


def write_jpeg(path: Path, image: Image.Image, **options: object) -> None:
    # Into a real file, since only then can other threads run meanwhile.
    with path.open("w+b", buffering=0) as file:
        image.save(file, "JPEG", optimize=True, **options)
        # Pillow does not notice when a disk fills up partway through its last write.
        file.seek(max(0, file.seek(0, os.SEEK_END) - 2))
        if file.read() != b"\xff\xd9":
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), str(path))


def decompress(data: bytes, size: tuple[int, int], mode: str = "RGB") -> Bytes | None:
    """None unless `data` is a whole JPEG or PNG of this width and height."""
    try:
        with Image.open(io.BytesIO(data), formats=["JPEG", "PNG"]) as image:
            return np.asarray(image.convert(mode)) if image.size == size else None
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        return None


def without_metadata(data: bytes) -> bytes:
    """A JPEG without EXIF, XMP or comments. They can hold a place, and make browsers turn it."""
    kept, at = [data[:2]], 2
    while data[at] == 0xFF and (0xE0 <= data[at + 1] <= 0xEF or data[at + 1] == 0xFE):
        end = at + 2 + int.from_bytes(data[at + 2 : at + 4])
        if data[at + 1] not in (0xE1, 0xED, 0xFE):
            kept.append(data[at:end])
        at = end
    return b"".join([*kept, data[at:]])

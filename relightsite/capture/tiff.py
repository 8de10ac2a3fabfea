"""What a TIFF's directory says that libvips does not pass on."""

import math
import struct
import warnings
from pathlib import Path
from typing import Any

_COMPRESSION, _EXTRA_SAMPLES = 259, 338
_UNREAD_COMPRESSIONS = {
    6: "old-style JPEG",
    34712: "JPEG 2000",
    34887: "LERC",
    34925: "LZMA",
    50000: "ZSTD",
    50001: "WebP",
    50002: "JPEG XL",
    52546: "JPEG XL",
}


def _tags(path: Path) -> Any:
    """Of its first picture. Empty if they cannot be read."""
    from PIL.TiffImagePlugin import ImageFileDirectory_v2

    try:
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            start = file.read(16)
            tags = ImageFileDirectory_v2(start if b"+" in start[2:4] else start[:8])
            file.seek(tags.next)
            tags.load(file)
            return tags
    except (OSError, SyntaxError, ValueError, OverflowError, MemoryError, struct.error):
        return {}


def end_of_pixels(path: Path) -> float:
    tags = _tags(path)
    try:
        starts, lengths = tags.get(273) or tags[324], tags.get(279) or tags[325]
        return float(max(map(sum, zip(starts, lengths, strict=True))))
    except (ValueError, KeyError, TypeError):
        return math.inf


def unread_compression(path: Path) -> str | None:
    """Its name, if it is one that libvips is usually built without."""
    return _UNREAD_COMPRESSIONS.get(_tags(path).get(_COMPRESSION))


def shown_bands(path: Path, count: int) -> list[int]:
    """Its colours and its transparency. Photoshop also saves selections and spot colours there."""
    extras = _tags(path).get(_EXTRA_SAMPLES)
    if not isinstance(extras, tuple) or (colours := count - len(extras)) < 1:
        return list(range(count))
    return [*range(colours), *[colours + n for n, kind in enumerate(extras) if kind in (1, 2)][:1]]

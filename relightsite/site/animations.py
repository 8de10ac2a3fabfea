"""Animated PNG and WebP files, which are published with their frames as they are."""

from collections.abc import Iterator
from typing import Literal

_PNG_METADATA = (b"eXIf", b"tEXt", b"iTXt", b"zTXt", b"tIME")
_WEBP_METADATA = (b"EXIF", b"XMP ")
_WEBP_METADATA_FLAGS = 0b1100


def animation_in(data: bytes) -> bytes | None:
    """The file without its camera data and other notes. None if it is a still picture."""
    if data.startswith(b"\x89PNG"):
        chunks = list(_chunks(data, 8, "big"))
        kept = b"".join(chunk for kind, chunk in chunks if kind not in _PNG_METADATA)
        return data[:8] + kept if b"acTL" in dict(chunks) else None
    chunks = list(_chunks(data, 12, "little")) if data.startswith(b"RIFF") else []
    if b"ANIM" not in dict(chunks):
        return None
    body = bytearray(b"".join(chunk for kind, chunk in chunks if kind not in _WEBP_METADATA))
    body[8] &= ~_WEBP_METADATA_FLAGS
    return b"RIFF" + (len(body) + 4).to_bytes(4, "little") + b"WEBP" + body


def _chunks(data: bytes, at: int, order: Literal["big", "little"]) -> Iterator[tuple[bytes, bytes]]:
    """Each one's kind, and all of its bytes. PNG has the length first, and a checksum last."""
    while at + 8 <= len(data):
        first, second = data[at : at + 4], data[at + 4 : at + 8]
        kind, written = (second, first) if order == "big" else (first, second)
        length = int.from_bytes(written, order)
        end = at + 8 + length + (4 if order == "big" else length % 2)
        yield kind, data[at:end]
        at = end

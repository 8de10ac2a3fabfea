"""One photograph, read from top to bottom as 8-bit sRGB."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Literal

import numpy as np
import pyvips

from relightsite.arrays import Bytes
from relightsite.capture.libvips import configure
from relightsite.errors import error, explained_os_errors

configure()

# Every step of libvips' pipeline keeps a buffer this tall.
_ROWS_AT_ONCE = 8
_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_REMEDY = 'Copy or export it again, or list it under "exclude" in item.yaml.'

# A lone image is turned upright by its EXIF. Planes are numbers, so their profile is ignored.
Role = Literal["photograph", "image", "planes"]


class Photograph:
    """Opening one reads only its header."""

    def __init__(self, path: Path, role: Role = "photograph") -> None:
        self.path = path
        self._remedy = _REMEDY if role == "photograph" else "Copy or export it again."
        with explained_os_errors(path), path.open("rb") as file:
            # libvips knows many more formats, whose loaders should not see a stray file.
            if not file.read(4).startswith(_SIGNATURES):
                raise error(path, f"this is not a JPEG, PNG or TIFF picture. {self._remedy}")
        with self._explained():
            source = pyvips.Source.new_from_file(str(path))
            image = pyvips.Image.new_from_source(source, "", access="sequential", fail_on="error")
            if image.format not in ("uchar", "ushort"):
                raise error(
                    path,
                    "this picture's numbers are floating-point, signed or 32-bit, so its white is "
                    "not known. Export it with 8 or 16 bits a channel.",
                )
            # A progressive JPEG or an interlaced PNG is decoded whole to give its first row.
            self.streams = not image.get_typeof("interlaced")
            if role == "image" and image.get_typeof("orientation") and image.get("orientation") > 1:
                image = image.copy_memory().autorot()
            if role == "planes" and image.bands < 3:
                raise error(path, f"this plane image does not have three channels. {self._remedy}")
            self._image = _as_srgb(image, managed=role != "planes")
            self._region = pyvips.Region.new(self._image)
        self.size: tuple[int, int] = (self._image.width, self._image.height)

    def spool(self, path: Path) -> None:
        """Decodes into the file `path` and reads from there, for one that does not stream."""
        with self._explained():
            self._image.vipssave(str(path))
            self._image = pyvips.Image.vipsload(str(path))
            self._region = pyvips.Region.new(self._image)

    def rows(self, top: int, count: int) -> Bytes:
        """[count, width, 3]. Each call must start where the last one ended."""
        rows = np.empty((count, self.size[0], 3), np.uint8)
        self.read_into(rows, top)
        return rows

    def read_into(self, rows: Bytes, top: int) -> None:
        """As `rows`, into an array that the caller has."""
        with self._explained():
            for start in range(0, len(rows), _ROWS_AT_ONCE):
                part = rows[start : start + _ROWS_AT_ONCE]
                data = self._region.fetch(0, top + start, self.size[0], len(part))
                part[:] = np.frombuffer(data, np.uint8).reshape(part.shape)

    def strips(self, rows: int = 64) -> Iterator[Bytes]:
        for top in range(0, self.size[1], rows):
            yield self.rows(top, min(rows, self.size[1] - top))

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except pyvips.Error:
            raise error(
                self.path, f"this picture is damaged or cut short. {self._remedy}"
            ) from None


def _as_srgb(image: pyvips.Image, managed: bool) -> pyvips.Image:
    if managed and image.hasalpha():
        image = image.flatten()
    if (
        managed
        and image.get_typeof("icc-profile-data")
        and not _is_srgb(image.get("icc-profile-data"))
    ):
        image = image.icc_transform("srgb", embedded=True, intent="relative")
    if (image.interpretation, image.bands, image.format) == ("srgb", 3, "uchar"):
        return image
    return image.colourspace("srgb")[:3].cast("uchar")


def _is_srgb(profile: bytes) -> bool:
    """Spares most camera files a conversion that costs more than decoding them."""
    return b"sRGB IEC61966-2.1" in profile and b"linear" not in profile.lower()

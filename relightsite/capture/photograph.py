"""One photograph, read from top to bottom as 8-bit sRGB."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pyvips

from relightsite.arrays import Bytes
from relightsite.errors import error, explained_os_errors

# The cache would keep decoders, and their files, open after we have finished with them.
pyvips.cache_set_max(0)
# Faults reach the user as our own errors.
logging.getLogger("pyvips").setLevel(logging.ERROR)

_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_REMEDY = 'Copy or export it again, or list it under "exclude" in item.yaml.'


class Photograph:
    """Opening one reads only its header."""

    def __init__(self, path: Path) -> None:
        self.path = path
        with explained_os_errors(path), path.open("rb") as file:
            # libvips knows many more formats, whose loaders should not see a stray file.
            if not file.read(4).startswith(_SIGNATURES):
                raise error(path, f"this is not a JPEG, PNG or TIFF picture. {_REMEDY}")
        with self._explained():
            source = pyvips.Source.new_from_file(str(path))
            image = pyvips.Image.new_from_source(source, "", access="sequential", fail_on="error")
            # A progressive JPEG or an interlaced PNG is decoded whole to give its first row.
            self.streams = not image.get_typeof("interlaced")
            self._image = _as_srgb(image)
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
        with self._explained():
            data = self._region.fetch(0, top, self.size[0], count)
        return np.frombuffer(data, np.uint8).reshape(count, self.size[0], 3)

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except pyvips.Error:
            raise error(self.path, f"this photograph is damaged or cut short. {_REMEDY}") from None


def _as_srgb(image: pyvips.Image) -> pyvips.Image:
    if image.hasalpha():
        image = image.flatten()
    if image.get_typeof("icc-profile-data") and not _is_srgb(image.get("icc-profile-data")):
        image = image.icc_transform("srgb", embedded=True, intent="relative")
    return image.colourspace("srgb")[:3].cast("uchar")


def _is_srgb(profile: bytes) -> bool:
    """Spares most camera files a conversion that costs more than decoding them."""
    return b"sRGB IEC61966-2.1" in profile and b"linear" not in profile.lower()

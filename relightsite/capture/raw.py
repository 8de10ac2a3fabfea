"""Camera RAW files, developed by LibRaw with nothing automatic."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from threading import Semaphore

import pyvips
import rawpy

from relightsite.capture.exif import exposure_of
from relightsite.capture.frame import Size
from relightsite.core.errors import error, explained_os_errors

# LibRaw's flips as EXIF orientations.
_ORIENTATIONS = {0: 1, 1: 2, 2: 4, 3: 3, 4: 5, 5: 8, 6: 6, 7: 7}
# Developing takes about 20 bytes for each pixel.
_AT_ONCE = Semaphore(2)


@dataclass(frozen=True)
class RawHeader:
    size: Size
    orientation: int
    white_balance: tuple[float, ...]
    exposure: float | None


@contextmanager
def _opened(path: Path) -> Iterator[rawpy.RawPy]:
    try:
        # From a file object, since LibRaw cannot open every name on every system.
        with explained_os_errors(path), path.open("rb") as file, rawpy.imread(file) as raw:
            yield raw
    except rawpy.LibRawError:
        raise error(
            path,
            "this RAW file is damaged, or from a camera that cannot be read. Copy it again, or "
            "export all the photographs as 16-bit TIFF with the same settings.",
        ) from None


def read_raw_header(path: Path) -> RawHeader:
    with explained_os_errors(path):
        status = path.stat()
    return _header(path, status.st_mtime_ns, status.st_size)


@lru_cache(2000)
def _header(path: Path, *stamp: int) -> RawHeader:
    """It is kept, since rawpy unpacks the whole file to give it."""
    with _opened(path) as raw:
        sizes, other = raw.sizes, raw.other
        balance = raw.camera_whitebalance
        red, green, blue, second = balance if min(balance[:3]) > 0 else raw.daylight_whitebalance
        return RawHeader(
            (sizes.width, sizes.height),
            _ORIENTATIONS.get(sizes.flip, 1),
            tuple(each / (green or 1) for each in (red, green, blue, second or green)),
            exposure_of(other.shutter_speed, other.aperture, other.iso_speed),
        )


def developed(path: Path, white_balance: tuple[float, ...], halved: bool) -> pyvips.Image:
    """Sixteen bits of linear light in sRGB's primaries, the way up that the sensor has it."""
    with _AT_ONCE, _opened(path) as raw:
        pixels = raw.postprocess(
            half_size=halved,
            gamma=(1, 1),
            output_bps=16,
            user_wb=list(white_balance),
            user_flip=0,
            no_auto_bright=True,
            # Or each photograph's brightest value would shift its scale.
            adjust_maximum_thr=0,
        )
    return pyvips.Image.new_from_array(
        pixels, interpretation="rgb16" if pixels.shape[2] > 1 else "grey16"
    )

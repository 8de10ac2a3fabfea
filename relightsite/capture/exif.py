"""What a camera recorded about its lens and exposure."""

import math
import struct
import warnings
from dataclasses import dataclass
from pathlib import Path

from PIL import Image

from relightsite.capture.frame import Size

_DETAILS = 0x8769
_SECONDS, _F_NUMBER, _SENSITIVITY = 0x829A, 0x829D, 0x8827
_FOCAL_LENGTH, _EQUIVALENT_FOCAL_LENGTH = 0x920A, 0xA405
_WIDTH, _HEIGHT = 0xA002, 0xA003
_X_RESOLUTION, _Y_RESOLUTION, _RESOLUTION_UNIT = 0xA20E, 0xA20F, 0xA210
_MILLIMETRES_IN_UNIT = {2: 25.4, 3: 10, 4: 1, 5: 0.001}
_FILM_DIAGONAL = 43.27
# In diagonals of the picture. A focal length outside these comes from tags that are wrong.
_WIDEST, _LONGEST = 0.2, 100


@dataclass(frozen=True)
class CameraRecord:
    # In the picture's pixels.
    focal_length: float | None = None
    # In proportion to how bright a steady light comes out.
    exposure: float | None = None


def exposure_of(seconds: float, f_number: float, sensitivity: float) -> float | None:
    """A manual lens gives no f-number, but does not change it either."""
    return seconds * (sensitivity or 100) / (f_number or 1) ** 2 or None


def camera_record(source: bytes | Path, size: Size) -> CameraRecord:
    """`source` is a block of EXIF or a TIFF file, whose picture is now of `size`."""
    tags = _tags(source)

    def number(tag: int) -> float:
        value = tags.get(tag, 0)
        try:
            found = float(value[0] if isinstance(value, tuple) else value)  # type: ignore[arg-type]
        except (TypeError, ValueError, IndexError, ZeroDivisionError):
            return 0
        return found if 0 < found < math.inf else 0

    diagonal = math.hypot(*size)
    unit = _MILLIMETRES_IN_UNIT.get(int(number(_RESOLUTION_UNIT)), 25.4)
    # The resolution is that of the picture as the camera saved it, before any reduction.
    reduced = max(size) / (max(number(_WIDTH), number(_HEIGHT)) or max(size))
    candidates = (
        number(_EQUIVALENT_FOCAL_LENGTH) * diagonal / _FILM_DIAGONAL,
        number(_FOCAL_LENGTH) * (number(_X_RESOLUTION) or number(_Y_RESOLUTION)) / unit * reduced,
    )
    return CameraRecord(
        next((each for each in candidates if _WIDEST < each / diagonal < _LONGEST), None),
        exposure_of(number(_SECONDS), number(_F_NUMBER), number(_SENSITIVITY)),
    )


def _tags(source: bytes | Path) -> dict[int, object]:
    """None at all if they are damaged: the picture itself may well be fine."""
    exif = Image.Exif()
    try:
        with warnings.catch_warnings(action="ignore"):
            if isinstance(source, bytes):
                exif.load(source)
                return {**exif, **exif.get_ifd(_DETAILS)}
            with source.open("rb") as file:
                exif.load_from_fp(file)
                return {**exif, **exif.get_ifd(_DETAILS)}
    except (OSError, SyntaxError, ValueError, TypeError, KeyError, OverflowError, struct.error):
        return {}

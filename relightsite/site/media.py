"""The curator's pictures, fit for the web: upright, of a fair size, and with no camera data."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from relightsite.core.errors import error

if TYPE_CHECKING:
    from PIL.Image import Image

_SIDE = 2000
_FORMATS = {
    ".jpg": "JPEG",
    ".jpeg": "JPEG",
    ".tif": "JPEG",
    ".tiff": "JPEG",
    ".png": "PNG",
    ".webp": "WEBP",
}
_ORIENTATION = 0x0112


def is_raster(path: Path) -> bool:
    return path.suffix.lower() in _FORMATS


def published_name(name: str) -> str:
    return f"{name}.jpg" if name.lower().endswith((".tif", ".tiff")) else name


@contextmanager
def _opened(path: Path) -> Iterator["Image"]:
    from PIL import Image

    try:
        with Image.open(path, formats=["JPEG", "PNG", "TIFF", "WEBP"]) as picture:
            yield picture
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        message = "this picture is damaged, or too large for a page. Export it again as a JPEG."
        raise error(path, message) from None


def size(path: Path) -> tuple[int, int]:
    with _opened(path) as picture:
        # Pillow reports a TIFF's size upright, and any other as it is stored.
        is_sideways = picture.format != "TIFF" and picture.getexif().get(_ORIENTATION) in (
            5,
            6,
            7,
            8,
        )
        width, height = picture.size[::-1] if is_sideways else picture.size
    scale = min(1, _SIDE / max(width, height))
    return max(1, round(width * scale)), max(1, round(height * scale))


def for_the_web(path: Path) -> bytes:
    from PIL import Image, ImageOps

    form = _FORMATS[path.suffix.lower()]
    with _opened(path) as opened:
        picture = ImageOps.exif_transpose(opened)
        profile = opened.info.get("icc_profile") if opened.mode in ("RGB", "RGBA", "P") else None
        if picture.mode.startswith("I"):
            picture = picture.point(lambda value: value / 257)
        picture = picture.convert(
            "RGBA" if form != "JPEG" and picture.has_transparency_data else "RGB"
        )
        picture = picture.resize(size(path), Image.Resampling.LANCZOS)
    picture.info.clear()
    data = io.BytesIO()
    picture.save(data, form, quality=86, optimize=True, icc_profile=profile)
    return data.getvalue()

"""The curator's pictures, fit for the web: upright, of a fair size, and with no camera data."""

import hashlib
import io
import json
import re
import unicodedata
from pathlib import Path
from typing import TYPE_CHECKING

from relightsite.capture.frame import Frame
from relightsite.site.animations import animation_in

if TYPE_CHECKING:
    from relightsite.capture.photograph import Photograph

_SIDE = 2000
_FORMATS = {
    ".jpg": "JPEG",
    ".jpeg": "JPEG",
    ".tif": "JPEG",
    ".tiff": "JPEG",
    ".png": "PNG",
    ".webp": "WEBP",
}
# What Netlify, Windows or a web server would refuse in a name, or take for something else.
_UNSAFE = re.compile(
    r'[#?%:*"<>|\\\x00-\x1f\x7f\ud800-\udfff]|[ .](?=/)'
    r"|(?<=/)(con|prn|aux|nul|com\d|lpt\d)(?=[./])",
    re.IGNORECASE,
)


def is_raster(path: Path) -> bool:
    return path.suffix.lower() in _FORMATS


def published_name(name: str, is_taken: bool = False) -> str:
    """`name` is within content/. One that has to change gets a digest, so that no two are alike."""
    name = unicodedata.normalize("NFC", name)
    usual = "media/" + name.removeprefix("media/")
    if (safe := _UNSAFE.sub("-", usual)) != usual or is_taken:
        stem, _, ending = safe.rpartition(".")
        digest = hashlib.sha256(name.encode(errors="surrogatepass")).hexdigest()[:6]
        safe = f"{stem.rstrip('-')}-{digest}.{ending}"
    return f"{safe}.jpg" if safe.lower().endswith((".tif", ".tiff")) else safe


def _opened(path: Path) -> "Photograph":
    from relightsite.capture.photograph import Photograph

    return Photograph(path, "image", frame=Frame(max_size=_SIDE))


def size_as_json(path: Path) -> bytes:
    return json.dumps(_opened(path).size).encode()


def for_the_web(path: Path) -> bytes:
    from PIL import Image

    form, picture = _FORMATS[path.suffix.lower()], _opened(path)
    if form != "JPEG" and (animation := animation_in(path.read_bytes())):
        return animation
    pixels = None if form == "JPEG" else picture.rgba()
    data = io.BytesIO()
    Image.fromarray(picture.whole() if pixels is None else pixels).save(
        data, form, quality=86, optimize=True
    )
    return data.getvalue()

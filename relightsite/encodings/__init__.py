"""Ways to turn a capture into planes and a decoder. Each is declared in a module of `methods`."""

from relightsite.collection import FitSettings
from relightsite.core.arrays import Bytes, Floats
from relightsite.core.progress import Advance
from relightsite.encodings.base import Decoder, Fit, FitFailed, UnusableDecoder
from relightsite.encodings.declaration import ENCODINGS, Encoding, FitRequest

__all__ = [
    "ENCODINGS",
    "Decoder",
    "Encoding",
    "Fit",
    "FitFailed",
    "FitRequest",
    "UnusableDecoder",
    "fit",
]


def fit(sample: Bytes, lights: Floats, settings: FitSettings, advance: Advance) -> Fit:
    """Fits on `sample` [pixel, light, 3], taken under `lights` [light, 3]."""
    request = FitRequest(sample, lights, settings.options, settings.quality, advance)
    return ENCODINGS[settings.encoding].fit(request)

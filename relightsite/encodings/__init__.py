"""Ways to turn a capture into planes and a decoder. Each is declared in a module of `methods`."""

from relightsite.collection import FitSettings
from relightsite.core.arrays import Colours, Floats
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


def fit(
    sample: Colours, lights: Floats, settings: FitSettings, advance: Advance, pixels: int = 0
) -> Fit:
    """Fits on `sample` [pixel, light, 3], taken under `lights` [light, 3], of so many `pixels`."""
    request = FitRequest(
        sample,
        lights,
        settings.options,
        settings.quality,
        advance,
        pixels,
        settings.corrections.gaps,
    )
    return ENCODINGS[settings.encoding].fit(request)

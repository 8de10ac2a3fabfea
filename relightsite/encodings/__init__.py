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
    sample: Colours,
    lights: Floats,
    settings: FitSettings,
    advance: Advance,
    pixels: int = 0,
    pairs: Colours | None = None,
) -> Fit:
    """The arguments are as in `FitRequest`."""
    request = FitRequest(
        sample,
        lights,
        settings.options,
        settings.quality,
        advance,
        pixels,
        settings.corrections.gaps,
        pairs,
    )
    return ENCODINGS[settings.encoding].fit(request)

"""Ways to turn a capture into planes and a decoder."""

from pathlib import Path

from relightsite.arrays import Bytes, Floats
from relightsite.choices import EncodingName, Quality
from relightsite.encodings.base import Decoder, Fit, FitFailed, UnusableDecoder
from relightsite.progress import Advance

__all__ = ["Decoder", "Fit", "FitFailed", "UnusableDecoder", "fit", "load_decoder"]


def fit(
    name: EncodingName, sample: Bytes, lights: Floats, quality: Quality, advance: Advance
) -> Fit:
    """Fits on `sample` [pixel, light, 3], taken under `lights` [light, 3]."""
    from relightsite.encodings.neural.fitting import RECIPES, fit_neural

    return fit_neural(sample, lights, RECIPES[quality], advance)


def load_decoder(name: EncodingName, folder: Path) -> Decoder:
    from relightsite.encodings.neural.runtime import OnnxDecoder

    return OnnxDecoder.load(folder)

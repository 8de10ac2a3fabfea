"""Ways to turn a capture into planes and a decoder."""

from importlib import import_module
from pathlib import Path

from relightsite.arrays import Bytes, Floats
from relightsite.choices import TRAINED
from relightsite.collection import FitSettings
from relightsite.encodings import brdf
from relightsite.encodings.base import Decoder, Fit, FitFailed, UnusableDecoder
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.progress import Advance

__all__ = ["Decoder", "Fit", "FitFailed", "UnusableDecoder", "fit", "load_decoder"]


def fit(sample: Bytes, lights: Floats, settings: FitSettings, advance: Advance) -> Fit:
    """Fits on `sample` [pixel, light, 3], taken under `lights` [light, 3]."""
    if settings.encoding in TRAINED:
        from relightsite.encodings.neural.fitting import fit_neural, recipe_for

        return fit_neural(sample, lights, recipe_for(settings), advance)
    if settings.encoding == "brdf":
        return brdf.fit(lights)
    module = import_module(f"{__name__}.linear.{settings.encoding}")
    fitted: Fit = module.fit(sample, lights, settings.options)
    return fitted


def load_decoder(encoding: str, folder: Path) -> Decoder:
    if encoding in TRAINED:
        from relightsite.encodings.neural.runtime import OnnxDecoder

        return OnnxDecoder.load(folder)
    return brdf.BrdfDecoder() if encoding == "brdf" else LinearDecoder.load(folder)

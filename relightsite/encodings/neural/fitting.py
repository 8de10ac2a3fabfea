"""Trains, checks the result as it will be published, and tries again if it is bad."""

from dataclasses import replace

import numpy as np
import torch

from relightsite.core.arrays import Colours, Floats, to_floats
from relightsite.core.progress import Advance
from relightsite.encodings.base import Fit, FitFailed, some_of
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.runtime import OnnxDecoder
from relightsite.encodings.neural.training import best_device, train

_ATTEMPTS = 3
_JPEG_STEP = 5
_CHECKED_PIXELS = 4096
# A root-mean-square error that is small whatever the capture, in 0..1.
_HARMLESS_ERROR = 4 / 255


def fit_neural(sample: Colours, lights: Floats, recipe: Recipe, advance: Advance) -> Fit:
    device = best_device()
    for _ in range(_ATTEMPTS):
        try:
            encoder, decoder = train(sample, lights, recipe, device, advance)
            steps = [_JPEG_STEP] * recipe.encoder[-1]
            fit = Fit(encoder.export(), OnnxDecoder(decoder.export()), steps)
            check_fit(fit, sample, lights)
            return fit
        except FitFailed as failure:
            reason = str(failure)
        except RuntimeError as failure:
            # torch's word for a factorisation that failed, and for a GPU that is full or too old.
            reason = f"training stopped ({str(failure).splitlines()[0]})"
        recipe = replace(recipe, seed=recipe.seed + 1, rate=recipe.rate / 2)
        device = torch.device("cpu")
    raise FitFailed(f"{reason}, in the last of {_ATTEMPTS} attempts")


def check_fit(fit: Fit, sample: Colours, lights: Floats) -> None:
    """A sound fit is little worse than the best linear one with far fewer planes, if at all."""
    pixels = some_of(sample, _CHECKED_PIXELS)
    relit = fit.round_trip(pixels, lights)
    if not np.isfinite(relit).all():
        raise FitFailed("the decoder gave numbers that are not finite")

    colours = to_floats(pixels)
    error = np.sqrt(np.mean((relit.clip(0, 1) - colours) ** 2))
    centred = (colours - colours.mean(0)).reshape(len(colours), -1)
    unexplained = np.linalg.svd(centred, compute_uv=False)[min(3, fit.decoder.planes // 3) :]
    linear_error = np.sqrt(np.sum(unexplained**2) / centred.size)
    if error > 1.25 * linear_error + _HARMLESS_ERROR:
        raise FitFailed("the result did not resemble the photographs")

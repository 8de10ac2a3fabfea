"""Trains, checks the result as it will be published, and tries again if it is bad."""

from dataclasses import replace

import numpy as np
import torch

from relightsite.arrays import Bytes, Floats, to_floats
from relightsite.choices import Quality
from relightsite.encodings.base import Fit, FitFailed
from relightsite.encodings.neural.graphs import decoder_model, encoder_model
from relightsite.encodings.neural.runtime import OnnxDecoder, OnnxEncoder
from relightsite.encodings.neural.training import Recipe, best_device, train
from relightsite.progress import Advance

RECIPES: dict[Quality, Recipe] = {
    "draft": Recipe(steps=400),
    "standard": Recipe(steps=2400),
    "best": Recipe(steps=7000, pixels=384),
}

_ATTEMPTS = 3
_JPEG_STEP = 5
_CHECKED_PIXELS = 4096
# A root-mean-square error that is small whatever the capture, in 0..1.
_HARMLESS_ERROR = 4 / 255


def fit_neural(sample: Bytes, lights: Floats, recipe: Recipe, advance: Advance) -> Fit:
    device = best_device()
    for _ in range(_ATTEMPTS):
        try:
            encoder, decoder = train(sample, lights, recipe, device, advance)
            fit = Fit(
                OnnxEncoder(encoder_model(encoder.export())),
                OnnxDecoder(decoder_model(decoder.export())),
                _JPEG_STEP,
            )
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


def check_fit(fit: Fit, sample: Bytes, lights: Floats) -> None:
    """A sound fit is no worse than the best linear one with a third of its planes, or little."""
    pixels = sample[np.random.default_rng(0).integers(len(sample), size=_CHECKED_PIXELS)]
    planes = to_floats(fit.encode(pixels.transpose(1, 0, 2)))
    relit = np.stack([fit.decoder.relight(planes, light) for light in lights], 1)
    if not np.isfinite(relit).all():
        raise FitFailed("the decoder gave numbers that are not finite")

    colours = to_floats(pixels)
    error = np.sqrt(np.mean((relit.clip(0, 1) - colours) ** 2))
    centred = (colours - colours.mean(0)).reshape(len(colours), -1)
    unexplained = np.linalg.svd(centred, compute_uv=False)[fit.decoder.planes // 3 :]
    linear_error = np.sqrt(np.sum(unexplained**2) / centred.size)
    if error > 1.25 * linear_error + _HARMLESS_ERROR:
        raise FitFailed("the result did not resemble the photographs")

"""Trains, checks the result as it will be published, and tries again if it is bad."""

from dataclasses import replace

import numpy as np
import torch

from relightsite.core.arrays import Colours, Floats, to_floats
from relightsite.core.progress import Advance
from relightsite.encodings.base import Fit, FitFailed, some_of
from relightsite.encodings.neural.network import Encoder
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.runtime import OnnxDecoder
from relightsite.encodings.neural.training import best_device, train
from relightsite.encodings.turning import sensitivity, step_for, turn_of

_ATTEMPTS = 3
_CHECKED_PIXELS = 4096
# A root-mean-square error that is small whatever the capture, in 0..1.
_HARMLESS_ERROR = 4 / 255
# The squared error that a screen adds anyway, in 0..255.
_ROUNDING = 1 / 12


def fit_neural(
    sample: Colours, lights: Floats, recipe: Recipe, advance: Advance, pairs: Colours | None = None
) -> Fit:
    device = best_device()
    for _ in range(_ATTEMPTS):
        try:
            encoder, decoder = train(sample, lights, recipe, device, advance, pairs)
            fit = _turned(encoder, OnnxDecoder(decoder.export()), sample, pairs, lights, recipe)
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


def _turned(
    encoder: Encoder,
    decoder: OnnxDecoder,
    sample: Colours,
    pairs: Colours | None,
    lights: Floats,
    recipe: Recipe,
) -> Fit:
    """The step follows the fit's own error, which includes the camera's noise."""
    pixels = some_of(sample, _CHECKED_PIXELS)
    some, planes = encoder.planes(pixels), encoder.planes(sample)
    relit = np.stack([decoder.relight(some, light) for light in lights], 1)
    if not np.isfinite(relit).all():
        raise FitFailed("the decoder gave numbers that are not finite")
    errors = np.square(relit.clip(0, 1) * 255 - pixels).mean((0, 2), dtype=float) + _ROUNDING
    weights = (errors / errors.mean() + 0.05) ** -recipe.balance
    step = step_for(float(np.average(errors, weights=weights)), len(lights), decoder.planes)
    first, second = (
        (planes, np.roll(planes, 1, 0))
        if pairs is None
        else map(encoder.planes, pairs.swapaxes(0, 1))
    )
    turn = turn_of(
        planes,
        first - second,
        sensitivity(decoder, some, lights, weights),
        recipe.coarseness * step,
        # Other programs read a fixed decoder, and expect the planes that were asked for.
        keeps_all=bool(recipe.fixed_decoder),
    )
    return Fit(encoder.export(turn), decoder.turned(turn), turn.steps)


def check_fit(fit: Fit, sample: Colours, lights: Floats) -> None:
    """A sound fit is little worse than the best linear one with far fewer planes, if at all."""
    pixels = some_of(sample, _CHECKED_PIXELS)
    relit, colours = fit.round_trip(pixels, lights), to_floats(pixels)
    error = np.sqrt(np.mean((relit.clip(0, 1) - colours) ** 2))
    centred = (colours - colours.mean(0)).reshape(len(colours), -1)
    unexplained = np.linalg.svd(centred, compute_uv=False)[min(3, fit.decoder.planes // 3) :]
    linear_error = np.sqrt(np.sum(unexplained**2) / centred.size)
    if error > 1.25 * linear_error + _HARMLESS_ERROR:
        raise FitFailed("the result did not resemble the photographs")

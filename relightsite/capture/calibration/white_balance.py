"""Evens out a white balance that changes from one photograph to the next."""

from dataclasses import replace

import numpy as np

from relightsite.capture.calibration.jumps import split
from relightsite.capture.calibration.matte import medians
from relightsite.capture.calibration.tones import SHARP_SHOULDER, Tones, without_shoulder
from relightsite.core.arrays import Colours, Doubles, Floats

_SHOULDERS = (SHARP_SHOULDER, 2.0, 1.0)
# Levels of 0..255 between which a channel tells the colour of the light.
_DARKEST, _BRIGHTEST = 20, 245
# Differences smaller than this, in the logarithm of linear light, are left as they are.
_SLIGHT = 0.045
# Jumps of this size come from an automatic white balance.
_AUTOMATIC = 0.08
_LUMINANCE = np.array([0.2126, 0.7152, 0.0722])


def _casts(pixels: Colours, tones: Tones, shoulder: float) -> tuple[Doubles, Doubles]:
    """[2, light]: each photograph's red and blue against its green, and their spread."""
    usable = (pixels.min(2) > _DARKEST) & (pixels.max(2) < _BRIGHTEST)
    # A shadow has the colour of the room's light, and not of the lamp's.
    usable &= pixels[..., 1] > 0.6 * np.median(pixels[..., 1], 1, keepdims=True)
    linear = tones.linear(pixels)
    logarithms = np.log(without_shoulder(linear.clip(1e-4, 0.99), shoulder))
    usable &= linear.max(2) < 0.95
    casts, spreads = np.zeros((2, 2, pixels.shape[1]))
    for index, channel in enumerate((0, 2)):
        ratios = logarithms[..., channel] - logarithms[..., 1]
        for _ in range(3):
            own = ((ratios - casts[index]) * usable).sum(1) / (usable.sum(1) + 1e-9)
            casts[index] = medians(ratios - own[:, None], usable, 0)
        spreads[index] = medians(abs(ratios - own[:, None] - casts[index]), usable, 1)
    return casts, spreads


def _of_lamps(casts: Doubles, spreads: Doubles, lights: Floats) -> tuple[Doubles, bool]:
    """And whether the camera plainly chose its own white each time.

    If it did not, a colour that changes smoothly with the light may be the object's, and is kept.
    """
    found = [split(*each, lights, np.inf) for each in zip(casts, spreads, strict=True)]
    if max(each.jumps for each in found) > _AUTOMATIC:
        return _from_the_usual(casts), True
    return np.array([each.of_lamps for each in found]), False


def _from_the_usual(casts: Doubles) -> Doubles:
    """The white that most photographs have is kept."""
    relative: Doubles = casts - np.median(casts, 1, keepdims=True)
    width = 2 * np.square(relative).sum(0).mean() + 1e-9
    for _ in range(3):
        weights = np.exp(-2 * np.square(relative).sum(0) / width)
        relative -= (relative @ weights)[:, None] / weights.sum()
    return relative


def _without(casts: Doubles, tones: Tones, shoulder: float) -> Tones:
    gains = np.exp(-np.stack([casts[0], 0 * casts[0], casts[1]], 1))
    gains /= (gains @ _LUMINANCE)[:, None]
    return replace(tones, before=tones.before * gains, shoulder=shoulder)


def colour_drift(tones: Tones, pixels: Colours, lights: Floats) -> float:
    """How much the colour still changes from one side to the other, in the logarithm of light."""
    casts, spreads = _casts(pixels, tones, tones.shoulder)
    terms = np.column_stack([lights, np.ones(len(lights))]) / (spreads.mean(0)[:, None] + 0.02)
    slopes = np.linalg.lstsq(terms, (casts / (spreads.mean(0) + 0.02)).T, rcond=0.02)[0][:2]
    # Pixels that disagree among themselves, as on metal, show the object and not the lamps.
    return float((np.ptp(lights[:, :2] @ slopes, axis=0) - 3 * np.median(spreads, 1)).max())


def with_even_colour(tones: Tones, pixels: Colours, lights: Floats) -> Tones:
    """`tones` itself if the photographs agree. `pixels` [pixel, light, 3] are on the object."""
    found, is_automatic = _of_lamps(*_casts(pixels, tones, SHARP_SHOULDER), lights)
    if not is_automatic:
        is_slight = np.sqrt(np.mean(found**2, 1)).max() < _SLIGHT and abs(found).max() < 3 * _SLIGHT
        return tones if is_slight else _without(found, tones, SHARP_SHOULDER)

    def evened(shoulder: float) -> Tones:
        return _without(_from_the_usual(_casts(pixels, tones, shoulder)[0]), tones, shoulder)

    def disagreement(candidate: Tones) -> float:
        return float(np.median(_casts(pixels, candidate, SHARP_SHOULDER)[1], 1).sum())

    # Differences this large also show how the camera bends its highlights.
    return min(map(evened, _SHOULDERS), key=disagreement)

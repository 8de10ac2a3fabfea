"""Evens out lamps of different strengths, and exposures that change between photographs."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from relightsite.capture.calibration.jumps import split
from relightsite.capture.calibration.matte import Excess, excess_over_matte
from relightsite.capture.calibration.tones import SHARP_SHOULDER, Tones, without_shoulder
from relightsite.core.arrays import Colours, Doubles, Floats

# Levels of 0..255 between which a pixel tells the strength of the light.
_DARKEST, _BRIGHTEST = 10, 248
# Differences smaller than this, in the logarithm of linear light, are left as they are.
_SLIGHT = 0.06
# No photograph is changed by more than this factor: a lamp that failed cannot be made up for.
_MOST_GAIN = 4.0
# In radians, how far a measured direction may be out. That changes a low light's brightness most.
_DIRECTION_ERROR = 0.03
# How much less surprising a record must make the photographs, to be believed.
_CONVINCING = 6.0
# Beyond this misfit an object is too glossy for its shading to show a smooth error of the lamps.
_MATTE = 0.04
_PLAIN_EVIDENCE = 0.3
_GLARE = 0.95


def _doubt(excess: Excess, lights: Floats) -> Doubles:
    strengths, patterns = np.linalg.eigh(excess.evidence)
    hidden = np.maximum(1 / (strengths.clip(0) + 1e-3) - 1 / _PLAIN_EVIDENCE, 0)
    of_shape = np.median(excess.spreads) ** 2 * (patterns * hidden) @ patterns.T
    of_direction = _DIRECTION_ERROR * np.hypot(*lights.T[:2]) / (lights[:, 2].clip(0) + 0.02)
    # A lamp beside the camera is mirrored by all of a flat object at once.
    of_glare = 3 * np.median(excess.spreads) * ((lights[:, 2] - _GLARE) / (1 - _GLARE)).clip(0)
    doubt: Doubles = of_shape + np.diag(of_direction**2 + of_glare**2)
    return doubt


def with_even_brightness(
    tones: Tones, pixels: Colours, lights: Floats, rays: Doubles, records: Sequence[Doubles]
) -> Tones:
    """`tones` itself if the photographs agree. `pixels` [pixel, light, 3] are on the object.

    `rays` [pixel, light, 3] are the lights as each pixel gets them. Each of `records` is what some
    other source, such as EXIF, says of each photograph's brightness. It is used if it helps.
    """
    has_shoulder = tones.shoulder < SHARP_SHOULDER
    linear = tones.linear(pixels)
    if has_shoulder:
        linear = without_shoulder(linear.clip(0, 0.99), tones.shoulder)
    usable = (pixels.max(2) > _DARKEST) & (pixels.max(2) < _BRIGHTEST)
    excess = excess_over_matte(linear.mean(2) + 1e-6, usable.astype(float), rays)
    misfit = float(np.median(excess.spreads))
    doubt, smoothest = _doubt(excess, lights), 0.08 + 3 * misfit * (1 + (misfit / _MATTE) ** 2)

    known, best = (
        np.zeros(len(lights)),
        split(excess.logarithms, excess.spreads, lights, smoothest, doubt),
    )
    for record in records:
        tried = known + np.log(record) - np.log(record).mean()
        rest = split(excess.logarithms - tried, excess.spreads, lights, smoothest, doubt)
        if rest.surprise < best.surprise - _CONVINCING:
            known, best = tried, rest
    found = known + best.of_lamps
    found -= np.median(found)
    # Photographs that are changed anyway need not be spared a slight correction.
    slight = _SLIGHT / 3 if tones.changes else _SLIGHT
    if found.std() < slight and abs(found).max() < 4 * slight:
        return tones
    gains = np.exp(-found).clip(1 / _MOST_GAIN, _MOST_GAIN)[:, None]
    if has_shoulder:
        return replace(tones, before=tones.before * gains)
    return replace(tones, after=tones.after * gains)

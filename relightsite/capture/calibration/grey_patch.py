"""Sets the white by something in the photographs that is known to be grey."""

from dataclasses import replace

import numpy as np

from relightsite.capture.calibration.tones import Tones, without_shoulder
from relightsite.capture.frame import Frame
from relightsite.capture.photograph import Photograph
from relightsite.capture.reading import Capture
from relightsite.core.arrays import Doubles
from relightsite.core.parallel import threads

_SIDE = 24
# Levels of 0..255 between which the patch tells the colour of the light.
_DARKEST, _BRIGHTEST = 25, 245
# A patch that needs more than this between two channels is coloured.
_MOST_CAST = 4


def with_grey(tones: Tones, capture: Capture, patch: Frame) -> Tones:
    """A photograph in which the patch is well lit gets its own white, and the rest the usual."""
    photo_set = capture.photo_set
    development = replace(photo_set.development, is_deep=True)

    def colour(index: int) -> Doubles:
        path, orientation = photo_set.photographs[index], photo_set.orientations[index]
        pixels = Photograph(path, "photograph", orientation, patch, development).glance(_SIDE)
        middle: Doubles = np.median(pixels.reshape(-1, 3), 0) / 257
        return middle

    with threads() as pool:
        colours = np.array(list(pool.map(colour, range(len(capture.lights)))))
    # In a shadow the patch has the colour of the room.
    is_clear = (colours.min(1) > max(_DARKEST, 0.5 * np.median(colours))) & (
        colours.max(1) < _BRIGHTEST
    )
    if not is_clear.any():
        raise patch.place.error(
            "this patch is burnt out or nearly black in every photograph. Choose a part that is "
            "mid-grey, or a white that is not burnt out."
        )
    seen = tones.linear(colours).clip(1e-4)
    grey = np.exp(np.log(seen).mean(1, keepdims=True))
    wanted, now = (
        without_shoulder((each / tones.after).clip(0, 0.99), tones.shoulder)
        for each in (grey, seen)
    )
    gains = wanted / now
    usual = np.median(gains[is_clear], 0)
    if usual.max() > _MOST_CAST * usual.min():
        raise patch.place.error(
            "this patch is strongly coloured. Check that it is on something grey or white, as "
            "[left, top, width, height] of the whole, upright photograph."
        )
    return replace(tones, before=tones.before * np.where(is_clear[:, None], gains, usual))

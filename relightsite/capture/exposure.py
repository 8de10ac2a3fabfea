"""Chooses one white balance and one exposure for a set of files that leave them open."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from relightsite.capture.development import Development
from relightsite.capture.photograph import Photograph
from relightsite.collection.fit_settings import ColourSpace
from relightsite.core.parallel import threads

# Where the brightest photograph's highlights are put, in linear light.
_HIGHLIGHT = 0.9
# A sensor keeps about two stops above white, which a camera's own JPEG takes away.
_MOST_RAW_GAIN = 4
# Floating-point values are taken to have white at 1, unless their highlights are outside these.
_DARKEST_FLOAT, _BRIGHTEST_FLOAT = 0.02, 1.05


def development_of(paths: list[Path], colour_space: ColourSpace) -> Development:
    development = Development(colour_space)
    # Only what is needed is kept, since an open photograph holds its file.
    headers = [
        (each.is_deep, each.needs_exposure, each.raw)
        for each in (Photograph(path, development=development) for path in paths)
    ]
    development = replace(development, is_deep=any(deep for deep, _, _ in headers))
    if not all(is_open for _, is_open, _ in headers):
        return development
    if balances := [raw.white_balance for _, _, raw in headers if raw]:
        development = replace(development, white_balance=tuple(np.median(balances, 0).tolist()))
    with threads() as pool:
        found = pool.map(lambda path: Photograph(path, development=development).highlight(), paths)
        # The second brightest, so that glare in one photograph does not darken them all.
        highlight = max(sorted(found)[-2:][0], 1e-30)
    if balances:
        return replace(
            development, exposure=float(np.clip(_HIGHLIGHT / highlight, 1, _MOST_RAW_GAIN))
        )
    is_usual = _DARKEST_FLOAT < highlight < _BRIGHTEST_FLOAT
    return development if is_usual else replace(development, exposure=_HIGHLIGHT / highlight)

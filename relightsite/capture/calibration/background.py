"""Keeps a plain background from taking the part of a fit that a small object needs."""

import numpy as np
from numpy.typing import NDArray

from relightsite.core.arrays import Colours

# Of the object's pixels. So few are enough to learn a plain background from.
_SHARE = 0.015
# In levels: no pixel is background if its mean difference from the usual one is larger.
_MOST_DIFFERENCE = 12
_FEWEST_PIXELS = 500


def with_less_background(sample: Colours, is_outside: NDArray[np.bool_]) -> Colours:
    """Of `sample` [pixel, light, 3], the pixels outside the object's rectangle show what it is."""
    if not is_outside.any():
        return sample
    usual = np.median(sample[is_outside], 0).astype(np.float32)
    parts = np.array_split(sample, 1 + len(sample) // 8192)
    differences = np.concatenate(
        [abs(part.astype(np.float32) - usual).mean((1, 2)) for part in parts]
    )
    limit = min(2 * np.percentile(differences[is_outside], 75) + 1, _MOST_DIFFERENCE)
    is_kept, background = differences > limit, np.flatnonzero(differences <= limit)
    if is_kept.sum() < _FEWEST_PIXELS:
        return sample
    is_kept[np.random.default_rng(0).permutation(background)[: int(_SHARE * is_kept.sum())]] = True
    return sample[is_kept]

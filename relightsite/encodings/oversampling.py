"""Gives a small detail its say in a fit.

A fit lowers the mean error, to which a gilded speck on a dull background adds next to nothing. So
pixels of a rare colour or shine are repeated in the sample.
"""

import numpy as np

from relightsite.core.arrays import Colours

# Pixels are told apart by two hues, brightness and shine, in logarithms. These are a cell's sides.
_CELL = np.array([0.15, 0.15, 0.35, 0.25])
_NEAR = 2
_DARK = 8
# Fractions of the sample: a kind of pixel is rare below the first, and is raised to the second. All
# kinds together are raised by the third at most.
_RARE, _RAISED, _MOST = 0.003, 0.015, 0.04
# Fewer pixels than this may be dust, or the camera's own.
_FEWEST = 3


def oversampled(sample: Colours) -> Colours:
    """`sample` [pixel, light, 3], followed by copies of its rare pixels."""
    colour = np.log(sample.sum(1, dtype=float) / sample.shape[1] + _DARK)
    brightness, peak = colour.mean(1), np.log(sample[..., 1].max(1).astype(float) + _DARK)
    traits = [
        colour[:, 0] - colour[:, 1],
        colour[:, 2] - colour[:, 1],
        brightness,
        peak - colour[:, 1],
    ]
    cells = np.floor(np.stack(traits, 1) / _CELL).astype(int)
    cells -= cells.min(0) - _NEAR
    shape = tuple(cells.max(0) + _NEAR + 1)
    places = np.ravel_multi_index(tuple(cells.T), shape)

    # With its neighbours, so that the thin edge of a common kind does not count as another.
    counts = np.bincount(places, minlength=int(np.prod(shape))).reshape(shape)
    for axis in range(len(shape)):
        counts = np.sum([np.roll(counts, by, axis) for by in range(-_NEAR, _NEAR + 1)], 0)
    alike = counts.ravel()[places]
    rare = np.flatnonzero((alike >= _FEWEST) & (alike < _RARE * len(sample)))
    if len(rare) < _FEWEST:
        return sample
    copies = np.cumsum(_RAISED * len(sample) / alike[rare])
    count = int(min(copies[-1], _MOST * len(sample)))
    chosen = rare[np.searchsorted(copies, (np.arange(count) + 0.5) / count * copies[-1])]
    return sample[np.append(np.arange(len(sample)), chosen)]

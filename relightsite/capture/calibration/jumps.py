"""Tells the lamps' share of a difference between photographs from the object's own.

A gilded or flat object is rightly brighter under some lights, but that changes smoothly with their
direction, and most of all with their elevation. A lamp's error jumps from one light to the next.
So the differences are modelled as a sum of three Gaussian processes: jumps, a smooth function of
direction, and one of elevation. The size of each is the one that makes the differences likeliest.
"""

from dataclasses import dataclass

import numpy as np

from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Doubles, Floats

_SIZES = np.geomspace(0.002, 1, 15)
_SWEEPS = 2
# In multiples of its spread: the error in a photograph's difference, and the least for a misfire.
_DOUBT, _PLAIN_MISFIRE = 0.45, 6
# In standard deviations from what the other photographs predict, and how often to look for one.
_MISFIRE, _MOST_MISFIRES = 3.5, 2


@dataclass(frozen=True)
class Split:
    # What is put down to the lamps or the camera, for each photograph. The usual one has zero.
    of_lamps: Doubles
    # The size of an ordinary jump.
    jumps: float
    # Twice the negative log likelihood: lower for differences that are simpler to explain.
    surprise: float


def split(
    differences: Doubles,
    spreads: Doubles,
    lights: Floats,
    smoothest: float,
    doubt: Doubles | float = 0,
) -> Split:
    """`spreads` say how far a photograph's pixels disagree about its difference: a lamp changes
    them all alike. `doubt` [light, light] is the covariance of any further errors.

    A smooth change across the directions is the object's own up to the size `smoothest`. Beyond
    that it is the lamps', as when one side of a dome is dim.
    """
    parts = np.stack(
        [np.eye(len(lights)), relatedness(lights, 1.0), relatedness(lights[:, 2:], 0.5)]
    )
    # A single misfire must not make all the other lamps seem uneven, so it gets room of its own.
    misfires = np.zeros(len(lights))

    def covariance(sizes: Doubles) -> Doubles:
        # The one leaves their common level free.
        total: Doubles = (
            np.tensordot(sizes**2, parts, 1)
            + np.diag(misfires + (_DOUBT * spreads) ** 2)
            + doubt
            + 1
        )
        return total

    def surprise(sizes: Doubles) -> float:
        matrix = covariance(sizes)
        return float(
            differences @ np.linalg.solve(matrix, differences) + np.linalg.slogdet(matrix)[1]
        )

    sizes = np.full(3, differences.std() + 0.01)
    for _ in range(1 + _MOST_MISFIRES):
        for part in [2, 1, 0] * _SWEEPS:
            sizes = min(
                (np.where(np.arange(3) == part, size, sizes) for size in _SIZES), key=surprise
            )
        precision = np.linalg.inv(covariance(sizes))
        deviations = abs(precision @ differences) / np.sqrt(np.diag(precision))
        deviations *= abs(precision @ differences) / np.diag(precision) > _PLAIN_MISFIRE * spreads
        if deviations.max() < _MISFIRE:
            break
        misfires[deviations > max(_MISFIRE, 0.7 * deviations.max())] = 1
    lamps = np.diag(sizes[0] ** 2 + misfires) + max(0, sizes[1] ** 2 - smoothest**2) * parts[1]
    of_lamps = lamps @ np.linalg.solve(covariance(sizes), differences)
    return Split(of_lamps - np.median(of_lamps), float(sizes[0]), surprise(sizes))

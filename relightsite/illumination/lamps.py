"""A room as a sum of lamps.

Its lamps are turned so that the room's light comes mainly from the right. To turn a room is then to
turn that side to wherever the visitor's own lamp would stand.
"""

import math
from dataclasses import dataclass

import numpy as np

from relightsite.capture.frame import turning
from relightsite.core.arrays import LUMA, Doubles, Floats
from relightsite.illumination.rooms import grid, texel_directions

# For the drafts that the viewer shows while a room turns.
QUICK = 4
# For the finished picture. Each lamp costs the viewer one more pass.
_FINE, _FINER = 16, 30
# The mean cosine from a room's light to its nearest lamp. Below it, highlights show as separate.
_NEAR_ENOUGH = 0.98
# A flat object is as bright in any room as under one lamp at this height.
BRIGHTNESS = 0.72
_ROUNDS = 12


@dataclass(frozen=True)
class Lamps:
    """Unit vectors [lamp, 3], and the linear colour of each."""

    lights: Doubles
    tints: Doubles

    def facing(self, x: float, y: float, reach: float) -> Floats:
        """The lights with the room's main side towards (x, y), and none beyond `reach`."""
        lights = self.lights @ turning(-math.degrees(math.atan2(y, x)))
        across = np.hypot(lights[:, 0], lights[:, 1])
        lights[:, :2] *= np.minimum(1, reach / np.maximum(across, 1e-9))[:, None]
        lights[:, 2] = np.sqrt(np.maximum(0, 1 - np.minimum(across, reach) ** 2))
        return lights.astype(np.float32)

    def rows(self) -> list[list[float]]:
        """As the viewer reads them: x, y, red, green and blue."""
        rows: list[list[float]] = np.hstack([self.lights[:, :2], self.tints]).round(4).tolist()
        return rows

    @classmethod
    def of_rows(cls, rows: list[list[float]]) -> "Lamps":
        x, y, *tints = np.array(rows).T
        return cls(
            np.stack([x, y, np.sqrt(np.maximum(0, 1 - x * x - y * y))], 1), np.stack(tints, 1)
        )


def power_of(radiance: Doubles) -> tuple[Doubles, float]:
    """What each cell sends, at the usual brightness, and the azimuth of the room's main side."""
    elevation, azimuth = grid()
    power = radiance * np.cos(np.radians(elevation))[..., None]
    x, y, z = np.tensordot(power @ LUMA, texel_directions(elevation, azimuth))
    return power * BRIGHTNESS / z, math.degrees(math.atan2(y, x))


def dense_lamps(radiance: Doubles) -> Lamps:
    """One for each cell of the surroundings."""
    power, main_side = power_of(radiance)
    return Lamps(
        texel_directions(*grid()).reshape(-1, 3) @ turning(main_side), power.reshape(-1, 3)
    )


def fine_lamps(dense: Lamps) -> Lamps:
    """More of them where the light is spread wide, as a sky's is."""
    lamps = few_lamps(dense, _FINE)
    nearness = np.average((dense.lights @ lamps.lights.T).max(1), weights=dense.tints @ LUMA)
    return lamps if nearness >= _NEAR_ENOUGH else few_lamps(dense, _FINER)


def few_lamps(dense: Lamps, count: int) -> Lamps:
    """By k-means, starting each new lamp where most light is furthest from any."""
    lights, weights = dense.lights, dense.tints @ LUMA + 1e-12
    centres = lights[[weights.argmax()]]
    while True:
        for _ in range(_ROUNDS if len(centres) == count else 2):
            members = np.eye(len(centres))[(lights @ centres.T).argmax(1)].T
            sums = (members * weights) @ lights
            lengths = np.linalg.norm(sums, axis=1, keepdims=True)
            centres = np.where(lengths > 0, sums / np.maximum(lengths, 1e-300), centres)
        if len(centres) == count:
            break
        misses = weights * (1 - (lights @ centres.T).max(1))
        worst = members[(members @ misses).argmax()]
        centres = np.vstack([centres, lights[(worst * misses).argmax()]])
    # A spread of lamps lights a matte surface as one does that is this much weaker.
    focus = lengths / np.maximum(members @ weights, 1e-300)[:, None]
    return Lamps(centres, members @ dense.tints * focus)

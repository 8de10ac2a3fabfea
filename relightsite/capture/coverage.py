"""Which directions a capture's lights cover, and where they leave gaps."""

import math

import numpy as np

from relightsite.core.arrays import Doubles, Floats, on_spiral

# In degrees. A direction that is further than this from every light was not photographed.
# The viewer's light sphere uses the same angle.
COVERED = 25
_LARGE_GAP = 38
_FEW_BARE, _HIGH, _FEW_LIGHTS = 0.1, 0.55, 16
_SIDES = (
    "right",
    "upper right",
    "top",
    "upper left",
    "left",
    "lower left",
    "bottom",
    "lower right",
)


def hemisphere(count: int, lowest: float = 0.0) -> Floats:
    """Unit vectors spread evenly over the sphere above the height `lowest`."""
    return on_spiral(lowest + (1 - lowest) * (np.arange(count) + 0.5) / count)


def degrees_to_nearest(directions: Floats, lights: Floats) -> Doubles:
    degrees: Doubles = np.degrees(np.arccos((directions @ lights.T).max(-1).clip(-1, 1)))
    return degrees


def _reachable(lights: Floats) -> Floats:
    """A visitor may take the light as low as the lowest photograph, from any side."""
    return hemisphere(1000, max(0, float(lights[:, 2].min())))


def has_gaps(lights: Floats) -> bool:
    """Whether much is left out: between the lights, or below them all."""
    is_bare = degrees_to_nearest(_reachable(lights), lights) > COVERED
    return bool(
        is_bare.mean() > _FEW_BARE or lights[:, 2].min() > _HIGH or len(lights) < _FEW_LIGHTS
    )


def spread_out(lights: Floats, count: int) -> list[int]:
    """At most `count` of them. From the highest on, each is the furthest from those chosen."""
    chosen = [int(lights[:, 2].argmax())]
    while len(chosen) < min(count, len(lights)):
        nearness = (lights @ lights[chosen].T).max(1)
        nearness[chosen] = 2
        chosen.append(int(nearness.argmin()))
    return sorted(chosen)


def gap_warning(lights: Floats) -> str | None:
    """Of the widest gap that a visitor can reach."""
    reachable = _reachable(lights)
    apart = degrees_to_nearest(reachable, lights)
    if apart.max() < _LARGE_GAP:
        return None
    x, y, z = reachable[apart.argmax()]
    side = _SIDES[round(math.atan2(y, x) / math.tau * len(_SIDES)) % len(_SIDES)]
    where = "beside the camera" if z > 0.94 else f"the {side} of the picture"
    return (
        f"these lights leave a large gap: none is within {apart.max():.0f}° of a light from "
        f"{where}, and {np.mean(apart > COVERED):.0%} of the directions that a visitor can choose "
        "were not photographed. The picture is an estimate there. If you can, add photographs "
        "lit from that direction."
    )

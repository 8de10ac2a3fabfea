"""The lamps' positions, from the directions in which two or more spheres see them."""

import numpy as np
from scipy import optimize

from relightsite.capture.frame import Size
from relightsite.capture.sphere import Circle, Detection
from relightsite.core.arrays import Doubles, Floats, unit

# In the picture's longer side. Further off, the rays are too nearly parallel to tell.
_FURTHEST = 12
# How much lamps are expected to differ in their distance, and a direction to be out, in radians.
_VARIETY, _DIRECTION_ERROR = 0.15, 0.01


def lamps_from_spheres(
    circles: list[Circle], by_sphere: list[list[Detection]], size: Size
) -> tuple[Floats, Floats] | None:
    """From the middle of the picture: directions [light, 3], and distances in its pixels.

    None if the spheres do not show that the lamps are near. A light that no sphere shows is zero.
    """
    side = max(size)
    seen = [_rays(circles, detections, size) for detections in zip(*by_sphere, strict=True)]
    crossed = [each for each in seen if len(each[0]) > 1]
    if len(crossed) < len(seen) / 2:
        return None
    usual = float(np.median([_fitted(*each)[1] for each in crossed]))
    if usual * _FURTHEST < 1:
        return None
    # Where the spheres lie in line with a lamp, its distance is mostly taken from the others'.
    found = [
        _fitted(*each, usual) if len(each[0]) else (np.zeros(3, np.float32), usual) for each in seen
    ]
    distances = [side / max(nearness, usual / 3) for _, nearness in found]
    return np.array([light for light, _ in found]), np.array(distances, np.float32)


def _rays(
    circles: list[Circle], detections: tuple[Detection, ...], size: Size
) -> tuple[Doubles, Doubles]:
    """For one lamp: where its rays start, in the picture's longer side, and their directions."""
    found = [
        (circle, each) for circle, each in zip(circles, detections, strict=True) if each.highlight
    ]
    found = [pair for pair in found if not pair[1].is_uncertain] or found
    directions = np.array(
        [each.highlight.light for _, each in found if each.highlight], float
    ).reshape(-1, 3)
    # The spheres are taken to rest on the plane of the object. A ray starts at its highlight.
    centres = np.array(
        [(c.x - size[0] / 2, size[1] / 2 - c.y, c.radius) for c, _ in found]
    ).reshape(-1, 3)
    starts = centres + centres[:, 2:] * unit(directions + np.array([0, 0, 1]))
    return starts / max(size), directions


def _fitted(starts: Doubles, directions: Doubles, usual: float = 0) -> tuple[Floats, float]:
    """A lamp's direction and one over its distance, which is drawn towards any `usual` one."""

    def misses(guess: Doubles) -> Doubles:
        rays = guess[:3] / np.linalg.norm(guess[:3]) - guess[3] * starts
        angles = (
            rays / np.linalg.norm(rays, axis=1, keepdims=True) - directions
        ) / _DIRECTION_ERROR
        oddness = (guess[3] / usual - 1) / _VARIETY if usual else 0
        return np.append(angles, [oddness, guess[:3] @ guess[:3] - 1])

    best = optimize.least_squares(
        misses, np.append(unit(directions.mean(0)), usual or 0.1), method="lm"
    ).x
    return unit(best[:3]), float(best[3])

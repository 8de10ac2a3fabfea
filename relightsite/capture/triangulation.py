"""The lamps' positions, from the directions in which two or more spheres see them."""

import numpy as np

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
    # The spheres are taken to rest on the plane of the object.
    centres = np.array([(c.x - size[0] / 2, size[1] / 2 - c.y, c.radius) for c in circles])
    # [light, sphere, 3], and how far each is believed.
    rays = np.array(
        [
            [each.highlight.light if each.highlight else np.zeros(3) for each in own]
            for own in by_sphere
        ],
        float,
    ).swapaxes(0, 1)
    is_clear = np.array(
        [[bool(d.highlight) and not d.is_uncertain for d in own] for own in by_sphere]
    ).T
    is_crossed = is_clear.sum(1) > 1
    if is_crossed.sum() < len(rays) / 2:
        return None
    weights = np.where(is_clear.any(1, keepdims=True), is_clear, rays.any(2)).astype(float)
    weights /= weights.sum(1, keepdims=True) + 1e-12

    def mean(values: Doubles) -> Doubles:
        means: Doubles = (weights[..., None] * values).sum(1, keepdims=True)
        return means

    # A ray leans from the mean ray by the sphere's place across it, over the lamp's distance.
    usual = mean(rays) / (np.linalg.norm(mean(rays), axis=2, keepdims=True) + 1e-12)
    apart = centres - mean(centres[None])
    across = apart - (apart * usual).sum(2, keepdims=True) * usual
    leverage = mean(across * across).sum((1, 2))
    leaning = -mean((rays - usual) * across).sum((1, 2))
    typical = float(np.median((leaning / (leverage + 1e-9))[is_crossed]))
    if typical * max(size) * _FURTHEST < 1:
        return None
    # Where the spheres lie in line with a lamp, its distance is mostly taken from the others'.
    prior = (_DIRECTION_ERROR / (_VARIETY * typical)) ** 2 / 2
    nearness = ((leaning + prior * typical) / (leverage + prior)).clip(typical / 3, typical * 3)
    positions = (mean(centres[None]) + usual / nearness[:, None, None])[:, 0]
    lights = unit(positions) * (weights.sum(1, keepdims=True) > 0)
    return lights, np.linalg.norm(positions, axis=1).astype(np.float32)

"""A brocade: a dyed twill ground, with a pattern floated over it in gilt thread."""

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, floats, mix, ramp

_THREADS = 66
_REPEAT = 40


def textile(width: int, height: int) -> Surface:
    grid = ModellingGrid(width, height, seed=3)
    pitch = 2 / _THREADS
    u = floats((grid.x + 0.006 * grid.noise(0.5, 2)) / pitch)
    v = floats((grid.y + 0.006 * grid.noise(0.4, 2)) / pitch)
    warp, weft = np.round(u), np.round(v)
    across_warp, across_weft = u - warp, v - weft

    def rounded(across: Floats) -> Floats:
        return floats(np.sqrt(np.maximum(1 - (across / 0.49) ** 2, 0)))

    # In a twill each weft passes over two warps and under two, one step along from the last.
    warp_height = 0.42 * rounded(across_warp) - 0.24 * np.cos(np.pi / 2 * (warp + v - 0.5))
    weft_height = 0.42 * rounded(across_weft) + 0.24 * np.cos(np.pi / 2 * (u + weft - 0.5))
    weft_shows = floats(weft_height > warp_height)
    twist = np.where(weft_shows, np.sin(11 * (u + 1.4 * v)), np.sin(11 * (v + 1.4 * u)))
    cloth = np.maximum(warp_height, weft_height) + 0.022 * twist

    floated = floats(
        np.mean([_pattern(np.round(u + d), weft) for d in np.linspace(-0.45, 0.45, 9)], 0)
    )
    gilt_height = 0.5 * rounded(across_weft) + 0.95 * np.sqrt(floated) - 0.45
    gilt_height += 0.03 * np.sin(15 * (u + 0.5 * v))
    gilt = ramp(gilt_height - cloth, -0.04, 0.04) * (floated > 0)

    dye = 1 + 0.13 * np.sin(weft * weft) * weft_shows + 0.07 * grid.noise(0.3, 5)
    blue = floats((abs(weft) > 22) | (_from_centre(warp, weft) < 11))
    colour = mix(
        mix((0.26, 0.02, 0.022), (0.018, 0.035, 0.12), blue),
        mix((0.42, 0.035, 0.03), (0.03, 0.075, 0.24), blue),
        weft_shows,
    )
    colour = mix(colour * dye[..., None], (0.85, 0.58, 0.2), gilt)
    relief = cloth + (gilt_height - cloth) * gilt
    return grid.on_velvet(
        np.ones_like(gilt),
        grid.blurred(floats(relief * pitch), 0.0012) + 0.016 * grid.noise(0.7),
        floats(colour * (0.3 + 0.7 * ramp(relief, 0, 0.55))[..., None]),
        roughness=0.7 - 0.24 * gilt,
        metal=0.7 * gilt,
    )


def _in_repeat(warp: Floats) -> Floats:
    return floats(abs((warp + _REPEAT / 2) % _REPEAT - _REPEAT / 2))


def _from_centre(warp: Floats, weft: Floats) -> Floats:
    return floats(_in_repeat(warp) + abs(weft))


def _pattern(warp: Floats, weft: Floats) -> Floats:
    """One where the gilt thread is on top: stars in lozenges, between zigzag borders."""
    x, y = _in_repeat(warp), abs(weft)
    distance = _from_centre(warp, weft)
    far, near = np.maximum(x, y), np.minimum(x, y)
    star = (near >= 1) & (near <= 3) & (far - near <= 3) & (far > near) | (distance == 0)
    lozenges = ((distance >= 11) & (distance <= 12)) | ((distance >= 17) & (distance <= 19))
    beads = np.isin(abs(x - _REPEAT / 2) + abs(y - 13), (0, 3, 4))
    zigzag = abs(abs(warp % 8 - 4) - (y - 26)) < 1.5
    return floats(np.where(y < 21, star | lozenges | beads, (y == 22) | zigzag))

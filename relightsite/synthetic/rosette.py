"""A wall tile: a moulded rosette under two glazes, which have worn off its edges."""

import math

import numpy as np

from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, arc, floats, mix, ramp

_PETALS = 12


def rosette(side: int) -> Surface:
    grid = ModellingGrid(side, side, seed=5)
    petals, leaves, beads, veins = (grid.blank() for _ in range(4))

    def at(radius: float, turn: float) -> tuple[float, float]:
        return radius * math.cos(math.radians(turn)), radius * math.sin(math.radians(turn))

    for turn in np.arange(_PETALS) * 360 / _PETALS:
        grid.dome(petals, at(0.42, turn), (0.27, 0.1), 0.06, turn)
        grid.ridge(veins, [at(0.26, turn), at(0.55, turn)], 0.022, 0.014)
        grid.dome(leaves, at(0.62, turn + 180 / _PETALS), (0.11, 0.05), 0.03, turn + 180 / _PETALS)
    for turn in (45, 135, 225, 315):
        for lean in (-42, 0, 42):
            (x, y), (dx, dy) = at(0.93, turn), at(0.12, turn + lean)
            grid.dome(leaves, (x + dx, y + dy), (0.12, 0.04), 0.03, turn + lean)
    for turn in np.arange(48) * 7.5:
        grid.dome(beads, at(0.81, turn), (0.042, 0.042), 0.028)
    grid.dome(beads, (0, 0), (0.12, 0.12), 0.08)
    grid.ridge(beads, arc((0, 0), 0.16), 0.025, 0.05)

    edge = np.maximum(abs(grid.x), abs(grid.y)) + 0.004 * grid.noise(0.12, 3)
    relief = np.maximum.reduce([petals - veins, leaves, beads]) + 0.03 * ramp(edge, 0.97, 0.93)
    worn = ramp(edge + 0.02 * grid.noise(0.15, 4), 0.935, 0.945)
    colour = mix((0.012, 0.05, 0.2), (0.03, 0.13, 0.33), ramp(grid.noise(0.4, 3), -2, 2))
    for part, glaze in [
        (leaves, (0.05, 0.36, 0.33)),
        (petals, (0.72, 0.7, 0.6)),
        (beads, (0.66, 0.4, 0.07)),
    ]:
        colour = mix(colour, glaze, ramp(part, 0.002, 0.016))
    return grid.on_velvet(
        ramp(edge, 0.974, 0.968),
        grid.blurred(floats(relief), 0.005) + 0.0022 * grid.noise(0.2, 3),
        mix(colour, (0.45, 0.25, 0.14), worn),
        roughness=0.3 + 0.6 * worn,
        metal=0,
    )

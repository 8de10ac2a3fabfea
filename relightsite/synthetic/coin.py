"""A struck coin: an owl, an olive sprig and the Greek word for light. A lamp is on its back."""

import math

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, Point, arc, mix, ramp


def coin(size: int, reverse: bool = False) -> Surface:
    grid = ModellingGrid(size, size, seed=1)
    design = _lamp(grid) if reverse else _owl(grid)
    if not reverse:
        _sprig(grid, design)
        _legend(grid, design)
    # The die came down a little off centre.
    for angle in np.linspace(0, math.tau, 76, endpoint=False):
        place = (0.012 + 0.765 * math.cos(angle), -0.012 + 0.765 * math.sin(angle))
        grid.dome(design, place, (0.025, 0.025), 0.017)
    design = grid.blurred(design, 0.0028)

    radius = np.hypot(grid.x, grid.y)
    inside = 0.895 + 0.012 * grid.noise(0.5, 3) - radius
    splits = grid.blank()
    grid.ridge(splits, [(0.6, 0.72), (0.575, 0.66), (0.555, 0.635)], 0.009, 0.03)
    grid.ridge(splits, [(-0.9, -0.28), (-0.82, -0.245), (-0.785, -0.245)], 0.007, 0.025)
    if reverse:
        inside, splits = inside[:, ::-1], splits[:, ::-1]
    flan = 0.07 * np.sqrt(np.clip(inside / 0.06, 0, 1) * (2 - np.clip(inside / 0.06, 0, 1)))
    flan += 0.03 * radius**2 + 0.0012 * grid.noise(0.2, 3)
    pits = ramp(grid.noise(0.012) + 0.5 * grid.noise(0.2), 2.3, 3.2)
    height = flan + design - splits - _scratches(grid) - 0.0016 * pits + 0.00011 * grid.noise(0.008)

    # Dirt stays in the hollows, and handling polishes what stands out.
    hollow = grid.blurred(design - splits, 0.018) - (design - splits)
    patina = ramp(hollow * 170 + 0.12 * grid.noise(0.12, 4) + 0.8 * pits, 0.05, 1.1)
    polish = ramp(design, 0.008, 0.06)
    gold = mix(
        (0.66, 0.34, 0.075), (0.88, 0.56, 0.16), ramp(grid.noise(0.3, 4) + 2 * polish, -2, 2)
    )
    return grid.on_velvet(
        ramp(inside, 0, 0.004),
        height,
        mix(gold, (0.13, 0.07, 0.03), 0.85 * patina),
        roughness=0.53 - 0.09 * polish + 0.3 * patina + 0.015 * grid.noise(0.05, 3),
        metal=0.68 * (1 - patina),
    )


def _owl(grid: ModellingGrid) -> Floats:
    body, wing, head, detail, grooves = (grid.blank() for _ in range(5))
    grid.dome(body, (0.01, -0.08), (0.235, 0.38), 0.058, -14)
    for start, knee, foot in (
        ((0.07, -0.3), (0.1, -0.46), 0.12),
        ((-0.03, -0.3), (-0.04, -0.47), -0.03),
    ):
        grid.ridge(body, [start, knee], 0.04, 0.03)
        grid.ridge(body, [knee, (foot, -0.57)], 0.018, 0.022)
        for toe in (-0.05, 0.015, 0.075):
            grid.ridge(body, [(foot, -0.565), (foot + toe, -0.61)], 0.012, 0.022)
    grid.ridge(body, [(-0.25, -0.625), (0.05, -0.615), (0.33, -0.6)], 0.016, 0.015)
    for spread in range(4):
        grid.ridge(
            body, [(-0.15, -0.3), (-0.36 + 0.045 * spread, -0.5 - 0.016 * spread)], 0.026, 0.024
        )

    grid.dome(wing, (-0.125, -0.13), (0.15, 0.37), 0.074, -31)
    grid.dome(head, (0.06, 0.35), (0.275, 0.225), 0.082)
    for row in range(13):
        for column in range(9):
            place = (-0.22 + 0.056 * (column + row % 2 / 2), 0.2 - 0.05 * row)
            grid.dome(detail, place, (0.019, 0.026), 0.008, -14)
    on_wing, on_head = wing > body, head > np.maximum(body, wing)
    flight = on_wing & (grid.y + 0.6 * grid.x < -0.14)
    detail *= ~on_head & ~flight & (np.maximum(body, wing) > 0.033)
    for feather in range(6):
        start = (-0.21 + 0.046 * feather, 0.0 - 0.028 * feather)
        grid.ridge(
            grooves, [start, (-0.37 + 0.022 * feather, -0.45 - 0.012 * feather)], 0.009, 0.008
        )
    grooves *= flight

    for side in (-1, 1):
        eye = (0.06 + 0.118 * side, 0.36)
        grid.dome(grooves, eye, (0.098, 0.098), 0.02)
        grid.ridge(detail, arc(eye, 0.098), 0.012, 0.011)
        grid.ridge(detail, arc(eye, 0.066), 0.006, 0.006)
        grid.dome(detail, eye, (0.044, 0.044), 0.028)
    grid.dome(detail, (0.06, 0.255), (0.028, 0.072), 0.026)
    for x, y in arc((0.06, 0.3), 0.222, 42, 138)[::2]:
        grid.dome(detail, (x, y), (0.011, 0.017), 0.007)
    owl: Floats = np.maximum(np.maximum(body, wing), head) + detail - grooves
    return owl


def _lamp(grid: ModellingGrid) -> Floats:
    relief, detail, hollow = (grid.blank() for _ in range(3))
    grid.dome(relief, (0.08, -0.3), (0.34, 0.17), 0.06)
    grid.ridge(relief, [(-0.1, -0.3), (-0.3, -0.24), (-0.36, -0.16)], 0.06, 0.04)
    grid.ridge(relief, arc((0.44, -0.22), 0.1, -110, 150), 0.022, 0.025)
    grid.ridge(relief, [(-0.08, -0.49), (0.24, -0.49)], 0.025, 0.025)
    grid.dome(hollow, (0.1, -0.21), (0.13, 0.035), 0.025)
    for step in range(9):
        grid.dome(detail, (-0.12 + 0.05 * step, -0.33), (0.015, 0.04), 0.009)
    flame = (-0.33, 0.04)
    grid.dome(relief, flame, (0.055, 0.13), 0.04, -10)
    for ray, angle in enumerate(np.radians(np.linspace(5, 115, 9))):
        ends = (0.2, (0.78 - 0.25 * angle) * (1 - 0.25 * (ray % 2)))
        line = [
            (flame[0] + far * math.cos(angle), flame[1] + far * math.sin(angle)) for far in ends
        ]
        grid.ridge(relief, line, 0.011, 0.016)
        grid.dome(relief, line[1], (0.02, 0.02), 0.02)
    lamp: Floats = relief + detail - hollow
    return lamp


def _sprig(grid: ModellingGrid, relief: Floats) -> None:
    fork = (-0.43, 0.36)
    grid.ridge(relief, [(-0.33, 0.56), (-0.4, 0.47), fork, (-0.46, 0.2)], 0.009, 0.014)
    grid.dome(relief, (-0.465, 0.16), (0.034, 0.042), 0.028)
    for centre, turn in (((-0.545, 0.27), 48), ((-0.335, 0.26), 118)):
        leaf, vein = grid.blank(), grid.blank()
        grid.dome(leaf, centre, (0.135, 0.042), 0.022, turn)
        grid.dome(vein, centre, (0.12, 0.007), 0.006, turn)
        np.maximum(relief, leaf - vein, out=relief)
    grid.ridge(relief, arc((-0.53, -0.12), 0.06, 100, 320), 0.014, 0.018)


def _legend(grid: ModellingGrid, relief: Floats) -> None:
    phi: list[list[Point]] = [arc((0, 0), 0.68), [(0, 1.1), (0, -1.1)]]
    omega = [[(0.9, -0.85), *arc((0, 0.1), 0.8, -60, 240), (-0.9, -0.85)]]
    omega[0][1], omega[0][-2] = (0.32, -0.85), (-0.32, -0.85)
    sigma: list[list[Point]] = [
        [(0.7, 0.95), (-0.65, 0.85), (0.1, 0), (-0.65, -0.85), (0.7, -0.95)]
    ]
    places = ((0.51, 0.23), (0.52, -0.02), (0.47, -0.27))
    for letter, (x, y) in zip([phi, omega, sigma], places, strict=True):
        for stroke in letter:
            points = [(x + 0.088 * u, y + 0.088 * v) for u, v in stroke]
            grid.ridge(relief, points, 0.014, 0.018)
            if math.dist(points[0], points[-1]) > 0.01:
                for end in (points[0], points[-1]):
                    grid.dome(relief, end, (0.02, 0.02), 0.021)


def _scratches(grid: ModellingGrid) -> Floats:
    """Too shallow to see except under a low light."""
    depth = grid.blank()
    for _ in range(70):
        x, y = grid.random.uniform(-0.8, 0.8, 2)
        dx, dy = grid.random.normal(0, 0.07, 2)
        grid.ridge(depth, [(x, y), (x + dx, y + dy)], 0.003, grid.random.uniform(0.0001, 0.0006))
    return depth

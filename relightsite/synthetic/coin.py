"""A struck coin: an owl, an olive sprig and the Greek word for light. A lamp is on its back."""

import math

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import Bench, Point, arc, mix, ramp


def coin(size: int, reverse: bool = False) -> Surface:
    bench = Bench(size, size, seed=1)
    design = _lamp(bench) if reverse else _owl(bench)
    if not reverse:
        _sprig(bench, design)
        _legend(bench, design)
    # The die came down a little off centre.
    for angle in np.linspace(0, math.tau, 76, endpoint=False):
        place = (0.012 + 0.765 * math.cos(angle), -0.012 + 0.765 * math.sin(angle))
        bench.dome(design, place, (0.025, 0.025), 0.017)
    design = bench.blurred(design, 0.0028)

    radius = np.hypot(bench.x, bench.y)
    inside = 0.895 + 0.012 * bench.noise(0.5, 3) - radius
    splits = bench.blank()
    bench.ridge(splits, [(0.6, 0.72), (0.575, 0.66), (0.555, 0.635)], 0.009, 0.03)
    bench.ridge(splits, [(-0.9, -0.28), (-0.82, -0.245), (-0.785, -0.245)], 0.007, 0.025)
    if reverse:
        inside, splits = inside[:, ::-1], splits[:, ::-1]
    flan = 0.07 * np.sqrt(np.clip(inside / 0.06, 0, 1) * (2 - np.clip(inside / 0.06, 0, 1)))
    flan += 0.03 * radius**2 + 0.0012 * bench.noise(0.2, 3)
    pits = ramp(bench.noise(0.012) + 0.5 * bench.noise(0.2), 2.3, 3.2)
    height = (
        flan + design - splits - _scratches(bench) - 0.0016 * pits + 0.00011 * bench.noise(0.008)
    )

    # Dirt stays in the hollows, and handling polishes what stands out.
    hollow = bench.blurred(design - splits, 0.018) - (design - splits)
    patina = ramp(hollow * 170 + 0.12 * bench.noise(0.12, 4) + 0.8 * pits, 0.05, 1.1)
    polish = ramp(design, 0.008, 0.06)
    gold = mix(
        (0.66, 0.34, 0.075), (0.88, 0.56, 0.16), ramp(bench.noise(0.3, 4) + 2 * polish, -2, 2)
    )
    return bench.on_velvet(
        ramp(inside, 0, 0.004),
        height,
        mix(gold, (0.13, 0.07, 0.03), 0.85 * patina),
        roughness=0.53 - 0.09 * polish + 0.3 * patina + 0.015 * bench.noise(0.05, 3),
        metal=0.68 * (1 - patina),
    )


def _owl(bench: Bench) -> Floats:
    body, wing, head, detail, grooves = (bench.blank() for _ in range(5))
    bench.dome(body, (0.01, -0.08), (0.235, 0.38), 0.058, -14)
    for start, knee, foot in (
        ((0.07, -0.3), (0.1, -0.46), 0.12),
        ((-0.03, -0.3), (-0.04, -0.47), -0.03),
    ):
        bench.ridge(body, [start, knee], 0.04, 0.03)
        bench.ridge(body, [knee, (foot, -0.57)], 0.018, 0.022)
        for toe in (-0.05, 0.015, 0.075):
            bench.ridge(body, [(foot, -0.565), (foot + toe, -0.61)], 0.012, 0.022)
    bench.ridge(body, [(-0.25, -0.625), (0.05, -0.615), (0.33, -0.6)], 0.016, 0.015)
    for spread in range(4):
        bench.ridge(
            body, [(-0.15, -0.3), (-0.36 + 0.045 * spread, -0.5 - 0.016 * spread)], 0.026, 0.024
        )

    bench.dome(wing, (-0.125, -0.13), (0.15, 0.37), 0.074, -31)
    bench.dome(head, (0.06, 0.35), (0.275, 0.225), 0.082)
    for row in range(13):
        for column in range(9):
            place = (-0.22 + 0.056 * (column + row % 2 / 2), 0.2 - 0.05 * row)
            bench.dome(detail, place, (0.019, 0.026), 0.008, -14)
    on_wing, on_head = wing > body, head > np.maximum(body, wing)
    flight = on_wing & (bench.y + 0.6 * bench.x < -0.14)
    detail *= ~on_head & ~flight & (np.maximum(body, wing) > 0.033)
    for feather in range(6):
        start = (-0.21 + 0.046 * feather, 0.0 - 0.028 * feather)
        bench.ridge(
            grooves, [start, (-0.37 + 0.022 * feather, -0.45 - 0.012 * feather)], 0.009, 0.008
        )
    grooves *= flight

    for side in (-1, 1):
        eye = (0.06 + 0.118 * side, 0.36)
        bench.dome(grooves, eye, (0.098, 0.098), 0.02)
        bench.ridge(detail, arc(eye, 0.098), 0.012, 0.011)
        bench.ridge(detail, arc(eye, 0.066), 0.006, 0.006)
        bench.dome(detail, eye, (0.044, 0.044), 0.028)
    bench.dome(detail, (0.06, 0.255), (0.028, 0.072), 0.026)
    for x, y in arc((0.06, 0.3), 0.222, 42, 138)[::2]:
        bench.dome(detail, (x, y), (0.011, 0.017), 0.007)
    owl: Floats = np.maximum(np.maximum(body, wing), head) + detail - grooves
    return owl


def _lamp(bench: Bench) -> Floats:
    relief, detail, hollow = (bench.blank() for _ in range(3))
    bench.dome(relief, (0.08, -0.3), (0.34, 0.17), 0.06)
    bench.ridge(relief, [(-0.1, -0.3), (-0.3, -0.24), (-0.36, -0.16)], 0.06, 0.04)
    bench.ridge(relief, arc((0.44, -0.22), 0.1, -110, 150), 0.022, 0.025)
    bench.ridge(relief, [(-0.08, -0.49), (0.24, -0.49)], 0.025, 0.025)
    bench.dome(hollow, (0.1, -0.21), (0.13, 0.035), 0.025)
    for step in range(9):
        bench.dome(detail, (-0.12 + 0.05 * step, -0.33), (0.015, 0.04), 0.009)
    flame = (-0.33, 0.04)
    bench.dome(relief, flame, (0.055, 0.13), 0.04, -10)
    for ray, angle in enumerate(np.radians(np.linspace(5, 115, 9))):
        ends = (0.2, (0.78 - 0.25 * angle) * (1 - 0.25 * (ray % 2)))
        line = [
            (flame[0] + far * math.cos(angle), flame[1] + far * math.sin(angle)) for far in ends
        ]
        bench.ridge(relief, line, 0.011, 0.016)
        bench.dome(relief, line[1], (0.02, 0.02), 0.02)
    lamp: Floats = relief + detail - hollow
    return lamp


def _sprig(bench: Bench, relief: Floats) -> None:
    fork = (-0.43, 0.36)
    bench.ridge(relief, [(-0.33, 0.56), (-0.4, 0.47), fork, (-0.46, 0.2)], 0.009, 0.014)
    bench.dome(relief, (-0.465, 0.16), (0.034, 0.042), 0.028)
    for centre, turn in (((-0.545, 0.27), 48), ((-0.335, 0.26), 118)):
        leaf, vein = bench.blank(), bench.blank()
        bench.dome(leaf, centre, (0.135, 0.042), 0.022, turn)
        bench.dome(vein, centre, (0.12, 0.007), 0.006, turn)
        np.maximum(relief, leaf - vein, out=relief)
    bench.ridge(relief, arc((-0.53, -0.12), 0.06, 100, 320), 0.014, 0.018)


def _legend(bench: Bench, relief: Floats) -> None:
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
            bench.ridge(relief, points, 0.014, 0.018)
            if math.dist(points[0], points[-1]) > 0.01:
                for end in (points[0], points[-1]):
                    bench.dome(relief, end, (0.02, 0.02), 0.021)


def _scratches(bench: Bench) -> Floats:
    """Too shallow to see except under a low light."""
    depth = bench.blank()
    for _ in range(70):
        x, y = bench.random.uniform(-0.8, 0.8, 2)
        dx, dy = bench.random.normal(0, 0.07, 2)
        bench.ridge(depth, [(x, y), (x + dx, y + dy)], 0.003, bench.random.uniform(0.0001, 0.0006))
    return depth

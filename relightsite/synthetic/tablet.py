"""A clay tablet with wedge-shaped signs, broken in two. The signs are random, and say nothing."""

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, Point, mix, ramp

_HALF_WIDTH, _HALF_HEIGHT = 0.68, 0.9
_LINE = 0.128


def tablet_fragments(width: int) -> tuple[Surface, Surface]:
    """The upper and the lower piece, each in a frame `width` pixels wide, at one scale."""
    grid = ModellingGrid(width, round(width * 1.25), seed=2)
    edge = (abs(grid.x) / _HALF_WIDTH) ** 7 + (abs(grid.y) / _HALF_HEIGHT) ** 9
    edge += 0.035 * grid.noise(0.3, 3)
    cushion = 0.13 * np.sqrt(np.clip(1 - edge, 0, 1)) - 0.05 * grid.x**2 - 0.025 * grid.y**2
    signs = grid.blurred(_inscription(grid), 0.0014) * ramp(edge, 0.75, 0.35)
    signs *= 1 - 0.8 * ramp(grid.noise(0.3, 3), 1.0, 1.9)
    grit = 0.0016 * grid.noise(0.14, 4) + 0.00018 * grid.noise(0.007)
    pores = ramp(grid.noise(0.009), 2.2, 3.0)
    face = cushion - signs + 0.35 * grid.blurred(signs, 0.012) + grit - 0.002 * pores

    clay = mix((0.36, 0.2, 0.1), (0.55, 0.37, 0.21), ramp(grid.noise(0.45, 6), -2, 1.6))
    clay = mix(clay, (0.2, 0.12, 0.07), 0.35 * ramp(signs, 0.002, 0.014) + 0.3 * pores)
    crack = grid.y - 0.22 * grid.x - 0.07 * np.sin(4.2 * grid.x + 0.6) + 0.016 * grid.noise(0.2, 4)

    def fragment(side: int) -> Surface:
        within = side * crack
        broken = ramp(within - 0.009 * grid.noise(0.07, 3), 0.034, 0)
        whole = grid.on_velvet(
            ramp(edge, 1, 0.97) * ramp(within, 0, 0.004),
            face * (1 - 0.4 * broken**2) + 0.0016 * broken * grid.noise(0.02, 3),
            mix(clay, (0.56, 0.3, 0.16), 0.8 * broken),
            roughness=0.62 + 0.3 * broken,
            metal=0,
        )
        count = round(width * 0.82)
        rows = slice(count) if side > 0 else slice(-count, None)
        return Surface(
            whole.height[rows], whole.colour[rows], whole.roughness[rows], whole.metal[rows]
        )

    return fragment(1), fragment(-1)


def _inscription(grid: ModellingGrid) -> Floats:
    depth = grid.blank()
    for line in range(13):
        top = 0.82 - _LINE * line
        tilt = grid.random.normal(0, 0.005)
        grid.ridge(depth, [(-0.7, top - _LINE - tilt), (0.7, top - _LINE + tilt)], 0.005, 0.0045)
        x = -0.6
        while x < 0.55:
            for _ in range(grid.random.integers(1, 4)):
                x += _strokes(grid, depth, x, top - 0.02)
            x += grid.random.uniform(0.012, 0.03)
    return depth


def _strokes(grid: ModellingGrid, depth: Floats, x: float, top: float) -> float:
    """Presses one part of a sign, and returns its width."""
    kind, count = grid.random.random(), int(grid.random.integers(1, 4))
    levels = [top - 0.092 * (index + 0.5) / count for index in range(count)]
    if kind < 0.42:
        length = grid.random.uniform(0.06, 0.1)
        for y in levels:
            _wedge(grid, depth, (x, y), 0, length, 0.022 - 0.003 * count)
        return 0.72 * length
    if kind < 0.8:
        for index in range(count):
            _wedge(grid, depth, (x + 0.014 + 0.025 * index, top), -90, 0.105, 0.017)
        if grid.random.random() < 0.3:
            _wedge(grid, depth, (x + 0.014, top - 0.045), -90, 0.06, 0.016)
        return 0.025 * count + 0.008
    for y in levels[-2:]:
        _wedge(grid, depth, (x + 0.004, y + 0.014), -38, 0.052, 0.021)
    return 0.042


def _wedge(
    grid: ModellingGrid, depth: Floats, head: Point, turn: float, length: float, half: float
) -> None:
    """The print of a stylus's corner: three flat faces, with a tail that thins to a line."""
    x, y = grid.random.normal(head, 0.0018)
    window, along, across = grid.near((x, y), length + half, turn + grid.random.normal(0, 4))
    fraction = np.clip(along / length, 0, 1)
    sides = half * (0.8 * (1 - fraction) ** 3 + 0.3 * (1 - fraction)) - abs(across)
    np.maximum(depth[window], np.minimum(1.15 * sides, 1.7 * along), out=depth[window])

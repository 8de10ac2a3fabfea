"""Random reliefs, materials and rooms."""

import math

import numpy as np
from numpy.random import Generator

from relightsite.core.arrays import Doubles, Floats
from relightsite.illumination.light import USUAL_AZIMUTH, RoomLight
from relightsite.illumination.rooms import grid, round_lamp
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.sculpt import ModellingGrid, floats, mix, ramp

# So many of the rooms are turned as a site's are, and the rest any way.
_USUAL_SHARE = 0.6


def _spread(random: Generator, least: float, most: float) -> float:
    """Even in its logarithm."""
    return math.exp(random.uniform(math.log(least), math.log(most)))


def _place(random: Generator) -> tuple[float, float]:
    return random.uniform(-1, 1), random.uniform(-1, 1)


def _bosses(bench: ModellingGrid, size: float) -> Floats:
    relief, random = bench.blank(), bench.random
    for _ in range(math.ceil(_spread(random, 0.15, 1.5) / size**2)):
        radii = size * random.uniform(0.6, 2), size * random.uniform(0.4, 1)
        bench.dome(
            relief, _place(random), radii, size * random.uniform(0.3, 1), random.uniform(0, 180)
        )
    return relief


def _strokes(bench: ModellingGrid, size: float) -> Floats:
    relief, random = bench.blank(), bench.random
    for _ in range(math.ceil(_spread(random, 0.3, 2) / size)):
        path = np.add(_place(random), random.normal(0, 2 * size, (4, 2)).cumsum(0))
        radius = max(1.5 * bench.pixel, size * random.uniform(0.15, 0.5))
        bench.ridge(relief, [(x, y) for x, y in path], radius, radius * random.uniform(0.6, 2))
    return relief


def _terraces(bench: ModellingGrid, size: float) -> Floats:
    edge, level = _spread(bench.random, 0.02, 0.6), bench.random.normal(0, 0.5)
    return ramp(bench.noise(4 * size, 3), level - edge, level + edge) * (0.6 * size)


def _weave(bench: ModellingGrid, size: float) -> Floats:
    turn = bench.random.uniform(0, math.pi)
    x, y = (each + 0.2 * size * bench.noise(5 * size) for each in (bench.x, bench.y))
    u, v = x * math.cos(turn) + y * math.sin(turn), y * math.cos(turn) - x * math.sin(turn)
    crossing = bench.random.random() * np.sin(v * 2 / size)
    return floats(0.5 * size * abs(np.sin(u * 2 / size)) * (1 + crossing))


def _hills(bench: ModellingGrid, size: float) -> Floats:
    return bench.noise(2 * size, int(bench.random.integers(1, 5))) * (0.25 * size)


def random_surface(side: int, seed: int) -> Surface:
    """Its features are 3 to 60 pixels across, whatever its `side`."""
    bench = ModellingGrid(side, side, seed)
    random, pixel = bench.random, bench.pixel
    kinds = (_bosses, _strokes, _terraces, _weave, _hills, _bosses, _terraces)
    height = bench.noise(_spread(random, 2, 8) * pixel) * (_spread(random, 0.01, 0.3) * pixel)
    for _ in range(random.integers(1, 4)):
        part = kinds[random.integers(len(kinds))](bench, _spread(random, 3, 60) * pixel)
        height += part * (_spread(random, 0.6, 3) * random.choice([1, 1, -1]))
    height = bench.blurred(height, _spread(random, 0.5, 1.5) * pixel)

    def patches() -> Floats:
        edge = _spread(random, 0.05, 2)
        return ramp(bench.noise(_spread(random, 8, 100) * pixel, 3), -edge, edge)

    def paint() -> Doubles:
        return _spread(random, 0.05, 0.8) * np.exp(random.normal(0, 0.4, 3))

    grain = 1 + _spread(random, 0.01, 0.15) * bench.noise(3 * pixel)[..., None]
    smooth, rough = random.uniform(0.15, 1, 2)
    return Surface(
        height=floats(height / pixel),
        colour=np.clip(mix(paint(), paint(), patches()) * grain, 0, 1),
        roughness=floats(smooth + (rough - smooth) * patches()),
        metal=floats(ramp(patches() + random.choice([-1, -1, 0, 1]), 0, 1)),
    )


def random_room(seed: int) -> RoomLight:
    """Lamps and windows, within walls or under a sky."""
    random = np.random.default_rng(seed)
    elevation, azimuth = grid()

    def colour() -> Doubles:
        warmth = random.normal(0, 0.3) * np.array([1, 0, -1])
        return np.asarray(np.exp(warmth + random.normal(0, 0.08, 3)))

    def part(shape: Doubles, power: float) -> Doubles:
        scale: float = power / (shape * np.cos(np.radians(elevation))).sum()
        return shape[..., None] * scale * colour()

    sky = 1 + random.uniform(-0.5, 3) * np.sin(np.radians(elevation))
    radiance = part(
        sky, _spread(random, 0.01, 0.8) if random.random() < 0.85 else _spread(random, 1, 20)
    )
    for index in range(random.choice([1, 1, 2, 3, 4])):
        up, around = random.triangular(8, 20, 80), random.uniform(0, 360)
        if random.random() < 0.7:
            shape = round_lamp(up, around, _spread(random, 3, 30), np.ones(3))[..., 0]
        else:
            beside = abs((azimuth - around + 180) % 360 - 180) < random.uniform(6, 45)
            shape = (beside & (abs(elevation - up) < random.uniform(6, 28))).astype(float)
        radiance += part(shape, _spread(random, 0.1, 1) if index else 1)
    is_usual = random.random() < _USUAL_SHARE
    towards = random.normal(USUAL_AZIMUTH, 4) if is_usual else random.uniform(0, 360)
    return RoomLight.of(radiance, towards)

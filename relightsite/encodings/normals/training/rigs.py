"""Random sets of lights, like those of domes, rings, panels and hand-held flashes."""

import numpy as np

from relightsite.core.arrays import Doubles, Floats, on_spiral, unit

_COUNTS = (4, 6, 8, 11, 12, 16, 20, 24, 30, 36, 42, 48, 48, 54, 64, 96)


def light_count(random: np.random.Generator) -> int:
    return int(random.choice(_COUNTS))


def random_lights(random: np.random.Generator, count: int) -> Floats:
    """[light, 3]."""
    kinds = (_spiral, _rings, _rings, _by_hand, _by_hand, _panel, _panel, _one_side)
    return kinds[random.integers(len(kinds))](random, count)


def _at(azimuths: Doubles, degrees: Doubles) -> Floats:
    radii = np.cos(np.radians(degrees))
    parts = [radii * np.cos(azimuths), radii * np.sin(azimuths), np.sin(np.radians(degrees))]
    return unit(np.stack(parts, 1))


def _spiral(random: np.random.Generator, count: int) -> Floats:
    return on_spiral(np.linspace(random.uniform(0.1, 0.5), random.uniform(0.85, 1), count))


def _rings(random: np.random.Generator, count: int) -> Floats:
    rings = random.integers(1 if count < 24 else 2, min(5, count // 4) + 1)
    if rings == 1:
        degrees = random.uniform(25, 65, 1)
    else:
        degrees = np.linspace(random.uniform(7, 30), random.uniform(55, 78), rings)
    shares = np.cos(np.radians(degrees)) ** random.uniform(0, 1)
    ends = np.round(np.cumsum([0, *shares]) / shares.sum() * count).astype(int)
    sizes = np.diff(ends)
    turns = np.concatenate([(np.arange(size) + random.random()) / max(size, 1) for size in sizes])
    heights = np.repeat(degrees, sizes)
    if count > 8 and random.random() < 0.4:
        heights[-1] = 90
    return _at(2 * np.pi * turns, heights)


def _by_hand(random: np.random.Generator, count: int) -> Floats:
    azimuths = 2 * np.pi * (np.arange(count) + random.random(count)) / count
    return _at(azimuths, random.uniform(random.uniform(3, 30), random.uniform(65, 88), count))


def _panel(random: np.random.Generator, count: int) -> Floats:
    """Lamps in a plane around the camera."""
    places = random.uniform(-1, 1, (count, 2)) * random.uniform(0.35, 1.1, 2)
    return unit(np.column_stack([places, np.ones(count)]))


def _one_side(random: np.random.Generator, count: int) -> Floats:
    azimuths = random.uniform(0, random.uniform(2.5, 5), count)
    return _at(azimuths, random.uniform(random.uniform(10, 40), 85, count))

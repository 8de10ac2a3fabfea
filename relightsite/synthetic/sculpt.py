"""Tools for modelling a relief. Lengths are in halves of the picture's height, with y up."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import pyvips
from numpy.typing import ArrayLike
from PIL import Image

from relightsite.core.arrays import Floats
from relightsite.synthetic.renderer import Surface

Point = tuple[float, float]


def floats(values: ArrayLike) -> Floats:
    return np.asarray(values, np.float32)


def ramp(values: ArrayLike, start: float, end: float) -> Floats:
    """Rises smoothly from 0 at `start` to 1 at `end`."""
    fraction = np.clip((floats(values) - start) / (end - start), 0, 1)
    return floats(fraction * fraction * (3 - 2 * fraction))


def mix(first: ArrayLike, second: ArrayLike, fraction: Floats) -> Floats:
    """Blends two colours, or maps of colours, by a map of fractions."""
    return floats(floats(first) + (floats(second) - floats(first)) * fraction[..., None])


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    angles = np.radians(np.linspace(start, end, 25))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]


class ModellingGrid:
    """A grid of pixels to model on, with seeded randomness."""

    def __init__(self, width: int, height: int, seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.pixel = 2 / height
        columns = (np.arange(width, dtype=np.float32) - (width - 1) / 2) * self.pixel
        rows = ((height - 1) / 2 - np.arange(height, dtype=np.float32)) * self.pixel
        self.x, self.y = (floats(grid) for grid in np.meshgrid(columns, rows))

    def blank(self) -> Floats:
        return np.zeros_like(self.x)

    def noise(self, grain: float, octaves: int = 1) -> Floats:
        """Smooth noise of deviation about one, whose largest features are `grain` across."""
        height, width = self.x.shape
        total = self.blank()
        for octave in range(octaves):
            cells = [math.ceil(side * self.pixel / grain * 2**octave) for side in (height, width)]
            coarse = Image.fromarray(self.random.standard_normal(cells, np.float32))
            total += (
                np.asarray(coarse.resize((width, height), Image.Resampling.BICUBIC)) / 2**octave
            )
        return total

    def blurred(self, values: Floats, radius: float) -> Floats:
        image = pyvips.Image.new_from_array(values)
        return floats(
            image.gaussblur(radius / self.pixel, min_ampl=0.01, precision="float").numpy()
        )

    def near(
        self, centre: Point, reach: float, turn: float = 0
    ) -> tuple[tuple[slice, slice], Floats, Floats]:
        """The pixels around a point, and their places on axes turned `turn` degrees from there."""
        columns = np.searchsorted(self.x[0], (centre[0] - reach, centre[0] + reach))
        rows = np.searchsorted(-self.y[:, 0], (-centre[1] - reach, -centre[1] + reach))
        window = slice(*rows), slice(*columns)
        x, y = self.x[window] - centre[0], self.y[window] - centre[1]
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        return window, x * cos + y * sin, y * cos - x * sin

    def dome(
        self, relief: Floats, centre: Point, radii: Point, rise: float, turn: float = 0
    ) -> None:
        """Raises `relief` to an oval cushion, where that is higher."""
        window, u, v = self.near(centre, max(radii), turn)
        inside = np.maximum(1 - (u / radii[0]) ** 2 - (v / radii[1]) ** 2, 0)
        np.maximum(relief[window], rise * inside**0.6, out=relief[window])

    def ridge(self, relief: Floats, points: Sequence[Point], radius: float, rise: float) -> None:
        """Raises `relief` to a rounded line through `points`, where that is higher."""
        for (x0, y0), (x1, y1) in pairwise(points):
            half = math.hypot(x1 - x0, y1 - y0) / 2
            turn = math.degrees(math.atan2(y1 - y0, x1 - x0))
            window, u, v = self.near(((x0 + x1) / 2, (y0 + y1) / 2), half + radius, turn)
            inside = np.maximum(1 - (np.maximum(abs(u) - half, 0) ** 2 + v**2) / radius**2, 0)
            np.maximum(relief[window], rise * inside**0.6, out=relief[window])

    def on_velvet(
        self,
        cover: Floats,
        height: ArrayLike,
        colour: Floats,
        roughness: ArrayLike,
        metal: ArrayLike,
    ) -> Surface:
        """The object where `cover` is one, on a dark background where it is zero."""
        return Surface(
            height=floats(floats(height) * cover / self.pixel),
            colour=np.clip(mix((0.0004, 0.0004, 0.0004), colour, cover), 0, 1),
            roughness=np.clip(1 + (floats(roughness) - 1) * cover, 0.15, 1),
            metal=np.clip(floats(metal) * cover, 0, 1),
        )

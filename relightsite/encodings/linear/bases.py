"""Functions of the light. Each takes unit vectors [light, 3] and gives [light, term].

The viewer's bases.js has the same formulas, which are those of the files that other tools write.
"""

from typing import Annotated, Literal

import numpy as np
from pydantic import BaseModel, Field

from relightsite.core.arrays import Doubles, Floats, unit


class Constant(BaseModel):
    """For a plain image, which the light does not change."""

    kind: Literal["constant"] = "constant"

    def __call__(self, lights: Floats) -> Doubles:
        return np.ones((len(lights), 1))


class Polynomial(BaseModel):
    kind: Literal["ptm"] = "ptm"

    def __call__(self, lights: Floats) -> Doubles:
        x, y, _ = lights.astype(float).T
        return np.stack([np.ones_like(x), x, y, x * x, x * y, y * y], 1)


class Harmonics(BaseModel):
    """Hemispherical harmonics, orthonormal over the upper half of the sphere."""

    kind: Literal["hsh"] = "hsh"
    degree: int = Field(ge=1, le=3)

    def __call__(self, lights: Floats) -> Doubles:
        x, y, z = lights.astype(float).T
        h = np.clip(z, np.sin(0.01), 1)
        u, s, g = 2 * h - 1, np.sqrt(h - h * h), 5 * h * h - 5 * h + 1
        # For each degree: the term that ignores the azimuth, then those of 1, 2, 3 times it.
        profiles = [
            [np.full_like(h, np.sqrt(1 / 2))],
            [np.sqrt(3 / 2) * u, np.sqrt(6) * s],
            [np.sqrt(5 / 2) * (6 * h * h - 6 * h + 1), np.sqrt(30) * u * s, -np.sqrt(30) * s**2],
            [
                np.sqrt(7 / 2) * (20 * h**3 - 30 * h * h + 12 * h - 1),
                np.sqrt(84) * g * s,
                -np.sqrt(210) * u * s**2,
                np.sqrt(140) * s**3,
            ],
        ]
        azimuth = np.arctan2(y, x)
        terms = [
            profile[abs(order)] * (np.sin if order > 0 else np.cos)(order * azimuth)
            for degree, profile in enumerate(profiles[: self.degree + 1])
            for order in range(-degree, degree + 1)
        ]
        values: Doubles = np.stack(terms, 1) / np.sqrt(np.pi)
        return values


class Gaussians(BaseModel):
    """One for each photographed light, scaled to sum to one."""

    kind: Literal["rbf"] = "rbf"
    lights: list[tuple[float, float, float]] = Field(min_length=1)
    sigma: float = Field(gt=0)

    def __call__(self, lights: Floats) -> Doubles:
        squares = np.square(lights[:, None] - np.array(self.lights)).sum(2)
        # Measured from the nearest, they cannot all round to zero.
        weights = np.exp((squares.min(1, keepdims=True) - squares) / self.sigma**2)
        weights *= weights > 0.001 * weights.sum(1, keepdims=True)
        values: Doubles = weights / weights.sum(1, keepdims=True)
        return values


class Grid(BaseModel):
    """Bilinear interpolation on the half octahedron, unfolded into a square."""

    kind: Literal["bilinear"] = "bilinear"
    side: int = Field(ge=2)

    def __call__(self, lights: Floats) -> Doubles:
        x, y, _ = (lights / np.abs(lights).sum(1, keepdims=True)).astype(float).T
        across, up = (
            np.maximum(0, 1 - abs((self.side - 1) * (1 + at[:, None]) / 2 - np.arange(self.side)))
            for at in (x + y, y - x)
        )
        values: Doubles = (up[:, :, None] * across[:, None]).reshape(len(lights), -1)
        return values

    def nodes(self) -> Floats:
        """The light at which each term is one."""
        steps = np.linspace(-1, 1, self.side)
        up, across = np.repeat(steps, self.side), np.tile(steps, self.side)
        x, y = (across - up) / 2, (across + up) / 2
        return unit(np.stack([x, y, 1 - abs(x) - abs(y)], 1))


Basis = Annotated[Constant | Polynomial | Harmonics | Gaussians | Grid, Field(discriminator="kind")]

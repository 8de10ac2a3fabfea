"""How far the camera or the object moved before one photograph."""

import math
from dataclasses import dataclass

import numpy as np

from relightsite.core.arrays import Doubles


@dataclass(frozen=True)
class Motion:
    """A turn about the picture's middle, clockwise in radians, and then a shift in pixels.

    It takes a place in the steady picture to where this photograph shows it.
    """

    right: float = 0
    down: float = 0
    turn: float = 0

    def __bool__(self) -> bool:
        return bool(self.right or self.down or self.turn)

    @property
    def matrix(self) -> Doubles:
        """[3, 3], for columns of x, y and 1, measured from the middle with y down."""
        cos, sin = math.cos(self.turn), math.sin(self.turn)
        return np.array([[cos, -sin, self.right], [sin, cos, self.down], [0, 0, 1]])

    def then(self, step: "Motion") -> "Motion":
        """With a further `step`, which was found in the picture that this had steadied."""
        return Motion.of_matrix(self.matrix @ step.matrix) if step else self

    @classmethod
    def of_matrix(cls, matrix: Doubles) -> "Motion":
        return cls(float(matrix[0, 2]), float(matrix[1, 2]), math.atan2(matrix[1, 0], matrix[0, 0]))

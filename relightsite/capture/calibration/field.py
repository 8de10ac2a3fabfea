"""A correction that varies across the picture, held at the nodes of a grid and interpolated."""

from dataclasses import dataclass

import numpy as np

from relightsite.capture.frame import Size
from relightsite.core.arrays import Doubles, Floats

_CELLS = 16
# A node's matrix grows with the square of the number of lights.
_MANY_LIGHTS, _CELLS_IF_MANY = 256, 6


def grid_nodes(size: Size, lights: int) -> Doubles:
    """[row, column, 2]: x and y in the picture's pixels, from edge to edge."""
    cells = _CELLS_IF_MANY if lights > _MANY_LIGHTS else _CELLS
    lines = [np.linspace(0, side, 1 + max(1, round(cells * side / max(size)))) for side in size]
    return np.stack(np.meshgrid(*lines), 2)


@dataclass(frozen=True)
class Field:
    size: Size
    # [row, column, light, 3]: factors on linear light.
    gains: Floats
    # [row, column, light, light]: takes the colours after the gains to those under other lights.
    mixing: Floats | None = None

    def apply(self, linear: Floats, points: Doubles) -> Floats:
        """`linear` is [light, pixel, 3], at `points` [pixel, 2]."""
        cells = np.array(self.gains.shape[1::-1]) - 1
        within, corners = np.modf((points / self.size * cells).clip(0, cells - 1e-6))
        numbers = (corners[:, 1] * cells[0] + corners[:, 0]).astype(int)
        order = np.argsort(numbers, kind="stable")
        corrected = np.empty_like(linear)
        for own in np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1):
            row, column = divmod(numbers[own[0]], cells[0])
            nodes = slice(row, row + 2), slice(column, column + 2)
            x, y = within[own].T.astype(np.float32)
            shares = np.stack([(1 - y) * (1 - x), (1 - y) * x, y * (1 - x), y * x])
            # As [light, 3, pixel], so that every product runs along the pixels.
            values = self.gains[nodes].reshape(4, -1).T @ shares
            values = values.reshape(len(linear), 3, -1) * linear.take(own, 1).swapaxes(1, 2)
            if self.mixing is not None:
                mixed = self.mixing[nodes].reshape(-1, len(linear)) @ values.reshape(
                    len(linear), -1
                )
                values = np.einsum("nlcp,np->lcp", mixed.reshape(4, *values.shape), shares)
            corrected[:, own] = values.swapaxes(1, 2)
        return corrected

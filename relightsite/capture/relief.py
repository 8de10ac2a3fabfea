"""Heights and normals: one from the other, and whether normals could have come from any."""

import numpy as np

from relightsite.core.arrays import Floats

# Slopes are held to this, since a normal at an object's edge may point anywhere.
_STEEPEST = 3.0


def slopes(normals: Floats) -> tuple[Floats, Floats]:
    """Of normals [row, column, 3]: the rise in a pixel to the right, and in a pixel down."""
    height = np.maximum(normals[..., 2], np.hypot(normals[..., 0], normals[..., 1]) / _STEEPEST)
    right, up = (-normals[..., axis] / (height + 1e-6) for axis in (0, 1))
    return right.astype(np.float32), -up.astype(np.float32)


def heights_of(normals: Floats) -> Floats:
    return integrated(*slopes(normals))


def integrated(right: Floats, down: Floats) -> Floats:
    """In pixels above the lowest: the surface with the nearest slopes, by least squares."""
    from scipy.fft import dctn, idctn

    rows, columns = right.shape
    across = np.pad((right[:, 1:] + right[:, :-1]) / 2, ((0, 0), (1, 1)))
    along = np.pad((down[1:] + down[:-1]) / 2, ((1, 1), (0, 0)))
    # With free edges, cosines are the Laplacian's own functions.
    waves = [2 * np.cos(np.pi * np.arange(count) / count) - 2 for count in (rows, columns)]
    laplacian = (waves[0][:, None] + waves[1]).astype(np.float32)
    laplacian[0, 0] = np.inf
    heights = idctn(dctn(np.diff(across, axis=1) + np.diff(along, axis=0)) / laplacian)
    above: Floats = (heights - heights.min()).astype(np.float32)
    return above


def twist_of(x: Floats, y: Floats) -> float:
    """The fraction of the change in normals' `x` and `y` [row, column] that no relief explains."""

    def across(values: Floats) -> Floats:
        return np.diff(values[1:] + values[:-1], axis=1)

    def up(values: Floats) -> Floats:
        return -np.diff(values[:, 1:] + values[:, :-1], axis=0)

    curl, divergence = abs(across(y) - up(x)).sum(), abs(across(x) + up(y)).sum()
    return float((curl + 1e-6) / (curl + divergence + 2e-6))

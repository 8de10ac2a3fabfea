"""Names for the two kinds of array that cross module boundaries."""

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]
Floats = NDArray[np.float32]


def to_bytes(values: Floats) -> Bytes:
    """Values in 0..1, clamped and rounded to 0..255."""
    return (np.clip(values, 0, 1) * 255 + 0.5).astype(np.uint8)


def to_floats(values: Bytes) -> Floats:
    """Values in 0..255 as 0..1."""
    return values.astype(np.float32) / np.float32(255)


def unit(vectors: Floats) -> Floats:
    """`vectors` [..., 3], each scaled to length one."""
    lengths: Floats = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return (vectors / lengths).astype(np.float32)

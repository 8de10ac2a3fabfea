"""Drops from planes the detail that would cost more bytes than it is worth, before JPEG sees them.

libjpeg rounds each coefficient to the nearest step. But one that barely rounds up to a step is
mostly noise, and costs many bits, above all where it stands alone in its block.
"""

from collections.abc import Sequence

import numpy as np

from relightsite.core.arrays import Bytes, Floats

# In steps: the least coefficient that is kept in a busy block, and in one that is otherwise empty.
_IN_BUSY, _IN_EMPTY = 0.6, 1.0
# With so many coefficients, a block is halfway from empty to busy.
_HALF_BUSY = 3
# By the number of coefficients in a block.
_LEAST = (_IN_BUSY + (_IN_EMPTY - _IN_BUSY) / (1 + (np.arange(65) / _HALF_BUSY) ** 2)).astype(
    np.float32
)
_ROWS_AT_ONCE = 64

_DCT: Floats = np.cos(np.pi * np.arange(8)[:, None] * (np.arange(8) + 0.5) / 8, dtype=np.float32)
_DCT /= 2
_DCT[0] /= np.sqrt(2)


def thinned(planes: Bytes, steps: Sequence[int]) -> Bytes:
    """`planes` are [plane, row, column], with a JPEG step for each."""
    count, height, width = planes.shape
    padded = np.empty((count, -(-height // 8) * 8, -(-width // 8) * 8), np.uint8)
    padded[:, :height, :width] = planes
    padded[:, height:, :width] = planes[:, -1:]
    padded[..., width:] = padded[..., width - 1 : width]
    for plane, step in zip(padded, steps, strict=False):
        for top in range(0, height, _ROWS_AT_ONCE):
            _thin(plane[top : top + _ROWS_AT_ONCE].reshape(-1, 8, padded.shape[2]), step)
    return padded[:, :height, :width]


def _across(values: Floats, matrix: Floats) -> Floats:
    return (values.reshape(-1, 8) @ matrix).reshape(values.shape)


def _thin(blocks: Bytes, step: int) -> None:
    """[row of blocks, 8, column], in place."""
    values = _across(_DCT @ blocks.astype(np.float32), (_DCT.T / np.float32(step)).copy())
    means = values[:, 0, ::8].copy()
    values[:, 0, ::8] = 0
    sizes = abs(values)
    marks = np.packbits(sizes > _IN_BUSY).reshape(len(blocks), 8, -1)
    least = _LEAST[np.bitwise_count(marks).sum(1, dtype=np.uint8)].repeat(8, 1)
    np.rint(values, out=values)
    values *= sizes > least[:, None]
    # With half a level more, the last line rounds.
    values[:, 0, ::8] = means + 4 / step
    levels = np.matmul(_DCT.T, _across(values, _DCT * np.float32(step)), out=sizes)
    blocks[:] = levels.clip(0, 255, out=levels)

"""Drops from planes the detail that would cost more bytes than it is worth, before JPEG sees them.

libjpeg rounds each coefficient to the nearest step. But one that barely rounds up to a step is
mostly noise, and costs many bits, above all where it stands alone in its block.
"""

from collections.abc import Sequence

import numpy as np

from relightsite.core.arrays import Bytes

# In steps: the least coefficient that is kept in a busy block, and in one that is otherwise empty.
_IN_BUSY, _IN_EMPTY = 0.6, 1.0
# With so many coefficients, a block is halfway from empty to busy.
_HALF_BUSY = 3
# Just under a half, so that planes which were quantised before do not round up at every tie.
_ROUNDING = 0.47

_WAVES = np.cos(np.pi * np.arange(8)[:, None] * (np.arange(8) + 0.5) / 8) / 2
_WAVES[0] /= np.sqrt(2)
_DCT = np.kron(_WAVES, _WAVES).astype(np.float32)


def thinned(planes: Bytes, steps: Sequence[int]) -> Bytes:
    """`planes` are [plane, row, column], with a JPEG step for each."""
    count, height, width = planes.shape
    padded = np.pad(planes, ((0, 0), (0, -height % 8), (0, -width % 8)), "edge")
    # A block's row of eight bytes is moved as one number.
    words = np.ascontiguousarray(padded).view(np.uint64).reshape(count, padded.shape[1] // 8, 8, -1)
    blocks = np.ascontiguousarray(words.swapaxes(2, 3))
    for own, step in zip(blocks.view(np.uint8).reshape(count, -1, 64), steps, strict=False):
        for part in np.array_split(own, 1 + len(own) // 1024):
            _thin(part, step)
    words[:] = blocks.swapaxes(2, 3)
    return words.view(np.uint8).reshape(padded.shape)[:, :height, :width]


def _thin(blocks: Bytes, step: int) -> None:
    """[block, 64], in place."""
    values = blocks.astype(np.float32) @ (_DCT.T / np.float32(step))
    means, sizes = values[:, 0].copy(), abs(values)
    others = (sizes > _IN_BUSY)[:, 1:].sum(1, keepdims=True, dtype=np.uint8).astype(np.float32)
    least = _IN_BUSY + (_IN_EMPTY - _IN_BUSY) / (1 + np.square(others / _HALF_BUSY))
    is_kept = sizes > least
    sizes += _ROUNDING
    np.floor(sizes, out=sizes)
    sizes *= is_kept
    np.copysign(sizes, values, out=values)
    values[:, 0] = means
    levels = values @ (_DCT * np.float32(step))
    levels += 0.5
    blocks[:] = levels.clip(0, 255, out=levels)

"""The heights of an object that is stored as surface maps."""

from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.core.arrays import Floats
from relightsite.store.info import DEPTH, Info, damaged

SIDE = 2048
_WHITE = 65_535


def write_depth(folder: Path, heights: Floats) -> float:
    """`heights` are in their own pixels. Returns the highest, as a fraction of the width."""
    highest = max(float(heights.max()), 1e-6)
    # Twelve bits are plenty, and the rest would be noise for PNG to keep.
    levels = np.round(heights / highest * 4095).astype(np.uint16) * 16
    Image.fromarray(levels).save(folder / DEPTH)
    return round(highest / int(heights.shape[1]), 6)


def read_depth(folder: Path) -> Floats:
    """[row, column], from 0 at the lowest to 65,535 at the highest."""
    try:
        with Image.open(folder / DEPTH, formats=["PNG"]) as picture:
            return np.asarray(picture, np.float32) * np.float32(_WHITE / (4095 * 16))
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        raise damaged(folder / DEPTH) from None


def read_heights(folder: Path, info: Info) -> Floats:
    """In the depth map's own pixels."""
    depth = read_depth(folder)
    return depth * np.float32((info.relief or 0) * depth.shape[1] / _WHITE)

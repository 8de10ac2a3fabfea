"""The kinds of array that cross module boundaries, and small operations on them."""

import numpy as np
from numpy.typing import NDArray

Bytes = NDArray[np.uint8]
Floats = NDArray[np.float32]
Doubles = NDArray[np.float64]
# Photographed sRGB in 0..255: bytes, or floats where the files or a correction give finer steps.
Colours = Bytes | Floats

# The shares of red, green and blue in brightness.
LUMA = np.array([0.2126, 0.7152, 0.0722])


def to_bytes(values: Floats) -> Bytes:
    """Values in 0..1, clamped and rounded to 0..255."""
    return (np.clip(values, 0, 1) * 255 + 0.5).astype(np.uint8)


def to_floats(values: Colours) -> Floats:
    """Values in 0..255 as 0..1."""
    return values.astype(np.float32) / np.float32(255)


def unit(vectors: Floats | Doubles) -> Floats:
    """`vectors` [..., 3], each scaled to length one."""
    lengths: Doubles = np.linalg.norm(vectors, axis=-1, keepdims=True)
    return (vectors / lengths).astype(np.float32)


def towards(x: float, y: float) -> Floats:
    """The unit vector above the horizon that starts with `x` and `y`."""
    return np.array([x, y, max(0, 1 - x * x - y * y) ** 0.5], np.float32)


def on_spiral(z: Doubles) -> Floats:
    """Unit vectors [..., 3] at the heights `z`, each a golden angle round from the last."""
    azimuth = np.arange(len(z)) * np.pi * (3 - np.sqrt(5))
    radius = np.sqrt(1 - z * z)
    return np.stack([radius * np.cos(azimuth), radius * np.sin(azimuth), z], 1).astype(np.float32)


def srgb_from_linear(values: Floats) -> Floats:
    curved = 1.055 * np.maximum(values, 0) ** (1 / 2.4) - 0.055
    return np.where(values < 0.0031308, 12.92 * values, curved).astype(np.float32)


def linear_from_srgb(values: Floats) -> Floats:
    curved = ((np.maximum(values, 0) + 0.055) / 1.055) ** 2.4
    return np.where(values < 0.04045, values / 12.92, curved).astype(np.float32)


def regions(marked: NDArray[np.bool_], by_corners: bool = True) -> NDArray[np.intp]:
    """Numbers each connected part of `marked` from 1. The rest is 0."""
    from skimage.measure import label

    numbers: NDArray[np.intp] = label(marked, connectivity=1 + by_corners)  # type: ignore[no-untyped-call]
    return numbers


def psnr(first: Bytes | Floats, second: Bytes | Floats) -> float:
    """In decibels, of values in 0..255. Equal pictures score about 100."""
    error = np.mean(np.square(first.astype(np.float32) - second), dtype=float)
    return float(10 * np.log10(255**2 / max(error, 1e-5)))

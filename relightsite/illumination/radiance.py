"""A Radiance .hdr panorama."""

import re
from pathlib import Path

import numpy as np

from relightsite.core.arrays import Bytes, Doubles
from relightsite.core.errors import error, explained_os_errors
from relightsite.illumination.rooms import COLUMNS, ROWS

_WIDEST = 16_384
_REMEDY = "Save it again as a Radiance .hdr panorama, twice as wide as it is high."


def read_panorama(path: Path) -> Doubles:
    """Its upper half, as linear radiance on the grid of `surroundings`."""
    with explained_os_errors(path), path.open("rb") as file:
        start = file.read(1 << 14)
        header = re.match(rb"#\?.*?\n\r?\n-Y (\d{1,9}) \+X (\d{1,9})\r?\n", start, re.DOTALL)
        if not header or b"xyze" in header[0]:
            raise error(path, f"this is not an RGB .hdr picture that runs top to bottom. {_REMEDY}")
        height, width = int(header[1]), int(header[2])
        if height < 2 or width > _WIDEST or not 1.9 < width / height < 2.1:
            remedy = f"{_REMEDY[:-1]}, and at most {_WIDEST:,} wide."
            raise error(path, f"this picture is {width} × {height} pixels. {remedy}")
        data = start[header.end() :] + file.read(5 * width * height)

    # Sums and not samples, so that a sun of a few pixels keeps all of its light.
    rows, at = [], 0
    try:
        for row in range(height):
            pixels, at = _scanline(data, at, width)
            if row < height // 2:
                values = np.ldexp(pixels[:, :3] + 0.5, pixels[:, 3:].astype(int) - 136)
                rows.append(_resampled(values * (pixels[:, 3:] > 0), COLUMNS))
    except (IndexError, ValueError):
        raise error(path, "this .hdr picture is damaged or cut short. Copy it again.") from None
    radiance = _resampled(np.array(rows), ROWS)
    if not radiance.any():
        raise error(path, "the upper half of this panorama is black. Use one that has light there.")
    return radiance


def _resampled(values: Doubles, count: int) -> Doubles:
    """The means of `count` equal spans of the first axis."""
    sums = np.concatenate([np.zeros_like(values[:1]), values.cumsum(0)])
    whole, part = np.divmod(np.arange(count + 1) * len(values) / count, 1)
    before = np.minimum(whole.astype(int), len(values))
    rest = values[np.minimum(before, len(values) - 1)] * part.reshape(-1, *[1] * (values.ndim - 1))
    means: Doubles = np.maximum(np.diff(sums[before] + rest, axis=0), 0) * count / len(values)
    return means


def _scanline(data: bytes, at: int, width: int) -> tuple[Bytes, int]:
    """[column, 4], and where the next begins. Each channel is in runs, or all are plain."""
    if data[at : at + 4] != b"\2\2" + width.to_bytes(2) or width < 8:
        return np.frombuffer(data, np.uint8, 4 * width, at).reshape(width, 4), at + 4 * width
    line, at = bytearray(), at + 4
    while len(line) < 4 * width:
        count = data[at]
        if not count or at + 1 >= len(data):
            raise ValueError
        line += (
            data[at + 1 : at + 2] * (count - 128) if count > 128 else data[at + 1 : at + 1 + count]
        )
        at += 2 if count > 128 else 1 + count
    return np.frombuffer(line, np.uint8).reshape(4, width).T, at

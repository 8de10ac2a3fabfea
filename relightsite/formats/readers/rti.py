"""The .rti file: hemispherical harmonics, a byte for each term of each channel."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from relightsite.core.arrays import Bytes, Doubles
from relightsite.core.errors import error
from relightsite.core.progress import Reporter
from relightsite.encodings.linear.bases import Harmonics
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.legacy import Header, check_scales, compacted
from relightsite.formats.validation import refused
from relightsite.store.planes import Planes

_DEGREES = {4: 1, 9: 2, 16: 3}


def rti_header(path: Path) -> tuple[int, int, Doubles, Doubles, Bytes]:
    """The width, height, scales and biases, and all the data, which is mapped and not yet read."""
    header = Header(path)
    if header.word() != "3":
        raise error(
            path,
            "this is not an .rti file of type 3 (HSH), the only type that can be read. Fit it "
            "again as HSH, or encode its photographs.",
        )
    width, height = header.size()
    channels, terms, _, depth = header.integers(4)
    if channels != 3 or terms not in _DEGREES or depth != 1:
        raise refused(
            path,
            f"it has {channels} channels of {terms} terms in {depth} bytes each, where 3 channels "
            "of 4, 9 or 16 terms in one byte are needed",
        )
    data = header.body(8 * terms + width * height * 3 * terms)
    with np.errstate(invalid="ignore"):
        scales, biases = np.frombuffer(data[: 8 * terms], "<f4").astype(float).reshape(2, terms)
    if not (np.abs([scales, biases]) < 1e9).all():
        raise refused(path, "its scales are not usable numbers")
    check_scales(scales, path)
    return width, height, scales, biases, data


def read_rti(path: Path, report: Reporter) -> Planes:
    width, height, scales, biases, data = rti_header(path)
    pixels = data[8 * len(scales) :].reshape(height, width, -1)
    return hsh_planes((width, height), lambda span: pixels[span], scales, biases)


def hsh_planes(
    size: tuple[int, int], rows: Callable[[slice], Bytes], scales: Doubles, biases: Doubles
) -> Planes:
    """`rows` gives all of a pixel's terms for red, then for green, then for blue."""
    terms = len(scales)
    matrix = np.zeros((terms, 1 + 3 * terms, 3))
    matrix[:, 0] = biases[:, None]
    for channel in range(3):
        matrix[:, 1 + channel * terms : 1 + (channel + 1) * terms, channel] = np.diag(scales / 255)
    return compacted("hsh", Harmonics(degree=_DEGREES[terms]), size, rows, matrix)


IMPORT_FORMATS.register(ImportFormat("rti", read_rti, ".rti", check=rti_header, order=20))

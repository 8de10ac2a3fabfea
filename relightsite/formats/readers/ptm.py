"""The .ptm file. Its rows run from bottom to top, and its terms are x², y², xy, x, y, 1."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from relightsite.core.arrays import Bytes, Doubles
from relightsite.core.errors import error
from relightsite.core.progress import Reporter
from relightsite.encodings.linear.bases import Polynomial
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.legacy import Header, check_scales, compacted
from relightsite.formats.validation import refused
from relightsite.store.jpeg import decompress
from relightsite.store.planes import Planes

# For each of the file's terms, its place in `Polynomial`.
PTM_TERMS = [3, 5, 4, 1, 2, 0]
_FORMATS = ("RGB", "LRGB", "JPEG_RGB", "JPEG_LRGB")


def ptm_header(path: Path) -> tuple[Header, str, str, tuple[int, int], Doubles, Doubles]:
    """The header as far as it has been read, and the version, format, size, scales and biases."""
    header = Header(path)
    version = header.word()
    if version not in ("PTM_1.1", "PTM_1.2"):
        raise refused(path, "this is not a PTM file: it does not start with PTM_1.2")
    kind = header.word().removeprefix("PTM_FORMAT_")
    if kind not in _FORMATS:
        raise error(
            path,
            f"PTM files of the format {kind} cannot be read. Save it as RGB or LRGB, or encode its "
            "photographs.",
        )
    size = header.size()
    scales, biases = header.numbers(6), header.numbers(6)
    check_scales(scales, path)
    if not kind.startswith("JPEG"):
        header.body(size[0] * size[1] * (9 if kind == "LRGB" else 18))
    return header, version, kind, size, scales, biases


def read_ptm(path: Path, report: Reporter) -> Planes:
    header, version, kind, size, scales, biases = ptm_header(path)
    luminance = kind.endswith("LRGB")
    width, height = size
    count = 9 if luminance else 18
    # Arrays of [row, column, value]: the colour and six terms, or six terms for each channel.
    parts: list[Bytes]
    if kind.startswith("JPEG"):
        planes = [plane[..., None] for plane in _jpeg_planes(header, size, count, path)]
        parts = planes[6:] + planes[:6] if luminance else planes
    else:
        data = header.body(width * height * count)
        if not luminance:
            parts = list(data.reshape(3, height, width, 6))
        elif version == "PTM_1.1":
            parts = np.split(data.reshape(height, width, 9), [6], 2)[::-1]
        else:
            parts = [
                part.reshape(height, width, -1) for part in np.split(data, [height * width * 6])
            ][::-1]

    def rows(span: slice) -> Bytes:
        return np.dstack([part[::-1][span] for part in parts])

    return ptm_planes(size, rows, scales, biases, luminance)


def ptm_planes(
    size: tuple[int, int],
    rows: Callable[[slice], Bytes],
    scales: Doubles,
    biases: Doubles,
    luminance: bool,
) -> Planes:
    """`rows` gives a pixel's colour and six terms, or else six terms for each channel."""
    matrix = np.zeros((6, 7 if luminance else 19, 3))
    for index, term in enumerate(PTM_TERMS):
        matrix[term, 0] = -biases[index] * scales[index] / 255
        for channel in range(3):
            matrix[term, 1 + index + (0 if luminance else 6 * channel), channel] = (
                scales[index] / 255
            )
    return compacted("lptm" if luminance else "ptm", Polynomial(), size, rows, matrix)


def _jpeg_planes(header: Header, size: tuple[int, int], count: int, path: Path) -> list[Bytes]:
    """Grey JPEGs, each perhaps a difference from another, and each with a list of corrections."""
    header.word()
    transforms, across, down, order, references, lengths, corrections = (
        header.integers(count) for _ in range(7)
    )
    if any(across) or any(down) or not set(transforms) <= {0, 1}:
        raise error(
            path,
            "its planes are predicted with motion or a transform that cannot be read. Save it as "
            "an uncompressed RGB or LRGB file.",
        )
    if min(lengths) < 1 or min(corrections) < 0 or any(length % 5 for length in corrections):
        raise refused(path, "its header gives impossible lengths for the planes")
    body = header.body(sum(lengths) + sum(corrections))
    pieces = np.split(body, np.cumsum(np.column_stack([lengths, corrections]))[:-1])

    planes: dict[int, Bytes] = {}
    for index in sorted(range(count), key=order.__getitem__):
        plane = decompress(pieces[2 * index].tobytes(), size, "L")
        if plane is None:
            raise refused(path, f"its plane {index} is damaged or of the wrong size")
        plane = plane.copy()
        if references[index] >= 0:
            if references[index] not in planes:
                raise refused(path, f"its plane {index} is predicted from one that is not there")
            base = planes[references[index]]
            plane += (255 - base if transforms[index] else base) + np.uint8(128)
        records = np.frombuffer(pieces[2 * index + 1], [("at", ">u4"), ("value", "u1")])
        if (records["at"] >= plane.size).any():
            raise refused(path, f"its plane {index} has corrections outside the picture")
        plane.ravel()[records["at"]] = records["value"]
        planes[index] = plane
    return [planes[index] for index in range(count)]


IMPORT_FORMATS.register(ImportFormat("ptm", read_ptm, ".ptm", check=ptm_header, order=10))

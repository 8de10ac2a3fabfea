"""What .ptm and .rti files share: a text header, then a byte for each coefficient."""

import re
from collections.abc import Callable, Iterator
from pathlib import Path

import numpy as np

from relightsite.capture.coverage import hemisphere
from relightsite.core.arrays import Bytes, Doubles
from relightsite.core.limits import LONGEST_SIDE, check_size
from relightsite.encodings.kernel import PlaneKernel
from relightsite.encodings.linear.bases import Basis
from relightsite.encodings.linear.compaction import LEAST_NOISE, principal_components
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.methods.lptm import luminance_decoder
from relightsite.formats.validation import refused
from relightsite.store.planes import Planes

_LONGEST_HEADER = 1 << 14
_STRIP_ROWS = 32
_SAMPLE_PIXELS = 1 << 18
_HUE_STEP = 2


class Header:
    """The words at the start of a file, without lines that start with #."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with path.open("rb") as file:
            self._data = file.read(_LONGEST_HEADER)
        self._at = 0

    def word(self) -> str:
        found = re.compile(rb"(?:\s|#[^\n]*\n)*+(\S+)(?=\s)").match(self._data, self._at)
        if not found:
            raise refused(self._path, "its header is cut short")
        self._at = found.end()
        return found[1][:60].decode("ascii", "replace")

    def numbers(self, count: int) -> Doubles:
        try:
            values = np.array([float(self.word().replace(",", ".")) for _ in range(count)])
        except ValueError:
            values = np.array([np.nan])
        if not (abs(values) < 1e10).all():
            raise refused(self._path, "its header has something else where a number should be")
        return values

    def integers(self, count: int) -> list[int]:
        return [int(value) for value in self.numbers(count)]

    def size(self) -> tuple[int, int]:
        width, height = self.integers(2)
        if min(width, height) <= 0 or max(width, height) > 10 * LONGEST_SIDE:
            raise refused(self._path, f"it gives an impossible size, {width} × {height}")
        check_size(self._path, width, height)
        return width, height

    def body(self, length: int) -> Bytes:
        """The bytes after the line of the last word, mapped and not loaded."""
        start = self._data.find(b"\n", self._at) + 1
        held = self._path.stat().st_size - start if start else 0
        if held < length:
            raise refused(
                self._path, f"it is cut short: it has {held:,} of {length:,} bytes of data"
            )
        return np.memmap(self._path, np.uint8, "r", start, (length,))


def check_scales(scales: Doubles, path: Path) -> None:
    if not scales.any():
        raise refused(path, "every scale in its header is zero, so the picture would be black")


def compacted(
    encoding: str,
    basis: Basis,
    size: tuple[int, int],
    rows: Callable[[slice], Bytes],
    matrix: Doubles,
) -> Planes:
    """Planes that compress well, for a file whose own bytes would not.

    `rows` gives [row, column, value], and `matrix` [term, 1 + value, 3] decodes those bytes. For
    `lptm`, three bytes of colour come first and are not in the matrix.
    """
    width, height = size
    hues = 3 if encoding == "lptm" else 0

    def strips() -> Iterator[Bytes]:
        return (rows(slice(top, top + _STRIP_ROWS)) for top in range(0, height, _STRIP_ROWS))

    stride = -(-width * height // _SAMPLE_PIXELS)
    parts = []
    for strip in strips():
        raw = strip.reshape(-1, strip.shape[2])[:, hues:]
        # The extremes are added so that the sample's range holds rare pixels too.
        parts.append(np.concatenate([raw[::stride], raw[raw.argmin(0)], raw[raw.argmax(0)]]))
    sample = np.concatenate(parts)
    terms = matrix[:, 1:].swapaxes(1, 2)
    components = principal_components(sample, terms, basis(hemisphere(100)), sample.shape[1])
    components.matrix[:, 0] += matrix[:, 0]

    # The bytes of colour pass through as they are.
    weights = np.zeros((hues + len(components.offsets), hues + sample.shape[1]))
    weights[:hues, :hues], weights[hues:, hues:] = np.eye(hues), components.analysis.T
    biases = np.pad(components.offsets, (hues, 0))
    kernel = PlaneKernel(lambda raw: raw.weighted(weights, biases), weights.shape[1])

    def encode(strip: Bytes) -> Bytes:
        return kernel(strip.reshape(-1, strip.shape[2])).reshape(len(strip), width, -1)

    decoder = luminance_decoder(components) if hues else LinearDecoder(basis, components.matrix)
    steps = [_HUE_STEP] * hues + components.steps(LEAST_NOISE)
    return Planes(encoding, size, decoder, map(encode, strips()), steps)

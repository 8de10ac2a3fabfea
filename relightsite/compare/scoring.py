"""Measures an encoded folder against photographs, from its JPEG tiles."""

from collections.abc import Sequence
from dataclasses import dataclass
from importlib.util import find_spec

import numpy as np
from skimage.metrics import structural_similarity

from relightsite.capture.calibration import CalibratedCapture
from relightsite.core.arrays import Bytes, Floats, psnr, to_floats
from relightsite.core.folders import size_of
from relightsite.core.progress import Advance
from relightsite.store.layout import Box
from relightsite.store.reader import Encoded

# A larger frame is scored on a grid of windows: FLIP takes about a second a megapixel.
_WINDOW = 400
_WINDOWS_A_SIDE = 3
_CROP = 224
_MOST_SHOWN = 3


@dataclass(frozen=True)
class Result:
    """Means over the held-out photographs. `size` counts all tiles."""

    name: str
    psnr: float
    ssim: float
    flip: float | None
    size: int
    bytes_per_pixel: float
    seconds: float
    # For each photograph that the report shows.
    crops: list[Bytes]


def flip(reference: Bytes, test: Bytes) -> float | None:
    """The mean FLIP error, or None on the platforms for which its library is not built."""
    if not find_spec("flip_evaluator"):
        return None
    import flip_evaluator

    return float(flip_evaluator.evaluate(to_floats(reference), to_floats(test), "LDR")[1])


def tile_bytes(encoded: Encoded) -> int:
    """What a host stores: every level, of the planes and the normals."""
    return sum(size_of(encoded.folder / f"{name}_files") for name in encoded.info.pyramids)


def _spans(length: int) -> list[tuple[int, int]]:
    if length <= _WINDOW * _WINDOWS_A_SIDE:
        return [(0, length)]
    middles = (length * (2 * n + 1) // (2 * _WINDOWS_A_SIDE) for n in range(_WINDOWS_A_SIDE))
    return [(middle - _WINDOW // 2, middle + _WINDOW // 2) for middle in middles]


def _windows_of(calibrated: CalibratedCapture, rows: list[int], boxes: list[Box]) -> list[Bytes]:
    """For each box, [photograph, row, column, 3]."""
    capture = calibrated.capture
    windows = [np.empty((len(rows), y1 - y0, x1 - x0, 3), np.uint8) for x0, y0, x1, y1 in boxes]
    lines = (line for strip in capture.strips() for line in strip.swapaxes(0, 1))
    for y, line in enumerate(lines):
        for window, (left, top, right, bottom) in zip(windows, boxes, strict=True):
            if top <= y < bottom:
                places = y * capture.width + np.arange(left, right)
                colours = calibrated.corrected(line[:, left:right], places)[rows]
                window[:, y - top] = colours if colours.dtype == np.uint8 else colours.round()
    return windows


class GroundTruth:
    """The held-out photographs, within the windows that are scored."""

    def __init__(self, calibrated: CalibratedCapture, rows: list[int]) -> None:
        """Those at `rows`, with the same corrections as the photographs that are fitted."""
        capture = calibrated.capture
        self.photo_set = photo_set = capture.photo_set.only(rows)
        self.size = width, height = capture.size
        self.boxes: list[Box] = [
            (left, top, right, bottom)
            for top, bottom in _spans(height)
            for left, right in _spans(width)
        ]
        # [photograph][window]
        self._windows = list(zip(*_windows_of(calibrated, rows, self.boxes), strict=True))

        by_height = np.argsort(photo_set.lights[:, 2], kind="stable")
        picks = np.linspace(0, len(by_height) - 1, min(_MOST_SHOWN, len(by_height)))
        self.shown = [int(by_height[round(pick)]) for pick in picks]
        self._crop = self._busiest()
        self.crops = [self._cropped(self._windows[index]) for index in self.shown]

    def _busiest(self) -> tuple[int, int, int]:
        """The window, row and column of the crop with the most detail that moves with the light."""
        candidates = []
        for window in range(len(self.boxes)):
            greys: Floats = np.stack(
                [each[window].mean(2, dtype=np.float32) for each in self._windows]
            )
            detail = abs(np.diff(greys, axis=2, prepend=greys[..., :1])).std(0)
            for row in range(0, max(1, len(detail) - _CROP + 1), 16):
                for column in range(0, max(1, detail.shape[1] - _CROP + 1), 16):
                    amount = detail[row : row + _CROP, column : column + _CROP].mean()
                    candidates.append((amount, window, row, column))
        return max(candidates)[1:]

    def _cropped(self, windows: Sequence[Bytes]) -> Bytes:
        window, row, column = self._crop
        return windows[window][row : row + _CROP, column : column + _CROP].copy()

    def score(self, name: str, encoded: Encoded, seconds: float, advance: Advance) -> Result:
        planes = [encoded.planes(box=box) for box in self.boxes]
        psnrs, ssims, flips, crops = [], [], [], {}
        for index, (light, true) in enumerate(
            zip(self.photo_set.lights, self._windows, strict=True)
        ):
            relit = [encoded.relight(window, light) for window in planes]
            psnrs.append(psnr(np.stack(true), np.stack(relit)))
            for pair in zip(true, relit, strict=True):
                ssims.append(_ssim(*pair))
                flips.append(flip(*pair))
            crops[index] = self._cropped(relit)
            advance((index + 1) / len(self._windows))
        size = tile_bytes(encoded)
        known = [value for value in flips if value is not None]
        return Result(
            name,
            float(np.mean(psnrs)),
            float(np.mean(ssims)),
            float(np.mean(known)) if known else None,
            size,
            size / (self.size[0] * self.size[1]),
            seconds,
            [crops[index] for index in self.shown],
        )


def _ssim(first: Bytes, second: Bytes) -> float:
    """With the 11-pixel Gaussian window of its authors, to which tiny pictures are padded."""
    padding = [(0, max(0, 11 - side)) for side in first.shape[:2]] + [(0, 0)]
    pictures = (np.pad(each, padding, "edge").astype(np.float32) for each in (first, second))
    options = {"gaussian_weights": True, "use_sample_covariance": False, "data_range": 255}
    return float(structural_similarity(*pictures, channel_axis=2, **options))  # type: ignore[no-untyped-call]

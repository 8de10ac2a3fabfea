"""A capture together with the corrections that were found for it."""

from functools import cached_property

import numpy as np

from relightsite.capture.calibration.field import Field
from relightsite.capture.calibration.margins import Margins
from relightsite.capture.calibration.tones import Tones
from relightsite.capture.photograph import Levels
from relightsite.capture.reading import Capture, Places
from relightsite.core.arrays import Colours, Floats, srgb_from_linear

# Sixteen bits are looked up by their first twelve, which are finer than any camera's noise.
_DROPPED_BITS = 4
_PIXELS_AT_ONCE = 16_384
# sRGB, by the square root of linear light.
_CURVE = (srgb_from_linear(np.linspace(0, 1, 8192, dtype=np.float32) ** 2) * 255).round(4)


class CalibratedCapture:
    """`names` are those of the corrections that were made, as the fit's settings call them."""

    def __init__(
        self, capture: Capture, tones: Tones, field: Field | None, names: list[str]
    ) -> None:
        self.capture, self.names = capture, names
        self._tones, self._field = tones, field
        self._margins = Margins(capture) if any(capture.motions) else None
        self._changes = bool(tones.changes or field or self._margins)

    @cached_property
    def _tables(self) -> Floats:
        levels = 256 if self.capture.dtype == np.uint8 else 1 << 16 - _DROPPED_BITS
        return self._tones.tables(levels, as_linear=bool(self._field))

    def corrected(self, levels: Levels, places: Places) -> Colours:
        """`levels` [light, pixel, 3] are the capture's own at these `places`."""
        is_deep = levels.dtype != np.uint8
        if not self._changes:
            return levels * np.float32(1 / 257) if is_deep else levels
        colours = np.empty(levels.shape, np.float32)
        channels = np.tile(np.arange(3) * self._tables.shape[2], levels.shape[1])
        for table, own, found in zip(self._tables, levels, colours, strict=True):
            entries = (own >> _DROPPED_BITS if is_deep else own).reshape(-1) + channels
            table.take(entries, out=found.reshape(-1), mode="clip")
        if self._margins:
            self._margins.fill(colours, places)
        if not self._field:
            return colours
        return _in_srgb(self._field.apply(colours, self.capture.points(places)))

    def corrected_sample(self, sample: Levels, places: Places) -> Colours:
        """The same, of [pixel, light, 3]."""
        if sample.dtype == np.uint8 and not self._changes:
            return sample
        colours = np.empty(sample.shape, np.float32)
        for start in range(0, len(places), _PIXELS_AT_ONCE):
            part = slice(start, start + _PIXELS_AT_ONCE)
            colours[part] = self.corrected(sample[part].swapaxes(0, 1), places[part]).swapaxes(0, 1)
        return colours


def _in_srgb(linear: Floats) -> Floats:
    """In 0..255. It overwrites `linear`, and is several times as quick as taking a power."""
    linear.clip(0, 1, out=linear)
    steps = np.sqrt(linear, out=linear)
    steps *= len(_CURVE) - 1
    steps += 0.5
    curved: Floats = _CURVE.take(steps.astype(np.intp), mode="clip")
    return curved

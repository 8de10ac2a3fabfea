"""How a capture's photographs are turned, cut and reduced, and its lights turned with them."""

import math
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from relightsite.collection.model import Layer
from relightsite.core.arrays import Doubles, Floats
from relightsite.core.errors import Place

Size = tuple[int, int]

# For each EXIF orientation: quarter turns clockwise, and whether left and right then swap.
ORIENTATIONS = {
    1: (0, False),
    2: (0, True),
    3: (2, False),
    4: (2, True),
    5: (1, True),
    6: (1, False),
    7: (3, True),
    8: (3, False),
}
# A crop may overshoot by this fraction, for rounding.
_SLACK = 0.002


def upright_size(size: Size, orientation: int) -> Size:
    return (size[1], size[0]) if orientation > 4 else size


def turning(degrees: float = 0, orientation: int = 1) -> Floats:
    """`lights @ turning(…)` are the lights of a picture that is oriented, then turned clockwise."""

    def clockwise(angle: float) -> Floats:
        cos, sin = (round(part(math.radians(angle)), 12) for part in (math.cos, math.sin))
        return np.array([[cos, -sin, 0], [sin, cos, 0], [0, 0, 1]], np.float32)

    quarters, mirrored = ORIENTATIONS[orientation]
    mirror = np.diag(np.array([-1 if mirrored else 1, 1, 1], np.float32))
    return clockwise(90 * quarters) @ mirror @ clockwise(degrees)


@dataclass(frozen=True)
class Frame:
    """Applied to an upright picture in this order. `crop` is all pixels, or all fractions."""

    rotate: float = 0
    crop: tuple[float, ...] | None = None
    max_size: int | None = None
    # Where the crop was written, and under which key.
    place: Place = field(default=Place(Path()), compare=False)
    key: str = field(default="crop", compare=False)

    def turned_size(self, size: Size) -> Size:
        """Of the box around the turned picture."""
        cos, sin = abs(turning(self.rotate)[0, :2].astype(float))
        return round(size[0] * cos + size[1] * sin), round(size[0] * sin + size[1] * cos)

    def box(self, size: Size) -> tuple[int, int, int, int]:
        """Left, top, width and height within the turned picture."""
        width, height = self.turned_size(size)
        if not self.crop:
            return 0, 0, width, height
        units = (1, 1) if max(self.crop) > 1 else (width, height)
        left, top, across, down = (value * units[n % 2] for n, value in enumerate(self.crop))
        if left + across > width * (1 + _SLACK) or top + down > height * (1 + _SLACK):
            turned = " once turned" if self.rotate % 180 else ""
            raise self.place.error(
                f"this {self.key} goes outside the photographs, which are {width} × {height} "
                f"pixels{turned}. Write it as [left, top, width, height], or copy one from the "
                "preview."
            )
        x, y = min(round(left), width - 1), min(round(top), height - 1)
        return x, y, min(max(1, round(across)), width - x), min(max(1, round(down)), height - y)

    def reduction(self, size: Size) -> float:
        """How many of the photographs' pixels make one of the result, along a side."""
        return max(1, max(self.box(size)[2:]) / (self.max_size or math.inf))

    def size(self, size: Size) -> Size:
        width, height = (max(1, round(side / self.reduction(size))) for side in self.box(size)[2:])
        return width, height

    def from_middle(self, size: Size, points: Doubles) -> Doubles:
        """`points` [..., 2] of the result, in the turned picture's pixels from its middle."""
        box = np.array(self.box(size))
        placed: Doubles = (
            box[:2] + points * box[2:] / self.size(size) - np.divide(self.turned_size(size), 2)
        )
        return placed

    def upright(self, size: Size, points: Doubles) -> Doubles:
        """The same, on the picture before it was turned."""
        unturned: Doubles = self.from_middle(size, points) @ turning(self.rotate)[:2, :2]
        return unturned


def frame_of(layer: Layer) -> Frame:
    settings = layer.settings
    return Frame(settings.rotate, settings.crop, settings.max_size, layer.place("crop"))

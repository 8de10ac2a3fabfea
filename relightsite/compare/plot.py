"""Where the marks of the quality-against-size plot go, in the pixels of its SVG."""

import math
from dataclasses import dataclass

from relightsite.compare.scoring import Result

WIDTH, HEIGHT = 720, 400
LEFT, TOP, RIGHT, BOTTOM = 56, 16, 700, 350
_LINE = 15
_LETTER = 7.5


@dataclass(frozen=True)
class Mark:
    name: str
    x: float
    y: float
    label_y: float
    on_left: bool

    def label_span(self) -> tuple[float, float]:
        length = 10 + _LETTER * len(self.name)
        return (self.x - length, self.x) if self.on_left else (self.x, self.x + length)


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers from at most `low` to at least `high`."""
    rough = (high - low) / 6
    power = 10 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    return [n * step for n in range(math.floor(low / step), math.ceil(high / step) + 1)]


class Plot:
    def __init__(self, results: list[Result]) -> None:
        sizes = _ticks(0, 1.1 * max(result.bytes_per_pixel for result in results))
        scores = [result.psnr for result in results]
        levels = _ticks(min(scores) - 0.5, max(scores) + 0.5)

        def x(size: float) -> float:
            return LEFT + (RIGHT - LEFT) * size / sizes[-1]

        def y(level: float) -> float:
            return BOTTOM - (BOTTOM - TOP) * (level - levels[0]) / (levels[-1] - levels[0])

        self.x_ticks = [(x(size), f"{size:g}") for size in sizes]
        self.y_ticks = [(y(level), f"{level:g}") for level in levels]
        self.marks: list[Mark] = []
        for result in sorted(results, key=lambda result: -result.psnr):
            at = x(result.bytes_per_pixel), y(result.psnr)
            on_left = at[0] + 10 + _LETTER * len(result.name) > WIDTH
            start, end = Mark(result.name, *at, at[1], on_left).label_span()
            # A label moves down until it clears those already placed.
            taken = [
                m.label_y
                for m in self.marks
                if m.label_span()[0] < end and start < m.label_span()[1]
            ]
            label_y = max([at[1], *(above + _LINE for above in taken)])
            self.marks.append(Mark(result.name, *at, label_y, on_left))

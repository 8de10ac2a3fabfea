"""The .lp file: a count, then one row of `name x y z` for each photograph."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from relightsite.arrays import Floats
from relightsite.errors import Problems, error
from relightsite.text import read_text

# Measured directions dip a little below the horizon. Further down, an axis is the wrong way round.
_LOWEST_Z = -0.2
_MOST_LISTED = 3


@dataclass(frozen=True)
class LightRow:
    """`name` is a bare file name, or empty. `direction` is a unit vector: x right, y up, z out."""

    name: str
    direction: tuple[float, float, float]
    line: int


@dataclass(frozen=True)
class LightFile:
    path: Path
    rows: list[LightRow]
    declared: int | None


def directions(rows: Sequence[LightRow]) -> Floats:
    """The rows' unit vectors, [N, 3]."""
    return np.array([row.direction for row in rows], np.float32)


def read_light_file(path: Path) -> LightFile:
    lines = [(number, line.strip()) for number, line in enumerate(read_text(path).split("\n"), 1)]
    lines = [(number, line) for number, line in lines if line and not line.startswith("#")]
    declared = None
    if lines and re.fullmatch(r"[0-9]{1,9}", lines[0][1]):
        declared = int(lines.pop(0)[1])
    if not lines:
        raise error(path, 'this file lists no lights. Give each photograph a line "name x y z".')

    problems = Problems()
    rows = []
    for number, line in lines:
        with problems.gather():
            rows.append(_row(path, number, line))
    if (count := len(problems.found)) > _MOST_LISTED:
        del problems.found[_MOST_LISTED:]
        problems.add(
            path, f"{count} of its {len(lines)} rows have faults. Check the order of x, y, z."
        )
    problems.raise_any()
    return LightFile(path, rows, declared)


def _row(path: Path, number: int, line: str) -> LightRow:
    words = line.rsplit(maxsplit=3)
    try:
        x, y, z = (float(word.replace(",", ".").replace("−", "-")) for word in words[-3:])
    except ValueError:
        raise error(
            path,
            'this line does not end in three numbers. Write it as "name x y z", such as '
            '"IMG_0001.jpg 0.5 0.5 0.707".',
            number,
        ) from None
    length = math.hypot(x, y, z)
    if not 0 < length < math.inf:
        raise error(path, "these numbers give no direction. Correct or remove the line.", number)
    if z / length < _LOWEST_Z:
        raise error(
            path,
            "this light is behind the object. The third number points to the camera, so it "
            "should be positive: correct or remove the line.",
            number,
        )
    name = re.split(r"[\\/]", words[0].strip('"'))[-1] if len(words) == 4 else ""
    return LightRow(name, (x / length, y / length, z / length), number)


def write_light_file(path: Path, names: Sequence[str], lights: Floats) -> None:
    rows = [
        f"{name} {x:.6f} {y:.6f} {z:.6f}" for name, (x, y, z) in zip(names, lights, strict=True)
    ]
    path.write_text("\n".join([str(len(rows)), *rows, ""]), encoding="utf-8")

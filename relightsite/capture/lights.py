"""The .lp file: a count, then one row of `name x y z` for each photograph."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from relightsite.capture.frame import Frame
from relightsite.core.arrays import Floats
from relightsite.core.errors import Place, Problems, error
from relightsite.core.limits import check_lights
from relightsite.core.text_files import read_text

# Measured directions dip a little below the horizon. Further down, an axis is the wrong way round.
_LOWEST_Z = -0.2
_MOST_LISTED = 3
_MOST_BYTES = 2_000_000
_LONGEST_LINE = 2000
# What is left for a name, if the line had more than three numbers.
_ENDS_IN_A_NUMBER = re.compile(
    r'\.[A-Za-z]\w{2,3}["\s,;][-+\d.,;"\s]*\d$|(^|\s)[-+\d]*[.,][-+\d.,]*\d$'
)
_NUMBER = re.compile(r"[-+]?(([0-9]+(\.[0-9]*)?|\.[0-9]+)(e[-+]?[0-9]+)?|nan|inf)", re.IGNORECASE)


@dataclass(frozen=True)
class LightRow:
    """`name` is a bare file name, or empty. `direction` is a unit vector: x right, y up, z out."""

    name: str
    direction: tuple[float, float, float]
    line: int | None
    # The last folder of the path that the name had.
    folder: str = ""
    # Of the vector as it was written.
    length: float = 1
    # Millimetres from the middle of the picture to the lamp, if the file tells.
    distance: float | None = None
    # Where its photograph shows what the others show at [0, 0], in pixels.
    offset: tuple[float, float] | None = None


@dataclass(frozen=True)
class LightFile:
    """A project file also has photographs that it `skips`, a frame and a scale."""

    path: Path
    rows: list[LightRow]
    declared: int | None = None
    skips: tuple[str, ...] = ()
    frame: Frame = field(default_factory=Frame)
    pixel_size: float | None = None
    field_width: float | None = None
    # The width in pixels of the photographs that a project was made with.
    width: int | None = None


def directions(rows: Sequence[LightRow]) -> Floats:
    """The rows' unit vectors, [N, 3]."""
    return np.array([row.direction for row in rows], np.float32).reshape(-1, 3)


def read_light_file(path: Path) -> LightFile:
    text = read_text(path, _MOST_BYTES).replace("\xa0", " ")
    lines = [(number, line.strip(" \t,;")) for number, line in enumerate(text.split("\n"), 1)]
    lines = [(number, line) for number, line in lines if not _is_remark(line)]
    declared = None
    if lines and (count := re.fullmatch(r'"?([0-9]{1,9})"?(\s+[^\d]*)?', lines[0][1])):
        declared = int(count[1])
        del lines[0]
    if lines and re.search(r"\bl?x\W+l?y\W+l?z\W*$", lines[0][1][-40:], re.IGNORECASE):
        del lines[0]
    if not lines:
        raise error(path, 'this file lists no lights. Give each photograph a line "name x y z".')
    check_lights(path, len(lines))

    problems = Problems()
    rows = []
    for number, line in lines:
        with problems.gather():
            rows.append(_row(Place(path, number), line))
    if (faults := len(problems.found)) > _MOST_LISTED:
        del problems.found[_MOST_LISTED:]
        problems.add(
            path,
            f"{faults} of its {len(lines)} rows have problems. Check that the numbers are in "
            "the order x, y, z.",
        )
    problems.raise_any()
    _check_columns(path, rows)
    *usual, last = (len(re.split(r"[\s;]", line)[-1]) for _, line in lines)
    is_short = len(rows) > 4 and not text.endswith("\n") and last + 3 < min(usual)
    if is_short and abs(rows[-1].length / rows[-2].length - 1) > 0.05:
        message = (
            "this file ends in the middle of a number. Copy it again. If it is complete, press "
            "Enter at the end of this line."
        )
        raise error(path, message, lines[-1][0])
    return LightFile(path, rows, declared)


def _check_columns(path: Path, rows: list[LightRow]) -> None:
    """Lamps stand on both sides of an object. Large numbers that are never negative are angles."""
    vectors = directions(rows).astype(float) * [[row.length] for row in rows]
    if len(rows) >= 8 and any(c.min() >= 0 and c.max() > 10 for c in vectors.T[:2]):
        raise error(
            path,
            "these numbers look like angles or counts. Write each direction as x, y and z. For an "
            "azimuth a and an elevation e, x is cos(e) cos(a), y is cos(e) sin(a) and z is sin(e).",
            rows[0].line,
        )


def _is_remark(line: str) -> bool:
    """A photograph's name may start with a #, too."""
    return not line or (line.startswith("#") and not re.match(r"#\S+\.\w{3,4}\s+-?\d", line))


def _row(place: Place, line: str) -> LightRow:
    if len(line) > _LONGEST_LINE:
        raise place.error("this line is too long for one light. Give each light its own line.")
    line = re.sub(r"(?<=\d)\s+#\s.*", "", line).replace("−", "-")
    quoted = re.fullmatch(r'(?:(.*?)[,;\s]+)?"([^"]+)"[,;\s]+"([^"]+)"[,;\s]+"([^"]+)"', line)
    by_quotes = [word for word in quoted.groups() if word] if quoted else []
    # Commas part the numbers only where they cannot be decimal commas.
    for words in (by_quotes, line.replace(";", " ").rsplit(maxsplit=3), line.rsplit(",", 3)):
        numbers = [word.strip('", \t').replace(",", ".") for word in words[-3:]]
        if len(numbers) == 3 and all(_NUMBER.fullmatch(number) for number in numbers):
            break
    else:
        raise place.error(
            'this line does not end in three numbers. Write it as "name x y z", such as '
            '"IMG_0001.jpg 0.5 0.5 0.707".'
        )
    written = line[: len(words[0])].strip("\"', \t") if len(words) == 4 else ""
    if _ENDS_IN_A_NUMBER.search(written[-80:]):
        raise place.error("this line has more than three numbers. Keep only x, y and z.")
    *folders, name = re.split(r"[\\/]", written)
    vector = [float(number) for number in numbers]
    direction = checked_direction(vector, place)
    return LightRow(name, direction, place.line, "".join(folders[-1:]), math.hypot(*vector))


def checked_direction(vector: Sequence[float], place: Place) -> tuple[float, float, float]:
    x, y, z = vector
    length = math.hypot(x, y, z)
    if not 1e-30 < length < math.inf:
        raise place.error("these numbers give no direction. Correct or remove this light.")
    if z / length < _LOWEST_Z:
        raise place.error(
            "this light is behind the object. The third number points to the camera, so it should "
            "be positive. Correct or remove this light."
        )
    return x / length, y / length, z / length


def light_file_text(names: Sequence[str], lights: Floats) -> str:
    rows = [
        f"{name} {x:.6f} {y:.6f} {z:.6f}" for name, (x, y, z) in zip(names, lights, strict=True)
    ]
    return "\n".join([str(len(rows)), *rows, ""])


def write_light_file(path: Path, names: Sequence[str], lights: Floats) -> None:
    path.write_text(light_file_text(names, lights), encoding="utf-8")

"""The file of the lamps' strengths: a row for each photograph, of `name value` or `name r g b`."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from relightsite.capture.file_names import stem
from relightsite.core.arrays import Floats
from relightsite.core.errors import Place, error
from relightsite.core.limits import check_lights
from relightsite.core.text import counted
from relightsite.core.text_files import read_text

_MOST_BYTES = 200_000
# Between the strongest and the weakest. More is a slip of the decimal point.
_WIDEST_RATIO = 100
_NUMBER = r'"?[-+−]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,3})?"?'


@dataclass(frozen=True)
class _Row:
    name: str
    values: tuple[float, ...]
    line: int


def read_intensities(
    path: Path, names: Sequence[Sequence[str]], ranks: Sequence[int], total: int
) -> Floats:
    """[photograph, 3], for photographs that each go by some `names`.

    Rows without names are in order: there are `total` lights, of which these have the `ranks`.
    """
    rows = _rows(path)
    by_name = {stem(row.name): row for row in rows}
    if all(not row.name for row in rows):
        if len(rows) not in (total, len(names)):
            raise error(
                path,
                f"this file has {counted(len(rows), 'row')}, but there are {total} lights. Give "
                "each light one row, in order, or start each row with its photograph's name.",
            )
        chosen = [rows[rank] for rank in ranks] if len(rows) == total else rows
    else:
        for row in rows:
            if not row.name or by_name[stem(row.name)] is not row:
                cause = f"{row.name} is listed twice" if row.name else "this row has no name"
                raise error(path, f"{cause}. Give each photograph one row.", row.line)
        chosen = [_named(path, by_name, own) for own in names]
    values = np.array([row.values for row in chosen])
    if values.max() > _WIDEST_RATIO * values.min():
        middle = np.log(np.median(values))
        odd = chosen[int(abs(np.log(values) - middle).max(1).argmax())]
        message = "this strength is very far from the others. Check its decimal point."
        raise error(path, message, odd.line)
    scaled: Floats = (values / np.exp(np.log(values).mean())).astype(np.float32)
    return scaled


def _named(path: Path, by_name: dict[str, _Row], names: Sequence[str]) -> _Row:
    if row := next((by_name[stem(name)] for name in names if stem(name) in by_name), None):
        return row
    raise error(path, f'there is no row for {names[0]}. Add one, such as "{names[0]} 1.0".')


def _rows(path: Path) -> list[_Row]:
    text = read_text(path, _MOST_BYTES).replace("\xa0", " ")
    lines = [(number, line.strip(" \t,;")) for number, line in enumerate(text.split("\n"), 1)]
    lines = [(number, line) for number, line in lines if line and not line.startswith("#")]
    # A heading, or a count as in a light file.
    is_count = (
        len(lines) > 1
        and lines[0][1] == str(len(lines) - 1)
        and not re.fullmatch(_NUMBER, lines[1][1])
    )
    if lines and (is_count or not re.search(r"\d", lines[0][1])):
        del lines[0]
    if not lines:
        raise error(path, 'this file lists no strengths. Give each photograph a line "name 1.0".')
    check_lights(path, len(lines))
    return [_row(Place(path, number), line) for number, line in lines]


def _row(place: Place, line: str) -> _Row:
    # Commas part the numbers only where they cannot be decimal commas.
    for words in (re.split(r"[\s;]+", line), re.split(r"\s*,\s*", line)):
        count = 3 if len(words) >= 3 and all(re.fullmatch(_NUMBER, w) for w in words[-3:]) else 1
        is_stray = len(words) > count and re.fullmatch(_NUMBER, words[-count - 1].rstrip(","))
        if re.fullmatch(_NUMBER, words[-1]) and not is_stray:
            break
    else:
        raise place.error(
            'this line does not end in one number or three. Write it as "IMG_0001.jpg 0.9", or '
            "with three numbers for red, green and blue."
        )
    values = [float(w.strip('"').replace(",", ".").replace("−", "-")) for w in words[-count:]]
    if not all(1e-30 < value < math.inf for value in values):
        raise place.error(
            'a strength must be above 0. If the lamp failed, list its photograph under "exclude".'
        )
    return _Row(
        " ".join(words[:-count]).strip("\"', "), tuple(values * (3 // count)), place.line or 0
    )

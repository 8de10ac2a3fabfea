"""Pairs each photograph with its light. Where that is in doubt it refuses, and never guesses."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path, PurePath

from relightsite.capture.lights import LightFile, LightRow
from relightsite.capture.shots import FEWEST_LIGHTS, PHOTOGRAPH_SUFFIXES, Absent
from relightsite.errors import Place, Problem, Problems, error, suggestion
from relightsite.text import counted, folded, listed, natural_key

RAW_SUFFIXES = {
    *(".arw", ".cr2", ".cr3", ".crw", ".dng", ".nef", ".nrw", ".orf", ".pef", ".raf", ".raw"),
    *(".rw2", ".srw", ".iiq", ".3fr", ".fff", ".x3f"),
}
_MOST_LISTED = 4

Pairs = list[tuple[Path, LightRow]]


@dataclass(frozen=True)
class Exclusions:
    """Names to leave out. A site's default need not occur in every capture, so is not `strict`."""

    names: Sequence[str] = ()
    place: Place = field(default=Place(Path("item.yaml")))
    strict: bool = True

    def __contains__(self, name: str) -> bool:
        return any(stem(name) == stem(each) for each in self.names)

    def check(self, known: Sequence[str]) -> None:
        stems = {stem(name) for name in known}
        for name in self.names:
            if self.strict and stem(name) not in stems:
                guess = suggestion(name, known)
                raise self.place.error(
                    f'"exclude" lists {name}, which this capture does not have. '
                    + (guess if guess.endswith("?") else "Correct the name, or remove it.")
                )


def stem(name: str) -> str:
    """A name without a picture's ending: lights are often measured on exports of another type."""
    start, dot, ending = re.split(r"[\\/]", folded(name))[-1].rpartition(".")
    is_picture = dot + ending in PHOTOGRAPH_SUFFIXES or dot + ending in RAW_SUFFIXES
    return start if is_picture else start + dot + ending


def matches(pictures: list[Path], light_file: LightFile) -> int:
    return len({stem(path.name) for path in pictures} & {stem(r.name) for r in light_file.rows})


def _pattern(path: Path) -> str:
    return re.sub(r"\d+", "#", stem(path.name))


def series(pictures: list[Path]) -> list[Path]:
    """In the order of taking, without those that are not named like most, such as a mask."""
    groups: dict[str, dict[str, Path]] = {}
    for path in pictures:
        groups.setdefault(_pattern(path), {}).setdefault(stem(path.name), path)
    largest = max(groups.values(), key=len, default={})
    if 2 * len(largest) <= sum(map(len, groups.values())):
        largest = {name: path for group in groups.values() for name, path in group.items()}
    ordered = sorted(largest.values(), key=lambda path: natural_key(stem(path.name)))
    if largest in groups.values():
        ordered = _with_relatives(
            ordered, [p for g in groups.values() if g != largest for p in g.values()]
        )
    # A camera's counter starts again after 9999.
    numbers = [_number(path.name) or 0 for path in ordered]
    late = sum(9500 < number <= 9999 for number in numbers)
    if late and late + sum(number < 500 for number in numbers) == len(numbers):
        return ordered[-late:] + ordered[:-late]
    return ordered


def _with_relatives(ordered: list[Path], others: list[Path]) -> list[Path]:
    """coin.jpg comes before coin-2.jpg, and IMG_8-Edit.jpg takes the place of IMG_8.jpg."""
    if not others or "#" not in (pattern := _pattern(ordered[0])):
        return ordered
    bare = pattern.rpartition("#")[0].rstrip(" -_(.")
    first = [p for p in others if _pattern(p) == bare and _number(ordered[0].name) == 2]
    gaps = _gaps(ordered)
    edited = [
        path for path in others if _pattern(path).startswith(pattern) and _number(path.name) in gaps
    ]
    return first[:1] + sorted(ordered + edited, key=lambda path: natural_key(stem(path.name)))


def _gaps(ordered: list[Path]) -> dict[int, int]:
    """The few numbers that a steady count lacks, and how many pictures come before each."""
    numbers = [_number(path.name) or 0 for path in ordered]
    steps = enumerate(pairwise(numbers), 1)
    gaps = {n: at for at, (a, b) in steps if 1 < b - a < 10 for n in range(a + 1, b)}
    return gaps if len(gaps) <= 1 + len(ordered) // 8 else {}


def gap_places(ordered: list[Path]) -> list[int]:
    return list(_gaps(ordered).values())


def gap_remark(ordered: list[Path]) -> str:
    if not (places := gap_places(ordered)):
        return ""
    return (
        f" Their numbers skip after {ordered[places[0] - 1].name}. If a photograph was lost there, "
        'and not taken again, list it under "exclude", and so too any extra one.'
    )


def _number(name: str) -> int | None:
    digits = re.findall(r"[0-9]{1,12}", stem(name))
    return int(digits[-1]) if digits else None


def pair(
    pictures: list[Path],
    light_file: LightFile,
    excluded: Exclusions,
    is_shared: bool,
    notes: list[Problem],
) -> Pairs:
    """`is_shared` files were written for another capture, whose names may recur here by chance."""
    rows, found = light_file.rows, matches(pictures, light_file)
    by_chance = is_shared and found < len(rows) == len(series(pictures))
    by_name = found and not by_chance
    if by_name:
        _check_unshifted(series(pictures), light_file, excluded)
    pairs = (_by_name if by_name else _by_order)(pictures, light_file, excluded, notes)
    known = [path.name for path in pictures] + [row.name for row in rows] + list(light_file.skips)
    excluded.check([*known, *(path.name for path, _ in pairs)])
    if len(rows) < (light_file.declared or 0) == len(series(pictures)):
        raise error(
            light_file.path,
            f"this file lists {len(rows)} of the {light_file.declared} lights that it declares, "
            "so it may be cut short. Copy it again, or else correct its first line.",
        )
    if light_file.declared not in (None, len(rows), len(pairs)) and not notes:
        message = f"declares {light_file.declared} lights but lists {len(rows)}, which are used."
        notes.append(Problem(light_file.path, message))
    return [(p, row) for p, row in pairs if p.name not in excluded and row.name not in excluded]


def _check_unshifted(own: list[Path], light_file: LightFile, excluded: Exclusions) -> None:
    """Rows counted from 0 and photographs from 1 share all but one name, and no pair."""
    numbers = sorted(n for row in light_file.rows if (n := _number(row.name)) is not None)
    if len(own) != len(numbers):
        return
    pairs = zip(own, numbers, strict=True)
    shifts = {(_number(path.name) or 0) - number for path, number in pairs}
    named = {stem(row.name) for row in light_file.rows}
    spare = [
        path.name for path in own if stem(path.name) not in named and path.name not in excluded
    ]
    if spare and len(shifts) == 1 and shifts != {0}:
        raise error(
            light_file.path,
            f"its rows are numbered from {numbers[0]} and the photographs from "
            f"{_number(own[0].name)}, so every pair may be out. Correct the rows' names, or remove "
            f'them to pair in order. If the names are right, list {spare[0]} under "exclude".',
        )


def _by_name(
    pictures: list[Path], light_file: LightFile, excluded: Exclusions, notes: list[Problem]
) -> Pairs:
    named = {stem(path.name): path for path in reversed(pictures)}
    named |= {folded(path.name): path for path in pictures} | {p.name: p for p in pictures}
    problems = Problems()
    pairs: dict[Path, LightRow] = {}
    for index, row in enumerate(light_file.rows):
        path = named.get(row.name) or named.get(folded(row.name)) or named.get(stem(row.name))
        if row.name in excluded:
            continue
        if path in pairs:
            where = f"on line {pairs[path].line}" if row.line else "listed earlier"
            problems.add(
                light_file.path, f"{row.name} is {where} too. Keep the right one.", row.line
            )
        elif path:
            pairs[path] = row
        elif index >= (light_file.declared or len(light_file.rows)) == len(pairs):
            message = (
                f"{row.name} is not in this folder, and lies beyond the {light_file.declared} "
                "lights that the file declares: left out."
            )
            notes.append(Problem(light_file.path, message, row.line))
        else:
            message = (
                f"{row.name or 'the photograph'} is not in this folder. Add it, or list it under "
                '"exclude" in item.yaml.'
            )
            problems.add(light_file.path, message, row.line)
    if (count := len(problems.found)) > _MOST_LISTED:
        del problems.found[_MOST_LISTED - 1 :]
        message = (
            f"{count} of its {len(light_file.rows)} rows have no photograph of their own. If they "
            "are being copied, wait; if they were renamed, correct the names or remove them all."
        )
        problems.add(light_file.path, message)
    if problems.found and len(pairs) < min(FEWEST_LIGHTS, len(light_file.rows) / 3):
        raise Absent(*problems.found)
    problems.raise_any()
    return list(pairs.items())


def in_order(pictures: list[Path], count: int, excluded: Exclusions) -> list[Path] | None:
    """`count` photographs, or None. Excluded ones keep their places, even if they were deleted."""
    here = {stem(path.name) for path in pictures}
    gone = [pictures[0].with_name(PurePath(n).name) for n in excluded.names if stem(n) not in here]
    whole = series(pictures + gone)
    kept = [index for index, path in enumerate(whole) if path.name not in excluded]
    # Those that have no light may be all the excluded, or only test shots at either end.
    within = whole[kept[0] : kept[-1] + 1] if kept else []
    tries = (whole, series(pictures), [whole[index] for index in kept], within)
    return next((each for each in tries if len(each) == count), None)


def _by_order(
    pictures: list[Path], light_file: LightFile, excluded: Exclusions, notes: list[Problem]
) -> Pairs:
    rows = light_file.rows
    if len(pictures) < min(FEWEST_LIGHTS, len(rows)):
        message = "none of the photographs that it lists are here. Add them to this folder."
        raise Absent(Problem(light_file.path, message))
    if not (ordered := in_order(pictures, len(rows), excluded)):
        usual = series(pictures)
        odd = [path.name for path in pictures if path not in usual]
        apart = f" (not counting {listed(odd)}, named unlike the rest)" if odd else ""
        raise error(
            light_file.path,
            f"its {counted(len(rows), 'light')} and the {counted(len(usual), 'photograph')} in "
            f"{pictures[0].parent.name}{apart} cannot be paired in order, and it does not name "
            'them. Write their names in a .lp file, or list any extra or lost one under "exclude".',
        )
    numbers = [_number(row.name) for row in rows]
    by_number = {_number(path.name): path for path in ordered}
    how = f"in order, from {ordered[0].name} to {ordered[-1].name}"
    are_renamed = len(by_number) == len(rows) and by_number.keys() == set(numbers) - {None}
    if are_renamed and (renamed := [by_number[number] for number in numbers]) != ordered:
        how = f"by the numbers in their names, such as {rows[0].name} with {renamed[0].name}"
        ordered = renamed
    message = f"does not name these photographs, so they and its lights are paired {how}."
    message += gap_remark(ordered)
    notes.append(Problem(light_file.path, message))
    return list(zip(ordered, rows, strict=True))

"""Matches photographs to the rows of a light file, by name or in order. It never guesses."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path, PurePath

from relightsite.capture.file_names import gap_warning, number_in, series, stem
from relightsite.capture.lights import LightFile, LightRow
from relightsite.capture.photograph_set import FEWEST_LIGHTS, SourceMissing
from relightsite.capture.recognition import matches
from relightsite.core.errors import Place, Problem, Problems, error, suggestion
from relightsite.core.text import counted, folded, listed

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


def match_rows(
    pictures: list[Path],
    light_file: LightFile,
    excluded: Exclusions,
    is_shared: bool,
    warnings: list[Problem],
) -> Pairs:
    """`is_shared` files were written for another capture, whose names may recur here by chance."""
    rows, found = light_file.rows, matches(pictures, light_file)
    by_chance = is_shared and found < len(rows) == len(series(pictures))
    by_name = found and not by_chance
    if by_name:
        _check_unshifted(series(pictures), light_file, excluded)
    pairs = (_by_name if by_name else _by_order)(pictures, light_file, excluded, warnings)
    known = [path.name for path in pictures] + [row.name for row in rows] + list(light_file.skips)
    excluded.check([*known, *(path.name for path, _ in pairs)])
    if len(rows) < (light_file.declared or 0) == len(series(pictures)):
        raise error(
            light_file.path,
            f"this file lists {len(rows)} of the {light_file.declared} lights that it declares, "
            "so it may be incomplete. Copy it again, or correct the number on its first line.",
        )
    if light_file.declared not in (None, len(rows), len(pairs)) and not warnings:
        message = (
            f"this file declares {light_file.declared} lights but lists {len(rows)}. The listed "
            "lights are used."
        )
        warnings.append(Problem(light_file.path, message))
    return [(p, row) for p, row in pairs if p.name not in excluded and row.name not in excluded]


def _check_unshifted(own: list[Path], light_file: LightFile, excluded: Exclusions) -> None:
    """Rows counted from 0 and photographs from 1 share all but one name, and no pair."""
    numbers = sorted(n for row in light_file.rows if (n := number_in(row.name)) is not None)
    if len(own) != len(numbers):
        return
    pairs = zip(own, numbers, strict=True)
    shifts = {(number_in(path.name) or 0) - number for path, number in pairs}
    named = {stem(row.name) for row in light_file.rows}
    spare = [
        path.name for path in own if stem(path.name) not in named and path.name not in excluded
    ]
    if spare and len(shifts) == 1 and shifts != {0}:
        raise error(
            light_file.path,
            f"its rows are numbered from {numbers[0]} and the photographs from "
            f"{number_in(own[0].name)}, so every photograph may get the wrong light. Correct the "
            "names in the rows, or remove the names so that they are paired in order. If the "
            f'names are right, list {spare[0]} under "exclude".',
        )


def _by_name(
    pictures: list[Path], light_file: LightFile, excluded: Exclusions, warnings: list[Problem]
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
        elif index >= (light_file.declared or len(light_file.rows)) and not problems.found:
            message = (
                f"{row.name} is not in this folder, and its row comes after the "
                f"{light_file.declared} lights that the file declares. The row is left out."
            )
            warnings.append(Problem(light_file.path, message, row.line))
        else:
            message = (
                f"{row.name or 'the photograph'} is not in this folder. Add it, or list it under "
                '"exclude" in item.yaml.'
            )
            problems.add(light_file.path, message, row.line)
    if (count := len(problems.found)) > _MOST_LISTED:
        del problems.found[_MOST_LISTED - 1 :]
        message = (
            f"{count} of its {len(light_file.rows)} rows have no photograph of their own. If the "
            "photographs are still being copied, wait. If they were renamed, correct the names in "
            "this file, or remove all the names from it."
        )
        problems.add(light_file.path, message)
    if problems.found and len(pairs) < min(FEWEST_LIGHTS, len(light_file.rows) / 3):
        raise SourceMissing(*problems.found)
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
    pictures: list[Path], light_file: LightFile, excluded: Exclusions, warnings: list[Problem]
) -> Pairs:
    rows = light_file.rows
    if len(pictures) < min(FEWEST_LIGHTS, len(rows)):
        message = "none of the photographs that it lists are here. Add them to this folder."
        raise SourceMissing(Problem(light_file.path, message))
    if not (ordered := in_order(pictures, len(rows), excluded)):
        usual = series(pictures)
        odd = [path.name for path in pictures if path not in usual]
        apart = (
            (f" (not counting {listed(odd)}, which is named differently from the rest)")
            if odd
            else ""
        )
        raise error(
            light_file.path,
            f"its {counted(len(rows), 'light')} and the {counted(len(usual), 'photograph')} in "
            f"{pictures[0].parent.name}{apart} cannot be paired in order, and it does not name "
            "them. Write their names in a .lp file, or list any extra or missing photograph under "
            '"exclude".',
        )
    numbers = [number_in(row.name) for row in rows]
    by_number = {number_in(path.name): path for path in ordered}
    how = f"in order, from {ordered[0].name} to {ordered[-1].name}"
    are_renamed = len(by_number) == len(rows) and by_number.keys() == set(numbers) - {None}
    if are_renamed and (renamed := [by_number[number] for number in numbers]) != ordered:
        how = f"by the numbers in their names, such as {rows[0].name} with {renamed[0].name}"
        ordered = renamed
    message = f"this file does not name these photographs, so they and its lights are paired {how}."
    message += gap_warning(ordered)
    warnings.append(Problem(light_file.path, message))
    return list(zip(ordered, rows, strict=True))

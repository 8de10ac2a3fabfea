"""Finds a capture's files and pairs each photograph with its light, without opening a picture."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePath

import numpy as np

from relightsite.arrays import Floats
from relightsite.capture.lights import LightFile, LightRow, directions, read_light_file
from relightsite.errors import Problem, Problems, RelightError, error
from relightsite.folders import visible_entries
from relightsite.text import counted, folded, listed, natural_key

PHOTOGRAPH_SUFFIXES = {".jpg", ".jpeg", ".png", ".tif", ".tiff"}
_RAW_SUFFIXES = {".arw", ".cr2", ".cr3", ".dng", ".nef", ".orf", ".raf", ".rw2", ".iiq", ".3fr"}
_FEWEST_LIGHTS = 4
_DEEPEST_SUBFOLDER = 3


class Absent(RelightError):
    """The pictures are not here. That is fine where their result is already stored."""


@dataclass(frozen=True)
class Shots:
    """Photographs in the order of `lights` [N, 3], and remarks for the curator."""

    folder: Path
    photographs: list[Path]
    lights: Floats
    notes: tuple[Problem, ...] = ()

    def only(self, indices: Iterable[int]) -> "Shots":
        chosen = list(indices)
        return Shots(self.folder, [self.photographs[i] for i in chosen], self.lights[chosen])


def find_shots(folder: Path, exclude: Sequence[str] = (), files: list[Path] | None = None) -> Shots:
    """`files` are the ones to choose among: by default, all in the folder."""
    files = files_in(folder) if files is None else files
    pictures = [path for path in files if path.suffix.lower() in PHOTOGRAPH_SUFFIXES]
    if not pictures:
        raise _no_photographs(folder, files)
    light_file = read_light_file(_light_file(folder, files))
    pictures = _best_folder(pictures, light_file)

    excluded = {_stem(name) for name in exclude}
    known = {_stem(p.name) for p in pictures} | {_stem(row.name) for row in light_file.rows}
    if unknown := [name for name in exclude if _stem(name) not in known]:
        raise error(
            folder / "item.yaml",
            f'"exclude" lists {listed(unknown)}, which this capture does not have. Correct the '
            "name, or remove it from the list.",
        )

    notes: list[Problem] = []
    if _matches(pictures, light_file):
        pairs = _pair_by_name(pictures, light_file, excluded, notes)
    else:
        pairs = _pair_by_order(pictures, light_file, notes)
    pairs = [pair for pair in pairs if not excluded & {_stem(pair[0].name), _stem(pair[1].name)}]
    used = [path for path, _ in pairs]
    if spare := [p.name for p in pictures if p not in used and _stem(p.name) not in excluded]:
        notes.append(Problem(light_file.path, f"has no light for {listed(spare)}: left out."))

    lights = directions([row for _, row in pairs])
    if (different := len(np.unique(lights.round(3), axis=0))) < _FEWEST_LIGHTS:
        raise error(
            light_file.path,
            f"this capture has {counted(different, 'light direction')}. Relighting needs at least "
            f"{_FEWEST_LIGHTS}, and 24 or more work best: add photographs under other lights.",
        )
    return Shots(folder, used, lights, tuple(notes))


def files_in(folder: Path, depth: int = _DEEPEST_SUBFOLDER) -> list[Path]:
    """In natural order, following links, and passing over hidden files and tile pyramids."""
    found = []
    for entry in sorted(visible_entries(folder), key=lambda path: natural_key(path.name)):
        if not entry.is_dir():
            found.append(entry)
        elif depth and not entry.name.endswith("_files"):
            found.extend(files_in(entry, depth - 1))
    return found


def _stem(name: str) -> str:
    """A name without a picture's ending: lights are often measured on exports of another type."""
    path = PurePath(folded(name))
    return path.stem if path.suffix in PHOTOGRAPH_SUFFIXES | _RAW_SUFFIXES else path.name


def _no_photographs(folder: Path, files: list[Path]) -> Absent:
    if any(path.suffix.lower() in _RAW_SUFFIXES for path in files):
        message = (
            "these are camera RAW files, which cannot be read. Export them all as JPEG or TIFF, "
            "with the same settings and no automatic exposure, into this folder."
        )
    else:
        message = (
            "this folder has no photographs. Add the object's JPEG, PNG or TIFF files and their "
            ".lp light file."
        )
    return Absent(Problem(folder, message))


def _light_file(folder: Path, files: list[Path]) -> Path:
    found = [path for path in files if path.suffix.lower() == ".lp"]
    if not found:
        raise error(
            folder,
            "there is no .lp file here, so the lights' directions are unknown. Add the .lp file "
            'from your dome or capture software: it has a line "name x y z" for each photograph.',
        )
    if len(found) > 1:
        names = listed([str(path.relative_to(folder)) for path in found])
        raise error(folder, f"there are several light files ({names}). Keep only the right one.")
    return found[0]


def _matches(pictures: list[Path], light_file: LightFile) -> int:
    return len({_stem(path.name) for path in pictures} & {_stem(r.name) for r in light_file.rows})


def _best_folder(pictures: list[Path], light_file: LightFile) -> list[Path]:
    """The pictures of one folder: that with the most named in the light file, else its own."""
    folders: dict[Path, list[Path]] = {}
    for path in pictures:
        folders.setdefault(path.parent, []).append(path)
    names = {folded(row.name) for row in light_file.rows}
    return max(
        folders.values(),
        key=lambda group: (
            _matches(group, light_file),
            sum(folded(path.name) in names for path in group),
            len(group) == len(light_file.rows),
            group[0].parent == light_file.path.parent,
        ),
    )


def _pair_by_name(
    pictures: list[Path], light_file: LightFile, excluded: set[str], notes: list[Problem]
) -> list[tuple[Path, LightRow]]:
    by_name = {folded(path.name): path for path in pictures}
    by_stem = {_stem(path.name): path for path in pictures}
    problems = Problems()
    pairs: dict[Path, LightRow] = {}
    for index, row in enumerate(light_file.rows):
        path = by_name.get(folded(row.name)) or by_stem.get(_stem(row.name))
        if _stem(row.name) in excluded:
            continue
        if path in pairs:
            message = f"{row.name} is on line {pairs[path].line} too. Keep the right line."
            problems.add(light_file.path, message, row.line)
        elif path:
            pairs[path] = row
        elif index >= (light_file.declared or len(light_file.rows)):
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
    problems.raise_any()
    return list(pairs.items())


def _pair_by_order(
    pictures: list[Path], light_file: LightFile, notes: list[Problem]
) -> list[tuple[Path, LightRow]]:
    if len(pictures) < min(_FEWEST_LIGHTS, len(light_file.rows)):
        message = "none of the photographs that it lists are here. Add them to this folder."
        raise Absent(Problem(light_file.path, message))
    if len(pictures) != len(light_file.rows):
        raise error(
            light_file.path,
            f"none of its {counted(len(light_file.rows), 'row')} names a photograph here, and "
            f"with {counted(len(pictures), 'picture')} they cannot be paired in order. Write the "
            "photographs' names in the rows, or keep one picture for each row.",
        )
    message = (
        "names none of the photographs, so rows and photographs are paired in order, from "
        f"{pictures[0].name} to {pictures[-1].name}."
    )
    notes.append(Problem(light_file.path, message))
    return list(zip(pictures, light_file.rows, strict=True))

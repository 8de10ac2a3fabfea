"""Tells surface maps by their files' names."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from relightsite.capture.frame import Frame
from relightsite.capture.photograph_set import SourceMissing
from relightsite.core.errors import Problem, error
from relightsite.core.text import listed

_NAMES = {
    "normals": "normals?|nor|nrm",
    "albedo": "albedo|diff(use)?|(base)?colou?r",
    "roughness": "rough(ness)?",
    "specular": "spec(ular)?",
    "depth": "depth|height|disp(lacement)?",
}
# What programs put after the name.
_AFTER = re.compile(r"([ _.-]*(map|(open)?gl|dx|directx)|[ _.-]\d+k)+$")
_REQUIRED = ("normals", "albedo")
# More other pictures than this are photographs, among which a capture may keep some maps.
_MOST_OTHERS = 8


@dataclass(frozen=True)
class MapFiles:
    """A set of surface maps, the normals first, and how to read them."""

    files: tuple[Path, ...]
    frame: Frame = field(default_factory=Frame)
    # Where the normal map's green points.
    green: str = "up"
    # The names of the pictures beside them that are not maps.
    unused: tuple[str, ...] = ()


def map_name(path: Path) -> str:
    """Which surface map a picture is, by the end of its name: coin_BaseColor.png is the albedo."""
    ending = _AFTER.sub("", path.stem.lower())
    return next(
        (name for name, words in _NAMES.items() if re.search(f"(^|[ _.-])({words})$", ending)), ""
    )


def maps_among(pictures: list[Path]) -> tuple[Path, ...]:
    """The normals first. Nothing, if the pictures are not a set of maps."""
    named: dict[str, list[Path]] = {name: [] for name in (*_NAMES, "")}
    for path in pictures:
        named[map_name(path)].append(path)
    unknown = [path.name for path in named.pop("")]
    others = len(pictures) - sum(map(bool, named.values()))
    missing = [name for name in _REQUIRED if not named[name]]
    most = len(pictures) // 2 if missing else _MOST_OTHERS
    if len(pictures) < 2 or others > most or len(missing) == len(_REQUIRED):
        return ()
    for name, paths in named.items():
        if len(paths) > 1:
            raise error(
                paths[1],
                f"this and {paths[0].name} are both named as the {name} map. Keep only one of "
                "them.",
            )
    if missing:
        remedy = f"If it is among these ({listed(unknown)}), rename it" if unknown else "Add it as"
        message = f"these surface maps have no {missing[0]} map. {remedy} {missing[0]}.png."
        raise SourceMissing(Problem(pictures[0].parent, message))
    return tuple(paths[0] for paths in named.values() if paths)

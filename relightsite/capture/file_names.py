"""What the names of photographs tell: their type, their series and the order of taking."""

import re
from itertools import pairwise
from pathlib import Path

from relightsite.core.text import folded, natural_key

PHOTOGRAPH_SUFFIXES = {".jpg", ".jpeg", ".png", ".tif", ".tiff"}
RAW_SUFFIXES = {
    *(".arw", ".cr2", ".cr3", ".crw", ".dng", ".nef", ".nrw", ".orf", ".pef", ".raf", ".raw"),
    *(".rw2", ".srw", ".iiq", ".3fr", ".fff", ".x3f"),
}
UNREAD_SUFFIXES = {".heic", ".heif", ".avif", ".webp", ".bmp", ".psd", ".exr", ".jp2", ".jxl"}


def stem(name: str) -> str:
    """A name without a picture's ending: lights are often measured on exports of another type."""
    start, dot, ending = re.split(r"[\\/]", folded(name))[-1].rpartition(".")
    is_picture = dot + ending in PHOTOGRAPH_SUFFIXES or dot + ending in RAW_SUFFIXES
    return start if is_picture else start + dot + ending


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
    numbers = [number_in(path.name) or 0 for path in ordered]
    late = sum(9500 < number <= 9999 for number in numbers)
    if late and late + sum(number < 500 for number in numbers) == len(numbers):
        return ordered[-late:] + ordered[:-late]
    return ordered


def _with_relatives(ordered: list[Path], others: list[Path]) -> list[Path]:
    """coin.jpg comes before coin-2.jpg, and IMG_8-Edit.jpg takes the place of IMG_8.jpg."""
    if not others or "#" not in (pattern := _pattern(ordered[0])):
        return ordered
    bare = pattern.rpartition("#")[0].rstrip(" -_(.")
    first = [p for p in others if _pattern(p) == bare and number_in(ordered[0].name) == 2]
    gaps = _gaps(ordered)
    edited = [
        path
        for path in others
        if _pattern(path).startswith(pattern) and number_in(path.name) in gaps
    ]
    return first[:1] + sorted(ordered + edited, key=lambda path: natural_key(stem(path.name)))


def _gaps(ordered: list[Path]) -> dict[int, int]:
    """The few numbers that a steady count lacks, and how many pictures come before each."""
    numbers = [number_in(path.name) or 0 for path in ordered]
    steps = enumerate(pairwise(numbers), 1)
    gaps = {n: at for at, (a, b) in steps if 1 < b - a < 10 for n in range(a + 1, b)}
    return gaps if len(gaps) <= 1 + len(ordered) // 8 else {}


def gap_places(ordered: list[Path]) -> list[int]:
    return list(_gaps(ordered).values())


def gap_warning(ordered: list[Path]) -> str:
    if not (places := gap_places(ordered)):
        return ""
    return (
        f" Their numbers skip after {ordered[places[0] - 1].name}. If a photograph is missing "
        'there and was not taken again, list its name under "exclude". Do the same for any extra '
        "photograph."
    )


def number_in(name: str) -> int | None:
    digits = re.findall(r"[0-9]{1,12}", stem(name))
    return int(digits[-1]) if digits else None

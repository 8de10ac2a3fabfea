"""Comparing names, and wording numbers for people."""

import re
import unicodedata
from collections.abc import Sequence


def folded(name: str) -> str:
    """`name` in the form by which file names are compared: systems differ in case and accents."""
    return unicodedata.normalize("NFC", name).casefold()


def unaccented(text: str) -> str:
    """In lower case, with its letters taken apart and their accents dropped."""
    return re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", text.lower()))


def address_of(name: str) -> str:
    """Letters and digits of any script, in lower case and without accents, joined by hyphens."""
    plain = unaccented(name)
    return re.sub(r"[^\w.-]+", "-", unicodedata.normalize("NFC", plain)).strip("-._")


def title_of(name: str) -> str:
    """A file's name as a heading."""
    words = re.sub(r"[-_]+", " ", unicodedata.normalize("NFC", name)).strip()
    return words[:1].upper() + words[1:]


def natural_key(name: str) -> list[tuple[int, str]]:
    """Sorts "2" before "10"."""
    parts = re.split(r"([0-9]{1,30})", folded(name))
    return [(int(part), "") if index % 2 else (0, part) for index, part in enumerate(parts)]


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(names: Sequence[str], most: int = 4) -> str:
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def size_in_words(size: int) -> str:
    if size < 999_500:
        return f"{max(1, round(size / 1e3))} kB"
    return f"{size / 1e6:.1f} MB" if size < 1e9 else f"{size / 1e9:.2f} GB"


def duration_in_words(seconds: float) -> str:
    if seconds < 90:
        return f"{max(1, round(seconds))} s"
    return f"{round(seconds / 60)} min" if seconds < 5400 else f"{seconds / 3600:.1f} h"

"""Reading typed files, and wording numbers for people."""

import codecs
import re
import unicodedata
from pathlib import Path

from relightsite.errors import error, explained_os_errors

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path) -> str:
    """The text of a file that a person or another tool saved, with `\\n` line ends."""
    with explained_os_errors(path):
        data = path.read_bytes()
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as failure:
        raise error(
            path,
            "this line has a character that is not UTF-8. Save the file again with the "
            'encoding "UTF-8".',
            data.count(b"\n", 0, failure.start) + 1,
        ) from None
    return unicodedata.normalize("NFC", re.sub(r"\r+\n|\r", "\n", text))


def folded(name: str) -> str:
    """`name` in the form by which file names are compared: systems differ in case and accents."""
    return unicodedata.normalize("NFC", name).casefold()


def natural_key(name: str) -> list[tuple[int, str]]:
    """Sorts "2" before "10"."""
    parts = re.split(r"([0-9]+)", folded(name))
    return [(int(part), "") if index % 2 else (0, part) for index, part in enumerate(parts)]


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def listed(names: list[str], most: int = 4) -> str:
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

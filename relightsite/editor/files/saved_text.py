"""Turns an edited text back into bytes, with the encoding and the line ends that its file had."""

import codecs
import re
from contextlib import suppress
from difflib import SequenceMatcher
from pathlib import Path

from relightsite.core.errors import RelightError
from relightsite.core.text_files import CODE_PAGES, normalised, text_of

_UNICODE = ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_LINE_END = re.compile(r"(\r{1,3}\n|\r|\n)")
_MARK = "\ufeff"


def saved_like(old: bytes, text: str, path: Path, language: str) -> bytes:
    """A file becomes UTF-8 only if its own code page cannot hold the new text."""
    read = text_of(old, path, language)
    for encoding in (*_UNICODE, *CODE_PAGES):
        with suppress(UnicodeError, RelightError):
            if normalised(typed := old.decode(encoding)) == read:
                data = _with_lines(typed, text).encode(encoding)
                if text_of(data, path, language) == text:
                    return data
    # With the mark, Windows' own programs know what it is.
    return codecs.BOM_UTF8 + text.replace("\n", "\r\n" if b"\r\n" in old else "\n").encode()


def _with_lines(typed: str, text: str) -> str:
    """A line that has not changed keeps its own end, and its own way of writing accents."""
    mark = _MARK * typed.startswith(_MARK)
    parts = _LINE_END.split(typed.removeprefix(_MARK))
    old, ends = parts[::2], parts[1::2]
    usual = max(ends, key=ends.count, default="\n")
    new = text.split("\n")
    kept = [(line, usual) for line in new]
    matcher = SequenceMatcher(None, [normalised(line) for line in old], new, autojunk=False)
    for before, after, count in matcher.get_matching_blocks():
        same = slice(before, before + count)
        kept[after : after + count] = zip(old[same], [*ends, usual][same], strict=True)
    return mark + "".join(line + end for line, end in kept[:-1]) + kept[-1][0]

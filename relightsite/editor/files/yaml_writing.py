"""Writes a value as YAML, in the plainest style that is read back as the same value."""

import json
import re
from functools import cache
from pathlib import Path
from typing import TypeAlias

from relightsite.collection.yaml_file import parse_yaml
from relightsite.core.errors import Place, RelightError

# As it is typed: every scalar is text, and None is a value that is not written.
Value: TypeAlias = "str | list[Value] | dict[str, Value] | None"

# YAML allows these only as escapes, or takes them for the end of a line.
_ESCAPED = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
# Other programs would take these for something else than text.
_AMBIGUOUS = re.compile(r"null|~|<<|=", re.IGNORECASE)


def data_of(text: str) -> dict[str, Value] | None:
    """None if it is not valid."""
    try:
        return as_value(parse_yaml(text, Place(Path(), 1)).data)
    except RelightError:
        return None


def as_value(data: object) -> dict[str, Value]:
    """A copy of what was read, in plain strings."""
    copy: dict[str, Value] = json.loads(json.dumps(data))
    return copy


def _quoted(words: str) -> str:
    written = json.dumps(words, ensure_ascii=False)
    return _ESCAPED.sub(lambda sign: f"\\u{ord(sign[0]):04x}", written)


@cache
def _may_be_plain(words: str, in_brackets: bool) -> bool:
    if _AMBIGUOUS.fullmatch(words) or re.search(r"\t|:$|^\W\s", words):
        return False
    if in_brackets:
        return not re.search("[:?]", words) and data_of(f"a: [{words}]") == {"a": [words]}
    return data_of(f"a: {words}") == {"a": words}


def inline(value: Value, style: str = "", in_brackets: bool = False) -> str:
    """On one line. A scalar keeps the quotes of `style` if it can."""
    if isinstance(value, list):
        return f"[{', '.join(inline(each, in_brackets=True) for each in value)}]"
    if isinstance(value, dict):
        return f"{{{', '.join(bracketed_entry(key, each) for key, each in value.items())}}}"
    if not value or "\n" in value or _ESCAPED.search(value) or style == '"':
        return _quoted(value or "")
    if style == "'":
        return "'" + value.replace("'", "''") + "'"
    return value if _may_be_plain(value, in_brackets) else _quoted(value)


def bracketed_entry(key: str | int, value: Value) -> str:
    start = f"{inline(key, in_brackets=True)}: " if isinstance(key, str) else ""
    return start + inline(value, in_brackets=True)


def needs_lines(value: Value) -> bool:
    if isinstance(value, list):
        return any(isinstance(each, dict) for each in value)
    if isinstance(value, str):
        return "\n" in value and not _ESCAPED.search(value) and "\xa0" not in value
    return bool(value)


def lines(value: Value, indent: int) -> list[str]:
    """Those below its key, for a value that is not written on one line."""
    if isinstance(value, str):
        return [" " * indent + line if line else "" for line in value.split("\n")]
    entries = value.items() if isinstance(value, dict) else enumerate(value or [])
    return [line for key, each in entries for line in entry_lines(key, each, indent)]


def entry_lines(key: str | int, value: Value, indent: int, may_span: bool = True) -> list[str]:
    """A key and its value, or a list's entry if `key` is an index."""
    start = " " * indent + (f"{inline(key, in_brackets=True)}:" if isinstance(key, str) else "-")
    if not (may_span and needs_lines(value)):
        return [f"{start} {inline(value)}"]
    below = lines(value, indent + 2)
    if isinstance(value, str):
        return [f"{start} |", *below]
    if isinstance(key, int):
        return [f"{start} {below[0].lstrip()}", *below[1:]]
    return [start, *below]

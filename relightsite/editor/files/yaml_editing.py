"""Changes one value in a YAML text, and leaves every other line as it was.

A library that loads and dumps the file would indent, fold and quote all of it in its own way. Here
only the value's own characters are replaced. Each result is read back before it is used.
"""

import copy
import re
from collections.abc import Iterator

from relightsite.collection.documents import Location
from relightsite.editor.files.yaml_spans import Entry, Span, spans_of
from relightsite.editor.files.yaml_writing import (
    Value,
    bracketed_entry,
    data_of,
    entry_lines,
    inline,
    lines,
    needs_lines,
)


class Uneditable(Exception):
    """The change would alter other values too, as it does where they are aliases of this one."""


def value_at(data: Value, at: Location) -> Value:
    for key in at:
        if isinstance(data, dict) and isinstance(key, str):
            data = data.get(key)
        elif isinstance(data, list) and isinstance(key, int) and 0 <= key < len(data):
            data = data[key]
        else:
            return None
    return data


def with_value(text: str, at: Location, value: Value) -> str:
    """None removes it, and any key that is then empty. The index after a list's last adds to it."""
    if (data := data_of(text)) is None:
        raise Uneditable
    if value_at(data, at) == value and not (value is None and isinstance(at[-1], int)):
        return text
    wanted = _updated(data, at, value)
    return _first_right(_attempts(text, at, wanted, value is None), wanted)


def with_entry_moved(text: str, at: Location, place: int) -> str:
    """`at` is an entry of a list. The comments above it go with it."""
    data, index = data_of(text), at[-1]
    entries = value_at(data, at[:-1])
    if not isinstance(entries, list) or not isinstance(index, int):
        raise Uneditable
    order = list(range(len(entries)))
    if index not in order or place not in order:
        raise Uneditable
    order.insert(place, order.pop(index))
    wanted = _updated(data, at[:-1], [entries[each] for each in order])

    def attempts() -> Iterator[str]:
        chain = _chain(text, at)
        if len(chain) == len(at):
            yield _reordered(text, *chain[-2], order)
        yield from _attempts(text, at[:-1], wanted, False)

    return _first_right(attempts(), wanted)


def _first_right(attempts: Iterator[str], wanted: Value) -> str:
    for text in attempts:
        if data_of(text) == wanted:
            return text
    raise Uneditable


def _updated(data: Value, at: Location, value: Value) -> Value:
    key, *rest = at
    if rest:
        value = _updated(value_at(data, (key,)), tuple(rest), value)
        value = value if value or isinstance(key, int) else None
    if isinstance(key, int):
        entries = copy.copy(data) if isinstance(data, list) else []
        if not 0 <= key <= len(entries):
            raise Uneditable
        entries[key : key + 1] = [] if value is None else [value]
        return entries
    mapping = data if isinstance(data, dict) else {}
    return {name: each for name, each in (mapping | {key: value}).items() if each is not None}


def _chain(text: str, at: Location) -> list[tuple[Span, Entry]]:
    """Each entry on the way to `at` that is written, with the list or mapping that holds it."""
    span, chain = spans_of(text), []
    for key in at:
        entry = span and next((each for each in span.entries if each.key == key), None)
        if not span or not entry:
            break
        chain.append((span, entry))
        span = entry.value
    return chain


def _attempts(text: str, at: Location, wanted: Value, is_removal: bool) -> Iterator[str]:
    """The smallest change first, and then ever more of what holds the value."""
    chain = _chain(text, at)
    if is_removal and len(chain) == len(at):
        yield _pruned(_without(text, *chain[-1]), at[:-1], wanted)
    elif not is_removal and len(chain) < len(at):
        holder = chain[-1][1].value if chain else spans_of(text)
        key = at[len(chain)]
        if not holder or holder.style in (("-", "[") if isinstance(key, int) else (":", "{")):
            for may_span in (True, False):
                if holder is None or holder.entries or not chain:
                    value = value_at(wanted, at[: len(chain) + 1])
                    yield _with_entry(text, holder, key, value, may_span)
    for depth in range(len(chain), 0, -1):
        if (value := value_at(wanted, at[:depth])) is None:
            yield _pruned(_without(text, *chain[depth - 1]), at[: depth - 1], wanted)
        else:
            for may_span in (True, False):
                yield _replaced(text, *chain[depth - 1], value, may_span)


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    return (text + "\n").index("\n", index)


def _column(text: str, index: int) -> int:
    return index - _line_start(text, index)


def _replaced(text: str, holder: Span, entry: Entry, value: Value, may_span: bool) -> str:
    old, indent = entry.value, _column(text, entry.start) + 2
    was_text = old.style in ("|", ">") and isinstance(value, str)
    spans = may_span and not holder.is_bracketed and (needs_lines(value) or was_text)
    if old.is_inline and not spans:
        written = inline(value, old.style, holder.is_bracketed)
        return text[: old.start] + " " * (old.start == old.end) + written + text[old.end :]

    # The comment on the key's own line stays there.
    end, head = _line_end(text, old.end), text[entry.after : _line_end(text, entry.after)]
    found = re.fullmatch(r"\s*(?:[|>][-+\d]*)?(\s+#.*)", head)
    comment = text[old.end : end] if old.is_inline else found[1] if found else ""
    if not spans:
        return f"{text[: entry.after]} {inline(value)}{comment}{text[end:]}"
    sign = " |" if isinstance(value, str) else ""
    if was_text and (body := re.search(r"\n( +)\S", text[old.start : old.end])):
        indent, sign = len(body[1]), " |-" if "-" in head.partition("#")[0] else sign
    if isinstance(entry.key, int) and not sign and not comment:
        written = "\n".join(entry_lines(entry.key, value, indent - 2)).lstrip()
        return text[: entry.start] + written + text[end:]
    return "\n".join([text[: entry.after] + sign + comment, *lines(value, indent)]) + text[end:]


def _with_entry(text: str, holder: Span | None, key: str | int, value: Value, spans: bool) -> str:
    if holder is None:
        fence = re.search(r"(?<=\n)(---|\.\.\.)\s*\Z", text) if "---\n" in text[:-4] else None
        start = text[: fence.start()] if fence else text
        written = "\n".join(entry_lines(key, value, 0, spans))
        ending = "\n" * (start[-1:] not in ("", "\n"))
        return f"{start}{ending}{written}\n{fence[0] if fence else ''}"
    if holder.is_bracketed:
        end = holder.entries[-1].value.end if holder.entries else holder.end - 1
        return text[:end] + ", " * bool(holder.entries) + bracketed_entry(key, value) + text[end:]
    end, indent = _line_end(text, holder.end), _column(text, holder.entries[0].start)
    return "\n".join([text[:end], *entry_lines(key, value, indent, spans)]) + text[end:]


def _without(text: str, holder: Span, entry: Entry) -> str:
    index, end = holder.entries.index(entry), entry.value.end
    if holder.is_bracketed:
        if comma := re.compile(r"\s*, *").match(text, end):
            return text[: entry.start] + text[comma.end() :]
        return text[: holder.entries[index - 1].value.end if index else entry.start] + text[end:]
    start, line_end = _line_start(text, entry.start), _line_end(text, end)
    has_comment = entry.value.is_inline and "#" in text[end:line_end]
    # A key with nothing after it counts as not written, and so can keep a dash or a comment.
    if isinstance(entry.key, str) and (text[start : entry.start].strip() or has_comment):
        return text[: entry.after] + text[end:]
    return text[:start] + text[line_end + 1 :]


def _pruned(text: str, at: Location, wanted: Value) -> str:
    """Without the keys above a removed value that now hold nothing."""
    while at and value_at(wanted, at) is None and data_of(text) is not None:
        if len(chain := _chain(text, at)) == len(at):
            text = _without(text, *chain[-1])
        at = at[:-1]
    return text


def _reordered(text: str, _: Span, owner: Entry, order: list[int]) -> str:
    pieces, end = [], _line_end(text, owner.after)
    for entry in owner.value.entries:
        if owner.value.is_bracketed:
            pieces.append((entry.start, entry.value.end))
        else:
            # Empty lines between the entries stay where they are.
            first = end + len(text[end:]) - len(text[end:].lstrip())
            end = _line_end(text, entry.value.end)
            pieces.append((_line_start(text, first), end))
    parts, end = [], 0
    for (start, stop), index in zip(pieces, order, strict=True):
        parts += [text[end:start], text[slice(*pieces[index])]]
        end = stop
    return "".join(parts) + text[end:]

"""Reads YAML as it was typed: every value is text, and knows its line."""

import re
from contextlib import suppress
from pathlib import Path
from typing import cast

from ruamel.yaml import YAML
from ruamel.yaml.cyaml import CBaseLoader
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from relightsite.collection.documents import Location, RawDocument, ReadContext
from relightsite.collection.texts import LocatedText
from relightsite.core.errors import Place, error
from relightsite.core.folders import visible_entries
from relightsite.core.stand_ins import check_present

# Aliases can make a few lines stand for millions of values, or for themselves.
_MOST_VALUES = 50_000
_MOST_DEPTH = 20
_MOST_CHARACTERS = 4_000_000
_TOO_MUCH = (
    "this file is nested too deeply, or repeats too much. Replace its aliases (*name) with their "
    "values, or shorten it."
)
_SHORT = 20_000


def yaml_in(folder: Path, stem: str) -> Path:
    """The folder's YAML file. A near miss is an error, or its text would silently go unused."""
    path = folder / f"{stem}.yaml"
    if not path.exists():
        check_present(path)
        for entry in visible_entries(folder):
            if re.fullmatch(rf"{stem}(\.ya?ml){{1,2}}(\.txt|\.rtf)?", entry.name, re.IGNORECASE):
                raise error(entry, f"this file is not read under this name. Rename it {path.name}.")
    return path


def read_yaml(path: Path, reading: ReadContext) -> RawDocument:
    """A file that is absent has no keys."""
    if path.exists():
        return parse_yaml(reading.read(path), Place(path, 1))
    check_present(path)
    return RawDocument(path)


def parse_yaml(text: str, start: Place) -> RawDocument:
    """`start` is the place of the text's first line."""
    text = as_parsed(text)
    builder = _Builder(start)
    data = None
    if (root := _compose(text, start)) is not None:
        if "#" in text:
            _refuse_lost_text(root, text.split("\n"), start)
        data = builder.plain(root, ())
    if data is not None and not isinstance(data, dict):
        raise start.error(
            'this file has no keys. Write lines of the form "title: My title", with a space '
            "after the colon."
        )
    return RawDocument(start.path, data or {}, builder.places)


def as_parsed(text: str) -> str:
    """Every character keeps its index. A file may be fenced like a page's front matter."""
    return re.sub(r"\n---\s*\Z", "\n", _spaced(text))


def _below(start: Place, lines: int) -> Place:
    return Place(start.path, (start.line or 1) + lines)


def _spaced(text: str) -> str:
    """Word processors put no-break spaces in indentation and after colons. YAML refuses those."""
    return re.sub(
        r"^[ \xa0]*(?:-[ \xa0]+)?(?:\w+:\xa0)?",
        lambda start: start[0].replace("\xa0", " "),
        text,
        flags=re.MULTILINE,
    )


def _refuse_lost_text(node: Node, lines: list[str], start: Place) -> None:
    """To YAML the "#3" of "Coin #3" is a comment. A real one has words after "# "."""
    waiting, seen = [node], set()
    while waiting:
        node = waiting.pop()
        if id(node) in seen or not isinstance(node, MappingNode | SequenceNode):
            continue
        seen.add(id(node))
        if isinstance(node, SequenceNode):
            waiting += node.value
            continue
        for key, child in node.value:
            waiting.append(child)
            rest = "".join(lines[key.end_mark.line : key.end_mark.line + 1])[key.end_mark.column :]
            plain = isinstance(child.value, str) and not child.style and not node.flow_style
            if plain and re.match(r"[^#]*\s#([^\s#]|\s*\d\S*\s*$)", rest):
                raise _below(start, key.end_mark.line).error(
                    "the text from # onwards would be lost as a comment. Put the whole text in "
                    "quotes. If you meant a comment, write a space after the #."
                )


def _compose(text: str, start: Place) -> Node | None:
    if re.search(r"(?:[\[{]\s*){100}", text):
        raise error(start.path, _TOO_MUCH)
    # The C parser is ten times as fast, but has no guard against deep nesting, and explains less.
    if len(text) < _SHORT and sum(map(text.count, "[{-?:")) < _SHORT // 20:
        with suppress(YAMLError):
            return cast(Node | None, CBaseLoader(text).get_single_node())
    try:
        return cast(Node | None, YAML(typ="safe", pure=True).compose(text))
    except MarkedYAMLError as failure:
        # An open quote or bracket is noticed lines later; its context is where it was opened.
        opened = (
            failure.context_mark if re.search("quoted|flow|key", failure.context or "") else None
        )
        line = (opened or failure.problem_mark).line
        remedy = _remedy(failure, "".join(text.split("\n")[line : line + 1]))
        raise _below(start, line).error(f"this is not valid YAML. {remedy}") from None
    except RecursionError:
        raise error(start.path, _TOO_MUCH) from None
    except (YAMLError, ValueError, AssertionError):
        message = "this is not YAML text. Write it in a text editor and save it as plain text."
        raise error(start.path, message) from None


def _remedy(failure: MarkedYAMLError, written: str) -> str:
    if "\t" in written:
        return "The line has a tab: use spaces instead."
    if "single document" in (failure.context or ""):
        return "A line of three hyphens starts a second document: remove it."
    if "quoted" in (failure.context or ""):
        return "A quote is not closed, or holds a backslash: put the text in 'single quotes'."
    if "flow" in (failure.context or ""):
        return "A bracket is not closed: close it, or put the text in quotes."
    if ":" not in written and written[:1].isalpha():
        return "If this line continues the text above it, indent it by two spaces."
    if written.count(": ") > 1:
        return "The text has a colon in it: put the text in quotes."
    return (
        'Check that the line reads "key: value" and is indented like its neighbours. Put text '
        "that starts with punctuation in quotes."
    )


class _Builder:
    def __init__(self, start: Place) -> None:
        self._start = start
        self._characters = 0
        self.places: dict[Location, Place] = {(): start} if start.line != 1 else {}

    def plain(self, node: Node, at: Location) -> object:
        """Scalars stay as typed, so "No" and "0012.10" are not converted."""
        if (
            len(at) > _MOST_DEPTH
            or len(self.places) > _MOST_VALUES
            or self._characters > _MOST_CHARACTERS
        ):
            raise error(self._start.path, _TOO_MUCH)
        if isinstance(node, SequenceNode):
            for index, child in enumerate(node.value):
                self.places[(*at, index)] = _below(self._start, child.start_mark.line)
            return [self.plain(child, (*at, index)) for index, child in enumerate(node.value)]
        if isinstance(node, MappingNode):
            return self._mapping(node, at)
        self._characters += len(node.value)
        place = _below(self._start, node.start_mark.line + (getattr(node, "style", "") == "|"))
        # An escape in double quotes can name half of a character, which no page could hold.
        words = node.value.strip().encode(errors="replace").decode()
        return LocatedText.at(words, place) if words else None

    def _mapping(self, node: MappingNode, at: Location) -> dict[str, object]:
        mapping = {}
        for key, child in node.value:
            place = _below(self._start, key.start_mark.line)
            if not isinstance(key.value, str):
                raise place.error("a key is a list or a group. Put this line's text in quotes.")
            name = key.value.strip().encode(errors="replace").decode()
            if first := self.places.get((*at, name)):
                raise place.error(f'"{name}" is on line {first.line} too. Keep one of them.')
            if node.flow_style and child.value == "" and not child.style:
                raise place.error(
                    f'a comma separates "{name}" from the rest of its text. Put the whole text in '
                    "quotes."
                )
            self.places[(*at, name)] = place
            # A key with nothing after it counts as not written.
            if (value := self.plain(child, (*at, name))) is not None:
                mapping[name] = value
        return mapping

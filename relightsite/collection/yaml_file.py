"""Reads a YAML file into a model, and words what is wrong with it by line."""

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails
from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, SequenceNode

from relightsite.errors import Problem, RelightError, error, suggestion
from relightsite.text import read_text

Model = TypeVar("Model", bound=BaseModel)
Location = tuple[str | int, ...]

# Aliases can make a few lines stand for millions of values, or for themselves.
_MOST_VALUES = 50_000
_MOST_DEPTH = 20

_EXPECTED = {
    "string_type": "should be text. If the text has a colon or starts with a bracket, put it in "
    "quotes.",
    "int_parsing": "should be a whole number. Write it in digits, such as 3.",
    "int_type": "should be a whole number. Write it in digits, such as 3.",
    "float_parsing": "should be a number. Write it with a point and no unit, such as 0.25.",
    "float_type": "should be a number. Write it with a point and no unit, such as 0.25.",
    "bool_parsing": 'should be "yes" or "no".',
    "greater_than": "is too small. Write more than {gt:g}.",
    "dict_type": 'should hold indented lines of the form "name: value".',
    "model_type": 'should hold indented lines of the form "key: value".',
    "tuple_type": 'should be a list. Write [first, second], or start each entry\'s line with "- ".',
    "greater_than_equal": "is too small. Write {ge:g} or more.",
    "less_than_equal": "is too large. Write {le:g} or less.",
}


@dataclass(frozen=True)
class Document(Generic[Model]):
    """A file's validated values, and the line on which each was written."""

    path: Path
    values: Model
    lines: dict[Location, int] = field(default_factory=dict)


def read_yaml(path: Path, model: type[Model]) -> Document[Model]:
    """A file that is absent or empty gives the model's defaults."""
    if not path.exists():
        return Document(path, model())
    text = _spaced(read_text(path))
    root = _compose(text, path)
    if root is not None:
        _refuse_lost_text(root, text.split("\n"), path)
    lines: dict[Location, int] = {}
    data = None if root is None else _plain(root, (), lines, path)
    if data is not None and not isinstance(data, dict):
        raise error(
            path,
            'this file has no keys. Write lines of the form "title: My title", with a space '
            "after the colon.",
            1,
        )
    try:
        return Document(path, model.model_validate(data or {}), lines)
    except ValidationError as failure:
        problems = [
            Problem(path, worded(detail, model), lines.get(detail["loc"]))
            for detail in failure.errors()
        ]
        raise RelightError(*sorted(problems, key=lambda problem: problem.line or 0)) from None


def _spaced(text: str) -> str:
    """Word processors put no-break spaces in indentation and after colons. YAML refuses those."""
    return re.sub(
        r"^[ \xa0]*(?:-[ \xa0]+)?(?:\w+:\xa0)?",
        lambda start: start[0].replace("\xa0", " "),
        text,
        flags=re.MULTILINE,
    )


def _refuse_lost_text(node: Node, lines: list[str], path: Path) -> None:
    """To YAML the "#3" of "Coin #3" is a comment. A real one has a space after its #."""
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
            if plain and re.match(r"[^#]*\s#[^\s#]", rest):
                raise error(
                    path,
                    "the text from # onwards would be lost as a comment. Put the whole text in "
                    "quotes, or for a comment put a space after the #.",
                    key.end_mark.line + 1,
                )


def _compose(text: str, path: Path) -> Node | None:
    try:
        root: Node | None = YAML(typ="safe", pure=True).compose(text)
    except MarkedYAMLError as failure:
        # An open quote or bracket is noticed lines later; its context is where it was opened.
        opened = (
            failure.context_mark if re.search("quoted|flow|key", failure.context or "") else None
        )
        line = (opened or failure.problem_mark).line + 1
        written = "".join(text.split("\n")[line - 1 : line])
        raise error(path, f"this is not valid YAML. {_remedy(failure, written)}", line) from None
    except (YAMLError, RecursionError):
        raise error(
            path, "this is not YAML text. Write it in a text editor and save it as plain text."
        ) from None
    return root


def _remedy(failure: MarkedYAMLError, written: str) -> str:
    if "\t" in written:
        return "The line has a tab: use spaces instead."
    if "quoted" in (failure.context or ""):
        return "A quote is not closed, or holds a backslash: put the text in 'single quotes'."
    if "flow" in (failure.context or ""):
        return "A bracket is not closed: close it, or put the text in quotes."
    if written.count(": ") > 1:
        return "The text has a colon in it: put the text in quotes."
    return (
        'Check that the line reads "key: value" and is indented like its neighbours. Put text '
        "that starts with punctuation in quotes."
    )


def _plain(node: Node, at: Location, lines: dict[Location, int], path: Path) -> object:
    """Dicts, lists and strings. Scalars stay as typed, so "No" and "0012.10" are not converted."""
    if len(at) > _MOST_DEPTH or len(lines) > _MOST_VALUES:
        raise error(path, "this file nests or repeats too much. Write its aliases (*name) out.")
    if isinstance(node, SequenceNode):
        for index, child in enumerate(node.value):
            lines[(*at, index)] = child.start_mark.line + 1
        return [_plain(child, (*at, index), lines, path) for index, child in enumerate(node.value)]
    if not isinstance(node, MappingNode):
        return node.value.strip() or None
    mapping = {}
    for key, child in node.value:
        line = key.start_mark.line + 1
        if not isinstance(key.value, str):
            raise error(path, "a key is a list or a group. Put this line's text in quotes.", line)
        if first := lines.get((*at, key.value)):
            raise error(path, f'"{key.value}" is on line {first} too. Keep one of them.', line)
        lines[(*at, key.value)] = line
        # A key with nothing after it counts as not written.
        if (value := _plain(child, (*at, key.value), lines, path)) is not None:
            mapping[key.value] = value
    return mapping


def worded(detail: ErrorDetails, model: type[BaseModel]) -> str:
    key = next(part for part in reversed(detail["loc"]) if isinstance(part, str))
    given = detail["input"]
    if detail["type"] == "extra_forbidden":
        remedy = suggestion(key, _keys_at(model, detail["loc"][:-1]))
        if "metadata" in remedy and not remedy.endswith("?"):
            remedy = f'Indent it under "metadata:" if it is a fact to show. Otherwise: {remedy}'
        return f'unknown key "{key}". {remedy}'
    if detail["type"] == "literal_error":
        choices = re.findall(r"'([^']+)'", detail["ctx"]["expected"])
        return f'unknown {key} "{given}". {suggestion(str(given), choices)}'
    if detail["type"] == "value_error":
        if isinstance(given, dict):
            return f'this entry of "{key}" {detail["ctx"]["error"]}'
        written = given if isinstance(given, str) else f"[{', '.join(map(str, given))}]"
        return f'{key} "{written}" {detail["ctx"]["error"]}'
    if detail["type"] in _EXPECTED:
        return f'"{key}" ' + _EXPECTED[detail["type"]].format(**detail.get("ctx", {}))
    return f'"{key}" is not usable. {detail["msg"]}.'


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    for key in (part for part in location if isinstance(part, str)):
        inner = model.model_fields[key].annotation
        # Of a list, its entries' model.
        inner = next(iter(get_args(inner)), inner)
        assert isinstance(inner, type) and issubclass(inner, BaseModel)
        model = inner
    return list(model.model_fields)

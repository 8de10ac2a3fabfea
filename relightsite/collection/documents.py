"""Checks what was typed against a model, and words what is wrong with it by line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Generic, TypeVar, get_args

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from relightsite.collection.fields import USUAL_FIELDS
from relightsite.collection.options import Options, joined_options
from relightsite.collection.texts import Text
from relightsite.core.errors import Place, Problem, Problems, RelightError, suggestion
from relightsite.core.text_files import read_text

Model = TypeVar("Model", bound=BaseModel)
Location = tuple[str | int, ...]

_EXPECTED = {
    "string_type": "should be text. If the text has a colon or starts with a bracket, put it in "
    "quotes.",
    "int_parsing": "should be a whole number. Write it in digits, such as 3.",
    "int_type": "should be a whole number. Write it in digits, such as 3.",
    "float_parsing": "should be a number, such as 600 or 0.25, with no unit. Lengths are in "
    "millimetres.",
    "float_type": "should be a number. Write it with a point and no unit, such as 0.25.",
    "bool_parsing": 'should be "yes" or "no".',
    "greater_than": "is too small. Write more than {gt:g}.",
    "dict_type": 'should hold indented lines of the form "name: value".',
    "model_type": 'should hold indented lines of the form "key: value".',
    "tuple_type": 'should be a list. Write [first, second], or start each entry\'s line with "- ".',
    "greater_than_equal": "is too small. Write {ge:g} or more.",
    "less_than_equal": "is too large. Write {le:g} or less.",
    "missing": "is missing. Add it.",
}


@dataclass
class RawDocument:
    """Dicts, lists and strings as they were written, and the place of each."""

    path: Path
    data: dict[str, object] = field(default_factory=dict)
    places: dict[Location, Place] = field(default_factory=dict)

    def place(self, *at: str | int) -> Place:
        """Of a value, or else of the nearest that holds it."""
        known = (at[:end] for end in range(len(at), -1, -1) if at[:end] in self.places)
        return self.places.get(next(known, ()), Place(self.path))


@dataclass(frozen=True)
class Document(Generic[Model]):
    values: Model
    typed: RawDocument

    def place(self, *at: str | int) -> Place:
        return self.typed.place(*at)


@dataclass
class ReadContext:
    """What is gathered while a site is read. `language` helps with files that are not Unicode."""

    problems: Problems = field(default_factory=Problems)
    language: str = ""
    texts: list[Text] = field(default_factory=list)
    paths: set[Path] = field(default_factory=set)

    def read(self, path: Path, most_bytes: int = 1_000_000) -> str:
        self.paths.add(path)
        return read_text(path, most_bytes, self.language, self.problems.warnings)

    def validated(self, typed: RawDocument, model: type[Model]) -> Document[Model]:
        try:
            return Document(model.model_validate(typed.data, context=self.texts), typed)
        except ValidationError as failure:
            problems = [
                typed.place(*detail["loc"]).problem(error_message(detail, model))
                for detail in failure.errors()
            ]
            problems = [_for_a_sheet(problem) for problem in problems]
            raise RelightError(*sorted(problems, key=lambda problem: problem.line or 0)) from None

    def salvaged(self, typed: RawDocument, model: type[Model]) -> Document[Model]:
        """Reports the faults and goes on without their keys, so that the rest is checked too."""
        with self.problems.gather():
            return self.validated(typed, model)
        try:
            model.model_validate(typed.data)
        except ValidationError as failure:
            for detail in failure.errors():
                _drop(typed.data, detail["loc"])
        return self.validated(typed, model)


def _for_a_sheet(problem: Problem) -> Problem:
    """A catalogue may well have a column such as "Quality" or "Order", and mean its own thing."""
    if problem.path.suffix.lower() not in (".csv", ".xlsx"):
        return problem
    remedy = "If this column is a fact to show, give it another name."
    return replace(problem, message=f"{problem.message} {remedy}")


def _drop(data: dict[str, object], at: Location) -> None:
    inner = data.get(str(at[0]))
    if at[0] == "defaults" and isinstance(inner, dict) and at[1:]:
        inner.pop(at[1], None)
    else:
        data.pop(str(at[0]), None)


def error_message(detail: ErrorDetails, model: type[BaseModel]) -> str:
    key = next(part for part in reversed(detail["loc"]) if isinstance(part, str))
    given = detail["input"]
    if detail["type"] == "extra_forbidden":
        keys = _keys_at(model, detail["loc"][:-1])
        # Among an item's keys, a word that is only a little like one is more likely a new fact.
        remedy = (
            suggestion(key, [*keys, *USUAL_FIELDS], 0.75)
            if "metadata" in keys
            else suggestion(key, keys)
        )
        if "metadata" in keys and not remedy.endswith("?"):
            remedy = (
                'If it is a field that the page should show, indent it under "metadata:". '
                "Otherwise, remove it."
            )
        if "options" in keys and key in _keys_at(model, (*detail["loc"][:-1], "options")):
            remedy = 'Indent it under "options:".'
        return f'unknown key "{key}". {remedy}'
    if detail["type"] == "literal_error":
        choices = re.findall(r"'([^']+)'", detail["ctx"]["expected"])
        return f'unknown {key} "{given}". {suggestion(str(given), choices)}'
    if detail["type"] == "value_error":
        if isinstance(given, dict):
            return f'this entry of "{key}" {detail["ctx"]["error"]}'
        written = given if isinstance(given, str) else f"[{', '.join(map(str, given))}]"
        return f'{key} "{written}" {detail["ctx"]["error"]}'
    if detail["type"] == "tuple_type" and key in ("light", "point", "box", "region", "crop"):
        return f'"{key}" should be numbers in brackets. The preview\'s "Copy as…" writes them.'
    if given is None:
        return f'this entry of "{key}" is empty. Fill it in, or remove it.'
    if detail["type"] in _EXPECTED:
        return f'"{key}" ' + _EXPECTED[detail["type"]].format(**detail.get("ctx", {}))
    return f'"{key}" is not usable. {detail["msg"]}.'


def models_in(annotation: object) -> Iterator[type[BaseModel]]:
    """A field's own model, or that of its entries."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield joined_options() if issubclass(annotation, Options) else annotation
    for inner in get_args(annotation):
        yield from models_in(inner)


def _keys_at(model: type[BaseModel], location: Location) -> list[str]:
    for key in (part for part in location if isinstance(part, str)):
        model = next(models_in(model.model_fields[key].annotation))
    return list(model.model_fields)

"""Makes a form's fields from a model's keys, so that a new key needs no code here."""

import hashlib
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, get_origin

from pydantic import BaseModel

from relightsite.collection.documents import Location, RawDocument, models_in
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.schema import described_schema
from relightsite.collection.texts import Markdown, Text
from relightsite.core.errors import Problem
from relightsite.core.text import title_of
from relightsite.editor.files.documents import Document, spelt_out, typed_value, versions_of
from relightsite.editor.files.yaml_editing import value_at
from relightsite.editor.files.yaml_writing import Value, as_value
from relightsite.editor.words import Words

_YES = ("yes", "true", "on", "1", "y", "t")
_MARKDOWN = list(Markdown.__metadata__)  # type: ignore[attr-defined]


@dataclass(frozen=True)
class Scope:
    """The keys of one model, and where they are written."""

    document: Document
    at: Location
    model: type[BaseModel]
    values: dict[str, Value]
    # What holds where a key is not written.
    inherited: Mapping[str, Value] = field(default_factory=dict)
    row: RawDocument | None = None
    # A side's keys may be in its entry under "sides" instead of in its own file.
    entry: "Scope | None" = None

    @classmethod
    def of(cls, document: Document, model: type[BaseModel], at: Location = ()) -> "Scope":
        values = value_at(document.values, at)
        return cls(document, at, model, values if isinstance(values, dict) else {})

    def holding(self, key: str) -> "Scope":
        return self.entry if self.entry and key in self.entry.values else self

    def target(self, key: str) -> dict[str, object]:
        """What the browser must send to change a key."""
        own = self.holding(key)
        return {"file": own.document.name, "at": [*own.at, key], "was": own.values.get(key)}


@dataclass
class Field:
    kind: str
    label: str
    help: str
    file: str
    at: Location
    # As it is in the file, and as it is shown.
    was: Value = None
    value: str = ""
    placeholder: str = ""
    language: str = ""
    choices: Sequence[tuple[str, str]] = ()
    # The spreadsheet that the value comes from, if it is not in the file.
    sheet: str = ""
    # The words that it has from there or from the site's defaults, by language.
    standing: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    children: list["Field"] = field(default_factory=list)

    @property
    def id(self) -> str:
        return field_id(self.file, self.at)

    @property
    def target(self) -> dict[str, object]:
        words = {"language": self.language, "standing": self.standing}
        return {"file": self.file, "at": self.at, "was": self.was, **words}


def field_id(file: str, at: Location) -> str:
    start = hashlib.sha256(file.encode(errors="replace")).hexdigest()[:6]
    return ".".join([f"f{start}", *("".join(str(key).replace(".", "").split()) for key in at)])


def location_of(problem: Problem, typed: RawDocument) -> Location:
    """The key on its line, or else the last one above that."""
    lines = {at: place.line or 0 for at, place in typed.places.items() if at}
    line = max((each for each in lines.values() if each <= (problem.line or 0)), default=None)
    near = [at for at, each in lines.items() if each == line]
    named = [at for at in near if isinstance(at[-1], str) and at[-1] in problem.message]
    return max(named or near[:1], key=len, default=())


@cache
def _properties(model: type[BaseModel]) -> dict[str, dict[str, Any]]:
    properties: dict[str, dict[str, Any]] = described_schema(model)["properties"]
    return properties


def _shown(value: Value) -> str:
    if isinstance(value, list) and all(isinstance(each, str) for each in value):
        return ", ".join(map(str, value))
    return value if isinstance(value, str) else json.dumps(value).replace('"', "") if value else ""


@dataclass
class Form:
    """For writing in one of a site's languages. `choices` are by key, as values and names."""

    say: Words
    language: str
    main: str
    problems: Sequence[Problem]
    choices: Mapping[str, Sequence[tuple[str, str]]] = field(default_factory=dict)
    # What stands in for the keys that have no default of their own, by where they are.
    usual: Mapping[Location, str] = field(default_factory=dict)

    def fields(self, scope: Scope, keys: Iterable[str]) -> list[Field]:
        return [self.field(scope, key) for key in keys]

    def others(self, scope: Scope, *shown: str) -> list[Field]:
        return self.fields(scope, (key for key in scope.model.model_fields if key not in shown))

    def field(self, scope: Scope, key: str) -> Field:
        info, schema = scope.model.model_fields[key], _properties(scope.model)[key]
        own, names = scope.holding(key), [each.__name__ for each in scope.model.__mro__]
        label, help = (
            self.say.first(*(f"{kind}.{name}.{key}" for name in names), f"{kind}.{key}")
            for kind in ("label", "help")
        )
        made = Field(
            "line",
            label or title_of(key),
            help or schema.get("description", ""),
            own.document.name,
            (*own.at, key),
            own.values.get(key),
        )
        given = made.was
        if given is None and scope.row and key in scope.row.data and key != "metadata":
            given, made.sheet = as_value(scope.row.data)[key], scope.row.path.name
        inherited, inner = scope.inherited.get(key), next(models_in(info.annotation), None)

        if info.annotation is Text:
            made.kind = "markdown" if info.metadata == _MARKDOWN else "words"
            self._set_words(made, given, inherited)
        elif key == "metadata":
            made.kind, made.children = "mapping", list(self.facts(scope))
        elif get_origin(info.annotation) is dict:
            made.kind = "mapping"
            names = list(given) if isinstance(given, dict) else []
            made.children = [self._entry(own, (key, name), name, None) for name in names]
        elif inner and get_origin(info.annotation) is tuple:
            made.kind, made.children = "entries", self._entries(own, key, inner)
        elif inner:
            made.kind = "group"
            values, above = (spelt_out(scope.model, key, each) for each in (given, inherited))
            within = Scope(own.document, made.at, inner, _mapping(values), _mapping(above))
            made.children = self.others(within)
        else:
            default = inherited or self.usual.get(made.at) or typed_value(schema.get("default"))
            made.value, made.placeholder = _shown(given), _shown(default)
            self._set_kind(made, schema, scope.model.__name__)
        return self._with_problems(made, own.document)

    def _set_kind(self, made: Field, schema: dict[str, Any], model: str) -> None:
        key, schema = str(made.at[-1]), schema.get("anyOf", [schema])[0]
        if schema.get("type") == "boolean":
            made.kind = "switch"
            made.value = "yes" * ((made.value or made.placeholder).lower() in _YES)
        elif schema.get("type") == "array":
            made.kind = "choices" if key in self.choices else "list"
        elif "enum" in schema or key in self.choices:
            made.kind = "choice"
        elif model == "Colours":
            made.kind = "colour"
        elif schema.get("type") in ("integer", "number"):
            made.kind = "number"
        named = ((each, self._choice(key, each)) for each in schema.get("enum", ()))
        choices = dict(self.choices.get(key) or named)
        # What was typed stays on offer, even if it is wrong.
        chosen = (made.value or made.placeholder).split(", ") if "choice" in made.kind else []
        made.choices = [*choices.items(), *((c, c) for c in chosen if c and c not in choices)]

    def _choice(self, key: str, value: str) -> str:
        keys = f"choice.{key}.{value}", f"viewer.{key}.{value}"
        return self.say.first(*keys) or value

    def _set_words(self, made: Field, given: Value, inherited: Value) -> None:
        versions = versions_of(given, self.main)
        made.language, made.value = self.language, versions.get(self.language, "")
        made.standing = versions or versions_of(inherited, self.main) if made.was is None else {}
        made.was = versions_of(made.was, self.main).get(self.language)
        others = versions or versions_of(inherited, self.main)
        usual = self.usual.get(made.at, "")
        made.placeholder = others.get(self.language) or next(iter(others.values()), usual)

    def _entry(self, scope: Scope, at: Location, label: str, inherited: Value) -> Field:
        was = value_at(scope.values, at)
        made = Field("words", label, "", scope.document.name, (*scope.at, *at), was)
        self._set_words(made, was, inherited)
        return self._with_problems(made, scope.document)

    def facts(self, scope: Scope) -> Iterator[Field]:
        """Every usual field, and the curator's own, wherever and however each is written."""
        places: dict[str, Location] = {key: (key,) for key in USUAL_FIELDS}
        above, row = _facts(scope.inherited), _facts(as_value(scope.row.data) if scope.row else {})
        for key, (at, _) in (above | row).items():
            places.setdefault(key, at)
        places |= {key: at for key, (at, _) in _facts(scope.values).items()}
        for key, at in places.items():
            label = self.say.first(f"field.{key}") or str(at[-1])
            made = self._entry(scope, at, label, above.get(key, ((), None))[1])
            if scope.row and key in row and value_at(scope.values, at) is None:
                made.standing = versions_of(row[key][1], self.main)
                made.value = made.standing.get(self.language, "")
                made.sheet = scope.row.path.name
            yield made

    def _entries(self, scope: Scope, key: str, model: type[BaseModel]) -> list[Field]:
        given, made = scope.values.get(key), []
        spelt = spelt_out(scope.model, key, given)
        for index, was in enumerate(given if isinstance(given, list) else ()):
            at = (*scope.at, key, index)
            within = Scope(scope.document, at, model, _mapping(value_at(spelt, (index,))))
            # The rest of a side has its own place in the editor.
            children = self.fields(within, ["source"]) if key == "sides" else self.others(within)
            entry = Field("group", str(index + 1), "", scope.document.name, at, was)
            made.append(self._with_problems(replace(entry, children=children), scope.document))
        return made

    def problems_at(self, document: Document, at: Location) -> list[Problem]:
        own = (each for each in self.problems if each.path == document.path and each.line)
        return [each for each in own if location_of(each, document.typed)[: len(at)] == at]

    def _with_problems(self, made: Field, document: Document) -> Field:
        claimed = [problem for child in _all(made.children) for problem in child.problems]
        made.problems = [p for p in self.problems_at(document, made.at) if p not in claimed]
        return made


def _all(fields: list[Field]) -> Iterator[Field]:
    for each in fields:
        yield each
        yield from _all(each.children)


def _mapping(value: Value) -> dict[str, Value]:
    return value if isinstance(value, dict) else {}


def _facts(values: Mapping[str, Value]) -> dict[str, tuple[Location, Value]]:
    """By field: where it is written, and its value."""
    found: dict[str, tuple[Location, Value]] = {
        field_key(name): ((name,), value)
        for name, value in values.items()
        if field_key(name) in USUAL_FIELDS
    }
    own = _mapping(values.get("metadata"))
    return found | {field_key(name): (("metadata", name), value) for name, value in own.items()}

"""The curator's words, in one language or several."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Self

from pydantic import AfterValidator, PlainValidator, ValidationInfo, WithJsonSchema
from pydantic_core import PydanticCustomError

from relightsite.core.errors import Place

LANGUAGE = re.compile(r"[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8})*")
# Between the entries of a field that has several.
SEPARATOR = "; "


class LocatedText(str):
    """A value as it was typed, which remembers where."""

    place = Place(Path())

    @classmethod
    def at(cls, text: str, place: Place) -> Self:
        written = cls(text)
        written.place = place
        return written


def language_code(code: str) -> str:
    """As browsers write it: "pt-BR"."""
    language, *rest = code.split("-")
    return "-".join([language.lower(), *(p.upper() if len(p) == 2 else p.title() for p in rest)])


def _checked_language(code: str) -> str:
    if not LANGUAGE.fullmatch(code := code.replace("_", "-")):
        raise ValueError('is not a language code. Write one such as "it" or "pt-BR".')
    return language_code(code)


Language = Annotated[str, AfterValidator(_checked_language)]


@dataclass(frozen=True)
class Text:
    """Pairs of a language and the words in it. The language is empty if none was named."""

    versions: tuple[tuple[str, LocatedText], ...] = ()
    is_markdown: bool = field(default=False, compare=False)

    @classmethod
    def plain(cls, words: str) -> "Text":
        return cls((("", LocatedText(words)),)) if words else cls()

    def __bool__(self) -> bool:
        return bool(self.versions)

    def __str__(self) -> str:
        return self.of()

    def of(self, *languages: str) -> LocatedText:
        """In the first of `languages` that it has, where the last is the site's main one."""
        if len(self.versions) < 2:
            return self.versions[0][1] if self.versions else LocatedText()
        versions = dict(self.versions)
        wanted = (language for language in (*languages, "") if language in versions)
        return versions[next(wanted, self.versions[0][0])]


def _text(value: object, info: ValidationInfo, is_markdown: bool = False) -> Text:
    pairs = list(value.items()) if isinstance(value, dict) else [("", value)]
    for language, words in pairs:
        if not isinstance(words, str) or (language and not LANGUAGE.fullmatch(language)):
            raise PydanticCustomError("string_type", "")
    versions = [
        (language_code(language), words if isinstance(words, LocatedText) else LocatedText(words))
        for language, words in pairs
    ]
    text = Text(tuple(versions), is_markdown)
    # A reader that wants to check languages and links passes a list, to be given every text.
    if isinstance(info.context, list):
        info.context.append(text)
    return text


def _markdown(value: object, info: ValidationInfo) -> Text:
    return _text(value, info, is_markdown=True)


def _entries(value: object, info: ValidationInfo) -> Text:
    if isinstance(value, dict):
        return _text({language: _joined(each) for language, each in value.items()}, info)
    if not isinstance(value, list):
        return _text(value, info)
    texts = [_text(entry, info) for entry in value if entry is not None]
    languages = dict.fromkeys(language for text in texts for language, _ in text.versions)
    return Text(tuple((each, _join([text.of(each) for text in texts])) for each in languages))


def _joined(value: object) -> object:
    if isinstance(value, list) and value and all(isinstance(entry, LocatedText) for entry in value):
        return _join(value)
    return value


def _join(entries: Sequence[LocatedText]) -> LocatedText:
    return LocatedText.at(SEPARATOR.join(entries), entries[0].place)


def _schema(words: dict[str, object]) -> WithJsonSchema:
    by_language = {
        "type": "object",
        "propertyNames": {"pattern": f"^{LANGUAGE.pattern}$"},
        "additionalProperties": words,
    }
    return WithJsonSchema({"anyOf": [words, by_language]})


_STRING: dict[str, object] = {"type": "string"}
Words = Annotated[Text, PlainValidator(_text), _schema(_STRING)]
Markdown = Annotated[Text, PlainValidator(_markdown), _schema(_STRING)]
Entries = Annotated[
    Text, PlainValidator(_entries), _schema({"anyOf": [_STRING, {"type": "array"}]})
]

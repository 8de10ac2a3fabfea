"""The files that forms edit, and the changes that a form sends."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, BeforeValidator, JsonValue, TypeAdapter, ValidationError

from relightsite.collection.articles import FRONT_MATTER
from relightsite.collection.documents import Location, RawDocument, models_in
from relightsite.collection.item_file import ItemFile
from relightsite.collection.site_file import SiteFile
from relightsite.collection.story_file import PageFile, StoryFile
from relightsite.collection.texts import Entries, Text, language_code
from relightsite.collection.yaml_file import parse_yaml
from relightsite.core.errors import Place, RelightError, error
from relightsite.core.text_files import read_text
from relightsite.editor.files.saved_text import saved_like
from relightsite.editor.files.site_folder import bytes_of, within
from relightsite.editor.files.story_steps import keeping_objects, objects_of
from relightsite.editor.files.yaml_editing import (
    Uneditable,
    value_at,
    with_entry_moved,
    with_value,
)
from relightsite.editor.files.yaml_writing import Value, as_value, data_of

_MODELS: dict[str, type[BaseModel]] = {
    r"content/site\.yaml": SiteFile,
    r"content/items/.+/item\.yaml": ItemFile,
    r"content/stories/[^/]+\.ya?ml": StoryFile,
    r"content/pages/[^/]+\.(md|markdown)": PageFile,
}


class Change(BaseModel):
    """`was` is what the form showed. Where the file now says something else, nothing is saved."""

    # "body" is a page's text below its keys, and "text" is the whole file.
    kind: Literal["set", "add", "remove", "move", "body", "text"] = "set"
    at: tuple[int | str, ...] = ()
    was: JsonValue = None
    value: JsonValue = None
    # For words that may be given in several languages.
    language: str = ""
    # Those that hold while the file has none. A translation of them must not replace them all.
    standing: dict[str, str] = {}


class ChangedElsewhere(Exception):
    """Its argument is what the file now says."""


def model_of(name: str) -> type[BaseModel] | None:
    """For a path within the site. None unless a form can edit it."""
    fitting = (model for pattern, model in _MODELS.items() if re.fullmatch(pattern, name, re.I))
    return next(fitting, None)


def versions_of(value: Value, main: str) -> dict[str, str]:
    """Words by their language. Those that name none are in the site's `main` one."""
    try:
        text: Text = TypeAdapter(Entries).validate_python(value) if value else Text()
    except ValidationError:
        text = Text()
    return {language or main: str(words) for language, words in text.versions}


def spelt_out(model: type[BaseModel], key: str, value: Value) -> Value:
    """The keys that a short form stands for, as "corrections: no" does for all of them."""
    field = model.model_fields.get(key)
    if not field or value is None or isinstance(value, dict):
        return value
    if key == "sides" and isinstance(value, list):
        return [{"source": each} if isinstance(each, str) else each for each in value]
    for step in field.metadata if any(models_in(field.annotation)) else ():
        if isinstance(step, BeforeValidator):
            value = typed_value(step.func(value))  # type: ignore[call-arg]
    return value


def typed_value(value: object) -> Value:
    """As the files' reader would give it: text, without what is empty."""
    if isinstance(value, dict):
        pairs = ((typed_value(key), typed_value(each)) for key, each in value.items())
        return {str(key): each for key, each in pairs if key and each is not None} or None
    if isinstance(value, list | tuple):
        return [typed_value(each) for each in value]
    if isinstance(value, bool):
        return "yes" if value else "no"
    words = "" if value is None else f"{value:.6g}" if isinstance(value, float) else str(value)
    words = unicodedata.normalize("NFC", words.encode(errors="replace").decode())
    return re.sub(r"\r\n?", "\n", words).replace("\ufeff", "").strip() or None


@dataclass(frozen=True)
class Document:
    """One file as it is now. It need not exist. `language` is the site's main one."""

    root: Path
    name: str
    language: str

    @property
    def path(self) -> Path:
        return self.root / self.name

    @cached_property
    def data(self) -> bytes | None:
        return bytes_of(self.path)

    @cached_property
    def text(self) -> str:
        return "" if self.data is None else read_text(self.path, language=self.language)

    def _parts(self, text: str) -> tuple[str, str, str, str]:
        """What opens its keys, the keys, what closes them, and a page's text."""
        if model_of(self.name) is not PageFile:
            return "", text, "", ""
        if front := FRONT_MATTER.match(text):
            return front[1], front[2], front[0][front.end(2) :] + "\n", text[front.end() + 1 :]
        return "", "", "", text

    @property
    def body(self) -> str:
        return self._parts(self.text)[3]

    @cached_property
    def typed(self) -> RawDocument:
        opening, keys, *_ = self._parts(self.text)
        return parse_yaml(keys, Place(self.path, opening.count("\n") + 1))

    @cached_property
    def values(self) -> dict[str, Value]:
        return as_value(self.typed.data)

    def changed(self, changes: list[Change]) -> bytes:
        """The file's new bytes."""
        within(self.root, self.name)
        if not (model := model_of(self.name)):
            raise error(self.path, "the editor has no form for this file. Use a text editor.")
        text = self.text
        for change in changes:
            text = self._with(text, model, change)
        return saved_like(self.data or b"", text, self.path, self.language)

    def _with(self, text: str, model: type[BaseModel], change: Change) -> str:
        opening, keys, closing, body = self._parts(text)
        if change.kind in ("text", "body"):
            old = text if change.kind == "text" else body
            _check(typed_value(old), change.was)
            start = "" if change.kind == "text" else opening + keys + closing
            return (
                f"{start}{old[: len(old) - len(old.lstrip())]}{typed_value(change.value) or ''}\n"
            )
        # A fault in the file is told as it is elsewhere.
        parse_yaml(keys, Place(self.path, opening.count("\n") + 1))
        try:
            objects = _objects_after(change, objects_of(keys)) if model is StoryFile else []
            keys = keeping_objects(_changed(keys, model, change, self.language), objects)
        except Uneditable:
            raise _uneditable(self.path) from None
        if model is PageFile and keys and not opening:
            opening, closing = "---\n", "---\n"
        return opening + keys + closing + body


def _objects_after(change: Change, objects: list[Value]) -> list[Value]:
    """What each step of a story is to show."""
    match change.at:
        case ("steps", int(index), *rest) if 0 <= index < len(objects):
            own = objects.pop(index)
            if change.kind == "move" and isinstance(change.value, int):
                objects.insert(change.value, own)
            elif rest:
                objects.insert(index, None)
    return objects


def _uneditable(path: Path) -> RelightError:
    return error(
        path,
        "this value cannot be changed on its own, perhaps because an alias (*name) repeats it. "
        "Change it in the file's text.",
    )


def _check(found: Value, was: JsonValue) -> None:
    if found != (typed_value(was) or None):
        raise ChangedElsewhere(found)


def _changed(text: str, model: type[BaseModel], change: Change, main: str) -> str:
    at, value = change.at, typed_value(change.value)
    if not at or not isinstance(at[0], str):
        raise Uneditable
    text = _spelling_out(text, model, at)
    found = value_at(data_of(text), at)
    if change.kind == "add":
        return with_value(text, (*at, len(found) if isinstance(found, list) else 0), value)
    if change.language:
        _check(versions_of(found, main).get(change.language), change.was)
        return _translated(text, change, found, main)
    _check(typed_value(found) or None, change.was)
    if change.kind == "move" and isinstance(change.value, int):
        return with_entry_moved(text, at, change.value)
    return with_value(text, at, value if change.kind == "set" else None)


def _spelling_out(text: str, model: type[BaseModel], at: Location) -> str:
    """Where `at` leads through a short form, that is written out first."""
    for depth, key in enumerate(at[:-1], 1):
        if isinstance(key, int) or key not in model.model_fields:
            continue
        here, found = at[:depth], value_at(data_of(text), at[:depth])
        whole = spelt_out(model, key, found)
        entry = at[depth : depth + isinstance(at[depth], int)]
        if len(here + entry) < len(at):
            text = with_value(text, here + entry, value_at(whole, entry))
        model = next(models_in(model.model_fields[key].annotation), model)
    return text


def _translated(text: str, change: Change, found: Value, main: str) -> str:
    at, language, value = change.at, change.language, typed_value(change.value)
    if isinstance(found, dict):
        key = next((key for key in found if language_code(key) == language), language)
        return with_value(text, (*at, key), value)
    others = versions_of(found, main) or (change.standing if value else {})
    versions = typed_value(others | {language: value})
    is_plain = isinstance(versions, dict) and versions.keys() == {main}
    return with_value(text, at, value_at(versions, (main,)) if is_plain else versions)

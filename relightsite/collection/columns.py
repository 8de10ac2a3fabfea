"""What the columns of a sheet of items mean, in ours and in those of other tools."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.item_file import ItemFile
from relightsite.collection.texts import language_code
from relightsite.core.errors import Place, Problem
from relightsite.core.text import listed

# A row's line, and its cells.
Row = tuple[int, list[str]]

ROWS_ABOVE_HEADER = 20
EMPTIED = (
    "this sheet is empty. If it should list your objects, restore it from git or a backup. "
    "Otherwise, delete it."
)
# Ours, and those of Wax, CollectionBuilder and Telar.
ID_NAMES = ("id", "pid", "objectid", "object_id", "id_objeto")

_TEXTS = ("title", "summary", "description", "alt", "credit", "rights")
# These need more than a cell, so a column of such a name is a fact to show.
_NESTED = ("metadata", "options", "annotations", "layers")
# In a catalogue, columns called so tell where an object came from, and what is written on it.
_FACTS = ("source", "transcription")
_KEYS = [key for key in ItemFile.model_fields if key not in (*_NESTED, *_FACTS)]

# Our names for those tools' columns. Each applies only if no column has that name already.
_RENAMED = {
    "label": "title",
    "image_alt_text": "alt",
    "alt_text": "alt",
    "rightsstatement": "rights",
    "artist": "creator",
    "year": "date",
    "medium": "material",
    "subjects": "subject",
    "identifier": "inventory",
    "current_location": "repository",
    "titulo": "title",
    "descripcion": "description",
    "creador": "creator",
    "periodo": "period",
    "ano": "date",
    "medio": "material",
    "dimensiones": "dimensions",
    "credito": "credit",
}
# What those tools need for their own pages and files.
_PLUMBING = re.compile(
    r"layout|collection|thumbnail|miniatura|full|manifest|iiif_manifest|manifiesto_iiif|source_url"
    r"|url_fuente|featured|destacado|parentid|filename|display_template|object_location|format"
    r"|image_(small|thumb)|(youtube|vimeo|cdm)id|date_is_approximate"
)
_TELLING = {"image_alt_text", "rightsstatement", "display_template", "iiif_manifest", "layout"}


@dataclass(frozen=True)
class Column:
    """`at` is where its cells go among an item's keys."""

    at: tuple[str, ...]
    language: str


def _key(name: str) -> str:
    return field_key(name).replace("-", "_")


def id_column(header: Iterable[str]) -> int | None:
    names = [name.lower() for name in header]
    return next((names.index(name) for name in ID_NAMES if name in names), None)


def is_from_another_tool(header: Sequence[str]) -> bool:
    keys = set(map(_key, header))
    return "id" not in keys or len(keys & _TELLING) > 1


def _in_our_words(header: list[str], place: Place, warnings: list[Problem]) -> list[str]:
    """A column that is left out gets an empty name."""
    names, unused = list(header), []
    keys = [_key(name) for name in header]
    if {"rights", "rightsstatement"} <= set(keys) and "credit" not in keys:
        names[keys.index("rights")] = "credit"
    if {"type", "format"} <= set(keys):
        # There these say what kind of file an item is, such as "Image;StillImage".
        keys[keys.index("type")] = "format"
    for index, key in enumerate(keys):
        if header[index].startswith("#") or _PLUMBING.fullmatch(key):
            names[index] = ""
            unused.append(header[index])
        elif key in _RENAMED and _RENAMED[key] not in map(_key, names):
            names[index] = _RENAMED[key]
    if unused:
        message = f"these columns serve another tool, and are not used: {listed(unused, 20)}."
        warnings.append(place.problem(message))
    return names


def read_columns(
    header: list[str], languages: Sequence[str], place: Place, warnings: list[Problem]
) -> dict[int, Column]:
    names = _in_our_words(header, place, warnings) if is_from_another_tool(header) else header
    columns: dict[int, Column] = {}
    seen: dict[tuple[str, str], str] = {}
    for index, written in enumerate(names):
        name, language = written, ""
        tagged = re.fullmatch(r"(.+?)[ ._:@(\[-]+([a-z]{2,3}(?:-\w{2,8})?)[)\]]?", name, re.I)
        if tagged and language_code(tagged[2]) in languages and not _is_one_name(written):
            name, language = tagged[1], language_code(tagged[2])
        key = _key(name)
        if first := seen.get((key, language)):
            raise place.error(
                f'two columns are called "{written}". Rename or remove one.'
                if first.lower() == written.lower()
                else f'the columns "{first}" and "{written}" are the same field. Rename one.'
            )
        if not name:
            continue
        seen[key, language] = written
        if key in _KEYS and (key in _TEXTS or not language):
            columns[index] = Column((key,), language)
        elif index != id_column(header):
            columns[index] = Column(("metadata", name), language)
            if doubt := _doubt(key, None if language else tagged, languages):
                warnings.append(
                    place.problem(f'"{written}" is shown as a field of your own. {doubt}')
                )
    return columns


def _is_one_name(name: str) -> bool:
    """The last word of "Inventory no" or "Object id" is not Norwegian or Indonesian."""
    found = re.fullmatch(r"(.+) (no|id|or|as|to|is)", name, re.IGNORECASE)
    return bool(found and _key(found[1]) not in _TEXTS)


def _doubt(key: str, tagged: re.Match[str] | None, languages: Sequence[str]) -> str:
    """Why a column that is taken for a fact may have been meant otherwise."""
    if key in _NESTED:
        return f'The key "{key}" needs more than a cell, so write that in item.yaml.'
    if tagged and _key(tagged[1]) in _TEXTS and len(tagged[2].partition("-")[0]) == 2:
        codes = ", ".join([*languages, language_code(tagged[2])])
        return f'If it is a translation, write "language: [{codes}]" in site.yaml.'
    close = get_close_matches(key, [*_KEYS, *USUAL_FIELDS], 1, 0.8)
    return f'Did you mean "{close[0]}"?' if close and key not in (*USUAL_FIELDS, *_FACTS) else ""

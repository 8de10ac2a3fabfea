"""items.csv: a row for each item, as a spreadsheet saves it."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from relightsite.collection.documents import RawDocument, ReadContext
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.item_file import ItemFile
from relightsite.collection.texts import LocatedText, language_code
from relightsite.core.errors import Place, error
from relightsite.core.text import address_of

_MOST_BYTES = 50_000_000
_LINES_ABOVE_HEADER = 20
_TEXTS = ("title", "summary", "description", "alt", "credit", "rights")
_LISTS = ("exclude", "sides")
_NUMBERS = ("crop", "sphere")
# These need more than a cell, so a column of such a name is a fact to show.
_NESTED = ("metadata", "options", "annotations", "layers")
# In a catalogue, a column called so tells where an object came from.
_KEYS = [key for key in ItemFile.model_fields if key not in (*_NESTED, "source")]

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class _Column:
    """`at` is where its cells go among an item's keys."""

    at: tuple[str, ...]
    language: str


def read_csv(path: Path, languages: Sequence[str], reading: ReadContext) -> dict[str, RawDocument]:
    """The rows by their items' ids. A faulty row is reported and left out."""
    (header_line, header), *rows = _table(path, reading.read(path, _MOST_BYTES))
    columns = _columns(header, languages, Place(path, header_line), reading)
    id_at = next(index for index, name in enumerate(header) if name.lower() == "id")
    found: dict[str, RawDocument] = {}
    for line, cells in rows:
        place = Place(path, line)
        if not any(cells) or cells == header:
            continue
        with reading.problems.gather():
            if stray := [
                c for index, c in enumerate(cells) if c and not "".join(header[index:][:1])
            ]:
                raise place.error(
                    f'"{stray[0][:40]}" is in a column that has no name. Give the column a name. '
                    "If a cell contains the separator, put that cell in quotes."
                )
            name = "".join(cells[id_at : id_at + 1])
            if not name:
                raise place.error("this row has no id. Write the name of its item's folder there.")
            if earlier := found.get(address_of(name)):
                raise place.error(f'"{name}" is on line {earlier.place().line} too. Keep one row.')
            found[address_of(name)] = _row(columns, cells, place)
    return found


def _table(path: Path, text: str) -> list[Row]:
    """From the header down. The separator is the one under which a cell reads "id"."""
    csv.field_size_limit(_MOST_BYTES)
    top = text.split("\n", _LINES_ABOVE_HEADER)[:_LINES_ABOVE_HEADER]
    for above, line in enumerate(top):
        headers = {each: next(csv.reader([line], delimiter=each), []) for each in ",;\t|"}
        named = [s for s, cells in headers.items() if "id" in (_cell(c).lower() for c in cells)]
        if named:
            separator = max(named, key=lambda each: len(headers[each]))
            return list(_rows(path, text.split("\n", above)[-1], separator, above))
    if not text.strip(",;\t \n"):
        return [(1, ["id"])]
    if text.startswith("PK"):
        raise error(
            path, 'this file is in a spreadsheet program\'s own format. Save it as "CSV UTF-8".'
        )
    message = 'no column is called "id". Add one that holds the name of each item\'s folder.'
    raise error(path, message, 1)


def _cell(text: str) -> str:
    """Spreadsheets write ="0012" to keep a number's zeros."""
    return re.sub(r'^="(.*)"$', r"\1", text.strip())


def _rows(path: Path, text: str, separator: str, above: int) -> Iterator[Row]:
    # Spaces after a closing quote are harmless. Anything else there means a quote left open.
    text = re.sub(rf'" +(?={re.escape(separator)} *"|$)', '"', text, flags=re.MULTILINE)
    rows = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=True)
    line = above + 1
    try:
        for cells in rows:
            yield line, [_cell(cell) for cell in cells]
            line = above + rows.line_num + 1
    except csv.Error:
        raise error(
            path,
            "a quote in this row is not closed where its cell ends. Put the whole cell in quotes, "
            'and double each quote inside it: "The ""Owl"" coin".',
            line,
        ) from None


def _columns(
    header: list[str], languages: Sequence[str], place: Place, reading: ReadContext
) -> dict[int, _Column]:
    columns: dict[int, _Column] = {}
    seen = set()
    for index, written in enumerate(header):
        name, language = written, ""
        tagged = re.fullmatch(r"(.+?)[ ._:@(\[-]+([a-z]{2,3}(?:-\w{2,8})?)[)\]]?", name, re.I)
        if tagged and language_code(tagged[2]) in languages:
            name, language = tagged[1], language_code(tagged[2])
        key = field_key(name).replace("-", "_")
        if (key, language) in seen:
            raise place.error(f'two columns are called "{written}". Rename or remove one.')
        if not name:
            continue
        seen.add((key, language))
        if key in _KEYS and (key in _TEXTS or not language):
            columns[index] = _Column((key,), language)
        elif key != "id":
            columns[index] = _Column(("metadata", name), language)
            close = get_close_matches(key, [*_KEYS, *USUAL_FIELDS], 1, 0.8)
            if close and key not in USUAL_FIELDS:
                message = f'"{name}" is shown as a field of your own. Did you mean "{close[0]}"?'
                reading.problems.warnings.append(place.problem(message))
    return columns


def _row(columns: dict[int, _Column], cells: list[str], place: Place) -> RawDocument:
    values: dict[tuple[str, ...], dict[str, LocatedText]] = {}
    names: dict[str, str] = {}
    for index, column in columns.items():
        at = column.at
        if at[1:]:
            at = ("metadata", names.setdefault(field_key(at[1]), at[1]))
        if index < len(cells) and cells[index]:
            values.setdefault(at, {})[column.language] = LocatedText.at(cells[index], place)

    typed = RawDocument(place.path, {}, {(): place})
    metadata: dict[str, object] = {}
    for at, versions in values.items():
        typed.places[at] = place
        value: object = versions[""] if list(versions) == [""] else versions
        if isinstance(value, str) and at[0] in _LISTS:
            value = [entry.strip() for entry in re.split("[;,|]", value) if entry.strip()]
        elif isinstance(value, str) and at[0] in _NUMBERS and not re.search("[A-Za-z]", value):
            value = re.findall(r"[^\s\[\];]+" if ";" in value else r"[^\s\[\],]+", value)
        (metadata if at[1:] else typed.data)[at[-1]] = value
    typed.data["metadata"] = metadata
    return typed

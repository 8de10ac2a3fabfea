"""items.csv or items.xlsx: a row for each item."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from relightsite.collection.columns import (
    ID_NAMES,
    Column,
    id_column,
    is_from_another_tool,
    read_columns,
)
from relightsite.collection.csv_file import MOST_BYTES, csv_table
from relightsite.collection.documents import RawDocument, ReadContext
from relightsite.collection.fields import field_key
from relightsite.collection.texts import LocatedText
from relightsite.core.errors import Place, error
from relightsite.core.text import address_of

# The first that is there is read.
SHEET_NAMES = ("items.csv", "items.xlsx")
_LISTS = ("exclude", "sides")
_NUMBERS = ("crop", "sphere", "grey_patch")


@dataclass(frozen=True)
class Sheet:
    """`rows` are by their items' ids. Another tool's sheet may list things that we cannot show."""

    rows: dict[str, RawDocument] = field(default_factory=dict)
    is_from_another_tool: bool = False


def read_sheet(path: Path, languages: Sequence[str], reading: ReadContext) -> Sheet:
    """A faulty row is reported and left out."""
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from relightsite.collection.xlsx_file import xlsx_table

        table = xlsx_table(path, reading)
    else:
        table = csv_table(path, reading.read(path, MOST_BYTES))
    if not table:
        message = 'no column is called "id". Add one that holds the name of each item\'s folder.'
        raise error(path, message, 1)
    (header_line, header), *rows = table
    columns = read_columns(header, languages, Place(path, header_line), reading.problems.warnings)
    id_at, sheet = id_column(header) or 0, Sheet({}, is_from_another_tool(header))
    for line, cells in rows:
        place, name = Place(path, line), "".join(cells[id_at : id_at + 1])
        # Telar repeats its header in Spanish, and starts its instructions with #.
        is_note = sheet.is_from_another_tool and (name.startswith("#") or name in ID_NAMES)
        if not any(cells) or cells == header or is_note:
            continue
        with reading.problems.gather():
            if stray := [
                c for index, c in enumerate(cells) if c and not "".join(header[index:][:1])
            ]:
                raise place.error(
                    f'"{stray[0][:40]}" is in a column that has no name. Give the column a name. '
                    "If a cell contains the separator, put that cell in quotes."
                )
            if not name:
                raise place.error("this row has no id. Write the name of its item's folder there.")
            if earlier := sheet.rows.get(address_of(name)):
                raise place.error(f'"{name}" is on line {earlier.place().line} too. Keep one row.')
            sheet.rows[address_of(name)] = _row(columns, cells, place)
    if not any(any(cells) for _, cells in rows):
        marks_drafts = any(column.at == ("draft",) for column in columns.values())
        message = (
            "this sheet has a header but no rows. If they were lost, restore it from git or a "
            "backup. Otherwise, add a row or delete the file."
        )
        (reading.problems.add if marks_drafts else reading.problems.warn)(path, message)
    return sheet


def _row(columns: dict[int, Column], cells: list[str], place: Place) -> RawDocument:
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

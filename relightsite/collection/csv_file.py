"""The cells of a CSV file, as any spreadsheet saves one."""

import csv
import io
import re
from collections.abc import Iterator
from pathlib import Path

from relightsite.collection.columns import EMPTIED, ROWS_ABOVE_HEADER, Row, id_column
from relightsite.core.errors import error

MOST_BYTES = 50_000_000


def csv_table(path: Path, text: str) -> list[Row]:
    """From the header down, or nothing if it has none. The header tells the separator."""
    csv.field_size_limit(MOST_BYTES)
    top = text.split("\n", ROWS_ABOVE_HEADER)[:ROWS_ABOVE_HEADER]
    for above, line in enumerate(top):
        headers = {each: next(csv.reader([line], delimiter=each), []) for each in ",;\t|"}
        named = [s for s, cells in headers.items() if id_column(map(_cell, cells)) is not None]
        if named:
            separator = max(named, key=lambda each: len(headers[each]))
            return list(_rows(path, text.split("\n", above)[-1], separator, above))
    if not text.strip(",;\t \n"):
        raise error(path, EMPTIED)
    if text.startswith("PK"):
        raise error(
            path, 'this file is in a spreadsheet program\'s own format. Save it as "CSV UTF-8".'
        )
    return []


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

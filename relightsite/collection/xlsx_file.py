"""The cells of an Excel workbook, as Excel shows them."""

import warnings
import zipfile
from pathlib import Path
from typing import Any

import openpyxl

from relightsite.collection.columns import EMPTIED, ROWS_ABOVE_HEADER, Row, id_column
from relightsite.collection.documents import ReadContext
from relightsite.collection.number_formats import formatted
from relightsite.core.errors import Place, RelightError, error, explained_os_errors
from relightsite.core.stand_ins import check_present

_MOST_BYTES = 200_000_000
_MOST_CELLS = 5_000_000
# A column that is too narrow for its decimals must not change a measurement.
_EXACT = ("pixel_size", "dome_diameter", "rotate", "max_size", "order")


def xlsx_table(path: Path, reading: ReadContext) -> list[Row]:
    """From the header down, of the first visible worksheet that has one."""
    reading.paths.add(path)
    values, formulas = _workbook(path, True), _workbook(path, False)
    visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
    headers = {sheet.title: line for sheet in visible if (line := _header_line(sheet))}
    if not headers:
        if all(sheet.max_row == 1 and sheet["A1"].value is None for sheet in visible):
            raise error(path, EMPTIED)
        return []
    title, *others = headers
    for other in others:
        message = f'only the worksheet "{title}" is read. Move the rows of "{other}" there.'
        reading.problems.warn(path, message)
    return _rows(path, values[title], formulas[title], headers[title], reading)


def _workbook(path: Path, with_values: bool) -> Any:
    with explained_os_errors(path):
        check_present(path)
        if not path.stat().st_size:
            raise error(path, EMPTIED)
        file = path.open("rb")
    try:
        with file, warnings.catch_warnings(action="ignore"):
            if sum(part.file_size for part in zipfile.ZipFile(file).infolist()) > _MOST_BYTES:
                raise error(
                    path, "this workbook is too large. Remove its pictures, or save it as CSV."
                )
            return openpyxl.load_workbook(file, data_only=with_values, keep_links=False)
    except RelightError:
        raise
    except Exception:  # A damaged workbook can fail in any of openpyxl's parsers.
        raise error(
            path,
            "this is not an Excel workbook, or it is damaged or has a password. Save it again as "
            '"Excel Workbook (.xlsx)", without a password.',
        ) from None


def _header_line(sheet: Any) -> int | None:
    rows = sheet.iter_rows(max_row=min(sheet.max_row, ROWS_ABOVE_HEADER), values_only=True)
    names = ([str(value).strip() for value in row] for row in rows)
    return next((line for line, row in enumerate(names, 1) if id_column(row) is not None), None)


def _rows(path: Path, sheet: Any, formulas: Any, top: int, reading: ReadContext) -> list[Row]:
    if sheet.max_row * sheet.max_column > _MOST_CELLS:
        raise error(path, "this worksheet is too large. Delete its empty rows and columns.")
    exact = [str(cell.value).strip().lower().replace(" ", "_") in _EXACT for cell in sheet[top]]
    rows: dict[int, list[str]] = {}
    for line, cells in enumerate(sheet.iter_rows(min_row=top), top):
        rows[line] = [
            formatted(cell.value, "General" if is_exact else cell.number_format).strip()
            for cell, is_exact in zip(cells, exact, strict=True)
        ]
        for cell in cells:
            # A formula whose result is empty text has the type "str".
            is_unknown = cell.value is None and cell.data_type == "n"
            if is_unknown and formulas[cell.coordinate].data_type == "f":
                raise Place(path, line).error(
                    f"the formula in {cell.coordinate} has no result. Open this file in a "
                    "spreadsheet program, and save it again."
                )
            if cell.data_type == "e":
                message = f"{cell.coordinate} shows the error {cell.value}. Correct its formula."
                reading.problems.warn(path, message, line)
    # A cell that is merged down several rows holds for each of them.
    for area in (each for each in sheet.merged_cells.ranges if each.min_row > top):
        for line in range(area.min_row, area.max_row + 1):
            rows[line][area.min_col - 1] = rows[area.min_row][area.min_col - 1]
    return list(rows.items())

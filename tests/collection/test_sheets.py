"""Excel's workbooks, other tools' sheets, and columns that could be confused."""

import io
from datetime import date, datetime

import openpyxl
import pytest

from relightsite.collection.number_formats import formatted
from tests.collection.support import facts, load, warnings

FOLDERS = {"items/a/item.yaml": "", "items/b/item.yaml": ""}


def workbook(rows, change=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(
    ("value", "form", "shown"),
    [
        (1984, "General", "1984"),
        (0.1 + 0.2, "General", "0.3"),
        (-2.5, "General", "-2.5"),
        (12, "0000", "0012"),
        (12.1, "0000.00", "0012.10"),
        (2.675, "0.00", "2.68"),
        (1234567.8, '#,##0 "g"', "1,234,568 g"),
        (0.25, "0%", "25%"),
        (-200, '0 "AD";0 "BC"', "200 BC"),
        (1890012, "0000\\-000", "1890-012"),
        (7, '"Inv. "000', "Inv. 007"),
        (3.5, "# ?/?", "3 1/2"),
        (12.5, "[$€-407]#,##0.00", "€12.50"),
        (True, "General", "TRUE"),
        (datetime(1923, 2, 16), "d mmmm yyyy", "16 February 1923"),
        (datetime(1923, 2, 16), "[$-409]mmm\\-yy;@", "Feb-23"),
        (datetime(1923, 2, 16), "mm-dd-yy", "1923-02-16"),
        (datetime(1923, 2, 16, 14, 5), "dd/mm/yyyy h:mm AM/PM", "16/02/1923 2:05 PM"),
        ("0012", "@", "0012"),
    ],
)
def test_a_cell_reads_as_excel_shows_it(value, form, shown):
    assert formatted(value, form) == shown


def test_a_workbook_is_read_as_a_csv_file_is(tmp_path):
    def change(sheet):
        sheet["C3"].number_format, sheet["E3"].number_format = "0000", "0.0"
        sheet["D3"].number_format = "yyyy"
        sheet.merge_cells("F3:F4")

    rows = [
        ["Our finds"],
        ["ID", "Title", "Inventory", "Date", "pixel_size", "Draft"],
        ["a", "Owl\ncoin", 12, date(1923, 2, 16), 0.0125, True],
        ["b"],
    ]
    collection, problems = load(tmp_path, FOLDERS | {"items.xlsx": workbook(rows, change)})
    first, _ = collection.drafts
    assert not problems and facts(first) == {"Inventory": "0012", "Date": "1923"}
    assert (str(first.title), first.values.pixel_size) == ("Owl\ncoin", 0.0125)
    (problem,) = load(tmp_path, {"items.csv": "id\na"})[1]
    assert problem.startswith("items.xlsx: this sheet makes a draft of a, b")


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (workbook([]), "empty"),
        (b"id,title", "not an Excel workbook"),
        (workbook([["name"], ["a"]]), 'no column is called "id"'),
        (workbook([["id", "draft"], ["a", "=1=1"]]), "B2 has no result"),
    ],
    ids=["no bytes", "no cells", "text", "no id", "formula"],
)
def test_a_workbook_that_cannot_be_used_says_why(tmp_path, data, cause):
    (problem,) = load(tmp_path, FOLDERS | {"items.xlsx": data})[1]
    assert problem.startswith("items.xlsx") and cause in problem


@pytest.mark.parametrize(
    ("sheet", "expected"),
    [
        (
            "pid,artist,label,_date,object_type,order,layout,collection,thumbnail,full,manifest\n"
            "a,Anon,Owl,1600,Coin,00,coin_item,coins,/t.jpg,/f.jpg,/m.json",
            {"creator": "Anon", "date": "1600", "type": "Coin"},
        ),
        (
            "objectid,parentid,title,type,format,rights,rightsstatement,display_template,"
            "image_alt_text,date-is-approximate?,identifier\n"
            "a,,Owl,Image;StillImage,image/jpeg,Ours,CC0,image,An owl,yes,N.1\nfilm,,A film",
            {"inventory": "N.1"},
        ),
        (
            "object_id,title,source_url,year,medium,featured,alt_text,#notes\n"
            "id_objeto,titulo,url_fuente,año,medio,destacado,texto_alt,#notas\n"
            "# Write an id,,,,,,,\na,Owl,https://example.org/m,1600,Silver,yes,An owl,Check",
            {"date": "1600", "material": "Silver"},
        ),
    ],
    ids=["Wax", "CollectionBuilder", "Telar"],
)
def test_another_tools_sheet_works_unchanged(tmp_path, sheet, expected):
    assert "serve another tool" in warnings(tmp_path, FOLDERS | {"items.csv": sheet})[0]
    item = load(tmp_path, {})[0].items[0]
    assert {key: str(text) for key, (_, text) in item.facts.items()} == expected
    assert str(item.title) == "Owl" and str(item.values.alt) == "An owl" * ("alt" in sheet)
    assert str(item.values.rights) == "CC0" * ("rights" in sheet)


def test_no_column_or_key_is_confused_with_another_without_a_word(tmp_path):
    def problem(sheet):
        return load(tmp_path, FOLDERS | {"items.csv": sheet})[1][0]

    assert '"Object" and "Type" are the same field' in problem("id,Object,Type\na,b,c")
    assert "give it another name" in problem("id,Quality\na,Very fine")
    found = warnings(tmp_path, {"items.csv": "id,Title (fr),layers,Label\na,Hibou,2,On the wall"})
    assert "[en, fr]" in found[0] and "more than a cell" in found[1]
    assert facts(load(tmp_path, {})[0].items[0])["Label"] == "On the wall"
    files = {"items.csv": "id\na", "items/a/item.yaml": "sphere: [32, 24, 20]\nlights: dome.lp"}
    assert warnings(tmp_path, files)[0].startswith('items/a/item.yaml:2: "lights" is not used')

"""The timeline's periods."""

import re

import pytest

from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.site import Site
from tests.support import write


def timeline(root, dates, settings=""):
    """Its headings and its objects' dates, in order. None if there is no such page."""
    items = {f"items/{n}/item.yaml": f"date: {date}\n" for n, date in enumerate(dates)}
    write(root / "content", items | {"site.yaml": settings})
    collection = load_collection(root, Problems())
    files = Site(collection, root / "encoded", {}, DerivedFiles(collection.content, None)).files
    assert ("timeline/index.html" in files) == (b"timeline/" in files["index.html"]())
    page = files.get("timeline/index.html")
    return page and re.findall(r"(?:<h2>|</h3>\s*<p>)([^<]*)", page().decode())


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        (
            ["1890", "undated", "c. 1851", "1853"],
            ["1850–1859", "c. 1851", "1853", "1890–1899", "1890", "Undated", "undated"],
        ),
        (
            ["AD 79", "c. 200 BC", "1420–30"],
            ["200–101 BC", "c. 200 BC", "AD 1–99", "AD 79", "1400–1499", "1420–30"],
        ),
        (["12000 BC", "2010"], ["12\u202f000–11\u202f001 BC", "12000 BC", "2000–", "2010"]),
    ],
)
def test_objects_are_in_order_under_round_periods(tmp_path, dates, expected):
    assert timeline(tmp_path, dates) == expected


def test_there_is_none_for_a_single_date_or_where_it_is_turned_off(tmp_path):
    assert timeline(tmp_path, ["1900", "1900", "unknown"]) is None
    assert timeline(tmp_path, ["1900", "1800"], "timeline: no\n") is None

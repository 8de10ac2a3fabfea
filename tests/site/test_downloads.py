"""Citations, the catalogue's data and oEmbed, read back as other programs would read them."""

import csv
import json
import re

import pytest
import rispy

from relightsite.collection.bibtex import read_bibtex
from relightsite.core.errors import Problems
from tests.support import run, write

TITLE = '=Ω {50%} & "more" \\ ~_$#^ <b>'
ITEM = f"""\
title: '{TITLE}'
creator: [Smith and Sons, Ó Dónaill]
date: c. 1850
inventory: "-12"
metadata: {{URL: "@home"}}
transcription: [{{reading: ΦΩΣ, language: grc, point: [0, 0]}}]
"""
HOME = "https://example.org/a/"


@pytest.fixture
def public(quick_site):
    files = {"items/bump/item.yaml": ITEM, "items/hidden/item.yaml": "draft: yes\n"}
    write(quick_site / "content", files | {"items.csv": "id,Transcription\nbump,A fact\n"})
    assert "Warning" not in run("build", quick_site, "--base-url", HOME)
    return quick_site / "public"


def test_an_objects_citation_reads_back_from_bibtex_and_from_ris(public):
    path, problems = public / "items/bump/citation.bib", Problems()
    (work,) = read_bibtex(path.read_text("utf-8"), path, problems)
    assert problems.found == [] and work["URL"] == f"{HOME}items/bump/"
    assert work["title"].replace("“", '"').replace("”", '"') == TITLE
    assert work["author"] == [{"family": "Smith and Sons"}, {"family": "Ó Dónaill"}]
    (record,) = rispy.loads(path.with_suffix(".ris").read_text("utf-8"))
    assert (record["title"], record["year"], record["urls"]) == (TITLE, "1850", [work["URL"]])
    assert record["authors"] == ["Smith and Sons", "Ó Dónaill"]


def test_the_catalogue_has_every_published_field_and_no_formula(public):
    with (public / "collection.csv").open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["title"], row["field url"], row["inventory"]) == (f"'{TITLE}", "'@home", "-12")
    assert (row["url"], row["transcription"]) == (f"{HOME}items/bump/", "A fact")
    (record,) = json.loads((public / "collection.json").read_bytes())
    assert record["title"] == TITLE and record["fields"]["creator"] == "Smith and Sons; Ó Dónaill"
    assert [line["reading"] for line in record["transcription"]] == ["ΦΩΣ"]


def test_an_objects_page_leads_to_its_oembed(public):
    page = (public / "items/bump/index.html").read_text("utf-8")
    address = re.search(r'type="application/json\+oembed" href="([^"]*)"', page)[1]
    answer = json.loads((public / address.removeprefix(HOME)).read_bytes())
    assert (answer["version"], answer["type"], answer["title"]) == ("1.0", "rich", TITLE)
    assert f'src="{HOME}items/bump/embed.html"' in answer["html"] and "<b>" not in answer["html"]
    assert f'width="{answer["width"]}" height="{answer["height"]}"' in answer["html"]
    assert (public / answer["thumbnail_url"].removeprefix(HOME).partition("?")[0]).is_file()

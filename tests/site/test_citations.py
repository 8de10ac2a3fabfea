"""Footnotes, citations and the bibliography."""

import json
import re

import pytest

from relightsite.site.html_text import plain
from tests.support import run, write

BIBTEX = r"""
@article{mueller:a, author = {M{\"u}ller, Hans and van der Berg, Jan}, year = 2001,
  title = {Coins & 50% of {Rome} <script>}, journal = {Numismatics}, pages = {1--5}}
@book{Mueller:b, Author = {M{\"u}ller, Hans and van der Berg, Jan},
  date = {2001-05}, title = {Dies}}
@online{museum, author = {{The Museum}}, title = {Guide}, url = {https://example.org/a_b%20c}}
@book{secret, author = {Unpublished, A.}, title = {Secret}, year = {forthcoming}}
"""
NUMBERED = """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info/>
<citation><layout prefix="[" suffix="]" delimiter=", "><text variable="citation-number"/></layout>
</citation><bibliography><layout><text variable="citation-number" suffix=". "/>
<text variable="title" font-style="italic"/></layout></bibliography></style>"""


def built(site, files, settings="bibliography: works.bib\n", status=0):
    own = {"site.yaml": f"defaults: {{encoding: lptm}}\n{settings}", "works.bib": BIBTEX}
    write(site / "content", own | files)
    return run("build", site, status=status)


def main_of(site, address):
    html = (site / "public" / address / "index.html").read_text("utf-8")
    return re.search(r"<main.*</main>", html, re.DOTALL)[0]


def test_each_footnote_and_its_mark_lead_to_each_other(quick_site):
    text = "description: |\n  One[^a], two[^a].\n\n  [^a]: A *note*.\n"
    text += 'annotations: [{title: A, point: [0, 0], text: "Three[^a]\\n\\n[^a]: Another."}]\n'
    built(quick_site, {"items/bump/item.yaml": text}, "")
    html = main_of(quick_site, "items/bump")
    ids, links = re.findall(r' id="(fn[^"]*)"', html), re.findall(r'href="#(fn[^"]*)"', html)
    assert sorted(ids) == sorted(set(links)) and len(ids) == 5
    assert "A <em>note</em>." in html and re.findall(r">([^<]*)</a></sup>", html) == ["1"] * 4
    (record,) = json.loads((quick_site / "public/collection.json").read_bytes())
    assert record["description"] == "One, two. A note."


def test_citations_lead_to_a_bibliography_of_what_published_texts_cite(quick_site):
    files = {
        "pages/a.md": "See [also @mueller:a, p. <4>; @Mueller:b] and [@museum], not `[@secret]`.",
        "pages/b.md": "---\ndraft: yes\n---\n[@secret]",
        "pages/c.md": "[Write to me@example.org] or [@museum](https://example.org).",
    }
    built(quick_site, files, "bibliography: works.bib\nlanguage: [en, de]\n")
    page, listed = main_of(quick_site, "pages/a"), main_of(quick_site, "bibliography")
    assert plain(page) == (
        "A See (also Müller and van der Berg, 2001a, p. <4>; Müller and van der Berg, 2001b) and "
        "(The Museum, no date), not [@secret]."
    )
    assert "Müller und van der Berg" in main_of(quick_site, "de/pages/a")
    assert re.findall(r'bibliography/#([^"]*)', page) == re.findall(r'<li id="([^"]*)', listed)
    assert "Coins & 50% of Rome <script>" in plain(listed) and "<script" not in listed
    assert 'href="https://example.org/a_b%20c"' in listed and "Secret" not in listed
    assert plain(main_of(quick_site, "pages/c")) == "C [Write to me@example.org] or @museum."


def test_csl_json_is_read_and_a_style_of_ones_own_is_followed(quick_site):
    works = [
        {
            "id": "http://zotero.org/1",
            "citation-key": "one",
            "title": "On <i>RTI</i>",
            "type": "book",
        },
        {"id": 2, "title": '<span class="nocase">Two</span>', "issued": {"raw": "1999"}},
    ]
    files = {"w.json": json.dumps(works), "n.csl": NUMBERED, "pages/a.md": "[@2; @one] [@2]"}
    built(quick_site, files, "bibliography: w.json\ncitation_style: n.csl\n")
    assert plain(main_of(quick_site, "pages/a")) == "A [1, 2] [1]"
    assert plain(main_of(quick_site, "bibliography")) == "Bibliography 1. Two 2. On RTI"


def test_without_a_bibliography_a_citation_stays_text(quick_site):
    built(quick_site, {"pages/a.md": "Follow [@museum]."}, "")
    assert "Follow [@museum]." in main_of(quick_site, "pages/a")
    assert not (quick_site / "public/bibliography").exists()


@pytest.mark.parametrize(
    ("files", "settings", "message"),
    [
        ({"pages/a.md": "\n[@musem]"}, "", r'a.md:2: .* key "musem". Did you mean "museum"'),
        ({"works.bib": "\n@book{a, title = {Open\n"}, "", "works.bib:2: this entry cannot be read"),
        ({"works.bib": BIBTEX + "@book{secret, title={B}}"}, "", 'works.bib:8: .* "secret" too'),
        ({"works.bib": "@book{museum,\nA. Smith\ntitle = {A}}"}, "", "works.bib:3: a field here"),
        ({"works.bib": "TY  - BOOK"}, "", "works.bib: this file lists no works"),
        ({"n.csl": "<style"}, "citation_style: n.csl", "n.csl: this is not a whole CSL style"),
        ({"n.csl": NUMBERED[:90] + "</style>"}, "citation_style: n.csl", "not a whole CSL style"),
        ({"works.json": "[\n{]"}, "", "works.json:2: this is not valid JSON"),
        ({"works.json": '[{"id": "museum", "author": 5}]'}, "", 'entry "museum" cannot be set'),
    ],
)
def test_a_fault_names_its_file_and_its_cause(quick_site, files, settings, message):
    name = "works.json" if "works.json" in files else "works.bib"
    settings = f"bibliography: {name}\n{settings}\n"
    assert re.search(message, built(quick_site, {"pages/a.md": "[@museum]"} | files, settings, 1))


def test_the_usual_style_sets_what_reference_managers_export(quick_site):
    works = r"""
    @article{a, author = {Ash, Al and Bell, Bo and others}, title = {Bare},
      journal = {Hesperia}, year = 1999}
    @book{b, editor = {Lewis, David}, title = {{IG} {I}$^3$}, year = 1981, edition = 3,
      publisher = {De Gruyter}, address = {Berlin}}
    @incollection{c, author = {Cole, Cy}, editor = {Dean, Di}, title = {On \emph{damnatio}},
      booktitle = {Essays}, pages = {xii--45}, year = 2005, doi = {10.1/a\_b}}
    @online{d, title = {Nameless}, url = {https://example.org/}}"""
    page = "[@a] [@b] [@d] As @c says,[^lost] and [@c]."
    said = built(quick_site, {"works.bib": works, "pages/a.md": page})
    assert "To cite it, write [@c]" in said and 'Add a line "[^lost]: …"' in said
    assert "(Ash, Bell et al., 1999) (Lewis, 1981) (Nameless, no date)" in plain(
        main_of(quick_site, "pages/a")
    )
    listed = main_of(quick_site, "bibliography")
    assert [plain(each) for each in re.findall("<li .*</li>", listed)] == [
        "Ash, A., Bell, B. et al. (1999). ‘Bare’. Hesperia.",
        "Cole, C. (2005). ‘On damnatio’. Essays, edited by D. Dean, xii–45. https://doi.org/10.1/a_b.",
        "Lewis, D. (ed.) (1981). IG I3. 3rd edition. Berlin: De Gruyter.",
        "Nameless (no date). https://example.org/.",
    ]
    assert "I<sup>3</sup>" in listed and "<i>damnatio</i>" in listed

import re
from urllib.parse import urljoin

import pytest

import relightsite
from relightsite.verify.host import hosting
from tests.support import run, snapshot

ITEM = """\
title: '<script>alert(1)</script> & "co"'
summary: '"><img src=x>'
description: |
  Some **bold** words, <img src=x onerror=alert(1)>, [bad](javascript:alert(1)) and
  ![a map](https://example.org/map.png).
metadata:
  <b>Date</b>: c. 200 BC
credit: Lent by [the museum](https://example.org)
rights: CC BY 4.0
"""


def test_an_items_words_are_shown_and_stay_words(site, item, new_page):
    (item / "item.yaml").write_text(ITEM)
    page = new_page()
    with hosting(relightsite.build(site)) as home:
        page.goto(f"{home}items/bump/")
        assert page.inner_text("h1") == '<script>alert(1)</script> & "co"'
        assert page.inner_text(".prose strong") == "bold"
        assert "<img src=x onerror" in page.inner_text(".prose")
        assert page.locator("dt").all_inner_texts()[:3] == ["<b>Date</b>", "Credit", "Rights"]
        assert page.locator("dd").all_inner_texts()[:3] == [
            "c. 200 BC",
            "Lent by the museum",
            "CC BY 4.0",
        ]
        assert page.locator("img").count() == 1
        assert page.locator(".prose a").all_inner_texts() == ["a map"]


@pytest.mark.parametrize("width", [390, 1440])
def test_every_page_works_under_a_sub_path_and_loads_from_nowhere_else(site, item, new_page, width):
    (item / "item.yaml").write_text(ITEM)
    for parent in (site / "encoded", item.parent):
        (parent / "bump").rename(parent / "硬貨-1")
    page = new_page(width, 800)
    with hosting(relightsite.build(site)) as home:
        queue, seen = [home], set()
        while queue:
            seen.add(address := queue.pop())
            page.goto(address)
            page.evaluate("document.querySelector('relight-viewer, relight-table')?.settled()")
            assert page.evaluate("document.documentElement.scrollWidth") <= width
            links = page.eval_on_selector_all(
                "a", "links => links.map(a => a.getAttribute('href'))"
            )
            inner = {urljoin(address, link) for link in links if not re.match("#|https:", link)}
            queue += inner - seen - set(queue)
    assert len(seen) == 5
    assert page.faults == []
    assert all(url.startswith(home) for url in page.requested)


def test_no_photograph_or_local_path_is_published(built_site):
    public = built_site / "public"
    assert not set(snapshot(public).values()) & set(snapshot(built_site / "content").values())
    for name in snapshot(public):
        data = (public / name).read_bytes()
        assert str(built_site).encode() not in data and b"light-01" not in data


def test_the_base_url_gives_canonical_links(site):
    run("build", site, "--base-url", "https://example.org/show")
    html = (site / "public/items/bump/index.html").read_text()
    assert '<link rel="canonical" href="https://example.org/show/items/bump/">' in html
    assert "not a web address" in run("build", site, "--base-url", "example", status=1)

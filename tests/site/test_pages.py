import json
import re
import shutil

import pytest
from PIL import Image

import relightsite
from relightsite.store.info import read_info
from relightsite.verify.host import hosting
from tests.crawling import SETTLE, crawl
from tests.support import run, snapshot, write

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


def test_any_text_stays_text_on_every_page_and_in_every_script(site, item, new_page):
    text = "</script></title>\"'><img src=x onerror=window.bitten=1>{{ 7*7 }}&amp;"
    value = json.dumps(text)
    keys = ("title", "summary", "description")
    heading = "".join(f"{key}: {value}\n" for key in keys)
    entry = f"{{title: {value}, text: {value}, %s}}"
    cell = '"' + text.replace('"', '""') + '"'
    for parent in (site / "encoded", item.parent):
        (parent / "bump").rename(parent / ("硬貨-1" if parent.name == "encoded" else "硬貨 #1'"))
    files = {
        "site.yaml": f"{heading}defaults: {{quality: draft}}\nwords: {{search.none: {value}}}\n"
        f"facets: [{value}]\nsort: [{value}]\nfooter: {value}\npublisher: {value}",
        "items.csv": f"id,alt,credit,rights,creator,{cell}\n硬貨-1" + f",{cell}" * 5,
        "items/硬貨 #1'/item.yaml": f"{heading}annotations: [{entry % 'point: [0.5, 0.5]'}]",
        "stories/a.yaml": f"{heading}steps: [{entry % 'object: 硬貨-1'}]",
        "pages/a.md": f"# {text}\n{text}\n```table\npieces: 硬貨-1\ncaption: {value}\n```",
    }
    write(site / "content", files)
    page = new_page(390, 700)
    with hosting(site / "public") as home:
        relightsite.build(site, base_url=home)
        assert len(crawl(page, home, ["", "404.html"])) == 9
        page.goto(f"{home}items/硬貨-1/#note=1&mode={text}&light={text}&view={text}")
        page.evaluate(SETTLE)
        schema = json.loads(page.text_content("[type='application/ld+json']"))
        code = page.text_content(".embedding code")
        page.goto(f"{home}items/?q={text}&sort={text}")
        page.evaluate(SETTLE)
        assert page.inner_text(".card h2") == schema["name"] == text
        page.set_content(code)
        assert page.get_attribute("iframe", "title") == text
    assert page.faults == []


def test_an_items_page_tells_how_to_cite_it_and_how_its_picture_was_made(site, item, new_page):
    (item / "item.yaml").write_text("creator: Workshop\ndate: 1700\ninventory: 0012.10\n")
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    psnr = read_info(site / "encoded/bump").psnr_on_fitted_lights
    with hosting(relightsite.build(site)) as home:
        page.goto(f"{home}items/bump/")
        page.evaluate(SETTLE)
        method = page.inner_text(".method")
        page.locator(".citation button").click()
        page.get_by_role("button", name="Copied").wait_for()
        citation = page.evaluate("navigator.clipboard.readText()")
    assert citation.startswith(f"Workshop, Bump, 1700. 0012.10. Tests. {home}items/bump/ Accessed")
    for words in ("reconstruction", "neural network", "16 photographs", f"PSNR {psnr:.1f} dB"):
        assert words in method


def test_links_are_led_to_their_pages_and_media_are_published_without_camera_data(site, item):
    exif = Image.Exif()
    exif[0x0112], exif[0x8825] = 6, {1: "N", 2: (51.0, 30.0, 7.0), 27: b"a private place"}
    (site / "content/media").mkdir()
    Image.new("RGB", (4000, 1000)).save(site / "content/media/Dig 1.jpg", exif=exif)
    links = ["items/bump", "../items/Bump/item.yaml", "/items/bump/#note=1", "bump", "other.md"]
    text = (
        " ".join(f"[x]({link})" for link in links)
        + " <!-- private --> ![Dig](dig 1.jpg) [PDF](a.pdf) [y](soon)"
    )
    files = {
        "pages/a.md": text,
        "pages/other.md": "",
        "media/a.pdf": "%PDF",
        "media/unused.pdf": "",
    }
    write(site / "content", files | {"pages/soon.md": "---\ndraft: yes\n---\n"})
    public = relightsite.build(site)
    body = (public / "pages/a/index.html").read_text().partition("<main")[2]
    assert re.findall(r'<a href="../../([^"]*)"', body) == [
        *["items/bump/", "items/bump/", "items/bump/#note=1", "items/bump/"],
        *["pages/other/", "media/a.pdf"],
    ]
    assert 'width="500" height="2000"' in body and "<a>y</a>" in body and "private" not in body
    assert sorted(snapshot(public / "media")) == ["Dig 1.jpg", "a.pdf"]
    with Image.open(public / "media/Dig 1.jpg") as published:
        assert (published.size, dict(published.getexif())) == ((500, 2000), {})


@pytest.mark.parametrize(
    ("link", "cause"),
    [
        ("../../secret.txt", "there is no"),
        ("linked.txt", "leads out of the site"),
        ("../items/bump/light-01.jpg", "never published"),
        ("../items.csv", "never published"),
        (".hidden.txt", "is hidden"),
    ],
)
def test_a_link_cannot_publish_a_file_that_was_not_meant(site, link, cause):
    write(
        site, {"secret.txt": "x", "content/pages/a.md": f"[x]({link})", "content/items.csv": "id"}
    )
    write(site, {"content/pages/.hidden.txt": "x"})
    (site / "content/pages/linked.txt").symlink_to(site / "secret.txt")
    assert cause in run("build", site, status=1)


def test_drafts_are_neither_published_nor_fitted(site, item):
    shutil.copytree(item, item.with_name("later"))
    files = {
        "items/later/item.yaml": "draft: yes",
        "stories/a.yaml": "draft: yes\nsteps: [{object: later}]",
    }
    write(site / "content", files)
    before = snapshot(site / "public")
    assert "Left out 2 drafts" in run("build", site)
    assert snapshot(site / "public") == before and not (site / "encoded/later").exists()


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

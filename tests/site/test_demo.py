"""The demo exhibition, as a visitor meets it."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from relightsite.core.folders import size_of
from relightsite.verify.host import hosting
from tests.crawling import SETTLE, crawl
from tests.support import CHECKOUT, picture, psnr, thorough

KINDS = [
    "",
    "items/?by.material=Clay",
    "items/owl-coin/#note=1",
    "items/owl-coin/embed.html",
    "stories/",
    "stories/reading-with-shadows/",
    "it/pages/the-join/",
    "table/#pieces=tablet-upper",
    "404.html",
    "timeline/",
    "bibliography/",
    "items/tablet-upper/#line=2&photograph=1",
    "items/?q=light",
    "table/",
]


@pytest.mark.parametrize(
    ("theme", "prefix", "program"),
    [
        ("gallery", "/a/b/", "browser"),
        thorough("gallery", "/", "browser"),
        thorough("catalogue", "/", "browser"),
        thorough("catalogue", "/a/b/", "browser"),
        thorough("gallery", "/a/b/", "firefox"),
        thorough("catalogue", "/", "firefox"),
    ],
)
def test_every_page_is_reached_and_no_link_or_request_is_broken(
    demo_in, new_page, request, theme, prefix, program
):
    public, page = demo_in(theme), new_page(390, 500, request.getfixturevalue(program))
    with hosting(public, prefix) as home:
        reached = crawl(page, home, ["", "404.html", "it/404.html"])
    pages = {path.relative_to(public).as_posix() for path in public.rglob("*.html")}
    assert reached == {page.removesuffix("index.html") for page in pages}
    assert len(reached) == 44


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("theme", "width"),
    [
        ("gallery", 390),
        ("catalogue", 1440),
        ("gallery", 1440),
        ("catalogue", 390),
    ],
)
def test_axe_finds_nothing_serious_on_any_kind_of_page(demo_in, new_page, theme, width):
    page, found = new_page(width, 600), []

    def examine(name):
        for finding in Axe().run(page).response["violations"]:
            if finding["impact"] in ("serious", "critical"):
                found.append((name, finding["id"], [node["target"] for node in finding["nodes"]]))

    with hosting(demo_in(theme, "https://example.org/a/b/")) as home:
        for path in KINDS:
            page.goto(home + path)
            page.evaluate(SETTLE)
            if width < 900 and "embed" not in path:
                page.locator(".menu-button").click()
            if "note" in path:
                examine("a note")
                page.evaluate("document.querySelector('relight-viewer').set({ note: 0 })")
                page.get_by_role("button", name="Study tools").click()
                page.eval_on_selector_all(
                    ".panel details", "all => all.forEach(d => d.open = true)"
                )
            examine(path)
            if path.endswith("shadows/"):
                page.evaluate("document.documentElement.classList.remove('playing')")
                examine("a story without WebGL")
            assert page.evaluate("document.documentElement.scrollWidth") <= width
    with hosting(demo_in(theme)) as home:
        page.goto(f"{home}404.html")
        examine("the 404 page of a site with no address")
    assert found == []


def test_the_fragments_lie_on_the_pages_light_table(demo_in, new_page):
    page = new_page()
    with hosting(demo_in()) as home:
        page.goto(f"{home}pages/the-join/")
        page.evaluate(SETTLE)
        table = page.locator("relight-table").evaluate("t => [t.pieces, t.light]")
        assert table == ["tablet-upper,0,0,0;tablet-lower,3,33,-6", {"x": -0.65, "y": 0.6}]
        view, light = page.locator("relight-viewer").evaluate("v => [v.view, v.light]")
        assert (view["x"], view["y"], light["x"], light["y"]) == pytest.approx(
            (0.375, 0.33, 0, 0.88)
        )


def test_another_side_keeps_the_light_and_another_language_the_view(demo_in, new_page):
    page = new_page(1000, 600)
    with hosting(demo_in()) as home:
        page.goto(f"{home}items/owl-coin/#view=0.3,0.4,2,0&light=0.5,-0.25")
        page.get_by_role("link", name="Italiano").click()
        page.wait_for_url("**/it/items/owl-coin/#view=0.3,0.4,2,0*")
        page.evaluate(SETTLE)
        assert page.get_by_role("button", name="Strumenti di studio").count() == 1
        page.get_by_role("link", name="Rovescio").click()
        page.wait_for_url("**/it/items/owl-coin/sides/reverse/*")
        page.evaluate(SETTLE)
        state = page.locator("relight-viewer").evaluate("v => [v.light, v.view.zoom, v.src]")
    assert state[:2] == [{"x": 0.5, "y": -0.25}, 1] and "sides/reverse/object" in state[2]


def test_a_grid_picture_changes_its_light_under_the_pointer(demo_in, new_page):
    page = new_page(1200, 800)
    with hosting(demo_in()) as home:
        page.goto(f"{home}items/")
        page.wait_for_selector(".finder[data-ready]")
        assert not any("thumbnail-right" in url for url in page.requested)
        frame = page.locator(".thumbnail").nth(1)
        before, box = picture(frame.screenshot()), frame.bounding_box()
        page.mouse.move(box["x"] + box["width"] - 5, box["y"] + 50)
        page.locator(".relit").evaluate("picture => picture.decode()")
        assert 15 < psnr(before, picture(frame.screenshot(animations="disabled"))) < 32


def test_the_404_page_finds_home_from_any_depth(demo_in, new_page):
    page, public = new_page(), demo_in()
    page.route("**/lost/deep/page", lambda route: route.fulfill(path=public / "404.html"))
    with hosting(public) as home:
        page.goto(f"{home}lost/deep/page")
        page.get_by_role("link", name="Home page").click()
        page.wait_for_url(home)
    rooted = (demo_in("gallery", "https://example.org/a/b/") / "404.html").read_text()
    assert 'href="/a/b/assets/site.css"' in rooted


@pytest.mark.thorough
@pytest.mark.parametrize("url", [None, "https://example.org/a/b/"])
def test_a_lost_page_speaks_the_language_of_its_address(demo_in, new_page, url):
    page, public = new_page(), demo_in("gallery", url)
    # As on GitHub Pages, which knows only the one at the root.
    page.route("**/lost/*", lambda route: route.fulfill(path=public / "404.html", status=404))
    with hosting(public) as home:
        page.goto(f"{home}it/lost/page")
        expect(page.locator("html[lang=it] h1")).to_have_text("Pagina non trovata")
        page.locator("main a").click()
        page.wait_for_url(f"{home}it/")


def test_the_search_finds_stories_and_pages_and_leads_to_the_step(demo_in, new_page):
    page = new_page()
    with hosting(demo_in()) as home:
        page.goto(f"{home}items/")
        page.wait_for_selector(".finder[data-ready]")
        assert not any("search-texts.json" in url for url in page.requested)
        page.get_by_role("searchbox").fill("DRAWERS")
        expect(page.locator(".texts :is(h3, mark)")).to_have_text(["The join", "drawers."])
        expect(page.locator(".count")).to_have_text("No objects match")
        page.get_by_role("searchbox").fill("barely")
        link = page.locator(".texts a[href*='stories/']")
        expect(link).to_have_attribute("href", re.compile(r"#step-\d"))
        link.click()
        expect(page.locator(".step:target")).to_contain_text("barely")


def test_the_demo_has_the_scholars_apparatus_within_15_mb(demo_in):
    tablet = (demo_in() / "items/tablet-upper/index.html").read_text("utf-8")
    assert all(
        each in tablet for each in ("photographs=", "<relight-line", "footnote-ref", "timeline/")
    )
    assert size_of(CHECKOUT / "content") < 15e6

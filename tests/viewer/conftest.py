from urllib.parse import urljoin

import pytest

import relightsite
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.host import hosting
from tests.support import bump, picture

# Three tiles by two, the last column one pixel wide.
WIDTH, HEIGHT = 1025, 701

BARE_PAGE = """<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 300vh">
<script type="module" src="assets/viewer/relight-viewer.js"></script>
<relight-viewer src="items/bump/object/info.json" style="width: 100vw; height: 100vh">
"""


@pytest.fixture(scope="session")
def large_site(tmp_path_factory):
    root = tmp_path_factory.mktemp("large")
    write_capture(bump(WIDTH, HEIGHT), dome_lights(16), root / "content/items/bump")
    (root / "content/site.yaml").write_text("defaults:\n  quality: draft\n")
    (relightsite.build(root) / "bare.html").write_text(BARE_PAGE)
    return root


@pytest.fixture(scope="session")
def encoded(large_site):
    return Encoded.open(large_site / "encoded/bump")


@pytest.fixture(scope="session")
def home(large_site):
    with hosting(large_site / "public") as address:
        yield address


class Viewer:
    """The element on a page. Scripts know it as `v`."""

    def __init__(self, page):
        self.page = page
        self.element = page.locator("relight-viewer")

    def get(self, expression):
        return self.element.evaluate(f"async v => {expression}")

    def do(self, script=""):
        """Runs a script, waits for the final picture, and returns how many pixels that took."""
        before = self.get("v.stats.shadedPixels")
        return self.get(f"{{ {script}; await v.settled(); return v.stats.shadedPixels }}") - before

    def pixels(self):
        style = ".frame > :not(.picture) { display: none } .picture { outline: none !important }"
        return picture(self.page.screenshot(style=style))


@pytest.fixture
def open_viewer(new_page, home):
    """By default the window has the object's size, so that a pixel of each is one of the other."""

    def open_(width=WIDTH, height=HEIGHT, path="bare.html", before=None, settle=True, **options):
        page = new_page(width, height, **options)
        if before:
            before(page)
        page.goto(urljoin(home, path))
        viewer = Viewer(page)
        if settle:
            viewer.do()
        return viewer

    return open_

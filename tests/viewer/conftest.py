import shutil
from urllib.parse import urljoin

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.host import hosting
from tests.clock import run_script
from tests.support import bump, picture, thorough

# Three tiles by two, the last column one pixel wide.
WIDTH, HEIGHT = 1025, 701

DISC = """\
pixel_size: 0.1
layers:
- source: green.png
annotations:
- {title: <Summit>, text: The **top**., point: [0.5, 0.5], light: [0.7, 0]}
- {title: Corner, box: [0.1, 0.2, 0.2, 0.1], region: [0, 0, 0.5, 0.25], rotation: 90}
- {title: Wedge, polygon: [[0.6, 0.6], [0.9, 0.6], [0.9, 0.9]]}
"""
BLOCK = """\
pixel_size: 0.5
credit: By *us*
photograph_check: 5
annotations:
- {title: Relief, point: [0.5, 0.5], mode: grey}
- {title: Plain, point: [0.2, 0.8]}
transcription:
- reading: "שלום [ע]ולם"
  language: he
  translation: Peace
  box: [0.1, 0.1, 0.8, 0.2]
  light: [0.7, 0]
- {reading: "<b>אור</b>", number: r 2, box: [0.1, 0.6, 0.8, 0.2], light: [0, -0.7]}
"""
FILL = """{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("relight-viewer, relight-table { position: fixed !important; inset: 0;" +
    "z-index: 9; width: 100vw !important; height: 100vh !important }");
  document.adoptedStyleSheets = [sheet];
}"""

BARE_PAGE = """<!doctype html><link rel="icon" href="data:,"><body style="margin: 0; height: 300vh">
<script type="module" src="assets/viewer/relight-viewer.js"></script>
<relight-viewer src="items/bump/object/info.json" style="width: 100vw; height: 100vh" {}>
"""


def build_with_bare_pages(root, settings):
    (root / "content/site.yaml").write_text(f"defaults: {settings}\n")
    public = relightsite.build(root)
    (public / "paced.html").write_text(BARE_PAGE.format(""))
    # With no frame rate to hold, the final picture takes one frame and not dozens.
    (public / "bare.html").write_text(BARE_PAGE.format('fps="0"'))


@pytest.fixture(scope="session")
def large_site(made_once):
    def make(root):
        write_capture(bump(WIDTH, HEIGHT), dome_lights(16), root / "content/items/bump")
        build_with_bare_pages(root, "{quality: draft}")
        shutil.copytree(root / "content", root / "linear/content")
        build_with_bare_pages(root / "linear", "{encoding: lptm}")

    return made_once("large", make)


@pytest.fixture(scope="session")
def linear_home(large_site):
    """The same site in an encoding that is quick to shade, for tests that are not about shading."""
    with hosting(large_site / "linear/public") as address:
        yield address


@pytest.fixture(scope="session")
def encoded(large_site):
    return Encoded.open(large_site / "encoded/bump")


@pytest.fixture(scope="session")
def home(large_site):
    with hosting(large_site / "public") as address:
        yield address


class Viewer:
    """The element on a page. Scripts know it as `v`.

    With `own_clock`, the page's time passes only while a script is awaited, or in `run_for`.
    """

    def __init__(self, page, own_clock=False):
        self.page, self._own_clock = page, own_clock
        self.element = page.locator("relight-viewer, relight-table").first

    def get(self, expression):
        function = f"async v => {expression}"
        return (
            run_script(self.element, function)
            if self._own_clock
            else self.element.evaluate(function)
        )

    def run_for(self, ms):
        self.page.clock.run_for(ms)

    def do(self, script=""):
        """Runs a script, waits for the final picture, and returns how many pixels that took."""
        before = self.get("v.stats.shadedPixels")
        return self.get(f"{{ {script}; await v.settled(); return v.stats.shadedPixels }}") - before

    def pixels(self):
        style = ".frame > :not(.picture) { display: none } .picture { outline: none !important }"
        return picture(self.page.screenshot(style=style))


@pytest.fixture(
    params=[
        pytest.param("browser", id="SwiftShader"),
        thorough("mesa", id="Mesa"),
        thorough("firefox", id="Firefox"),
    ]
)
def renderer(request):
    return request.getfixturevalue(request.param)


def make_study(root):
    for name, size, text in [("disc", (200, 200), DISC), ("block", (120, 80), BLOCK)]:
        surface = bump(*size)
        if name == "disc":
            surface.colour[np.hypot(*np.mgrid[-100:100, -100:100] + 0.5) > 80] = 0
        write_capture(surface, dome_lights(16), root / "content/items" / name)
        (root / "content/items" / name / "item.yaml").write_text(text, "utf-8")
    Image.new("RGB", (50, 50), (10, 200, 90)).save(root / "content/items/disc/green.png")
    (root / "content/site.yaml").write_text("defaults: {encoding: hsh}\nviewer: {fps: 0}\n")
    relightsite.build(root)


@pytest.fixture(scope="session")
def study(made_once):
    """The address of a site with two measured objects. A disc has notes and a second layer."""
    root = made_once("study", make_study)
    with hosting(root / "public") as address:
        yield address, Encoded.open(root / "encoded/disc")


@pytest.fixture
def open_study(open_viewer, study):
    """Opens a page of that site, with its viewer filling the window."""

    def open_(path="items/disc/", width=200, height=200, **options):
        def fill(page):
            page.add_init_script(FILL)

        return open_viewer(width, height, study[0] + path, before=fill, **options)

    return open_


@pytest.fixture
def open_viewer(new_page, home):
    """By default the window has the object's size, so that a pixel of each is one of the other."""

    def open_(
        width=WIDTH,
        height=HEIGHT,
        path="bare.html",
        before=None,
        settle=True,
        own_clock=False,
        **options,
    ):
        page = new_page(width, height, own_clock=own_clock, keep_cache=True, **options)
        if before:
            before(page)
        page.goto(urljoin(home, path))
        viewer = Viewer(page, own_clock)
        if settle:
            viewer.do()
        return viewer

    return open_

import os
import re
import shutil
import signal
import subprocess
import sys
from functools import cache, partial
from pathlib import Path

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

import relightsite
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.browser import launch, renderer_name
from tests.support import bump

# A shell's background jobs ignore Ctrl+C, and so would the commands that tests send it to.
signal.signal(signal.SIGINT, signal.default_int_handler)


@pytest.fixture(scope="session")
def outside_data():
    folder = os.environ.get("RELIGHTSITE_TEST_DATA")
    if not folder:
        pytest.skip("RELIGHTSITE_TEST_DATA does not name a folder of outside captures")
    return Path(folder)


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    """Gives a copy of a folder that `make` fills once, however many processes share the tests."""
    own = tmp_path_factory.getbasetemp()
    shared = (own.parent if "PYTEST_XDIST_WORKER" in os.environ else own) / "once"
    shared.mkdir(exist_ok=True)

    def copy_of(name, make):
        with FileLock(shared / f"{name}.lock"):
            if not (shared / name).exists():
                make(folder := tmp_path_factory.mktemp("making"))
                folder.rename(shared / name)
        return shutil.copytree(shared / name, tmp_path_factory.mktemp("made"), dirs_exist_ok=True)

    return copy_of


@pytest.fixture(scope="session")
def built_site(made_once):
    """A site of one small item, "bump", already built. Tests that change it use `site`."""

    def make(root):
        write_capture(bump(97, 75), dome_lights(16), root / "content/items/bump")
        (root / "content/site.yaml").write_text("title: Tests\ndefaults:\n  quality: draft\n")
        relightsite.build(root)

    return made_once("built", make)


@pytest.fixture
def site(built_site, tmp_path):
    return Path(shutil.copytree(built_site, tmp_path / "site"))


@pytest.fixture
def item(site):
    return site / "content/items/bump"


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as driver:
        yield driver


@pytest.fixture(scope="session")
def browser(playwright):
    """Chromium's headless shell, where it is installed, opens a page with half the work."""
    with launch(playwright, path=shutil.which("chromium-headless-shell")) as browser:
        yield browser


@pytest.fixture(scope="session")
def mesa(playwright):
    with launch(playwright, "mesa") as browser:
        if "llvmpipe" not in renderer_name(browser):
            pytest.skip("Mesa is not installed (Debian: libegl1, libgles2, libgl1-mesa-dri)")
        yield browser


@pytest.fixture(scope="session")
def encoded_as(built_site, made_once):
    """Gives the bump's encoded folder in any encoding, fitting each once."""

    @cache
    def encode(encoding):
        source = built_site / "content/items/bump"
        make = partial(relightsite.encode, source, encoding=encoding, quality="draft")
        return made_once(encoding.replace(":", " "), make)

    return encode


@pytest.fixture
def new_page(browser):
    """Makes pages whose `faults` lists failed requests, console errors and uncaught exceptions."""
    pages = []

    def make(width=800, height=600, browser=browser, **options):
        page = browser.new_page(viewport={"width": width, "height": height}, **options)
        page.faults = faults = []
        page.requested = requested = []
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        # Leaving a page, or a tile's leaving the view, cancels a request that is still under way.
        page.on(
            "requestfailed",
            lambda request: request.failure == "net::ERR_ABORTED" or faults.append(request.url),
        )
        page.on("response", lambda reply: reply.status >= 400 and faults.append(reply.url))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        pages.append(page)
        return page

    yield make
    for page in pages:
        page.close()


@pytest.fixture
def serve():
    """Starts a preview of a site, and gives its address once its text has been read."""
    processes = []

    def start(site):
        command = [sys.executable, "-m", "relightsite", "serve", site, "--port", "0"]
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
        )
        processes.append(process)
        address = re.search(r"http://\S+", process.stdout.readline())[0]
        next(line for line in process.stdout if re.match("Showing|The preview will", line))
        return address

    yield start
    for process in processes:
        process.send_signal(signal.SIGINT if sys.platform != "win32" else signal.SIGTERM)
        assert "Traceback" not in process.communicate(timeout=20)[0]

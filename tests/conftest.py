import os
import shutil
from pathlib import Path

import pytest

import relightsite
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.browser import chromium
from tests.support import bump


@pytest.fixture(scope="session")
def outside_data():
    folder = os.environ.get("RELIGHTSITE_TEST_DATA")
    if not folder:
        pytest.skip("RELIGHTSITE_TEST_DATA does not name a folder of outside captures")
    return Path(folder)


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """A site of one small item, "bump", already built. Tests that change it use `site`."""
    root = tmp_path_factory.mktemp("built")
    write_capture(bump(97, 75), dome_lights(16), root / "content/items/bump")
    (root / "content/site.yaml").write_text("title: Tests\ndefaults:\n  quality: draft\n")
    relightsite.build(root)
    return root


@pytest.fixture
def site(built_site, tmp_path):
    return Path(shutil.copytree(built_site, tmp_path / "site"))


@pytest.fixture
def item(site):
    return site / "content/items/bump"


@pytest.fixture(scope="session")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture
def new_page(browser):
    """Makes pages whose `faults` lists failed requests, console errors and uncaught exceptions."""
    pages = []

    def make(width=800, height=600, **options):
        page = browser.new_page(viewport={"width": width, "height": height}, **options)
        page.faults = faults = []
        page.requested = requested = []
        page.on("request", lambda request: requested.append(request.url))
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("requestfailed", lambda request: faults.append(request.url))
        page.on("response", lambda reply: reply.status >= 400 and faults.append(reply.url))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        pages.append(page)
        return page

    yield make
    for page in pages:
        page.close()

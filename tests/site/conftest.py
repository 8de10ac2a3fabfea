import shutil
from functools import cache

import pytest

import relightsite
from tests.support import CHECKOUT


@pytest.fixture(scope="session")
def demo(tmp_path_factory):
    """The demo exhibition, in the quickest encoding."""
    root = tmp_path_factory.mktemp("demo")
    shutil.copytree(CHECKOUT / "content", root / "content")
    with (root / "content/site.yaml").open("a") as settings:
        settings.write("  encoding: lptm\nviewer: {sweep: no}\n")
    relightsite.build(root)
    return root


@pytest.fixture(scope="session")
def demo_in(demo):
    """Gives the demo's public folder in a theme, with or without a public address."""

    @cache
    def build(theme="gallery", url=None):
        settings = demo / "content/site.yaml"
        text = settings.read_text()
        settings.write_text(text.replace("theme: gallery", f"theme: {theme}"))
        try:
            return relightsite.build(demo, demo / f"{theme}-{abs(hash(url))}", base_url=url)
        finally:
            settings.write_text(text)

    return build

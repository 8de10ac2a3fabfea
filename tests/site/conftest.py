import shutil
from functools import cache

import pytest

import relightsite
from tests.support import CHECKOUT


@pytest.fixture(scope="session")
def demo(made_once):
    """The demo exhibition, small and in the quickest encoding."""

    def make(root):
        shutil.copytree(CHECKOUT / "content", root / "content")
        with (root / "content/site.yaml").open("a") as settings:
            settings.write("  encoding: lptm\n  max_size: 320\nviewer: {sweep: no, fps: 0}\n")
        relightsite.build(root)

    return made_once("demo", make)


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

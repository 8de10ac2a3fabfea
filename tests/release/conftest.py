import shutil
from pathlib import Path

import pytest

import relightsite

FIXTURES = sorted(Path(__file__).parent.glob("version-*.zip"))
SOURCE_SUFFIXES = (".jpg", ".png", ".ptm")


@pytest.fixture(scope="session", params=FIXTURES, ids=lambda path: path.stem)
def fixture_zip(request):
    return request.param


@pytest.fixture
def stored(fixture_zip, tmp_path):
    """Holds `site`, as a release stored it, and `expected`, what that release made of it."""
    shutil.unpack_archive(fixture_zip, tmp_path)
    return tmp_path


@pytest.fixture(scope="session")
def rebuilt(fixture_zip, made_once):
    """The same, once the site has been built with its photographs and other sources absent."""

    def make(root):
        shutil.unpack_archive(fixture_zip, root)
        for path in (root / "site/content/items").rglob("*"):
            if path.suffix in SOURCE_SUFFIXES:
                path.unlink()
        relightsite.build(root / "site")

    return made_once(fixture_zip.stem, make)

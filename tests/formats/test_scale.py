"""An object's scale reaches every export, and a key that does nothing says so."""

import json

import pytest
from PIL import Image

from relightsite.capture import find_photographs
from tests.support import run, write


@pytest.fixture
def site(quick_site):
    return quick_site


def field(folder, key):
    return json.loads((folder / "info.json").read_text())[key]


def test_the_items_scale_reaches_every_command(site, item, tmp_path):
    write(item, {"item.yaml": "pixel_size: 0.25\nencoding: ptm"})
    run("build", site)
    write(item, {"item.yaml": "pixel_size: 0.3\nencoding: ptm"})
    stored = site / "encoded/bump/info.json"
    run("encode", item, tmp_path / "alone")
    assert field(tmp_path / "alone", "pixel_size") == 0.3
    run("export", stored, tmp_path / "web", "--format", "openlime")
    assert field(tmp_path / "web", "pixelSizeInMM") == 0.3
    assert "0.3 mm" in run("export", stored, tmp_path, "--format", "ptm")
    assert " mm." in run("export", stored, tmp_path, "--format", "height")
    run("render", stored, "--lights", item / "lights.lp", "-o", tmp_path / "renders")
    for name in ("renders/light-01.png", "bump-height.png"):
        assert Image.open(tmp_path / name).info["dpi"][0] == pytest.approx(25.4 / 0.3, rel=1e-3)


def test_a_measured_scale_comes_after_the_items_own_and_before_the_sites(site, item):
    found = find_photographs(item)
    project = {
        "width": 97,
        "pixelSize": 0.2,
        "images": [{"filename": path.name} for path in found.photographs],
        "dome": {"directions": [dict(zip("xyz", v, strict=True)) for v in found.lights.tolist()]},
    }
    write(site, {"content/site.yaml": "defaults: {encoding: lptm, pixel_size: 0.05}"})
    for keys, expected in (("", 0.2), ("pixel_size: 0.3", 0.3)):
        write(item, {"a.relight": json.dumps(project), "item.yaml": keys})
        run("build", site)
        assert field(site / "public/items/bump/object", "pixel_size") == pytest.approx(expected)


def test_a_key_for_photographs_says_that_it_does_nothing_for_a_plain_picture(site):
    poster = (site / "encoded/bump/poster.jpg").read_bytes()
    write(site / "content/items/plain", {"a.jpg": poster, "item.yaml": "rotate: 90\nexclude: b"})
    said = run("check", site)
    assert 'item.yaml:2: "exclude" applies' in said and said.count("Warning") == 1

"""`iiif: zoom`, against the specification's addresses and in Mirador."""

import json
import shutil
import subprocess
import tarfile

import numpy as np
import pytest
from iiif_prezi3 import Manifest
from PIL import Image
from playwright.sync_api import expect

import relightsite
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, write_capture
from relightsite.verify.host import hosting
from tests.support import bump, picture, psnr, relit, run, wait_for, write

MIRADOR = "mirador@4.0.0"
ITEM = """\
encoding: lptm
annotations:
- title: Slope
  text: It rises.
  box: [0.3, 0.3, 0.2, 0.2]
  region: [0.2, 0, 0.6, 1]
  light: [0, 0.6]
  rotation: 90
transcription:
- {reading: שלום, language: he, translation: Peace, box: [0.6, 0.1, 0.3, 0.2]}
"""
PAGE = """<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><div id="m"></div>
<script src="mirador.min.js"></script>
<script>window.viewer = Mirador.viewer({id: "m", window: {sideBarOpen: true,
  defaultSideBarPanel: "annotations", highlightAllAnnotations: true}, windows: [
  {id: "w", manifestId: new URL("items/bump/manifest.json", location).href,
   thumbnailNavigationPosition: "far-bottom"}]})</script>"""


@pytest.fixture
def zoomable(made_once):
    """A site's folder, and the address at which it is served."""

    def make(root):
        write_capture(bump(1100, 300), dome_lights(8), root / "content/items/bump")
        write(root / "content", {"items/bump/item.yaml": ITEM, "site.yaml": "iiif: zoom\n"})
        assert 'Add "url"' in run("build", root)

    root = made_once("zoomable", make)
    with hosting(root / "public") as home:
        relightsite.build(root, base_url=home)
        yield root, home


def assembled(folder, factor):
    """From the tiles that a client would work out from info.json."""
    info = json.loads((folder / "info.json").read_bytes())
    width, height, span = info["width"], info["height"], info["tiles"][0]["width"] * factor
    assert factor in info["tiles"][0]["scaleFactors"] and info["profile"] == "level0"

    def tile(x, y):
        w, h = min(span, width - x), min(span, height - y)
        region = "full" if (w, h) == (width, height) else f"{x},{y},{w},{h}"
        return picture(folder / f"{region}/{-(-w // factor)},{-(-h // factor)}/0/default.jpg")

    rows = [np.hstack([tile(x, y) for x in range(0, width, span)]) for y in range(0, height, span)]
    return np.vstack(rows)


@pytest.mark.thorough
def test_every_canvas_has_a_service_whose_tiles_are_the_picture_at_full_resolution(zoomable):
    root, home = zoomable
    manifest = json.loads((root / "public/items/bump/manifest.json").read_bytes())
    Manifest(**manifest)
    stored = root / "encoded/bump"
    # Turned clockwise, the object has the screen's top on its left.
    detail = np.rot90(relit(stored, -0.6, 0)[:, 220:880], -1)
    views = [relit(stored, *Encoded.open(stored).info.light), detail]
    for canvas, expected in zip(manifest["items"], views, strict=True):
        body = canvas["items"][0]["items"][0]["body"]
        (service,) = body.get("items", [body])[0]["service"]
        folder = root / "public" / service["id"].removeprefix(home)
        assert service.items() <= json.loads((folder / "info.json").read_bytes()).items()
        assert (canvas["height"], canvas["width"], 3) == expected.shape
        assert psnr(picture(folder / "full/max/0/default.jpg"), expected) > 37
        assert picture(folder / "full/90,/0/default.jpg").shape[1] == 90
        for factor in service["tiles"][0]["scaleFactors"]:
            smaller = Image.fromarray(np.ascontiguousarray(expected)).reduce(factor)
            assert psnr(assembled(folder, factor), smaller) > 32, factor
    (line,) = manifest["items"][0]["annotations"][1]["items"]
    assert [(each["language"], each["value"]) for each in line["body"]] == [
        ("he", "שלום"),
        ("en", "Peace"),
    ]
    assert line["target"].endswith("#xywh=660,30,330,60") and "supplementing" in line["motivation"]


@pytest.mark.thorough
def test_mirador_zooms_to_full_resolution_and_shows_the_annotations(zoomable, new_page, tmp_path):
    root, home = zoomable
    subprocess.run([shutil.which("npm"), "pack", "--silent", MIRADOR], cwd=tmp_path, check=True)
    with tarfile.open(next(tmp_path.glob("*.tgz"))) as package:
        script = package.extractfile("package/dist/mirador.min.js").read()
    write(root / "public", {"mirador.min.js": script, "mirador.html": PAGE})
    page = new_page(1400, 800)
    page.goto(f"{home}mirador.html")
    for words in ("It rises.", "שלום", "Peace"):
        expect(page.get_by_text(words)).to_be_visible()

    def has_asked_for(name):
        page.wait_for_timeout(100)
        return any(name in url for url in page.requested)

    page.get_by_role("button", name="Zoom in").click()
    wait_for(lambda: has_asked_for("/512,0,512,300/512,300/0/default.jpg"))
    page.get_by_role("button", name="Next item").click()
    wait_for(lambda: has_asked_for("/0,0,300,512/300,512/0/default.jpg"))
    # It also logs a complaint of its own about React.
    assert [fault for fault in page.faults if "React" not in fault] == []
    assert all(url.startswith((home, "data:", "blob:")) for url in page.requested)

"""The photograph check. The block is 120 × 80 pixels, and publishes five of its photographs."""

import shutil

import numpy as np
import pytest
from playwright.sync_api import expect

import relightsite
from relightsite.capture.light_files import read_lights
from relightsite.store.reader import Encoded
from relightsite.verify.host import hosting
from tests.support import picture, psnr
from tests.viewer.conftest import FILL


@pytest.fixture
def root(study):
    return study[1].folder.parents[1]


def taken_under(root, light):
    """The curator's own file, which must have been taken under that very light."""
    folder = root / "content/items/block"
    rows = read_lights(next(folder.glob("*.lp"))).rows
    (row,) = (r for r in rows if np.allclose(r.direction[:2], [light["x"], light["y"]], atol=1e-3))
    return picture(next(folder.rglob(row.name))), np.array(row.direction, np.float32)


def test_the_light_snaps_and_a_wipe_has_the_reconstruction_and_the_photograph(
    open_study, root, renderer
):
    viewer = open_study("items/block/", 120, 80, browser=renderer)
    assert not any("/photographs/" in url or "/study/" in url for url in viewer.page.requested)
    fit, published = (Encoded.open(root / f"encoded/block{n}") for n in ("", "+check+photographs"))
    for x, y, _ in published.info.lights[:2]:
        viewer.do(f"v.set({{photograph: true, mode: 'grey'}}); v.setLight({x + 0.05}, {y})")
        assert viewer.get("v.light") == pytest.approx({"x": x, "y": y})
        photograph, light = taken_under(root, viewer.get("v.light"))
        shown, relit = viewer.pixels(), fit.relight(fit.planes(), light)
        assert psnr(shown[:, :60], relit[:, :60]) >= 48
        assert psnr(shown[:, 60:], photograph[:, 60:]) >= 38
        assert psnr(shown[:, 60:], published.relight(published.planes(), light)[:, 60:]) >= 48
    # Only the photographs that were looked at have been fetched.
    assert not any("/photographs/plane_4" in url for url in viewer.page.requested)
    assert viewer.page.faults == []


@pytest.mark.thorough
def test_a_turned_object_keeps_its_photographs_light_and_keys_reach_the_next(open_study, root):
    viewer = open_study("items/block/#photograph=1&wipeX=0&view=0.5,0.5,1,180&light=0.7,0", 120, 80)
    first = viewer.get("v.light")
    photograph, _ = taken_under(root, {axis: -part for axis, part in first.items()})
    assert psnr(viewer.pixels(), photograph[::-1, ::-1]) >= 38
    viewer.page.locator(".picture").focus()
    for _ in range(18):
        viewer.page.keyboard.press("ArrowLeft")
    assert viewer.get("v.light.x") < 0 < first["x"]


@pytest.mark.thorough
def test_a_blink_alternates_by_itself_and_says_which_it_shows(open_study):
    viewer = open_study("items/block/", 600, 400, reduced_motion="no-preference")
    page = viewer.page
    page.get_by_role("button", name="Study tools").click()
    page.get_by_label("Show me the photograph").check()
    page.get_by_role("combobox", name="How", exact=True).select_option("blink")
    page.get_by_role("button", name="Close").click()
    switcher = page.get_by_title("Show the other picture")
    for name in ("Reconstruction", "Photograph"):
        expect(switcher).to_have_text(name)
    shown = {}
    for _ in range(2):
        switcher.click()
        viewer.do()
        shown[switcher.inner_text()] = viewer.pixels()
    viewer.do("v.set({compare: 'wipe', wipeX: 0})")
    assert psnr(viewer.pixels(), shown["Photograph"]) > 60 > psnr(*shown.values())


@pytest.mark.thorough
@pytest.mark.parametrize("tiles", ["packed", "loose"])
def test_outside_the_annotated_parts_the_picture_is_veiled(open_viewer, root, tmp_path, tiles):
    site = tmp_path / "site"
    for name in ("content", "encoded"):
        shutil.copytree(root / name, site / name)
    (site / "content/site.yaml").write_text(
        f"tiles: {tiles}\ndefaults: {{encoding: hsh, photograph_extent: annotations}}\n"
    )
    with hosting(relightsite.build(site)) as home:
        address = f"{home}items/block/#photograph=1&wipeX=0&light=0,-0.7"
        viewer = open_viewer(120, 80, address, before=lambda page: page.add_init_script(FILL))
        shown, (photograph, _) = viewer.pixels(), taken_under(root, viewer.get("v.light"))
    assert psnr(shown[51:61, 16:104], photograph[51:61, 16:104]) >= 33
    assert shown[30:42, 80:].mean() == pytest.approx(0.2 * photograph[30:42, 80:].mean(), rel=0.2)

"""Renderings as layers of an item."""

import re
import shutil

import numpy as np
import pytest
from playwright.sync_api import expect

from relightsite.illumination.rooms import ROOMS
from relightsite.synthetic.renderer import write_surface_maps
from relightsite.verify.host import hosting
from tests.illumination.test_rooms import panorama
from tests.support import bump, picture, psnr, relit, run, snapshot, write


@pytest.fixture
def site(tmp_path):
    write_surface_maps(bump(90, 70), tmp_path / "content/items/tile", ".png")
    write(
        tmp_path / "content", {"site.yaml": "rooms: [window, candle]", "items/tile/item.yaml": ""}
    )
    return tmp_path


def build(site):
    return run("build", site, "--jobs", 1)


def stored(site):
    return sorted(path.name for path in (site / "encoded").iterdir())


def test_each_room_is_a_layer_that_says_it_is_a_rendering_and_a_story_can_show_it(site, new_page):
    write(site / "content", {"stories/a.yaml": "steps: [{object: tile, layer: candle}]"})
    assert "1 imported, 2 rendered" in build(site)
    html = (site / "public/items/tile/index.html").read_text("utf-8")
    labels = re.findall(r'<relight-layer [^>]*label="(.*?)"', html)
    assert labels == ["Window (rendering)", "Candle (rendering)"]
    assert html.count("are renderings, not photographs") == 1
    candle = relit(site / "encoded/tile+room+candle")
    assert candle[25, 35, 0] > candle[50, 60, 0] + 40 and candle[25, 35, 0] > candle[25, 35, 2] + 40
    (still,) = (site / "public/stills").iterdir()
    assert psnr(picture(still), candle) > 32

    page = new_page()
    with hosting(site / "public") as home:
        page.goto(f"{home}stories/a/")
        page.locator("relight-viewer:defined").evaluate("v => v.settled()")
    assert any("rooms/candle/plane_0_files" in url for url in page.requested) and page.faults == []


@pytest.mark.parametrize("key, value", [("room", "candle"), ("mode", "normals")])
def test_a_step_cannot_ask_of_one_what_it_would_not_show(site, key, value):
    story = "steps:\n- object: tile\n  layer: window\n  "
    write(site / "content", {"stories/a.yaml": f"{story}{key}: {value}"})
    said = run("check", site, status=1)
    assert "a.yaml:4" in said and f'Remove either "{key}" or "layer"' in said
    write(site / "content", {"stories/a.yaml": f"{story}mode: unsharp"})
    run("check", site)


def test_they_follow_the_rooms_and_need_only_the_stored_maps(site):
    build(site)
    assert "rendered" not in build(site)
    for path in (site / "content/items/tile").glob("*.png"):
        path.unlink()
    write(
        site / "content",
        {"site.yaml": "rooms: [Hall.hdr, candle]\nwords: {viewer.room.hall: Aula}"},
    )
    pictures = []
    for room in ("window", "gallery"):
        panorama(site / "content/media/Hall.hdr", ROOMS[room]())
        said = build(site)
        assert "1 rendered" in said and "Warning" not in said
        pictures.append(relit(site / "encoded/tile+room+hall"))
    assert stored(site) == ["tile", "tile+room+candle", "tile+room+hall"]
    assert "Aula (rendering)" in (site / "public/items/tile/index.html").read_text("utf-8")
    assert psnr(*pictures) < 30 and not (site / "public/items/tile/rooms/window").exists()


def test_new_maps_or_a_lost_tile_are_rendered_again_and_a_folder_with_other_files_stays(site):
    build(site)
    before = snapshot(site / "encoded")
    (site / "encoded/tile+room+window/plane_0_files/7/0_0.jpg").unlink()
    assert "1 rendered" in build(site) and snapshot(site / "encoded") == before
    write(site / "content", {"items/tile/item.yaml": "rotate: 90"})
    assert "1 imported, 2 rendered" in build(site)
    assert np.shape(relit(site / "encoded/tile+room+window")) == (90, 70, 3)
    write(site, {"content/site.yaml": "rooms: []", "encoded/tile+room+window/mine.txt": ""})
    build(site)
    assert stored(site) == ["tile", "tile+room+window"]


def test_a_capture_has_them_only_with_a_layer_of_maps(site, built_site):
    shutil.copytree(built_site / "content/items/bump", site / "content/items/bump")
    story = "steps:\n- object: bump\n  layer: window"
    write(site / "content", {"stories/a.yaml": story, "items/bump/item.yaml": "encoding: ptm"})
    assert 'Write "room: window" instead' in run("check", site, status=1)
    write(site / "content", {"items/bump/item.yaml": "encoding: ptm\nlayers: [{encoding: brdf}]"})
    assert "4 rendered" in build(site)
    assert "bump+brdf+room+window" in stored(site)
    page = (site / "public/items/bump/index.html").read_text()
    assert "Relightable (rendering)" in page and "no cast shadows" in page and "BRDF" not in page


@pytest.mark.thorough
def test_the_preview_renders_them_too_and_copies_a_step_that_shows_one(site, serve, new_page):
    page = new_page()
    page.goto(f"{serve(site)}items/tile/")
    expect(page.locator("relight-layer")).to_have_count(2)
    page.locator("relight-viewer:defined").evaluate(
        """async v => { await v.settled();
        v.set({ room: "candle", mode: "grey", layer: 1 }); await v.settled() }"""
    )
    page.get_by_label("Copy as").select_option(label="Story step")
    step = page.locator(".copier pre").inner_text()
    assert "layer: window" in step and "room:" not in step and "mode:" not in step
    assert "rendered" not in build(site)

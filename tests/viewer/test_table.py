"""The light table. The disc is 16 mm across in a frame of 20; the block is 60 × 40 mm."""

import numpy as np
import pytest
from playwright.sync_api import expect
from pytest import approx

from tests.support import psnr
from tests.viewer.test_input import drag, touch
from tests.viewer.test_tools import middle


@pytest.fixture
def open_table(open_study):
    return lambda pieces, **options: open_study(f"table/#pieces={pieces}", 720, 480, **options)


def places(table):
    pieces = (part.split(",") for part in table.get("v.pieces").split(";"))
    return {name: [float(value) for value in place] for name, *place in pieces}


def test_objects_lie_at_their_true_sizes_without_their_grounds(open_table, renderer):
    # Ten pixels of the screen to a millimetre.
    table = open_table("block,0,0,0", browser=renderer)
    alone = table.pixels().astype(int)
    assert (alone.max(2) > 20).any(0).sum() == approx(600, abs=2)
    table.do("v.pieces = 'block,0,0,0;disc,-18,0,0'")
    changed = abs(table.pixels() - alone).max(2) > 2
    assert changed.any(0).sum() == approx(160, abs=6)
    assert not changed[145:175, 85:115].any()
    assert table.get("v.shadowRoot.querySelector('.scale').textContent") == "10 mm"
    assert table.page.faults == []


@pytest.mark.parametrize("turns", ["0", "130", "90&view=0.5,0.5,1,45"])
def test_one_light_falls_alike_however_an_object_is_turned(open_table, turns):
    table = open_table(f"disc,0,0,{turns}")
    table.do("v.setLight(0, -0.75)")
    grey, angles = table.pixels().mean(2), np.radians(np.arange(0, 360, 5))
    # A ring of 4 mm, within the dome. The scale depends on how the frame is turned.
    radius = (
        4
        * table.page.locator(".scale").bounding_box()["width"]
        / float(table.page.inner_text(".scale")[:-3])
    )
    ring = grey[
        (240 - radius * np.sin(angles)).astype(int), (360 + radius * np.cos(angles)).astype(int)
    ]
    assert np.degrees(np.arctan2(ring @ np.sin(angles), ring @ np.cos(angles))) == approx(
        -90, abs=8
    )


def test_a_drag_takes_the_object_under_it_and_the_link_keeps_the_result(open_table):
    table = open_table("block,0,0,0;disc,-18,0,0")
    drag(table.page, (180, 240), (230, 270))
    table.do()
    assert places(table) == {"block": [0, 0, 0], "disc": approx([-13, 3, 0])}
    x, y = middle(table.page.get_by_label("Move Disc", exact=True))
    drag(table.page, middle(table.page.get_by_label("Turn Disc")), (x + 80, y))
    # This is within the disc's frame, but on its background.
    drag(table.page, (140, 180), (140, 160))
    table.do()
    assert places(table) == {"disc": approx([-13, 3, 90], abs=0.5), "block": approx([0, -2, 0])}
    table.page.wait_for_url("**/#pieces=disc*block,0,-2*")
    assert psnr(open_table(table.page.url.partition("pieces=")[2]).pixels(), table.pixels()) > 45


def test_moving_an_object_shades_nothing_anew(open_table):
    table = open_table("block,0,0,0;disc,-18,0,0")
    before = table.get("v.stats.shadedPixels")
    drag(table.page, (180, 240), (230, 270))
    table.do()
    assert table.get("v.stats.shadedPixels") == before


def test_two_fingers_turn_an_object(open_table):
    table = open_table("block,0,0,0", has_touch=True)
    touch(table.page, ((280, 240), (360, 160)), ((440, 240), (360, 320)))
    assert places(table)["block"] == approx([0, 0, 90], abs=2)


def test_objects_are_added_moved_turned_and_removed_by_keyboard(open_study):
    table = open_study("table/", 720, 480)
    page = table.page
    expect(page.get_by_text("Add an object to begin")).to_be_visible()
    widths = page.locator(".tray img").evaluate_all(
        "all => Promise.all(all.map(async (i) => (await i.decode(), i.naturalWidth)))"
    )
    assert widths == [120, 200]
    page.get_by_role("button", name="Block").press("Enter")
    table.do()
    for _ in ("opens the tray", "takes its first object"):
        page.keyboard.press("Enter")
    table.do()
    assert places(table) == {"block": [0, 0, 0], "disc": [40, 0, 0]}
    page.get_by_label("Move Block", exact=True).focus()
    expect(page.get_by_label("Turn Block")).to_be_visible()
    for key in ("ArrowDown", "Tab", "ArrowRight", "ArrowRight", "Shift+ArrowLeft"):
        page.keyboard.press(key)
        table.do()
    assert places(table)["block"] == approx([0, 10 / 7.5, 9.5], abs=0.01)
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    assert list(places(table)) == ["disc"] and page.faults == []


def test_unknown_and_repeated_names_in_a_link_are_passed_over(open_table):
    assert places(open_table("<b>,1,2;disc,1e999,x;disc,5,5;")) == {"disc": [0, 0, 0]}


def test_neither_a_reset_nor_a_swipe_that_scrolls_disturbs_the_arrangement(open_table):
    table = open_table("block,0,0,0;disc,-18,0,30&mode=grey", has_touch=True)
    before = places(table)
    table.page.evaluate("document.body.style.height = '300vh'")
    touch(table.page, ((500, 300), (500, 150)))
    table.page.wait_for_function("scrollY > 50")
    table.page.get_by_role("button", name="Study tools").click()
    table.page.get_by_role("button", name="Reset").click()
    table.do()
    assert table.get("v.settings.mode") == "colour"
    assert places(table) == {name: approx(place, abs=1e-3) for name, place in before.items()}
    table.page.wait_for_url(lambda url: "pieces=disc" in url and "mode" not in url)

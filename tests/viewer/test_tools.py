"""Measuring, annotations, links, snapshots and the study panel."""

import re

import numpy as np
import pytest
from playwright.sync_api import expect
from pytest import approx

from relightsite.store.heights import estimated_heights
from tests.support import picture, psnr, wait_for
from tests.viewer.test_input import HOME, drag, touch


def middle(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def test_the_scale_bar_and_the_ruler_measure_in_millimetres(open_study):
    # Twenty pixels of the screen to a millimetre.
    viewer = open_study(width=600, height=400, has_touch=True)
    page, bar = viewer.page, viewer.page.locator(".scale")
    assert (bar.inner_text(), bar.bounding_box()["width"]) == ("5 mm", approx(100))
    viewer.do("v.set({ruler: true, notes: false})")
    first, second = (page.get_by_label(f"Move end {number}") for number in (1, 2))
    drag(page, middle(first), (200, 100))
    touch(page, (middle(second), (260, 180)))
    expect(page.locator(".reading")).to_have_text("5 mm")
    second.focus()
    for _ in range(8):
        page.keyboard.press("ArrowUp")
    expect(page.locator(".reading")).to_have_text("3 mm")
    viewer.do("v.setView({zoom: 2, rotation: 30})")
    assert (page.inner_text(".reading"), bar.inner_text()) == ("3 mm", "2 mm")


def test_without_a_pixel_size_there_is_no_scale(open_viewer):
    page = open_viewer(300, 300).page
    page.get_by_role("button", name="Study tools").click()
    assert not page.locator(".scale").is_visible() and not page.get_by_label("Ruler").is_visible()


def test_a_note_brings_its_text_light_and_region(open_study):
    viewer = open_study(width=600, height=400, reduced_motion="no-preference")
    page = viewer.page
    assert middle(page.get_by_label("3. Wedge")) == approx((340, 240), abs=1)
    page.get_by_label("1. <Summit>").click()
    viewer.do()
    assert page.locator(".card strong").all_inner_texts() == ["<Summit>", "top"]
    assert viewer.get("v.light") == {"x": 0.7, "y": 0}
    page.get_by_label("Next note").click()
    viewer.do()
    assert viewer.get("v.view") == approx({"x": 0.25, "y": 0.125, "zoom": 2, "rotation": 90})
    outline = page.locator("path.rim:not(.under)").evaluate(
        "p => [p.getBBox().width, p.getBBox().height]"
    )
    # The card has taken its room from the picture.
    height = page.locator(".picture").bounding_box()["height"]
    assert 300 < height < 400 and outline == approx([0.2 * height, 0.4 * height], abs=1)
    page.keyboard.press("Escape")
    expect(page.locator(".card")).to_be_hidden()


def test_the_pages_own_list_opens_a_note_at_once_for_reduced_motion(open_viewer, study):
    viewer = open_viewer(1000, 600, f"{study[0]}items/disc/", reduced_motion="reduce")
    viewer.get(
        "{ window.seen = new Set(); v.addEventListener('frame', () => seen.add(v.light.x)) }"
    )
    viewer.page.get_by_role("link", name="<Summit>").click()
    expect(viewer.page.locator(".card")).to_be_visible()
    viewer.do()
    assert viewer.page.evaluate("[...seen].filter((x) => x > -0.5)") == [0.7]
    viewer.page.keyboard.press("Escape")
    expect(viewer.page.locator(".card")).to_be_hidden()


def test_the_address_follows_the_viewer_and_restores_it(open_study):
    viewer = open_study()
    viewer.do(
        """v.setView({x: 0.4, zoom: 2, rotation: 30});
        v.setLights([{x: 0.25, y: -0.5}, {x: 0, y: 0.5, colour: "#ff0000", intensity: 0.5}]);
        v.set({mode: "gain", contrast: 1.25, compare: "lens", otherLayer: 1, ruler: true});
        await v.settled(); v.setView({zoom: 3})"""
    )
    viewer.page.wait_for_url("**/#view=0.4,0.5,3,*")
    again = open_study("items/disc/#" + viewer.page.url.partition("#")[2])
    assert again.get("[v.view, v.lights, v.settings]") == viewer.get(
        "[v.view, v.lights, v.settings]"
    )
    assert again.page.inner_text(".reading") == viewer.page.inner_text(".reading") == "3.5 mm"
    assert psnr(again.pixels(), viewer.pixels()) > 60


@pytest.mark.parametrize(
    "fragment",
    ["view=NaN,1e999&light=;;x&mode=<img>&layer=77&note=9&gamma=1e9&__proto__=1", "main", "%E0%A4"],
)
def test_a_spoilt_link_still_shows_the_object(open_study, fragment):
    viewer = open_study(f"items/disc/#{fragment}")
    assert viewer.get("[v.view, v.settings.mode]") == [HOME, "colour"]
    assert viewer.pixels()[100, 100].min() > 60 and viewer.page.faults == []


def test_the_saved_picture_is_the_view_with_its_scale_bar(open_study):
    shown = open_study(width=500, height=400).pixels()
    # Beside the panel, the picture has that size again.
    viewer = open_study(width=820, height=400)
    viewer.page.get_by_role("button", name="Study tools").click()
    with viewer.page.expect_download() as download:
        viewer.page.get_by_role("button", name="Save picture").click()
    saved = picture(download.value.path())
    assert download.value.suggested_filename == "disc.png"
    assert (saved[:340] == shown[:340]).all()
    assert (saved[382].min(1) == 255).sum() == 100


def test_the_panel_works_by_keyboard_and_all_of_it_has_labels(open_study):
    viewer = open_study(width=700, height=600)
    page = viewer.page
    assert not page.get_by_label("Show", exact=True).is_visible()
    page.get_by_role("button", name="Study tools").focus()
    light = viewer.get("v.light")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Show", exact=True)).to_be_focused()
    page.keyboard.press("ArrowDown")
    expect(page.get_by_label("Strength")).to_be_visible()
    for key in ("Tab", "End", "Tab", "Tab", "Space", *["Tab"] * 3, "Enter", *["Tab"] * 3, "Enter"):
        page.keyboard.press(key)
    settings = viewer.get("v.settings")
    assert (settings["mode"], settings["strength"], settings["ruler"]) == ("specular", 1, True)
    assert viewer.get("v.lights.map(({x, y}) => ({x, y}))") == [
        light,
        {"x": -light["x"], "y": -light["y"]},
    ]

    page.get_by_text("Compare", exact=True).click()
    page.get_by_role("combobox", name="How", exact=True).select_option("lens")
    expect(page.get_by_label("Move the lens")).to_be_visible()
    assert viewer.get("[v.settings.compare, v.settings.otherMode]") == ["lens", "colour"]
    unnamed = "(button|combobox|slider|checkbox|radio|textbox|application)( \\[.*)?:?$"
    assert not [
        line
        for line in viewer.element.aria_snapshot().splitlines()
        if re.match(rf"\s*- {unnamed}", line)
    ]
    page.get_by_role("button", name="Reset").click()
    page.keyboard.press("Escape")
    expect(page.get_by_role("button", name="Study tools")).to_be_focused()
    assert viewer.get("[v.settings.mode, v.lights.length]") == ["colour", 1]


def test_the_lens_follows_its_handle(open_study):
    viewer = open_study("items/disc/#compare=lens&otherLayer=1&notes=0", 500, 400)
    x, y = middle(viewer.page.get_by_label("Move the lens"))
    drag(viewer.page, (x, y), (x - 100, y - 40))
    assert viewer.get("[v.settings.lensX, v.settings.lensY]") == approx([0.3, 0.4], abs=0.005)


def test_the_ruler_shows_an_estimated_profile_that_agrees_with_the_height_map(open_study, study):
    viewer = open_study(width=600, height=400)
    page = viewer.page
    viewer.do("v.set({ruler: true, notes: false})")
    for number, x in ((1, 150), (2, 450)):
        drag(page, middle(page.get_by_label(f"Move end {number}")), (x, 200))
    heights = estimated_heights(study[1], 200)
    expected = np.ptp(heights[100, 25:175]) / 10
    caption = page.locator(".profile span")

    def millimetres():
        return float(re.fullmatch(r"Estimated height: ([\d.]+) mm", caption.inner_text())[1])

    expect(page.locator(".reading")).to_have_text("15 mm")
    wait_for(lambda: caption.is_visible() and millimetres() == approx(expected, rel=0.12))
    viewer.do("v.set({ruler: false})")
    assert not caption.is_visible() and page.faults == []


def test_the_light_sphere_shows_where_no_light_was(open_study):
    viewer = open_study(width=600, height=400)
    sphere = viewer.page.locator(".sphere")
    assert "not photographed" in sphere.get_attribute("title")
    row = (
        "c => [...c.getContext('2d').getImageData(14, 64, 32, 1).data].filter((_, n) => n % 4 == 0)"
    )
    covered = np.abs(np.diff(sphere.evaluate(row)))

    def only_on_the_right(route):
        info = route.fetch().json()
        route.fulfill(json=info | {"lights": [each for each in info["lights"] if each[0] > 0.3]})

    viewer.page.route("**/info.json*", only_on_the_right)
    viewer.page.reload()
    viewer.do()
    hatched = np.abs(np.diff(sphere.evaluate(row)))
    assert (hatched > 30).sum() >= 6 and (covered > 30).sum() <= 2

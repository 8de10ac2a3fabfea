"""Transcribed lines, an annotation's mode, and the search for the best light."""

import numpy as np
import pytest
from playwright.sync_api import expect

from relightsite.core.arrays import LUMA
from relightsite.store.reader import Encoded
from tests.support import thorough


def test_choosing_a_line_or_its_place_shows_the_other(open_viewer, study):
    viewer = open_viewer(1280, 800, f"{study[0]}items/block/")
    page, lines = viewer.page, viewer.page.locator(".transcription a")
    assert page.get_by_role("button", name="Line 1").count() == 0
    viewer.do("v.set({mode: 'gain', ruler: true})")
    lines.nth(1).click()
    expect(lines.nth(1)).to_have_attribute("aria-current", "true")
    viewer.do()
    assert viewer.get("[v.light, v.view.y]") == [{"x": 0, "y": -0.7}, pytest.approx(0.7)]
    assert viewer.get("[v.settings.mode, v.settings.ruler]") == ["gain", True]
    expect(page.locator(".card")).to_have_text("Line r 2<b>אור</b>")

    viewer.do("v.setView({x: 0.5, y: 0.5, zoom: 1})")
    box = page.locator(".picture").bounding_box()
    page.mouse.click(box["x"] + box["width"] * 0.7, box["y"] + box["height"] / 2 - box["width"] / 5)
    expect(lines.first).to_have_attribute("aria-current", "true")
    viewer.do()
    assert viewer.get("v.light") == {"x": 0.7, "y": 0} and not lines.nth(1).get_attribute(
        "aria-current"
    )
    styles = page.locator(".transcription .reading, .card p[lang]").evaluate_all(
        "all => all.map((each) => [each.lang, getComputedStyle(each).direction])"
    )
    assert styles == [["he", "rtl"]] * 3 and page.faults == []


def test_a_line_is_found_without_its_brackets(new_page, study):
    page = new_page()
    page.goto(f"{study[0]}items/?q=עולם peace bאור")
    expect(page.locator(".cards h2")).to_have_text(["Block"])


def test_an_annotations_mode_lasts_until_the_next_one(open_study):
    viewer = open_study("items/block/#mode=gain&note=1", 400, 300)
    assert viewer.get("v.settings.mode") == "grey"
    viewer.page.get_by_label("Next note").click()
    assert viewer.get("v.settings.mode") == "gain"


@pytest.mark.parametrize("rotation", [thorough(0), 90])
def test_the_best_light_gives_the_open_line_most_contrast(open_study, study, rotation):
    viewer = open_study(f"items/block/#line=2&view=0.5,0.5,1,{rotation}&light=0,0", 900, 500)
    viewer.page.get_by_role("button", name="Study tools").click()
    viewer.page.get_by_role("button", name="Best light here").click()
    viewer.page.wait_for_function("document.querySelector('relight-viewer').light.x !== 0")
    encoded = Encoded.open(study[1].folder.with_name("block"))
    lights, part = np.array(encoded.info.lights, np.float32), encoded.planes()[48:64, 12:108]
    greys = np.stack([encoded.relight(part, light) @ LUMA for light in lights])
    contrasts = np.hypot(np.diff(greys, axis=1)[..., :-1], np.diff(greys, axis=2)[:, :-1]).mean(
        (1, 2)
    )
    best = complex(*lights[contrasts.argmax(), :2]) / 1j ** (rotation // 90)
    assert viewer.get("v.light") == pytest.approx({"x": best.real, "y": best.imag}, abs=1e-3)

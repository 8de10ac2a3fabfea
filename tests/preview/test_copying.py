"""What the preview copies can be pasted as it is, and gives back what was seen."""

import json

import numpy as np
import pytest
from playwright.sync_api import expect

import relightsite
from relightsite.store.info import read_info
from relightsite.verify.host import hosting
from tests.capture.spheres import CIRCLE, LIGHTS, degrees, write_sphere_capture
from tests.support import write

STATE = (
    "async v => { await v.settled(); return { ...v.view, ...{ lx: v.light.x, ly: v.light.y } } }"
)


@pytest.fixture
def page(new_page):
    return new_page(
        1300, 700, permissions=["clipboard-read", "clipboard-write"], reduced_motion="reduce"
    )


def copied(page, tool=None):
    if tool:
        page.get_by_label("Copy as").select_option(label=tool)
    page.locator(".copier button").first.click()
    page.get_by_role("button", name="Copied").wait_for()
    return page.evaluate("navigator.clipboard.readText()")


def drag_handles(page, size, *places):
    """To places given in the picture's pixels. The view shows the whole of it, upright."""
    box = page.locator(".picture").bounding_box()
    scale = min(box["width"] / size[0], box["height"] / size[1])
    for number, (x, y) in enumerate(places, 1):
        page.get_by_label(f"Move handle {number}").hover()
        page.mouse.down()
        page.mouse.move(
            box["x"] + box["width"] / 2 + (x - size[0] / 2) * scale,
            box["y"] + box["height"] / 2 + (y - size[1] / 2) * scale,
        )
        page.mouse.up()


@pytest.mark.parametrize("rotation", [0, 30])
@pytest.mark.thorough
def test_a_step_a_block_and_an_annotation_show_the_view_again(serve, site, item, page, rotation):
    page.goto(f"{serve(site)}items/bump/#view=0.4,0.55,3,{rotation}&light=0.5,-0.25&mode=gain")
    seen = page.locator("relight-viewer:defined").evaluate(STATE)
    step, block, note = (
        copied(page, tool) for tool in ("Story step", "Viewer for a page", "Annotation")
    )
    assert "object: bump" in step and "mode: gain" in step
    page.goto("about:blank")
    write(
        site / "content",
        {"stories/a.yaml": f"steps:\n{step}", "pages/a.md": block, "items/bump/item.yaml": note},
    )
    with hosting(relightsite.build(site)) as home:
        for path in ("items/bump/#note=1", "stories/a/", "pages/a/"):
            page.goto(home + path)
            page.wait_for_selector(".frame.usable")
            shown = page.locator("relight-viewer:defined").evaluate(STATE)
            # The other pages' viewers have other shapes.
            zoom = {"zoom": seen["zoom"]} if "note" not in path else {}
            assert shown | zoom == pytest.approx(seen, abs=0.01), path
            assert page.get_by_label("Copy as").count() == 0


@pytest.mark.thorough
def test_a_crop_is_marked_on_the_picture_and_then_on_the_whole_frame(serve, site, item, page):
    page.goto(f"{serve(site)}items/bump/")
    page.locator("relight-viewer:defined").evaluate(STATE)
    page.get_by_label("Copy as").select_option(label="Crop")
    drag_handles(page, (97, 75), (10, 20), (50, 50))
    (item / "item.yaml").write_text(f"encoding: ptm\n{copied(page)}")
    expect(page.locator(".method")).to_contain_text("40 × 30 pixels")
    page.wait_for_selector(".frame.usable")
    page.get_by_label("Copy as").select_option(label="Crop")
    page.wait_for_url("**/_preview/frame?*")
    page.get_by_label("Turn").fill("90")
    assert copied(page).startswith("rotate: 90\ncrop: [")


@pytest.mark.thorough
def test_a_capture_with_no_light_file_is_lit_by_marking_its_sphere(serve, tmp_path, page):
    item = tmp_path / "content/items/a"
    size = write_sphere_capture(item)
    (item / "item.yaml").write_text("encoding: ptm\n")
    address = serve(tmp_path)
    page.goto(f"{address}items/a/")
    expect(page.get_by_role("alert")).to_contain_text("no .lp file")
    page.get_by_role("link", name="Mark a reflective sphere").click()
    expect(page.locator(".copier p")).to_contain_text("This sphere was found for you")
    offered = json.loads(copied(page).partition(":")[2])
    np.testing.assert_allclose(np.multiply(offered, (*size, size[0])), CIRCLE, atol=1)
    x, y, radius = CIRCLE
    drag_handles(page, size, (x, y), (x, y + radius))
    (item / "item.yaml").write_text(f"encoding: ptm\n{copied(page)}")
    page.goto(f"{address}items/a/")
    expect(page.locator("relight-viewer:defined")).to_be_visible()
    assert degrees(np.array(read_info(tmp_path / "encoded/a").lights), LIGHTS).max() < 2


def test_a_table_is_copied_as_a_block(serve, site, page):
    page.goto(f"{serve(site)}table/#pieces=bump,1,2,30&light=0.5,0&room=candle")
    page.locator("relight-table:defined").evaluate(STATE)
    block = copied(page, "Table for a page")
    assert block == "```table\npieces: bump,1,2,30\nlight: [0.5, 0]\nroom: candle\ncaption:\n```\n"

"""Adding objects, and looking at their captures."""

import os
import socket
import tracemalloc

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

import relightsite
from relightsite.editor.files.yaml_writing import data_of
from relightsite.store.info import read_info
from tests.editor.pointing import draw, drop, follow, press, viewer_of
from tests.support import picture, snapshot, wait_for, write

SIZE = 97, 75


def keys_of(site):
    path = site / "content/items/bump/item.yaml"
    return data_of(path.read_text()) if path.exists() else {}


def test_an_interrupted_upload_leaves_no_half_object(quick_site, edit):
    client, before = edit(quick_site), snapshot(quick_site / "content")
    address = client.announce({"a.jpg": b"whole", "b.jpg": b"x" * 1000})
    client.send("PUT", f"{address}?name=a.jpg", b"whole")
    host = client.origin.removeprefix("http://")
    with socket.create_connection(("127.0.0.1", int(host.partition(":")[2]))) as connection:
        headers = f"Host: {host}\r\nOrigin: {client.origin}\r\nCookie: {client.cookie}"
        request = (
            f"PUT {address}?name=b.jpg HTTP/1.1\r\n{headers}\r\nContent-Length: 1000\r\n\r\nxx"
        )
        connection.sendall(request.encode())
        wait_for(lambda: list(quick_site.glob(".relightsite/uploads/*/b.jpg")))
    assert "b.jpg: This file did not" in client.post(f"{address}/finish", 400, name="A")["message"]
    assert snapshot(quick_site / "content") == before
    assert not list(quick_site.glob(".relightsite/uploads/*"))
    assert "Make room" in client.post("/uploads", 400, sizes={"a": 10**18})["message"]

    write(left := quick_site / ".relightsite/uploads/earlier", {"a.jpg": "half"})
    for path in (left / "a.jpg", left):
        os.utime(path, (0, 0))
    client.announce({"a": b""})
    assert not left.exists()


@pytest.mark.thorough
def test_an_upload_is_streamed_and_takes_no_other_objects_name(quick_site, edit):
    client, chunk = edit(quick_site), b"x" * 2**20
    address = f"/uploads/{client.post('/uploads', sizes={'notes.bin': 100 * 2**20})['id']}"
    tracemalloc.start()
    client.send("PUT", f"{address}?name=notes.bin", (chunk for _ in range(100)))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 30 * 2**20
    assert client.post(f"{address}/finish", name="BUMP")["go"] == "/objects/bump-no-2/capture"
    assert (quick_site / "content/items/BUMP no 2/notes.bin").stat().st_size == 100 * 2**20
    assert "has this name" in client.upload({"lights.lp": b"0"}, 400, item="bump")["message"]
    client.post("/undo")
    assert [path.name for path in (quick_site / "content/items").iterdir()] == ["bump"]
    assert list(quick_site.glob("bin/*/content/items/*/notes.bin"))


@pytest.mark.thorough
def test_dropped_files_become_objects_and_the_page_says_what_they_are(
    quick_site, open_editor, tmp_path
):
    ptm = relightsite.export(quick_site / "encoded/bump", tmp_path / "Old seal.ptm", "ptm")
    page = open_editor(quick_site)
    drop(page, ptm)
    expect(page.get_by_text("A finished relightable picture: Old seal.ptm")).to_be_visible()
    viewer_of(page)
    follow(page, "Objects")
    page.get_by_label("Choose a folder").set_input_files(quick_site / "content/items/bump")
    expect(page.get_by_text("16 photographs, with a light file.")).to_be_visible()
    expect(page.locator(".light")).to_have_count(16)
    assert page.faults == []


@pytest.mark.thorough
def test_a_suspect_photograph_is_marked_and_left_out_by_a_click(quick_site, open_editor):
    paths = sorted((quick_site / "content/items/bump").glob("*.jpg"))
    Image.fromarray(np.ascontiguousarray(255 - picture(paths[5])[::-1])).save(paths[5])
    relightsite.build(quick_site)
    page = open_editor(quick_site, "/objects/bump/capture")
    expect(page.locator("li.suspect")).to_contain_text(paths[5].name)
    expect(page.locator(".light.suspect")).to_have_count(1)
    press(page, "Leave it out")
    wait_for(lambda: len(read_info(quick_site / "encoded/bump").lights) == 15)
    for path, left_out in [(paths[1], [1, 5]), (paths[5], [1])]:
        page.get_by_role("button", name=f"Leave out {path.name}").click()
        expect(page.locator(".light.excluded")).to_have_count(len(left_out))
        assert keys_of(quick_site) == {"exclude": [paths[each].name for each in left_out]}
    assert page.faults == []


@pytest.mark.thorough
def test_scale_grey_patch_and_a_turned_crop_are_set_by_pointing(quick_site, open_editor):
    page = open_editor(quick_site, "/objects/bump/capture")

    def use(name, key):
        press(page, name)
        expect(page.locator("#tool")).to_be_hidden()
        return np.array(keys_of(quick_site)[key], float)

    follow(page, "Scale")
    page.get_by_label("The line's length").fill("9,7")
    press(page, "Use this scale")
    expect(page.get_by_role("dialog")).to_contain_text("Nothing has been marked")
    press(page, "Close")
    draw(page, (0.25, 0.5), (0.75, 0.5), SIZE)
    assert use("Use this scale", "pixel_size") == pytest.approx(0.2, rel=0.01)
    follow(page, "Grey patch")
    draw(page, (0.55, 0.6), (0.45, 0.4), SIZE)
    for _ in range(2):
        page.get_by_role("button", name="Handle 1").press("ArrowRight")
    left, top, width, height = use("Use this patch", "grey_patch")
    assert (left, top, height) == pytest.approx((0.45, 0.4, 0.2), abs=0.005) and width > 0.115

    follow(page, "Crop and turn")
    draw(page, (0.1, 0.2), (0.6, 0.9), SIZE)
    press(page, "A quarter turn")
    crop = use("Use this crop", "crop")
    assert crop == pytest.approx([0.1, 0.1, 0.7, 0.5], abs=0.01)
    assert keys_of(quick_site)["rotate"] == "90"
    page.get_by_role("link", name="Crop and turn").click()
    page.get_by_role("button", name="Handle 1").wait_for()
    assert use("Use this crop", "crop") == pytest.approx(crop, abs=1 / SIZE[1])
    page.get_by_role("link", name="Crop and turn").click()
    page.locator("#tool").get_by_role("button", name="Remove").click()
    wait_for(lambda: keys_of(quick_site).keys() == {"pixel_size", "grey_patch"})
    assert page.faults == []

import http.client
import json
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.support import run, snapshot, wait_for, write

STATE = "async v => { await v.settled(); return [v.view, v.light, v.settings.mode, scrollY] }"


def fetch(address, path, **headers):
    connection = http.client.HTTPConnection(urlsplit(address).netloc)
    connection.request("GET", path, headers=headers)
    with connection.getresponse() as reply:
        return reply.status, reply.read()


def status(address):
    return json.loads(fetch(address, "/_preview/status")[1])


@pytest.mark.thorough
def test_the_page_follows_an_edit_a_mistake_and_its_fix_and_keeps_its_place(
    serve, site, item, new_page
):
    text = "description: " + "Many words. " * 300 + "\n"
    (item / "item.yaml").write_text(text)
    before = snapshot(site / "public"), snapshot(site / "encoded")
    page = new_page(600, 500)
    page.goto(f"{serve(site)}items/bump/")
    viewer = page.locator("relight-viewer:defined")
    viewer.evaluate("""async v => { await v.settled(); scrollTo(0, 150); v.set({ mode: "grey" });
      v.setLight(0.5, -0.25); v.setView({ x: 0.25, zoom: 2 }) }""")
    state = viewer.evaluate(STATE)
    assert page.faults == []

    # As an editor saves: a temporary file, and a rename.
    (item / ".item.yaml.swp").write_text("{")
    (item / "item.yaml.tmp").write_text(f"{text}title: First\n")
    (item / "item.yaml.tmp").replace(item / "item.yaml")
    expect(page.locator("h1")).to_have_text("First")
    page.wait_for_load_state()
    assert viewer.evaluate(STATE) == state
    (item / "item.yaml").write_text(f"{text}titel: Second\n")
    expect(page.get_by_role("alert")).to_contain_text('item.yaml:2: unknown key "titel"')
    (item / "item.yaml").write_text(f"{text}title: First\n")
    expect(page.get_by_role("alert")).to_have_count(0)
    assert (snapshot(site / "public"), snapshot(site / "encoded")) == before


@pytest.mark.thorough
def test_a_story_stays_at_its_step_and_shows_an_edit_to_its_light(serve, site, new_page):
    story = "draft: yes\nsteps:\n- {object: bump, text: One}\n"
    story += "- {light: [%s, 0], text: %s}\n- {text: Three}"
    write(site / "content", {"stories/a.yaml": story % (0.5, "Two")})
    page = new_page(600, 600)
    page.goto(f"{serve(site)}stories/a/#step-2")
    viewer = page.locator("relight-viewer:defined")
    assert page.inner_text(".draft") == "DRAFT" and viewer.evaluate(STATE)[1]["x"] == 0.5
    viewer.evaluate("v => v.setLight(0.25, 0)")
    for light, text, shown in [(0.5, "Words", 0.25), (-0.5, "Light", -0.5)]:
        write(site / "content", {"stories/a.yaml": story % (light, text)})
        expect(page.locator(".step[aria-current] .prose")).to_have_text(text)
        page.wait_for_load_state()
        assert viewer.evaluate(STATE)[1]["x"] == shown


@pytest.mark.thorough
def test_text_edits_do_not_wait_for_a_fit_whose_picture_then_fills_in(
    serve, site, item, new_page, hold_fit
):
    shutil.rmtree(site / "encoded")
    (item / "item.yaml").write_text("encoding: hsh\n")
    held = hold_fit("bump")
    page = new_page()
    page.goto(f"{serve(site)}items/bump/")
    held()
    expect(page.locator(".pending")).to_contain_text("Writing tiles")
    (item / "item.yaml").write_text("encoding: hsh\ntitle: Meanwhile\n")
    expect(page.locator("h1")).to_have_text("Meanwhile")
    expect(page.locator(".pending progress")).to_be_visible()
    # Other settings stop the fit that is under way.
    (item / "item.yaml").write_text("encoding: ptm\n")
    expect(page.locator("relight-viewer:defined")).to_be_visible()
    page.wait_for_selector(".frame.usable")
    assert json.loads((site / "encoded/bump/info.json").read_text())["encoding"] == "ptm"
    assert "0 fitted" in run("build", site)
    assert [path.name for path in (site / "encoded").iterdir()] == ["bump"]


# A preview whose fits go by a clock that the test drives: a second for each byte of a file.
ON_A_CLOCK = """
import os, types
from relightsite import cli
from relightsite.preview import fitter
fitter.time = types.SimpleNamespace(monotonic=lambda: os.path.getsize({!r}))
cli.main()
"""


@pytest.mark.thorough
def test_folders_are_copied_in_renamed_linked_and_deleted(serve, site, item, tmp_path):
    (clock := tmp_path / "clock").touch()
    address = serve(site, ("-c", ON_A_CLOCK.format(str(clock))))
    copy = item.with_name("copy")

    def is_published(name):
        with clock.open("a") as file:
            file.write(".")
        return fetch(address, f"/items/{name}/object/info.json")[0] == 200

    write(copy, {"item.yaml": "encoding: ptm", "lights.lp": (item / "lights.lp").read_text()})
    for path in sorted(item.glob("*.jpg")):
        (copy / path.name).write_bytes(path.read_bytes()[:500])
        wait_for(lambda: "copy" in status(address)["layers"])
        shutil.copy(path, copy)
        assert status(address)["problems"] == []
    assert status(address)["layers"]["copy"]["task"] == "Waiting for its files"
    wait_for(lambda: is_published("copy"))

    tile = (site / "encoded/copy/plane_0_files/7/0_0.jpg").stat().st_ino
    copy.rename(tmp_path / "elsewhere")
    item.with_name("linked").symlink_to(tmp_path / "elsewhere")
    wait_for(lambda: is_published("linked"))
    assert (site / "encoded/linked/plane_0_files/7/0_0.jpg").stat().st_ino == tile
    assert fetch(address, "/items/copy/")[0] == 404
    (tmp_path / "elsewhere/item.yaml").write_text("encoding: ptm\ntitle: Afar")
    wait_for(lambda: b"Afar" in fetch(address, "/items/linked/")[1])
    item.with_name("linked").unlink()
    wait_for(lambda: fetch(address, "/items/linked/")[0] == 404)
    assert status(address)["problems"] == []


def test_a_preview_starts_on_a_faulty_site_and_a_bad_template_is_shown_too(serve, site, item):
    (item / "item.yaml").write_text("title: a: b\n")
    address = serve(site)
    assert fetch(address, "/")[0] == 200 and "item.yaml:1" in status(address)["problems"][0]
    write(
        site / "content", {"items/bump/item.yaml": "", "overrides/templates/home.html": "{{ x }}"}
    )
    wait_for(lambda: "home.html:1" in "".join(status(address)["problems"]))
    assert b"<h1>Bump" in fetch(address, "/items/bump/")[1]


def test_only_the_site_is_served_with_ranges_and_only_under_our_own_name(serve, site):
    write(site, {"encoded/bump/notes.txt": "mine", "content/media/unused.txt": "mine"})
    address = serve(site)
    for path in ("/items/bump/object/poster.jpg", "/assets/site.css"):
        assert fetch(address, path, Range="bytes=2-9") == (206, fetch(address, path)[1][2:10])
    for path in (
        "/../content/site.yaml",
        "/items/bump/object/../../../content/site.yaml",
        "/items/bump/object/%2e%2e/bump/poster.jpg",
        "/items/bump/object/notes.txt",
        "/media/unused.txt",
        "/_preview/frames/../../encoded/bump/info.json",
        "/items/none/",
    ):
        assert fetch(address, path)[0] == 404, path
    assert fetch(address, "/items/bump")[0] == 307
    for host in ("example.org", "127.0.0.1.example.org", "localhost.example.org:80", "["):
        assert fetch(address, "/", Host=host)[0] == 400
    assert fetch(address, "/", Host="localhost:1")[0] == 200


def test_a_busy_port_gets_a_remedy(serve, site):
    assert 'add "--port' in run("serve", site, "--port", urlsplit(serve(site)).port, status=1)

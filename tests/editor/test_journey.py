"""From photographs to a public address, by clicks alone, on a computer that has no git."""

import pytest
from playwright.sync_api import expect

from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.store.info import read_info
from tests.capture.spheres import CIRCLE, SIZE, write_sphere_capture
from tests.editor.github import TOKEN
from tests.editor.pointing import drag, draw, drop, follow, press, viewer_of
from tests.support import snapshot, wait_for


@pytest.mark.thorough
def test_a_curator_makes_and_publishes_a_site(
    open_editor, new_page, github, home, kept_secrets, tmp_path, monkeypatch, capfd
):
    write_sphere_capture(capture := tmp_path / "camera/Wax seal")
    photographs, site = snapshot(capture), home / "seals"
    page = open_editor(None)
    monkeypatch.setenv("PATH", "")
    page.get_by_label("The exhibition's name").fill("Seals")
    press(page, "Start the site")
    follow(page, "Site")
    page.get_by_text("More settings").click()
    page.get_by_label("Quality").select_option(label="Quick")
    follow(page, "Objects")

    expect(page.get_by_text("Drop an object's folder here")).to_be_visible()
    drop(page, capture)
    expect(page.get_by_text("20 photographs, whose lights are not known yet.")).to_be_visible()
    follow(page, "Check the sphere")
    viewer_of(page)
    press(page, "Use this sphere")
    expect(page.get_by_text("whose lights come from a sphere")).to_be_visible()
    follow(page, "Crop and turn")
    draw(page, (0.32, 0.1), (0.9, 0.9), SIZE)
    press(page, "Use this crop")
    expect(page.get_by_role("link", name="Crop and turn is set")).to_be_visible()

    follow(page, "Text")
    page.get_by_label("Title").fill("Seal of the <weavers>: no. #3")
    follow(page, "Annotations")
    wait_for(lambda: (site / "encoded/wax-seal").exists())
    wait_for(lambda: read_info(site / "encoded/wax-seal").width < 300)
    expect(page.locator(".status")).to_have_text("Ready")
    drag(page, (0.5, 0.5), (0.2, 0.5), (232, 208))
    press(page, "Add an annotation here")
    expect(page.get_by_label("Title")).to_be_focused()
    page.keyboard.type("The boss")
    press(page, "Draw its box")
    draw(page, (0.1, 0.3), (0.5, 0.7), (232, 208))
    wait_for(lambda: "box: [0.1" in (site / "content/items/Wax seal/item.yaml").read_text())

    follow(page, "Stories")
    page.get_by_label("Title").fill("A closer look")
    press(page, "Start the story")
    viewer_of(page).get_by_role("button", name="Zoom in").click()
    drag(page, (0.5, 0.5), (0.5, 0.2), (232, 208))
    press(page, "Add this view as a step")
    expect(page.locator("#entry-1").get_by_label("Title")).to_be_focused()
    page.keyboard.type("From above")

    follow(page, "Publish")
    page.get_by_label("Token").fill(TOKEN)
    press(page, "Sign in")
    press(page, "See what will change")
    expect(page.locator("#review")).to_contain_text("new public repository, museum/seals")
    expect(page.locator("#review")).to_contain_text("Seal of the <weavers>: no. #3; A closer look")
    assert not (tmp_path / "github").exists()
    press(page, "Publish now")
    address = page.locator(".success a").inner_text()
    assert page.faults == []

    visitor = new_page()
    visitor.goto(address)
    expect(visitor).to_have_title("Seals")
    visitor.goto(f"{address}items/wax-seal/")
    expect(visitor.get_by_role("heading", level=1)).to_have_text("Seal of the <weavers>: no. #3")
    visitor.locator("relight-viewer").evaluate("viewer => viewer.settled()")
    expect(visitor.get_by_role("button", name="1. The boss")).to_be_visible()
    visitor.goto(f"{address}stories/a-closer-look/")
    expect(visitor.locator(".step h2")).to_have_text(["The whole object", "From above"])
    assert visitor.faults == []

    collection = load_collection(site, Problems())
    (item,), (story,) = collection.items, collection.stories
    assert collection.site.repository == "museum/seals"
    fractions = [CIRCLE[0] / SIZE[0], CIRCLE[1] / SIZE[1], CIRCLE[2] / SIZE[0]]
    assert item.values.sphere.circle == pytest.approx(fractions, abs=0.005)
    assert item.values.crop == pytest.approx([0.32, 0.1, 0.58, 0.8], abs=0.005)
    (annotation,) = item.values.annotations
    assert annotation.box == pytest.approx([0.1, 0.3, 0.4, 0.4], abs=0.01)
    assert annotation.light[0] < -0.3 and story.steps[1].light[1] > 0.3
    assert max(story.steps[1].region[2:]) <= 1 and min(story.steps[1].region[2:]) < 0.9

    assert snapshot(capture) == photographs
    assert photographs.items() <= snapshot(item.folder).items()
    assert not [name for name in snapshot(site / "public") if "editor" in name]
    assert list(kept_secrets.values()) == [TOKEN] and TOKEN not in "".join(capfd.readouterr())
    files = (path for path in tmp_path.rglob("*") if path.is_file())
    assert not [path for path in files if TOKEN.encode() in path.read_bytes()]

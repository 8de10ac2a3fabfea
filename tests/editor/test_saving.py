"""Forms write the curator's files, and lose nothing."""

import re
import shutil

import pytest
from playwright.sync_api import expect

from relightsite.editor.files.yaml_writing import data_of
from tests.editor.pointing import follow, press, viewer_of
from tests.support import snapshot, wait_for, write

ITEM, STORY = "content/items/bump/item.yaml", "content/stories/tale.yaml"


def saved(site, name, text):
    wait_for(lambda: (site / name).exists() and (site / name).read_bytes().decode() == text)


def test_a_field_saves_itself_shows_in_the_preview_and_is_undone(quick_site, open_editor):
    text = "# Mine\r\ntitle:   'Bump'  # Short\r\n\r\nDate: 1420\r\n"
    write(quick_site, {ITEM: text})
    page = open_editor(quick_site)
    follow(page, "Bump")
    title = page.get_by_label("Title")
    title.fill("A")
    saved(quick_site, ITEM, text.replace("Bump", "A"))
    title.press_sequentially(" <b>")
    saved(quick_site, ITEM, text.replace("Bump", "A <b>"))
    expect(page.frame_locator("iframe").get_by_role("heading", level=1)).to_have_text("A <b>")
    expect(title).to_be_focused()
    page.get_by_label("Date").fill("1430")
    saved(quick_site, ITEM, text.replace("Bump", "A <b>").replace("1420", "1430"))
    expect(page.locator("#undo")).to_be_enabled()
    press(page, "Undo")
    expect(page.get_by_label("Date")).to_have_value("1420")
    press(page, "Undo")
    expect(title).to_have_value("Bump")
    saved(quick_site, ITEM, text)
    page.keyboard.press("Control+Shift+Z")
    expect(title).to_have_value("A <b>")
    assert page.faults == []


def test_a_change_from_elsewhere_is_shown_and_never_overwritten_unasked(quick_site, open_editor):
    page = open_editor(quick_site, "/objects/bump/")
    write(quick_site, {ITEM: "summary: Theirs\n"})
    expect(page.get_by_label("Summary")).to_have_value("Theirs")
    page.get_by_text("More settings").click()
    order = page.get_by_label("Place in the order")
    for theirs, answer, kept in [(2, "Keep that", 2), (3, "Use what I wrote", 1)]:
        order.fill("1")
        write(quick_site, {ITEM: f"summary: Theirs\norder: {theirs}\n"})
        order.press("Enter")
        expect(page.get_by_role("dialog")).to_contain_text(f"The file now says:{theirs}")
        press(page, answer)
        saved(quick_site, ITEM, f"summary: Theirs\norder: {kept}\n")
        expect(order).to_have_value(str(kept))
    write(quick_site, {ITEM: "summary: Later\n"})
    assert "another program" in page.client.post("/undo", 400)["message"]
    saved(quick_site, ITEM, "summary: Later\n")


@pytest.mark.thorough
def test_a_mistake_shows_beside_its_field_and_a_broken_file_can_be_mended(quick_site, open_editor):
    page = open_editor(quick_site, "/objects/bump/capture")
    page.get_by_text("More settings").click()
    field = page.get_by_label("Most pixels")
    field.fill("many")
    field.press("Enter")
    expect(field).to_have_accessible_description(re.compile("should be a whole number"))
    follow(page, "Objects")
    page.get_by_text("Mistakes to put right: 1").click()
    follow(page, "Show it")
    expect(field).to_be_focused()
    field.fill("")
    field.press("Enter")
    expect(page.get_by_text("Mistakes to put right")).to_be_hidden()

    write(quick_site, {ITEM: "title: 'Open\n"})
    page.get_by_text("Mistakes to put right: 1").click()
    follow(page, "Show it")
    expect(page.locator("#text-notes")).to_contain_text("Line 1: This is not valid YAML")
    page.get_by_label("Text").fill("title: Closed")
    follow(page, "Objects")
    expect(page.get_by_role("link", name="Closed")).to_be_visible()


@pytest.mark.thorough
def test_each_language_has_its_words_and_a_spreadsheet_is_never_rewritten(quick_site, open_editor):
    sheet = {"content/items.csv": "id,title,material,Weight\nbump,Boss,Clay,3 g\n"}
    write(
        quick_site, sheet | {"content/site.yaml": "language: [en, it]\ndefaults: {encoding: lptm}"}
    )
    page = open_editor(quick_site)
    expect(page.get_by_label("Material: Boss")).to_have_accessible_description("From items.csv")
    page.get_by_label("Material: Boss").fill("Wax")
    follow(page, "Boss")
    expect(page.get_by_label("Weight")).to_have_value("3 g")
    page.get_by_label("Summary").fill("Round")
    follow(page, "Italiano")
    expect(page.get_by_label("Summary")).to_have_attribute("placeholder", "Round")
    page.get_by_label("Summary").fill("Tondo")
    page.get_by_label("Title").fill("Borchia")
    wanted = (
        "material: Wax\nsummary:\n  en: Round\n  it: Tondo\ntitle:\n  en: Boss\n  it: Borchia\n"
    )
    saved(quick_site, ITEM, wanted)
    assert "never changes" in page.client.post("/delete", 400, item="bump")["message"]
    saved(quick_site, "content/items.csv", sheet["content/items.csv"])


@pytest.mark.thorough
def test_the_sites_look_and_a_page_are_set_by_form(quick_site, open_editor, tmp_path):
    logo = next((quick_site / "content/items/bump").glob("*.jpg"))
    page = open_editor(quick_site, "/site")
    page.get_by_label("Theme").select_option("catalogue")
    page.get_by_label("Pick a colour: Accent").fill("#113355")
    page.get_by_label("Choose a picture").set_input_files(logo)
    expect(page.frame_locator("iframe").locator(f"header img[src*='{logo.stem}']")).to_be_visible()
    page.get_by_label("Deutsch").check()
    settings = quick_site / "content/site.yaml"
    wait_for(lambda: "language: [en, de]" in settings.read_text())
    assert 'theme: catalogue\ncolours:\n  accent: "#113355"\n' in settings.read_text()

    follow(page, "Pages")
    press(page, "Start the page")
    body = page.get_by_label("Text", exact=True)
    body.fill("Old <script>")
    body.select_text()
    press(page, "Bold")
    saved(quick_site, "content/pages/about.md", "---\ntitle: About\n---\n**Old <script>**\n")
    page.get_by_text("How it reads").click()
    expect(page.locator(".prose strong")).to_have_text("Old <script>")
    follow(page, "Deutsch")
    body.fill("Alt")
    page.get_by_label("Title").fill("Über uns")
    saved(quick_site, "content/pages/about.de.md", "---\ntitle: Über uns\n---\nAlt\n")
    expect(page.frame_locator("iframe").get_by_role("heading", level=1)).to_have_text("Über uns")
    assert page.faults == []


@pytest.mark.parametrize(
    ("before", "at", "value", "after"),
    [
        ("sphere: [9, 9, 4]\n", ("sphere", "photographs"), "ball", {"circle": ["9", "9", "4"]}),
        ("corrections: off\n", ("corrections", "gaps"), True, {"alignment": "no", "gaps": "yes"}),
    ],
)
def test_a_short_form_is_spelt_out_when_a_part_of_it_changes(
    quick_site, edit, before, at, value, after
):
    write(quick_site, {ITEM: before})
    edit(quick_site).change(ITEM, *at, value=value, was="no" if value is True else None)
    assert after.items() <= data_of((quick_site / ITEM).read_text())[at[0]].items()


@pytest.mark.thorough
def test_each_side_is_written_where_its_keys_are(quick_site, open_editor):
    coin = quick_site / "content/items/coin"
    shutil.copytree(coin.with_name("bump"), coin / "obverse")
    shutil.copy(next((coin / "obverse").glob("*.jpg")), coin / "reverse.jpg")
    write(coin, {"item.yaml": "sides: [obverse, reverse.jpg]\n"})
    page = open_editor(quick_site, "/objects/coin/")
    page.get_by_label("Name of this side").fill("Heads")
    follow(page, "Reverse")
    page.get_by_label("Name of this side").fill("Tails")
    saved(coin, "obverse/item.yaml", "title: Heads\n")
    saved(coin, "item.yaml", "sides: [obverse, {source: reverse.jpg, title: Tails}]\n")


@pytest.mark.thorough
def test_steps_are_moved_by_dragging_or_by_keyboard_and_keep_their_objects(quick_site, open_editor):
    shutil.copytree(quick_site / "content/items/bump", quick_site / "content/items/twin")
    text = "steps:\n- title: A\n  object: bump\n# Why\n- title: B\n- title: C\n  object: twin\n"
    write(quick_site, {STORY: text})
    page = open_editor(quick_site, "/stories/tale")
    steps = page.locator("#entries > li > details > summary")
    viewer_of(page)
    steps.nth(2).drag_to(steps.nth(1))
    expect(steps).to_have_text(["1 A", "2 C", "3 B"])
    page.get_by_label("Move up: B").focus()
    for order in ("ABC", "BAC"):
        page.keyboard.press("Enter")
        expect(steps).to_have_text([f"{n} {name}" for n, name in enumerate(order, 1)])
        expect(page.get_by_label("Move up: B")).to_be_focused()
    wanted = "# Why\n- title: B\n  object: bump\n- title: A\n  object: bump\n"
    saved(quick_site, STORY, f"steps:\n{wanted}- title: C\n  object: twin\n")
    steps.nth(2).click()
    expect(page.get_by_label("The object in view")).to_have_value("twin")
    page.locator("#entry-2").get_by_role("button", name="Remove").click()
    saved(quick_site, STORY, f"steps:\n{wanted}")


@pytest.mark.thorough
def test_what_is_deleted_goes_to_the_bin_with_its_fit_and_comes_back(quick_site, open_editor):
    def kept():
        return snapshot(quick_site / "content"), snapshot(quick_site / "encoded")

    before, page = kept(), open_editor(quick_site, "/objects/bump/")
    press(page, "Move to the bin")
    expect(page.locator(".drop.large")).to_be_visible()
    assert list(map(list, kept())) == [["site.yaml"], []]
    press(page, "Undo")
    follow(page, "Bump")
    press(page, "Move to the bin")
    page.wait_for_url("**/")
    follow(page, "Bin")
    press(page, "Put it back")
    expect(page.get_by_text("The bin is empty.")).to_be_visible()
    assert kept() == before and not (quick_site / "bin").exists()

    page.client.post("/delete", item="bump")
    write(quick_site, {"content/items/bump/item.yaml": "title: Another\n"})
    press(page, "Put it back")
    expect(page.get_by_role("dialog")).to_contain_text("in use again")
    press(page, "Close")
    press(page, "Delete for good")
    page.get_by_role("dialog").get_by_role("button", name="Delete for good").click()
    expect(page.get_by_text("The bin is empty.")).to_be_visible()

"""The editor's pages: their words, their accessibility, and the command that opens them."""

import re
import subprocess
import sys

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from relightsite.collection.documents import models_in
from relightsite.collection.item_file import ItemFile
from relightsite.collection.options import joined_options
from relightsite.collection.site_file import SiteFile
from relightsite.collection.story_file import PageFile, StoryFile
from relightsite.collection.words import shipped_languages
from relightsite.editor.files.documents import Document
from relightsite.editor.forms import Form, Scope
from relightsite.editor.words import Words, own_words
from tests.editor.pointing import press
from tests.editor.toy_model import Extended
from tests.support import run, snapshot, thorough, write

TEXTS = {
    "content/site.yaml": "language: [en, it]\ndefaults: {encoding: lptm}\nwords: {draft: Soon}\n",
    "content/items/bump/item.yaml": "annotations:\n- {title: Top, point: [0.5, 0.5]}\n"
    "layers: [{encoding: ptm}]\norder: first\ndate: once\n",
    "content/stories/tale.yaml": "steps:\n- {object: bump, title: A}\n- {text: B}\n",
    "content/pages/about.md": "# About\n\nText",
}
OF_OBJECT = (
    "",
    "capture",
    "capture?tool=crop",
    "capture?tool=scale",
    "annotations",
    "transcription",
)
PAGES = ["/", "/start", "/stories", "/stories/tale", "/pages", "/pages/about", "/site", "/bin"]
PAGES += ["/publish", "/text?file=content/site.yaml", *(f"/objects/bump/{t}" for t in OF_OBJECT)]


def models_below(*models):
    for model in models:
        yield model
        inner = (m for field in model.model_fields.values() for m in models_in(field.annotation))
        yield from models_below(*(each for each in inner if each is not joined_options()))


@pytest.mark.parametrize(
    "language", ["de", *map(thorough, sorted({*shipped_languages()} - {"de"}))]
)
def test_every_page_and_key_has_its_words_in_each_language(quick_site, edit, language):
    english, own = own_words("en"), own_words(language)
    for key, words in english.items():
        assert set(re.findall(r"{\w+}", own[key])) == set(re.findall(r"{\w+}", words)), key
    for model in models_below(SiteFile, ItemFile, StoryFile, PageFile):
        for key in model.model_fields:
            assert f"label.{key}" in own and (language == "en" or f"help.{key}" in own), key
    write(quick_site, TEXTS)
    client, before = edit(quick_site), snapshot(quick_site / "content")
    client.post("/language", language=language)
    for path in PAGES:
        assert f'<html lang="{language}">' in client.get(path)
    assert snapshot(quick_site / "content") == before


def test_a_new_key_gets_its_field_without_any_code_or_words(tmp_path):
    scope = Scope.of(Document(tmp_path, "content/site.yaml", "en"), Extended)
    (field,) = Form(Words("en"), "en", "en", []).others(scope, *SiteFile.model_fields)
    assert (field.label, field.help, field.kind) == ("Wall text", "Where it hangs.", "choice")
    assert (field.choices, field.placeholder) == ([("left", "left"), ("right", "right")], "left")


@pytest.mark.parametrize("width", [1280, 390])
@pytest.mark.thorough
def test_no_page_has_a_serious_accessibility_fault_or_is_too_wide(quick_site, open_editor, width):
    write(quick_site, TEXTS)
    page = open_editor(quick_site, width=width, bypass_csp=True)
    for path in PAGES:
        page.goto(page.client.origin + path)
        page.evaluate("document.querySelectorAll('main details').forEach(d => { d.open = true })")
        found = Axe().run(page, options={"iframes": False, "resultTypes": ["violations"]})
        serious = [
            v for v in found.response["violations"] if v["impact"] in ("serious", "critical")
        ]
        assert [(v["id"], v["nodes"][0]["html"]) for v in serious] == [], path
        assert page.locator("html, main, .panel").evaluate_all(
            "all => all.every(each => each.scrollWidth <= each.clientWidth)"
        ), path
    assert page.faults == []


@pytest.mark.thorough
def test_the_command_prints_its_address_offers_recent_sites_and_quits(
    quick_site, new_page, tmp_path, monkeypatch
):
    for name in ("HOME", "XDG_CONFIG_HOME", "APPDATA"):
        monkeypatch.setenv(name, str(tmp_path))
    write(quick_site, {"content/site.yaml": "title: Seals\ndefaults: {encoding: lptm}"})
    page = new_page(locale="de-CH")
    for arguments in ([quick_site], []):
        command = [sys.executable, "-m", "relightsite", "edit", "--no-browser", *arguments]
        with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
            try:
                page.goto(re.search(r"http://\S+", process.stdout.readline())[0])
                if not arguments:
                    press(page, "Seals")
                expect(page.get_by_role("link", name="Bump")).to_be_visible()
                assert "token" not in page.url
                page.locator("#menu summary").click()
                press(page, "Editor beenden")
                assert process.stdout.read() == "Editor stopped.\n" and process.wait() == 0
            finally:
                process.kill()
    assert "this is not a site" in run("edit", tmp_path, "--no-browser", status=1)

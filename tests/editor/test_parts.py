"""Transcribing lines, and taking over a visitor's notes."""

import json

import pytest
from playwright.sync_api import expect

from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.site.html_text import plain
from tests.editor.pointing import press, viewer_of
from tests.support import run, wait_for


def side_of(site):
    return load_collection(site, Problems()).items[0].sides[0]


@pytest.mark.thorough
def test_a_line_is_added_typed_and_given_its_best_light(quick_site, open_editor):
    page = open_editor(quick_site, "/objects/bump/transcription")
    viewer_of(page).evaluate("viewer => viewer.setLight(0, 0)")
    press(page, "Add a line here")
    expect(page.get_by_label("Reading")).to_be_focused()
    page.keyboard.type("[a]: b #c")
    press(page, "Find its best light")
    wait_for(lambda: any(side_of(quick_site).transcription[0].light))
    (line,) = side_of(quick_site).transcription
    assert line.reading == "[a]: b #c" and line.box and page.faults == []


@pytest.mark.thorough
def test_a_visitors_notes_become_annotations_and_stay_text(quick_site, open_editor):
    words = "1. [Click](https://example.org) *here* <b> &amp;"
    link = {"purpose": "linking", "source": "x#view=0.5,0.5,2,90&light=0.3,-0.4&mode=grey"}
    notes = [
        {
            "body": [{"value": f"A stroke\n{words}"}, link],
            "target": "items/bump/#xywh=percent:10,20,30,40",
        },
        {"bodyValue": "Another object", "target": "items/coin/#xywh=1,1,1,1"},
    ]
    page = open_editor(quick_site, "/objects/bump/annotations")
    viewer_of(page)
    file = {"name": "n.json", "mimeType": "application/json", "buffer": json.dumps(notes).encode()}
    for count in (1, 0):
        page.get_by_label("Import a visitor's notes").set_input_files(file)
        expect(page.get_by_text(f"New annotations: {count} of 2.")).to_be_visible()
    (note,) = side_of(quick_site).annotations
    assert (str(note.title), note.light, note.rotation, note.mode) == (
        "A stroke",
        (0.3, -0.4),
        90,
        "grey",
    )
    assert note.box == pytest.approx((0.1, 0.2, 0.3, 0.4))
    run("build", quick_site)
    assert words in plain((quick_site / "public/items/bump/index.html").read_text("utf-8"))

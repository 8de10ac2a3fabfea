"""A visitor's own notes."""

import json

import pytest
from playwright.sync_api import expect

from tests.viewer.test_input import drag
from tests.viewer.test_tools import middle


@pytest.fixture
def open_notes(open_study):
    def open_(path="items/block/", keeps=False):
        viewer = open_study(path, 900, 600)
        if not keeps:
            viewer.page.evaluate("localStorage.clear()")
        viewer.page.get_by_role("button", name="Study tools").click()
        viewer.page.get_by_text("My notes", exact=True).click()
        return viewer

    return open_


def load(page, data):
    text = data if isinstance(data, str) else json.dumps(data)
    file = {"name": "notes.json", "mimeType": "application/json", "buffer": text.encode()}
    page.locator("[type=file]").set_input_files(file)


def saved(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as a file").click()
    return json.loads(download.value.path().read_bytes())


def box_of(annotation):
    value = annotation["target"]["selector"]["value"]
    return [float(each) for each in value.removeprefix("xywh=percent:").split(",")]


@pytest.mark.thorough
def test_a_note_is_kept_saved_and_loaded_with_its_place_and_light(open_notes, study):
    page = open_notes("items/block/#light=0.4,-0.3").page
    page.get_by_role("button", name="Add a note here").click()
    page.keyboard.type("A <b>stroke</b>?")
    corner = page.get_by_label("Move corner 2")
    x, y = middle(corner)
    drag(page, (x, y), (x + 58, y))
    file = saved(page)
    (note,) = file["items"]
    assert file["@context"] == "http://www.w3.org/ns/anno.jsonld" and note["type"] == "Annotation"
    assert note["target"]["source"] == f"{study[0]}items/block/"
    assert note["body"][0]["value"] == "A <b>stroke</b>?"
    # The picture is 579 pixels wide, and a new box three tenths of that.
    assert box_of(note) == pytest.approx([35, 27.5, 40, 45], abs=0.3)

    later = open_notes(keeps=True)
    expect(later.page.get_by_label("My note 1")).to_have_value("A <b>stroke</b>?")
    assert open_notes("items/disc/", keeps=True).page.locator("textarea").count() == 0

    elsewhere = open_notes()
    for _ in range(2):
        load(elsewhere.page, file)
        expect(elsewhere.page.get_by_text("Notes loaded: 1.")).to_be_visible()
    elsewhere.page.get_by_label("Go to note 1").click()
    elsewhere.do()
    assert elsewhere.get("[v.light, v.view.x]") == [
        {"x": 0.4, "y": -0.3},
        pytest.approx(0.55, abs=0.01),
    ]
    assert saved(elsewhere.page)["items"] == file["items"]


def test_other_tools_annotations_load_and_what_is_none_changes_nothing(open_notes):
    page = open_notes().page
    html = {"type": "TextualBody", "format": "text/html", "value": "<p>Wax<img src=x></p>"}
    outline = {"type": "SvgSelector", "value": '<svg><polygon points="12,8 60,8 60,40"/></svg>'}
    annotations = [
        {"bodyValue": "Pixels", "target": "https://example.org/picture#xywh=60,40,30,20"},
        {"body": html, "target": {"source": "items/block/", "selector": [outline]}},
        {"bodyValue": "Another", "target": "https://example.org/items/disc/#xywh=1,1,1,1"},
        {"bodyValue": "Nowhere", "target": "https://example.org/"},
    ]
    load(page, {"type": "AnnotationCollection", "first": {"items": annotations}})
    expect(page.get_by_text("loaded: 2. Passed over, as not of this object: 2.")).to_be_visible()
    for text in ("", "{", "null", '[null, 3, {"target": [null]}]', '{"target": {"selector": 5}}'):
        load(page, text)
        expect(page.get_by_text("That file has no Web Annotations")).to_be_visible()
    notes = [(each["body"][0]["value"], box_of(each)) for each in saved(page)["items"]]
    assert notes == [("Pixels", [50, 50, 25, 25]), ("Wax", [10, 10, 40, 40])]
    assert page.faults == []

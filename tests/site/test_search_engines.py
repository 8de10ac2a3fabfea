"""What other programs read: IIIF, OpenGraph, schema.org and the sitemap."""

import json
import re
from xml.etree import ElementTree

import iiif_prezi3
import pytest
from PIL import Image
from pydantic import ValidationError

from relightsite.site.rights import rights_address

HOME = "https://example.org/a/b/"


@pytest.fixture(scope="module")
def public(demo_in):
    return demo_in("gallery", HOME)


def file_at(public, url):
    assert url.startswith(HOME)
    path = public / url.removeprefix(HOME).partition("?")[0]
    return path / "index.html" if path.is_dir() else path


def within(value):
    if isinstance(value, dict):
        yield value
    for inner in value.values() if isinstance(value, dict) else value:
        yield from within(inner) if isinstance(inner, dict | list) else ()


def test_the_manifests_are_valid_and_all_that_they_name_is_there(public):
    collection = json.loads((public / "iiif/collection.json").read_bytes())
    assert len(iiif_prezi3.Collection(**collection).items) == 5
    for entry in collection["items"]:
        manifest = json.loads(file_at(public, entry["id"]).read_bytes())
        assert manifest["@context"] == "http://iiif.io/api/presentation/3/context.json"
        assert iiif_prezi3.Manifest(**manifest).id == entry["id"]
        parts = list(within(manifest))
        for image in (part for part in parts if part.get("type") == "Image"):
            assert Image.open(file_at(public, image["id"])).size == (
                image["width"],
                image["height"],
            )
        ids = [
            p["id"] for p in parts if p.get("type") in ("Canvas", "Annotation", "AnnotationPage")
        ]
        assert len(ids) == len(set(ids))
    # The validator is strict enough to be worth passing.
    del manifest["items"][0]["items"][0]["items"][0]["target"]
    with pytest.raises(ValidationError):
        iiif_prezi3.Manifest(**manifest)


def test_a_manifest_has_each_side_and_each_note_in_each_language(public):
    manifest = json.loads((public / "items/owl-coin/manifest.json").read_bytes())
    labels = [canvas["label"]["it"][0] for canvas in manifest["items"]]
    assert labels == ["Dritto", "La parola luce", "Una frattura nel bordo", "L'ala", "Rovescio"]
    box, point, polygon = (
        note["target"] for note in manifest["items"][0]["annotations"][0]["items"]
    )
    assert box.endswith("#xywh=218,99,48,128")
    assert point.endswith("#xywh=247,45,12,12")
    assert all(canvas["thumbnail"] for canvas in manifest["items"])
    bodies = manifest["items"][0]["annotations"][0]["items"][0]["body"]
    assert [(each["type"], each["language"]) for each in bodies] == [
        ("TextualBody", "en"),
        ("TextualBody", "it"),
    ]
    assert "M134 138L160 166" in polygon["selector"]["value"]
    assert {
        "label": {"en": ["Material"], "it": ["Materiale"]},
        "value": {"en": ["Gold"], "it": ["Oro"]},
    } in manifest["metadata"]


def test_the_sitemap_lists_every_page_and_each_describes_itself(public):
    urls = [each.text for each in ElementTree.parse(public / "sitemap.xml").findall(".//{*}loc")]
    assert {file_at(public, url) for url in urls} == set(public.rglob("index.html"))
    for url in urls:
        html = file_at(public, url).read_text()
        graph = dict(re.findall(r'property="og:([\w:]+)" content="([^"]*)"', html))
        assert graph["url"] == url and graph["title"] and file_at(public, graph["image"]).is_file()
        assert all(
            file_at(public, u).is_file() for u in re.findall(r'"alternate" .* href="(.*?)"', html)
        )
    html = (public / "it/items/owl-coin/index.html").read_text()
    work = json.loads(re.search(r'ld\+json">(.*?)</script>', html)[1])
    assert (work["@type"], work["name"], work["artMedium"]) == (
        "VisualArtwork",
        "Moneta con civetta (Dritto)",
        "Oro",
    )
    assert file_at(public, work["image"]["contentUrl"]).is_file()


@pytest.mark.parametrize(
    ("rights", "address"),
    [
        ("© Museum, CC BY-NC-SA 4.0", "creativecommons.org/licenses/by-nc-sa/4.0/"),
        ("CC0", "creativecommons.org/publicdomain/zero/1.0/"),
        (
            "[x](https://rightsstatements.org/page/InC/1.0/?language=en)",
            "rightsstatements.org/vocab/InC/1.0/",
        ),
        ("Not in the public domain", ""),
        ("Text CC0, pictures CC BY 4.0", ""),
    ],
)
def test_a_licence_is_known_by_its_name(rights, address):
    assert rights_address(rights).removeprefix("http://") == address

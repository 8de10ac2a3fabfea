"""The manual and the editors' schemas are held to the code."""

import json
import re

import click
import jsonschema
import pytest
from ruamel.yaml import YAML

from relightsite.cli import main
from relightsite.collection import annotations, fit_settings, item_file, site_file, story_file
from relightsite.collection.documents import models_in
from relightsite.collection.fields import USUAL_FIELDS
from relightsite.collection.options import joined_options
from relightsite.collection.schema import SCHEMAS, schema_text
from relightsite.collection.words import shipped_words
from relightsite.core.resources import THEMES
from relightsite.encodings.declaration import ENCODINGS
from relightsite.formats.declaration import IMPORT_FORMATS
from relightsite.store.modes import MODES
from tests.support import CHECKOUT

DOCS = CHECKOUT / "docs"
SECTIONS = {
    "site.yaml": site_file.SiteFile,
    "colours": site_file.Colours,
    "fonts": site_file.Fonts,
    "viewer": site_file.ViewerSettings,
    "item.yaml": item_file.ItemFile,
    "Fit settings": fit_settings.FitSettings,
    "sphere": fit_settings.Sphere,
    "An annotation": annotations.Annotation,
    "A line": annotations.Line,
    "A layer": item_file.LayerFile,
    "A side": item_file.SideFile,
    "A story": story_file.StoryFile,
    "A step": story_file.Step,
    "A page": story_file.PageFile,
    "A viewer block": story_file.ViewerBlock,
    "corrections": fit_settings.Corrections,
    "A table block": story_file.TableBlock,
    "theme.yaml": site_file.ThemeFile,
}


def text_of(name):
    return (DOCS / name).read_text("utf-8")


def names_in(text):
    return set(re.findall(r"`([\w.-]+)`", text))


def test_the_reference_has_every_key_and_no_other():
    sections = dict(part.split("\n", 1) for part in text_of("reference.md").split("\n## ")[1:])
    assert names_in(sections.pop("Standard fields")) == set(USUAL_FIELDS)
    assert sections.keys() == SECTIONS.keys()
    for title, model in SECTIONS.items():
        listed = names_in("".join(re.findall(r"^\| (`.*?) \|", sections[title], re.MULTILINE)))
        shared = set(fit_settings.FIT_KEYS) if "also takes" in sections[title] else set()
        assert listed | shared == set(model.model_fields), title
        inner = {m for field in model.model_fields.values() for m in models_in(field.annotation)}
        assert inner <= {*SECTIONS.values(), joined_options(), item_file.ItemDefaults}
    assert set(joined_options().model_fields) <= names_in(text_of("encodings.md"))


def test_every_encoding_import_and_mode_is_in_the_manual_and_has_its_words():
    files = [each.suffix or each.file_name for each in IMPORT_FORMATS.values()]
    pages = {"encodings.md": ENCODINGS, "other-tools.md": files}
    pages |= dict.fromkeys(["viewer.md", "reference.md", "embedding.md"], MODES)
    missing = [
        f"docs/{page} lacks `{name}`"
        for page, names in pages.items()
        for name in set(names) - names_in(text_of(page))
    ]
    keys = {f"method.{name}" for name in ENCODINGS} | {f"viewer.mode.{name}" for name in MODES}
    missing += [f"words/en.yaml lacks {key}" for key in keys - shipped_words("en").keys()]
    assert not missing, "\n".join(missing)


def test_the_page_of_commands_has_every_command_and_option_and_no_other():
    rows = re.findall(r"^\| `relightsite (\w+)(.*?)` \|", text_of("commands.md"), re.MULTILINE)
    assert {name: set(re.findall(r"(?<![\w-])--?[a-z-]+", rest)) for name, rest in rows} == {
        name: {min(each.opts, key=len) for each in command.params if isinstance(each, click.Option)}
        for name, command in main.commands.items()
    }


def test_the_page_on_themes_has_every_block():
    rows = re.findall(r"^\| `(\w+\.html)` \|(.*?)\|", text_of("themes.md"), re.MULTILINE)
    listed = {name: names_in(blocks) for name, blocks in rows}
    assert len(listed) >= 7
    for name, blocks in listed.items():
        own = set(re.findall(r"{% block (\w+)", (THEMES / "base/templates" / name).read_text()))
        assert own | listed["base.html"] == blocks | listed["base.html"], name


@pytest.mark.parametrize(
    "page", [*sorted(CHECKOUT.glob("*.md")), *sorted(DOCS.glob("*.md"))], ids=lambda p: p.name
)
def test_every_link_leads_somewhere(page):
    text = re.sub(r"(`+).*?\1", "", page.read_text("utf-8"), flags=re.DOTALL)
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


@pytest.mark.parametrize("name", SCHEMAS)
def test_a_schema_describes_each_key_accepts_the_demo_and_refuses_a_misspelling(name):
    schema = json.loads(schema_text(name))
    jsonschema.Draft202012Validator.check_schema(schema)
    assert all("description" in each for each in schema["properties"].values())
    files = [YAML(typ="safe").load(path) for path in CHECKOUT.glob(SCHEMAS[name][1])]
    typed = {
        "item": {"place": "No", "inventory": 12.1, "draft": "yes", "exclude": "a", "sides": ["a"]}
    }
    for values in (*files, files[0] | {"title": 1984} | typed.get(name, {})):
        jsonschema.validate(values, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(files[0] | {"titel": "A"}, schema)

"""Reads a site's content folder."""

from dataclasses import dataclass
from functools import partial
from pathlib import Path

from relightsite.collection.articles import (
    Page,
    Story,
    check_address,
    read_pages,
    read_stories,
    unknown_language,
)
from relightsite.collection.csv_file import read_csv
from relightsite.collection.documents import Document, RawDocument, ReadContext
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.items import (
    SiteContext,
    check_options,
    gather_facts,
    places_of,
    read_item,
)
from relightsite.collection.model import Item
from relightsite.collection.references import References, Target
from relightsite.collection.site_file import SiteFile, checked_url
from relightsite.collection.theme_settings import ThemeSettings, read_theme_settings, room_key
from relightsite.collection.words import read_words
from relightsite.collection.yaml_file import read_yaml, yaml_in
from relightsite.core.choices import IMPORT_CHOICES
from relightsite.core.errors import Place, Problems, error, suggestion
from relightsite.core.folders import entry_named, is_junk_file, visible_entries
from relightsite.core.text import address_of, listed, natural_key

_SHEETS = (".csv", ".tsv", ".csv.txt", ".xlsx", ".xls", ".ods", ".numbers")


@dataclass(frozen=True)
class Collection:
    """`drafts` are the items that were left out. `words` are the interface's, by language.

    `shown` are the objects that pages show, and where each is named.
    """

    content: Path
    site: SiteFile
    items: list[Item]
    stories: list[Story]
    pages: list[Page]
    drafts: list[Item]
    words: dict[str, dict[str, str]]
    theme: ThemeSettings
    references: References
    shown: list[tuple[Target, Place]]
    with_drafts: bool

    @property
    def draft_pages(self) -> int:
        addresses = self.references.addresses
        return sum(is_draft for address, is_draft in addresses.items() if address != "stories/")


def content_folder(root: Path) -> Path:
    content = root / "content"
    if not content.is_dir():
        raise error(
            root,
            'this is not a site: it has no "content" folder. Name the site\'s folder, or start a '
            'site with "relightsite new my-exhibition".',
        )
    return content


def load_collection(
    root: Path, problems: Problems, url: str | None = None, with_drafts: bool = False
) -> Collection:
    """All of the site at `root` that can be read. The rest is added to `problems`.

    `url` stands in for the one in site.yaml.
    """
    content, reading = content_folder(root), ReadContext(problems)
    site = _read_site(content, reading)
    try:
        values = site.values.model_copy(update={"url": checked_url(url)} if url else {})
    except ValueError as failure:
        raise error(root, f'the base URL "{url}" {failure}') from None

    items, unread = _read_items(root, site, reading)
    stories, story_ids = read_stories(content / "stories", reading)
    pages, page_ids = read_pages(content / "pages", values.languages, with_drafts, reading)
    addresses = dict.fromkeys(["", "items/", "table/"], False)
    addresses["stories/"] = all(story.values.draft for story in stories)
    addresses |= {f"stories/{id}/": False for id in story_ids}
    addresses |= {f"pages/{id}/": False for id in page_ids}
    addresses |= {story.address: story.values.draft for story in stories}
    addresses |= {page.address: page.values.draft for page in pages}
    theme = read_theme_settings(content, site, reading)
    references = References(content, items, addresses, unread, map(room_key, values.rooms))

    drafts = {item.folder / "item.yaml" for item in items if item.values.draft}
    drafts |= {story.document.typed.path for story in stories if story.values.draft}
    drafts |= {w.place.path for page in pages if page.values.draft for _, w in page.body.versions}
    shown = _shown(site, stories, references, reading)
    for target, place in shown:
        if target.item.values.draft and place.path not in drafts:
            message = (
                f'"{target.item.id}" is a draft, so a published page cannot show it. Remove its '
                '"draft", or make this a draft too.'
            )
            (problems.warnings if with_drafts else problems.found).append(place.problem(message))
    if not unread:
        _check_fields(site, items, problems)

    return Collection(
        content,
        values,
        [item for item in items if with_drafts or not item.values.draft],
        [story for story in stories if with_drafts or not story.values.draft],
        [page for page in pages if with_drafts or not page.values.draft],
        [item for item in items if item.values.draft and not with_drafts],
        read_words(content, site, reading),
        theme,
        references,
        shown,
        with_drafts,
    )


def load_item(folder: Path, problems: Problems) -> Item:
    """One folder, with its site's defaults and row of items.csv if it is part of one."""
    reading, around, row = ReadContext(problems), SiteContext(), None
    content = folder.absolute().parent.parent
    if (content.name, folder.absolute().parent.name) == ("content", "items"):
        site = _read_site(content, reading)
        around = _surroundings(content, site, set())
        row = _rows(content, site, reading).get(address_of(folder.name))
    return read_item(folder, around, row, reading)


def _read_site(content: Path, reading: ReadContext) -> Document[SiteFile]:
    typed = RawDocument(content / "site.yaml")
    with reading.problems.gather():
        given = read_yaml(yaml_in(content, "site"), reading)
        language = given.data.get("language")
        reading.language = str(language[0] if isinstance(language, list) and language else language)
        if reading.problems.warnings:
            # It is not Unicode, and its language may tell its code page better.
            reading.problems.warnings.clear()
            given = read_yaml(given.path, reading)
        gather_facts(given, given.data.get("defaults"), ("defaults",))
        typed = given
    site = reading.salvaged(typed, SiteFile)
    check_options(site.values.defaults, site, ("defaults",), reading.problems)
    return site


def _surroundings(content: Path, site: Document[SiteFile], stored: set[str]) -> SiteContext:
    return SiteContext(content, site.values.defaults, places_of(site, ("defaults",)), stored)


def _rows(content: Path, site: Document[SiteFile], reading: ReadContext) -> dict[str, RawDocument]:
    with reading.problems.gather():
        if path := entry_named(content, "items.csv"):
            return read_csv(path, site.values.languages, reading)
        for entry in [*visible_entries(content), content / "items" / "items.csv"]:
            if (
                entry.name.lower().endswith(_SHEETS)
                and entry.is_file()
                and not is_junk_file(entry.name)
            ):
                message = "this file is not read. Save it as CSV, named content/items.csv."
                reading.problems.warn(entry, message)
    return {}


def _read_items(
    root: Path, site: Document[SiteFile], reading: ReadContext
) -> tuple[list[Item], set[str]]:
    """In the collection's order, and the ids of those that could not be read."""
    content = root / "content"
    stored = {entry.name for entry in visible_entries(root / "encoded")}
    stored_ids = {name.partition("@")[0] for name in stored}
    folders = _item_folders(content / "items", reading.problems)
    rows = _rows(content, site, reading)
    if lost := [id for id in rows if id in stored_ids and id not in folders]:
        message = (
            f"there is no folder for {listed(lost)}, so the stored result is published. If an "
            "object was removed or renamed, remove or correct its row."
        )
        reading.problems.warnings.append(rows[lost[0]].place().problem(message))
    for id, row in rows.items():
        is_draft = str(row.data.get("draft", "")).lower() in ("yes", "y", "true", "1", "on")
        if id in stored_ids:
            # Git drops a folder that held only photographs.
            folders.setdefault(id, content / "items" / id)
        elif id not in folders and not is_draft:
            guess = suggestion(id, folders.keys() - rows.keys())
            remedy = guess if guess.endswith("?") else 'Add it, or put "yes" in a "draft" column.'
            message = f'there is no folder "{id}" in content/items. {remedy}'
            reading.problems.found.append(row.place().problem(message))

    around, items = _surroundings(content, site, stored), []
    for id in sorted(folders, key=natural_key):
        with reading.problems.gather():
            items.append(read_item(folders[id], around, rows.get(id), reading))
    # Items with an order come first; the sort is stable, so the rest keep their folders' order.
    items.sort(key=lambda item: (item.values.order is None, item.values.order or 0))
    return items, folders.keys() - {item.id for item in items}


def _item_folders(parent: Path, problems: Problems) -> dict[str, Path]:
    folders: dict[str, Path] = {}
    for entry in visible_entries(parent):
        if is_junk_file(entry.name):
            continue
        with problems.gather():
            if entry.is_dir():
                check_address(id := address_of(entry.name), entry)
                if other := folders.get(id):
                    raise error(
                        entry,
                        f'this folder and "{other.name}" would share the address items/{id}/. '
                        "Rename one of them.",
                    )
                folders[id] = entry
            elif not entry.exists():
                raise error(entry, "this link leads nowhere. Connect its disk, or remove the link.")
            elif entry.suffix.lower() in {each.suffix for each in IMPORT_CHOICES.values()} - {""}:
                raise error(
                    entry,
                    "each object needs a folder of its own. Move this file, and any that go with "
                    "it, into a new folder here.",
                )
    loose = [e for e in visible_entries(parent) if e.suffix.lower() in (".jpg", ".jpeg", ".tif")]
    if loose:
        message = (
            "this picture is directly in content/items, so it is not shown. Move it into a folder "
            "for its object."
        )
        problems.warn(loose[0], message)
    return folders


def _shown(
    site: Document[SiteFile], stories: list[Story], references: References, reading: ReadContext
) -> list[tuple[Target, Place]]:
    """Checks every reference and language. Returns the objects that pages show, and where."""
    shown, problems, languages = [], reading.problems, site.values.languages
    if site.values.featured:
        with problems.gather():
            place = site.place("featured")
            shown.append((references.side(site.values.featured, place), place))
    for story in stories:
        for index, step in enumerate(story.steps):
            place_of = partial(story.place_of, index)
            with problems.gather():
                shown.append((references.view(step, place_of), place_of("object")))
    # The list grows as blocks are read, by their captions.
    for text in reading.texts:
        for language, words in text.versions:
            if language and language not in languages:
                problems.found.append(words.place.problem(unknown_language(language, languages)))
            if text.is_markdown:
                shown += references.check(words, reading)
    return shown


def _check_fields(site: Document[SiteFile], items: list[Item], problems: Problems) -> None:
    known = {key for item in items for key in item.facts} | set(USUAL_FIELDS)
    known |= {field_key(name) for name in site.values.fields}
    for key, extra in (("facets", set()), ("sort", {"title"})):
        for index, name in enumerate(getattr(site.values, key) or ()):
            if field_key(name) not in known | extra:
                message = f'no item has a field "{name}". {suggestion(name, sorted(known | extra))}'
                problems.found.append(site.place(key, index).problem(message))

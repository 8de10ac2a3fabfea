"""Reads a site's content folder."""

from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from relightsite.collection.articles import (
    Page,
    Story,
    read_pages,
    read_stories,
    unknown_language,
)
from relightsite.collection.bibliography import Bibliography, read_bibliography
from relightsite.collection.dates import says_undated
from relightsite.collection.documents import Document, RawDocument, ReadContext
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.item_list import read_items, sheet_in, surroundings
from relightsite.collection.items import (
    SiteContext,
    check_options,
    gather_facts,
    read_item,
)
from relightsite.collection.model import Item
from relightsite.collection.references import References, Target
from relightsite.collection.site_file import SiteFile, bytes_in, checked_url
from relightsite.collection.stray_files import check_strays
from relightsite.collection.theme_settings import ThemeSettings, read_theme_settings, room_key
from relightsite.collection.words import read_words
from relightsite.collection.yaml_file import read_yaml, yaml_in
from relightsite.core.errors import Place, Problems, error, suggestion
from relightsite.core.stand_ins import check_present
from relightsite.core.text import address_of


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
    # The most bytes that the built site may take, and where that is said.
    size_limit: tuple[int, Place] | None
    # Only the works that published texts cite, in the order in which they were met.
    bibliography: Bibliography | None

    @property
    def has_timeline(self) -> bool:
        return _has_timeline(self.site, self.items)

    @property
    def draft_pages(self) -> int:
        addresses = self.references.addresses
        return sum(is_draft for address, is_draft in addresses.items() if address != "stories/")


def content_folder(root: Path) -> Path:
    content = root / "content"
    check_present(root, content)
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

    items, unread = read_items(root, site, reading)
    stories, story_ids = read_stories(content / "stories", reading)
    pages, page_ids = read_pages(content / "pages", values.languages, with_drafts, reading)
    addresses = dict.fromkeys(["", "items/", "table/"], False)
    addresses["stories/"] = all(story.values.draft for story in stories)
    addresses |= {f"stories/{id}/": False for id in story_ids}
    addresses |= {f"pages/{id}/": False for id in page_ids}
    addresses |= {story.address: story.values.draft for story in stories}
    addresses |= {page.address: page.values.draft for page in pages}
    bibliography = None
    if values.bibliography:
        with problems.gather():
            bibliography = read_bibliography(content, site, reading)
        addresses["bibliography/"] = False
    if _has_timeline(values, [item for item in items if with_drafts or not item.values.draft]):
        addresses["timeline/"] = False
    theme = read_theme_settings(content, site, reading)
    rooms, works = map(room_key, values.rooms), bibliography.works if bibliography else {}
    references = References(content, items, addresses, unread, rooms, works)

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
    if values.sort is None or "date" in map(field_key, values.sort):
        _check_dates(items, problems)
    words = read_words(content, site, reading)
    drafts |= {item.folder for item in items if item.values.draft}
    check_strays(content, drafts.union(*(page.draft_files for page in pages)), reading)
    if bibliography:
        rows = {item.row.place() for item in items if item.row and item.values.draft}
        cited = (
            key
            for key, place in references.cited
            if with_drafts
            or (place not in rows and drafts.isdisjoint([place.path, *place.path.parents]))
        )
        bibliography = replace(bibliography, works={key: works[key] for key in cited})
    if values.iiif == "zoom" and not (values.url or "/")[0].isalpha():
        message = 'IIIF needs the site\'s public address, so "iiif" does nothing yet. Add "url".'
        problems.warnings.append(site.place("iiif").problem(message))

    return Collection(
        content,
        values,
        [item for item in items if with_drafts or not item.values.draft],
        [story for story in stories if with_drafts or not story.values.draft],
        [page for page in pages if with_drafts or not page.values.draft],
        [item for item in items if item.values.draft and not with_drafts],
        words,
        theme,
        references,
        shown,
        with_drafts,
        (bytes_in(values.max_site_size), site.place("max_site_size"))
        if values.max_site_size
        else None,
        bibliography,
    )


def _has_timeline(site: SiteFile, items: list[Item]) -> bool:
    years = {item.year for item in items} - {None}
    return site.timeline and len(years) > 1


def load_item(folder: Path, problems: Problems) -> Item:
    """One folder, with its site's defaults and row of items.csv if it is part of one."""
    reading, around, row = ReadContext(problems), SiteContext(), None
    content = folder.absolute().parent.parent
    if (content.name, folder.absolute().parent.name) == ("content", "items"):
        site = _read_site(content, reading)
        around = surroundings(content, site, set())
        row = sheet_in(content, site, reading).rows.get(address_of(folder.name))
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


def _check_dates(items: list[Item], problems: Problems) -> None:
    for item in items:
        date = item.facts["date"][1].of() if "date" in item.facts else None
        if date and item.year is None and not says_undated(date):
            message = (
                f'the date "{date[:60]}" is not understood, so this object sorts last. Give it a '
                'year to sort by, such as "sort_year: -1550" for 1550 BC.'
            )
            problems.warnings.append(date.place.problem(message))

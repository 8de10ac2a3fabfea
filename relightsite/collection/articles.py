"""Stories and pages."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from relightsite.collection.copies import without_numbered_copies
from relightsite.collection.documents import Document, RawDocument, ReadContext
from relightsite.collection.drafts import REMEDY, check_marks, mark_in
from relightsite.collection.story_file import Heading, PageFile, Step, StoryFile
from relightsite.collection.texts import LocatedText, Text, language_code
from relightsite.collection.yaml_file import parse_yaml, read_yaml
from relightsite.core.errors import Place, error
from relightsite.core.folders import is_junk_file, visible_entries
from relightsite.core.stand_ins import check_present
from relightsite.core.text import address_of, natural_key, title_of

_YAML = (".yaml", ".yml")
_MARKDOWN = (".md", ".markdown")
_AT_THE_TOP = "at the top, between two lines of ---"
_OPEN_FRONT_MATTER = re.compile(rf"\s*---\s*\n({'|'.join(PageFile.model_fields)}):")
FRONT_MATTER = re.compile(r"(\s*---[ \t]*\n)(.*?)^(?:---|\.\.\.)[ \t]*$", re.DOTALL | re.MULTILINE)


@dataclass(frozen=True)
class Story:
    """Each of `steps` names its object."""

    id: str
    title: Text
    document: Document[StoryFile]
    steps: tuple[Step, ...]

    @property
    def values(self) -> StoryFile:
        return self.document.values

    @property
    def address(self) -> str:
        return f"stories/{self.id}/"

    def place_of(self, index: int, key: str) -> Place:
        """A step's object may have been named by an earlier one."""
        while key == "object" and not self.values.steps[index].object:
            index -= 1
        return self.document.place("steps", index, key)


@dataclass(frozen=True)
class Page:
    id: str
    title: Text
    values: PageFile
    body: Text
    # Its files that are marked as drafts, translations included.
    draft_files: tuple[Path, ...] = ()

    @property
    def address(self) -> str:
        return f"pages/{self.id}/"


Article = TypeVar("Article", Story, Page)


def by_order(values: Heading) -> tuple[bool, int]:
    return values.order is None, values.order or 0


def story_files(folder: Path, reading: ReadContext) -> dict[str, dict[str, Path]]:
    remedy = "A story is a YAML file: end its name in .yaml, or move it to content/pages."
    return _files(folder, _YAML, (), remedy, reading)


def page_files(
    folder: Path, languages: tuple[str, ...], reading: ReadContext
) -> dict[str, dict[str, Path]]:
    remedy = "A page is a Markdown file: end its name in .md."
    return _files(folder, _MARKDOWN, languages, remedy, reading)


def read_stories(folder: Path, reading: ReadContext) -> tuple[list[Story], set[str]]:
    """Those that can be read, and the ids of all."""
    files = story_files(folder, reading)
    return _read_all(files, lambda id, paths: _story(id, paths[""], reading), reading), set(files)


def read_pages(
    folder: Path, languages: tuple[str, ...], with_drafts: bool, reading: ReadContext
) -> tuple[list[Page], set[str]]:
    files = page_files(folder, languages, reading)
    pages = _read_all(files, lambda id, paths: _page(id, paths, with_drafts, reading), reading)
    return pages, set(files)


def _read_all(
    files: dict[str, dict[str, Path]],
    read: Callable[[str, dict[str, Path]], Article],
    reading: ReadContext,
) -> list[Article]:
    articles = {}
    for id, paths in files.items():
        with reading.problems.gather():
            articles[next(iter(paths.values()))] = read(id, paths)
    kept = without_numbered_copies(articles, reading.problems, by_title=True)
    return sorted(kept, key=lambda article: by_order(article.values))


def _files(
    folder: Path,
    endings: tuple[str, ...],
    languages: tuple[str, ...],
    remedy: str,
    reading: ReadContext,
) -> dict[str, dict[str, Path]]:
    """By id, and then by language: about.it.md is about.md in Italian."""
    found: dict[str, dict[str, Path]] = {}
    with reading.problems.gather():
        check_present(folder)
    for path in sorted(visible_entries(folder), key=lambda path: natural_key(path.name)):
        if is_junk_file(path.name):
            continue
        with reading.problems.gather():
            if path.suffix.lower() not in endings:
                if path.suffix.lower() in (*_YAML, *_MARKDOWN) or path.stem.endswith(endings):
                    raise error(path, f"this file is not read here. {remedy}")
                if path.is_dir() and any(path.glob(f"*{endings[0]}")):
                    raise error(
                        path, f"subfolders are not read. Move its files up to {folder.name}/."
                    )
                if path.suffix.lower() in (".doc", ".rtf", ".txt", ".docx", ".html"):
                    reading.problems.warn(
                        path, f"this is published only if a page links to it. {remedy}"
                    )
                continue
            stem, _, tag = re.sub(rf"_({'|'.join(languages)})$", r".\1", path.stem).rpartition(".")
            if not languages or not stem or not re.fullmatch(r"[A-Za-z]{2}(-\w{2,8})?", tag):
                stem, tag = path.stem, ""
            elif (tag := language_code(tag)) not in languages:
                raise error(path, unknown_language(tag, languages))
            id = address_of(stem)
            check_address(id, path)
            if other := found.setdefault(id, {}).get(tag):
                raise error(
                    path,
                    f'this file and "{other.name}" would share the address {folder.name}/{id}/. '
                    "Rename one of them.",
                )
            found[id][tag] = path
    return {id: dict(sorted(paths.items())) for id, paths in found.items()}


def unknown_language(code: str, languages: tuple[str, ...]) -> str:
    return (
        f'"{code}" is not one of the site\'s languages. Correct it, or write '
        f'"language: [{", ".join(languages)}, {code}]" in site.yaml.'
    )


def check_address(id: str, path: Path) -> None:
    """Windows keeps some names for devices, and a site may be built or cloned there."""
    reserved = re.fullmatch(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?|.*\.html", id)
    if not id or reserved or len(id.encode()) > 120:
        raise error(path, "this name cannot be a web address. Rename it, with a few plain words.")


def _story(id: str, path: Path, reading: ReadContext) -> Story:
    typed = read_yaml(path, reading)
    check_marks(typed, path, "on a line of its own, not indented", reading.problems)
    if not typed.data.get("steps"):
        raise error(path, 'this story has no steps. Add "steps:", and under it "- object: ID".')
    document = reading.validated(typed, StoryFile)
    steps: list[Step] = []
    for step in document.values.steps:
        if not step.object and not steps:
            raise document.place("steps", 0).error(
                'the first step does not name an object. Add "object: ID".'
            )
        steps.append(step if step.object else step.model_copy(update={"object": steps[-1].object}))
    title = document.values.title or Text.plain(title_of(path.stem))
    return Story(id, title, document, tuple(steps))


def _page(id: str, paths: dict[str, Path], with_drafts: bool, reading: ReadContext) -> Page:
    """Its keys are those of its first file, but a translation may be a draft on its own."""
    parts = {tag: _page_file(paths[tag], reading) for tag in sorted(paths)}
    is_draft = next(iter(parts.values()))[0].draft
    draft_files = tuple(paths[tag] for tag, part in parts.items() if is_draft or part[0].draft)
    if not with_drafts and not is_draft:
        parts = {tag: part for tag, part in parts.items() if not part[0].draft}

    def joined(texts: dict[str, Text]) -> Text:
        versions = [
            (own or tag, words) for tag, text in texts.items() for own, words in text.versions
        ]
        return Text(tuple(versions))

    values = next(iter(parts.values()))[0]
    summary = joined({tag: own.summary for tag, (own, _) in parts.items()})
    title = joined({tag: own.title for tag, (own, _) in parts.items()})
    body = Text(tuple((tag, words) for tag, (_, words) in parts.items()), is_markdown=True)
    reading.texts.append(body)
    name = next(iter(paths.values())).name.partition(".")[0]
    values = values.model_copy(update={"summary": summary})
    return Page(id, title or Text.plain(title_of(name)), values, body, draft_files)


def _page_file(path: Path, reading: ReadContext) -> tuple[PageFile, LocatedText]:
    text = reading.read(path)
    typed, start = RawDocument(path), 0
    if front := FRONT_MATTER.match(text):
        typed, start = parse_yaml(front[2], Place(path, front[1].count("\n") + 1)), front.end()
    heading = re.compile(r"\s*#[ \xa0]+(.+?)[ #]*$|\s*(\S.*)\n=+ *$", re.MULTILINE).match(
        text, start
    )
    if heading and typed.data.setdefault("title", heading[1] or heading[2]) in heading.groups():
        start = heading.end()
    if stray := re.compile(r"\s*(draft|menu|order): \w+\s*$", re.MULTILINE).match(text, start):
        message = (
            f'"{stray[1]}" would be shown as text. Put it at the top, between two lines of ---.'
        )
        raise error(path, message, text.count("\n", 0, stray.start(1)) + 1)
    check_marks(typed, path, _AT_THE_TOP, reading.problems)
    if "draft" not in typed.data and (mark := mark_in(text[start:])):
        cause = (
            "the keys at the top have no closing line of ---, so they would be published as text."
            if text.lstrip().startswith("---") and not front
            else f'"{mark[0]}" would be published as text, and hides nothing.'
        )
        line = text.count("\n", 0, start) + 1 + mark[1]
        raise error(path, f"{cause} {REMEDY.format(where=_AT_THE_TOP)}", line)
    if not front and _OPEN_FRONT_MATTER.match(text):
        raise error(path, "the keys at the top are not closed. Add a line of --- after them.", 1)
    body = LocatedText.at(text[start:], Place(path, text.count("\n", 0, start) + 1))
    return reading.salvaged(typed, PageFile).values, body

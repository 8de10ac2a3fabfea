"""Files in content/ that were not read, though their author may have meant them to be."""

import os
import re
from collections.abc import Collection, Iterator
from contextlib import suppress
from difflib import get_close_matches
from pathlib import Path

from relightsite.collection.copies import left_out
from relightsite.collection.documents import ReadContext
from relightsite.collection.drafts import is_yes, mark_in
from relightsite.collection.sheet import SHEET_NAMES, read_sheet
from relightsite.core.conflict_copies import is_conflict_copy, original_name
from relightsite.core.errors import Problems, RelightError
from relightsite.core.folders import is_junk_file, visible_entries
from relightsite.core.stand_ins import in_icloud, stand_in
from relightsite.core.text import address_of, listed
from relightsite.core.text_files import read_text

_DEEPEST = 4
_YAML = re.compile(r"\.(ya?ml|yam|ymal|yalm)(\.|$)", re.IGNORECASE)
_TEXT = re.compile(r"[^.]*(\.(md|markdown|txt|rtf|json|toml|ini|docx?|odt))*", re.IGNORECASE)
_SHEET = re.compile(r".*\.(csv|tsv|xlsx|xlsm|xls|ods|numbers)(\.txt)?", re.IGNORECASE)
_MARKER = re.compile(r"[._]?(draft|unpublished|do[-_ ]?not[-_ ]?publish)(\.(txt|md|ya?ml))?", re.I)
_METADATA = ("item", "items", "site", "metadata", "meta", "index", "config")
# Where a file need not be read in order to be of use.
_PUBLISHED = ("media", "themes", "overrides", "words")
_ARTICLES = ("pages", "stories")


def check_strays(content: Path, drafts: Collection[Path], reading: ReadContext) -> None:
    """`drafts` are the folders and files that are not published, whatever lies beside them."""
    problems = reading.problems
    named = {problem.path for problem in problems.found}
    for path in _candidates(content, "", _DEEPEST):
        top, *below = path.relative_to(content).parts
        owner = content / top / below[0] if top == "items" and below[1:] else None
        if path in reading.paths or path in named:
            continue
        if problem := stand_in(path):
            # What stands for an object's source is judged along with its stored result.
            if not owner or _YAML.search(path.name):
                (problems.warnings if top == "media" and below else problems.found).append(problem)
        elif is_conflict_copy(path.name):
            _check_copy(path, drafts, problems, owner in drafts)
        elif top in (*_PUBLISHED, *_ARTICLES) and below:
            continue
        elif _SHEET.fullmatch(path.name):
            if not owner:
                _unread_sheet(path, content, drafts, reading)
        elif owner not in drafts and _marks_draft(path):
            message = (
                'this file is not read, so it does not make a draft. Write "draft: yes" in the '
                "object's own item.yaml. To publish the object, remove or change this file."
            )
            problems.add(path, message)
        elif _YAML.search(path.name) or _is_near(path.name):
            wanted = "site.yaml" if not below else "item.yaml, directly in the object's folder"
            problems.warn(path, f"this file is not read. Put what it says in {wanted}.")


def _candidates(content: Path, folder: str, depth: int) -> Iterator[Path]:
    """A site may have a hundred thousand photographs, so names are sifted as strings."""
    with os.scandir(f"{content}/{folder}") as listing:
        entries = sorted(listing, key=lambda entry: entry.name)
    if any(entry.name.endswith(".icloud") for entry in entries):
        yield from in_icloud(content / folder)
    for entry in entries:
        name = entry.name
        if name[-4:].lower() in (".jpg", ".png", ".tif") and not is_conflict_copy(name):
            continue
        if (is_conflict_copy(name) and name[0] != ".") or (
            _MARKER.fullmatch(name) and entry.is_file()
        ):
            yield content / folder / name
        elif is_junk_file(name):
            continue
        elif entry.is_dir():
            if depth and not name.endswith("_files"):
                yield from _candidates(content, f"{folder}{name}/", depth - 1)
        elif _YAML.search(name) or _TEXT.fullmatch(name) or _SHEET.fullmatch(name):
            yield content / folder / name


def _is_near(name: str) -> bool:
    stem = name.partition(".")[0].lower().strip(" _")
    return bool(get_close_matches(stem, _METADATA, 1, 0.85)) or stem.endswith(("yaml", "yml"))


def _marks_draft(path: Path) -> bool:
    if _MARKER.fullmatch(original_name(path.name)):
        return True
    with suppress(RelightError):
        # In RTF and JSON, other things than line ends part one key from the next.
        return bool(mark_in(re.sub(r"\\\w* ?|[{},]", "\n", read_text(path, 100_000))))
    return False


def _check_copy(
    path: Path, drafts: Collection[Path], problems: Problems, is_in_draft: bool
) -> None:
    """Stops if the computer that lost the conflict had withdrawn something."""
    original = path.with_name(original_name(path.name))
    if _SHEET.fullmatch(path.name):
        withdraws = bool(_withdrawn_by(path, path.parent, drafts))
    else:
        withdraws = _marks_draft(path / "item.yaml" if path.is_dir() else path)
    if withdraws and original not in drafts and not is_in_draft and original.exists():
        message = (
            f'this is a sync tool\'s copy of "{original.name}". It marks a draft, and the original '
            "does not. Keep the right version under the original's name, and delete the other."
        )
        problems.add(path, message)
    else:
        problems.warnings.append(left_out(path))


def _withdrawn_by(sheet: Path, content: Path, drafts: Collection[Path]) -> list[str]:
    """The items that are drafts in a sheet that is not read, but would be published."""
    with suppress(RelightError):
        rows = read_sheet(sheet, (), ReadContext()).rows
        folders = {address_of(each.name): each for each in visible_entries(content / "items")}
        marked = (id for id, row in rows.items() if is_yes(row.data.get("draft")))
        return [id for id in marked if id in folders and folders[id] not in drafts]
    return []


def _unread_sheet(
    path: Path, content: Path, drafts: Collection[Path], reading: ReadContext
) -> None:
    used = next((each.name for each in reading.paths if each.name.lower() in SHEET_NAMES), None)
    remedy = (
        f"Only {used} is. Put its rows there, or move it out of content/."
        if used
        else "Save it as content/items.csv or content/items.xlsx."
    )
    if ids := _withdrawn_by(path, content, drafts):
        message = f"this sheet makes a draft of {listed(ids)}, but it is not read. {remedy}"
        reading.problems.add(path, message)
    elif not used and re.fullmatch(r"items\.(ods|xls|numbers)", path.name, re.IGNORECASE):
        reading.problems.add(path, f"this file cannot be read, and it may mark drafts. {remedy}")
    elif not used or _is_near(original_name(path.name)):
        reading.problems.warn(path, f"this file is not read. {remedy}")

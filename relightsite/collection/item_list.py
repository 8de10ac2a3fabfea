"""Which items a site has: by its folders, its sheet and its stored results."""

import re
from difflib import get_close_matches
from pathlib import Path

from relightsite.collection.articles import check_address
from relightsite.collection.copies import without_numbered_copies
from relightsite.collection.documents import Document, RawDocument, ReadContext
from relightsite.collection.drafts import is_yes
from relightsite.collection.items import SiteContext, places_of, read_item
from relightsite.collection.model import Item, item_id_of
from relightsite.collection.sheet import SHEET_NAMES, Sheet, read_sheet
from relightsite.collection.site_file import SiteFile
from relightsite.core.choices import IMPORT_CHOICES
from relightsite.core.errors import Problems, error, suggestion
from relightsite.core.folders import entry_named, is_junk_file, visible_entries, visible_names
from relightsite.core.stand_ins import check_present
from relightsite.core.text import address_of, listed, natural_key


def surroundings(content: Path, site: Document[SiteFile], stored: set[str]) -> SiteContext:
    return SiteContext(content, site.values.defaults, places_of(site, ("defaults",)), stored)


def sheet_in(content: Path, site: Document[SiteFile], reading: ReadContext) -> Sheet:
    with reading.problems.gather():
        for path in filter(None, (entry_named(content, name) for name in SHEET_NAMES)):
            return read_sheet(path, site.values.languages, reading)
    return Sheet()


def read_items(
    root: Path, site: Document[SiteFile], reading: ReadContext
) -> tuple[list[Item], set[str]]:
    """In the collection's order, and the ids of those that could not be read."""
    content, problems = root / "content", reading.problems
    check_present(content / "items", root / "encoded")
    stored = {name for name in visible_names(root / "encoded") if name[0] != "_"}
    stored_ids = {item_id_of(name) for name in stored}
    folders = _item_folders(content / "items", problems)
    sheet = sheet_in(content, site, reading)
    without_folder = {id: row for id, row in sheet.rows.items() if id not in folders}
    _check_rows(without_folder, sheet, folders, stored_ids, problems)
    # Git drops a folder that held only photographs.
    folders |= {id: content / "items" / id for id in without_folder if id in stored_ids}
    if not folders and not problems.found:
        _check_not_unplugged(content / "items", stored_ids)

    around, read = surroundings(content, site, stored), {}
    for id in sorted(folders, key=natural_key):
        with problems.gather():
            read[folders[id]] = read_item(folders[id], around, sheet.rows.get(id), reading)
    unlisted = {
        item.id
        for item in read.values()
        if item.id not in sheet.rows and "draft" not in item.values.model_fields_set
    }
    _check_draft_rows(without_folder, unlisted, stored_ids, problems)
    items = without_numbered_copies(read, problems)
    # Items with an order come first; the sort is stable, so the rest keep their folders' order.
    items.sort(key=lambda item: (item.values.order is None, item.values.order or 0))
    return items, folders.keys() - {item.id for item in read.values()}


def _check_rows(
    rows: dict[str, RawDocument],
    sheet: Sheet,
    folders: dict[str, Path],
    stored_ids: set[str],
    problems: Problems,
) -> None:
    """`rows` are those that have no folder."""
    published = {id: row for id, row in rows.items() if not is_yes(row.data.get("draft"))}
    if lost := [id for id in published if id in stored_ids]:
        message = (
            f"there is no folder for {listed(lost)}, so the stored result is published. If an "
            "object was removed or renamed, remove or correct its row."
        )
        problems.warnings.append(rows[lost[0]].place().problem(message))
    unknown = [id for id in published if id not in stored_ids]
    if unknown and sheet.is_from_another_tool:
        message = f"there is no folder in content/items for {listed(unknown)}, so that is left out."
        problems.warnings.append(rows[unknown[0]].place().problem(message))
        return
    for id in unknown:
        guess = suggestion(id, folders.keys() - sheet.rows.keys())
        remedy = guess if guess.endswith("?") else 'Add it, or put "yes" in a "draft" column.'
        message = f'there is no folder "{id}" in content/items. {remedy}'
        problems.found.append(rows[id].place().problem(message))


def _check_draft_rows(
    rows: dict[str, RawDocument], unlisted: set[str], stored_ids: set[str], problems: Problems
) -> None:
    """A draft's row without a folder may be for an object to come, or for one that was renamed."""
    for id, row in rows.items():
        if not is_yes(row.data.get("draft")):
            continue
        renamed = [each for each in sorted(unlisted) if _is_alike(id, each)]
        renamed += sorted(unlisted - stored_ids) if id in stored_ids else []
        if renamed:
            message = (
                f'the draft "{id}" has no folder, and "{renamed[0]}" has no row, so it would be '
                "published. If they are one object, correct this id. Otherwise, give "
                f'"{renamed[0]}" a row of its own.'
            )
            problems.found.append(row.place().problem(message))


def _is_alike(first: str, second: str) -> bool:
    """As "coin-7" is like "coin-07" and "coin-7-new", but not like "coin-8"."""
    parts = [
        [part.lstrip("0") for part in re.findall(r"\d+|[^\W\d_]+", id)] for id in (first, second)
    ]
    shorter, longer = sorted(parts, key=len)
    numbers = [[part for part in each if not part.isalpha()] for each in parts]
    is_close = numbers[0] == numbers[1] and bool(get_close_matches(first, [second], 1, 0.75))
    return is_close or all(part in longer for part in shorter)


def _check_not_unplugged(folder: Path, stored_ids: set[str]) -> None:
    """Only the removal of a site's one object, such as the sample, leaves it empty on purpose."""
    if len(stored_ids) > 1 or (stored_ids and (folder.is_symlink() or not folder.is_dir())):
        raise error(
            folder,
            f"there are no objects here, but encoded/ has the results of "
            f"{listed(sorted(stored_ids))}. "
            "If the objects are on another disk, connect it. If they are gone for good, move their "
            "results out of encoded/.",
        )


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
                check_present(entry)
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

"""Saving, undoing, deleting and putting back."""

from functools import partial
from pathlib import Path

from pydantic import BaseModel
from starlette.responses import Response

from relightsite.collection.model import item_id_of
from relightsite.core.errors import error
from relightsite.core.folders import size_of, visible_entries
from relightsite.editor.files import bin
from relightsite.editor.files.documents import Change, Document
from relightsite.editor.files.history import Step
from relightsite.editor.files.site_folder import within
from relightsite.editor.routes.articles import Kind, files_of
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.state import OpenSite


class _FileChange(Change):
    file: str


class _Changes(BaseModel):
    changes: list[_FileChange]
    # The same for all the saves of one spell of typing.
    spell: str = ""


def _listing_sides(site: OpenSite, document: Document, changes: list[Change]) -> list[Change]:
    """Sides that are known by their folders' names are listed before their entries can change."""
    item = next((each for each in site.items if each.folder == document.path.parent), None)
    is_needed = item and item.sides[0].name and any(each.at[:1] == ("sides",) for each in changes)
    if not item or not is_needed or "sides" in document.values:
        return []
    return [Change(at=("sides",), value=[side.layers[0].source for side in item.sides])]


def apply(site: OpenSite, name: str, changes: list[Change], spell: str = "") -> None:
    with site.lock:
        document = site.document(within(site.root, name))
        if not document.path.parent.is_dir() and not any(
            item.folder == document.path.parent for item in site.items
        ):
            raise error(document.path, "its folder has been moved or deleted. Load the page again.")
        data = document.changed([*_listing_sides(site, document, changes), *changes])
        if data != (document.data or b""):
            site.history.save(document.path, document.data, data, spell and name + spell)
    site.notice(document.path)


def save(call: Call) -> None:
    given = call.given(_Changes)
    for name in dict.fromkeys(change.file for change in given.changes):
        apply(call.site, name, [each for each in given.changes if each.file == name], given.spell)


def undo(call: Call) -> None:
    site = call.site
    with site.lock:
        (site.history.undo if call.request.scope["path"] == "/undo" else site.history.redo)()
    site.read(site.root / "content")


class _Unwanted(BaseModel):
    item: str = ""
    result: str = ""
    kind: Kind = "pages"
    article: str = ""


def results_of(site: OpenSite, id: str) -> list[Path]:
    results = visible_entries(site.live.workspace.encoded)
    return [each for each in results if item_id_of(each.name) == id]


def _files_to_delete(call: Call, given: _Unwanted) -> tuple[str, list[Path]]:
    site, results = call.site, visible_entries(call.site.live.workspace.encoded)
    if item := site.item(given.item):
        if item.row:
            raise error(
                item.row.path,
                "this object has a row here, and the editor never changes the spreadsheet. Delete "
                "the row first, or make the object a draft.",
            )
        return call.words_of(item.title), [item.folder, *results_of(site, item.id)]
    if paths := list(files_of(site, given.kind).get(given.article, {}).values()):
        return paths[0].name, paths
    if paths := [each for each in results if each.name == given.result]:
        return given.result, paths
    raise NotFound


def delete(call: Call) -> object:
    site, given = call.site, call.given(_Unwanted)
    with site.lock:
        deletion = bin.new_deletion(site.root, *_files_to_delete(call, given))
        step = Step(
            *(partial(each, site.root, deletion) for each in (bin.put_back, bin.move_to_bin))
        )
        step.redo()
        site.history.add(step)
    site.read(site.root / "content")
    return {"go": f"/{given.kind}" if given.article else "/"}


def show_bin(call: Call) -> Response:
    deletions = bin.deletions(call.site.root)
    return call.page("bin", rows=[(each, size_of(each.folder)) for each in deletions])


class _Deleted(BaseModel):
    name: str


def leave_bin(call: Call) -> None:
    """Back to its place, or for good."""
    site, name = call.site, call.given(_Deleted).name
    act = bin.put_back if call.request.scope["path"] == "/bin/restore" else bin.discard
    with site.lock:
        for deletion in bin.deletions(site.root):
            if deletion.folder.name == name:
                act(site.root, deletion)
    site.read(site.root / "content")


ROUTES: Routes = {
    ("POST", "/changes"): save,
    ("POST", "/undo"): undo,
    ("POST", "/redo"): undo,
    ("POST", "/delete"): delete,
    ("GET", "/bin"): show_bin,
    ("POST", "/bin/restore"): leave_bin,
    ("POST", "/bin/discard"): leave_bin,
}

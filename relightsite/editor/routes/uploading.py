"""An upload is announced, its files are sent one by one, and it is then put in its place."""

from pathlib import Path

from pydantic import BaseModel, NonNegativeInt

from relightsite.collection.media import DOCUMENTS, FONTS, PICTURES
from relightsite.core.errors import error
from relightsite.core.text import address_of
from relightsite.editor.files import bin
from relightsite.editor.files.history import Step
from relightsite.editor.files.site_folder import within
from relightsite.editor.files.uploads import Upload
from relightsite.editor.notices import object_address
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.routes.changes import results_of

_MEDIA = (*PICTURES, *FONTS, *DOCUMENTS, ".hdr", ".json", ".csl")


class _Announcement(BaseModel):
    sizes: dict[str, NonNegativeInt]


def announce(call: Call) -> object:
    site = call.site
    upload = Upload(within(site.root, ".relightsite/uploads"), call.given(_Announcement).sizes)
    site.uploads[upload.id] = upload
    return {"id": upload.id}


def _upload(call: Call) -> Upload:
    if not (upload := call.site.uploads.get(call.path["id"])):
        raise NotFound
    return upload


async def receive(call: Call) -> None:
    await _upload(call).receive(call.query.get("name", ""), call.request.stream())


def cancel(call: Call) -> None:
    _upload(call).cancel()
    call.site.uploads.pop(call.path["id"], None)


class _Destination(BaseModel):
    """A new object of some `name`, a `folder` of an `item`, or else the site's media."""

    name: str = ""
    item: str = ""
    folder: str = ""


def finish(call: Call) -> object:
    site, upload, given = call.site, _upload(call), call.given(_Destination)
    try:
        with site.lock:
            if given.name:
                paths = [upload.become_item(site.root, given.name)]
                _make_undoable(call, paths[0])
            elif given.item:
                if not (item := site.item(given.item)):
                    raise NotFound
                home = within(site.root, item.folder.relative_to(site.root).as_posix())
                paths = upload.join(within(home, given.folder) if given.folder else home)
            else:
                media = within(site.root, "content/media")
                for name in (name for name in upload.names if not name.lower().endswith(_MEDIA)):
                    raise error(media / name, "this is no picture, font or document. Choose one.")
                paths = upload.join(media, renames=True)
    finally:
        cancel(call)
    site.read(*paths)
    added = site.item(address_of(paths[0].name)) if given.name else None
    return {
        "names": [path.name for path in paths],
        "go": added and object_address(added, None, "capture"),
    }


def _make_undoable(call: Call, folder: Path) -> None:
    site, deletions = call.site, list[bin.Deletion]()

    def undo() -> None:
        paths = [folder, *results_of(site, address_of(folder.name))]
        deletions.append(bin.new_deletion(site.root, folder.name, paths))
        bin.move_to_bin(site.root, deletions[-1])

    site.history.add(Step(undo, lambda: bin.put_back(site.root, deletions.pop())))


ROUTES: Routes = {
    ("POST", "/uploads"): announce,
    ("PUT", "/uploads/{id}"): receive,
    ("POST", "/uploads/{id}/cancel"): cancel,
    ("POST", "/uploads/{id}/finish"): finish,
}

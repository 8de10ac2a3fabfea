"""The editor's own scripts and styles, and the pictures that its pages show.

None of the curator's files is served here as it is: only pictures that we have written.
"""

import io
import threading
from pathlib import Path

from starlette.responses import Response

from relightsite.capture.listing import files_in, photographs_among
from relightsite.capture.photograph_set import CONTACT_SHEET
from relightsite.collection import Layer
from relightsite.core.resources import THEMES
from relightsite.core.stamps import file_stamps, stamp_of
from relightsite.editor.files.site_folder import save
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.preview.routes import STATIC, file_response
from relightsite.site.assets import viewer_files
from relightsite.store.info import read_info
from relightsite.store.inventory import file_names

_OWN = {path.name: path for path in (Path(__file__).parents[1] / "static").iterdir()}
_FONTS = {path.name: path for path in (THEMES / "gallery/static/fonts").iterdir()}
# The shared scripts find each other as they do in the source.
_FOLDERS = {"editor/static": _OWN, "preview/static": STATIC, "fonts": _FONTS}
_SMALL, _LARGE = 240, 1600
_MAKING_FRAME = threading.Lock()


def static(call: Call) -> Response:
    folder, _, name = call.path["name"].rpartition("/")
    if not (path := _FOLDERS.get(folder, {}).get(name)):
        raise NotFound
    return file_response(name, path, call.request)


def viewer(call: Call) -> Response:
    files = viewer_files({call.say.language: call.say.all}, call.site.live.derived.rooms)
    if (name := f"assets/viewer/{call.path['name']}") not in files:
        raise NotFound
    return file_response(name, files[name], call.request)


def _layer(call: Call) -> Layer:
    layers = (layer for item in call.site.items for layer in item.layers)
    if not (layer := next((each for each in layers if each.stored == call.path["stored"]), None)):
        raise NotFound
    return layer


def _from(folder: Path, call: Call) -> Response:
    name = call.path["name"]
    is_ours = name == CONTACT_SHEET or name in file_names(read_info(folder))
    if not is_ours or not (folder / name).is_file():
        raise NotFound
    return file_response(name, folder / name, call.request)


def stored(call: Call) -> Response:
    return _from(call.site.live.workspace.encoded / _layer(call).stored, call)


def frame(call: Call) -> Response:
    from relightsite.preview.frames import whole_frame

    cache = call.site.live.workspace.folder / "frames"
    with _MAKING_FRAME:
        folder = whole_frame(_layer(call), call.path["kind"] == "sphere", cache)
    return _from(folder, call)


def photograph(call: Call) -> Response:
    from PIL import Image

    from relightsite.capture.photograph import Photograph

    folder, side = _layer(call).folder, _LARGE if "large" in call.query else _SMALL
    path = folder / call.query.get("name", "")
    if path not in files_in(folder) or not photographs_among([path]):
        raise NotFound
    name = f"{stamp_of(path, side, file_stamps(path))}.jpg"
    if not (kept := call.site.live.workspace.folder / "thumbnails" / name).exists():
        Image.fromarray(Photograph(path).glance(side)).save(
            data := io.BytesIO(), "JPEG", quality=85
        )
        save(kept, data.getvalue())
    return file_response(name, kept, call.request)


ROUTES: Routes = {
    ("GET", "/_editor/{name:path}"): static,
    ("GET", "/assets/viewer/{name:path}"): viewer,
    ("GET", "/pictures/{stored}/{name:path}"): stored,
    ("GET", "/frames/{stored}/{kind}/{name:path}"): frame,
    ("GET", "/photographs/{stored}"): photograph,
}

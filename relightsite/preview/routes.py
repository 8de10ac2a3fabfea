"""Answers the browser: the site's own files, and the preview's under /_preview/."""

import mimetypes
import re
from contextlib import suppress
from pathlib import Path
from urllib.parse import quote, unquote

from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, RedirectResponse, Response
from starlette.routing import Route

from relightsite.capture.frame import Frame
from relightsite.capture.sphere_offer import spheres_of
from relightsite.collection import Layer
from relightsite.core.errors import Problem, RelightError, explained_os_errors
from relightsite.pipeline.sources import source_of
from relightsite.preview.live import LiveSite
from relightsite.store.info import read_info
from relightsite.store.inventory import file_names

STATIC = {path.name: path for path in Path(__file__).with_name("static").iterdir()}
_BARE = Markup(
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Preview</title>'
    '<meta name="viewport" content="width=device-width, initial-scale=1">'
    '<link rel="icon" href="data:,"></head><body class="preview-bare">{}</body></html>'
)
_FRAME = Markup(
    '<p><a href="{back}">← Back</a> The whole frame of {name}, brightened.</p>'
    '<script type="module" src="/assets/viewer/relight-viewer.js"></script>'
    '<relight-viewer src="/_preview/frames/{folder}/info.json" rotation="{rotation}" '
    'data-stored="{name}" data-tool="{tool}" data-circle="{circle}"></relight-viewer>'
)
# Windows' registry often calls scripts plain text, which browsers refuse to run.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".json": "application/json"}
_FRESH = {"Cache-Control": "no-cache"}


class Routes:
    """Its handlers block, so the server runs each in a thread."""

    def __init__(self, site: LiveSite) -> None:
        self._site = site
        self._frames = site.workspace.folder / "frames"
        self.all = [
            Route("/_preview/status", self._status),
            Route("/_preview/about", self._about),
            Route("/_preview/frame", self._frame),
            Route("/_preview/frames/{folder}/{name:path}", self._frame_file),
            Route("/_preview/{name}", self._static),
            Route("/{name:path}", self._published),
        ]

    def _page(self, name: str) -> tuple[bytes, int, str, list[Problem]]:
        """Its HTML, status and mark, and why it could not be rendered."""
        version, problems = self._site.version, []
        if version:
            try:
                with explained_os_errors(self._site.workspace.root):
                    found = name in version.site.files
                    choices = name, f"{name.partition('/')[0]}/404.html", "404.html"
                    html = version.file(next(n for n in choices if n in version.site.files))
                assert isinstance(html, bytes)
                return html, 200 if found else 404, version.mark(html), []
            except RelightError as failure:
                problems = list(failure.problems)
        return _BARE.format(Markup("<p>The page will appear here.</p>")).encode(), 200, "", problems

    def _published(self, request: Request) -> Response:
        name, version = _file_name(request.path_params["name"]), self._site.version
        if version and f"{name}/index.html" in version.site.files:
            return RedirectResponse(f"/{quote(name)}/")
        if version and not name.endswith(".html"):
            try:
                with explained_os_errors(self._site.workspace.root):
                    content = version.file(name)
            except RelightError as failure:
                return Response(str(failure), 500, media_type="text/plain")
            if content is not None:
                return file_response(name, content, request)
        if not name.endswith(".html") and "." in name.rpartition("/")[2]:
            return Response(status_code=404)
        html, status, mark, _ = self._page(name)
        return _with_preview(html, mark, status)

    def _status(self, request: Request) -> Response:
        site, asked = self._site, request.query_params
        page = _file_name(unquote(asked.get("page", "/"))[1:])
        _, _, mark, faults = self._page(page)
        site.fitter.wanted = asked.getlist("pending")[:50]
        progress = dict(site.fitter.progress)
        problems = [*site.problems, *faults, *(p for e in progress.values() for p in e.problems)]
        warnings = [
            *site.warnings,
            *(warning for each in progress.values() for warning in each.warnings),
        ]
        return JSONResponse(
            {
                "mark": mark,
                "problems": list(dict.fromkeys(map(_printable, problems))),
                "warnings": list(dict.fromkeys(map(_printable, warnings)))[:100],
                "layers": {
                    name: {"task": each.task, "done": each.done, "failed": bool(each.problems)}
                    for name, each in progress.items()
                    if each.task or each.problems
                },
            }
        )

    def _about(self, request: Request) -> Response:
        """What the copying tools need to know of a picture."""
        version, asked = self._site.version, request.query_params
        picture = version and version.picture(unquote(asked.get("src", ""))[1:])
        stored = picture.encoded.name if picture else asked.get("stored")
        rooms = version.site.collection.theme.rooms if version else ()
        for item in version.site.collection.items if version else ():
            for side in (side for side in item.sides if side.layers[0].stored == stored):
                layer = side.layers[0]
                sphere = layer.settings.sphere
                return JSONResponse(
                    {
                        "stored": stored,
                        "object": item.reference(side),
                        "layers": [*(each.name for each in side.layers), *rooms],
                        "side": "" if side.home else side.name,
                        "file": (side.home or item.folder / "item.yaml")
                        .relative_to(item.folder.parent)
                        .as_posix(),
                        "annotations": len(side.annotations),
                        "isWhole": _is_whole(layer),
                        "calibration": sphere.photographs if sphere else "",
                    }
                )
        return Response(status_code=404)

    def _frame(self, request: Request) -> Response:
        from relightsite.preview.frames import whole_frame

        name, is_sphere = request.query_params.get("of", ""), "sphere" in request.query_params
        if not (layer := self._site.layers.get(name)):
            return Response(status_code=404)
        try:
            with explained_os_errors(layer.folder):
                folder = whole_frame(layer, is_sphere, self._frames)
            offered = spheres_of(layer)[:1] if is_sphere else []
            body = _FRAME.format(
                circle=" ".join(str(value) for circle in offered for value in circle),
                back=f"/items/{quote(re.split('[@+]', name)[0])}/",
                name=name,
                folder=folder.name,
                rotation=0 if is_sphere else layer.settings.rotate,
                tool="sphere" if is_sphere else "crop",
            )
        except RelightError as failure:
            body = Markup("<p>{}</p>").format(_printable(failure))
        return _with_preview(_BARE.format(body).encode(), None)

    def _frame_file(self, request: Request) -> Response:
        folder, name = request.path_params["folder"], request.path_params["name"]
        with suppress(RelightError):
            if folder.isalnum() and name in file_names(read_info(self._frames / folder)):
                return file_response(name, self._frames / folder / name, request)
        return Response(status_code=404)

    def _static(self, request: Request) -> Response:
        path = STATIC.get(request.path_params["name"])
        return file_response(path.name, path, request) if path else Response(status_code=404)


def _file_name(path: str) -> str:
    return f"{path}index.html" if not path or path.endswith("/") else path


def _printable(problem: object) -> str:
    return str(problem).encode(errors="replace").decode()


def _is_whole(layer: Layer) -> bool:
    """Whether a place marked on its picture is the same place on its photographs."""
    try:
        frame = source_of(layer).frame
    except RelightError:
        frame = Frame(layer.settings.rotate, layer.settings.crop)
    return not (frame.rotate or frame.crop)


def _with_preview(html: bytes, mark: str | None, status: int = 200) -> Response:
    """The script goes first, to restore the scroll position before the page's own look at it."""
    query = "" if mark is None else f"?mark={mark}"
    script = f'<script type="module" src="/_preview/preview.js{query}"></script>'
    added = f'<link rel="stylesheet" href="/_preview/preview.css">{script}'.encode()
    start = re.search(rb"<meta charset[^>]*>|<!doctype[^>]*>(?![\s\S]*<meta charset)", html, re.I)
    at = start.end() if start else 0
    return Response(
        html[:at] + added + html[at:], status, {"Cache-Control": "no-store"}, "text/html"
    )


def file_response(name: str, content: bytes | Path, request: Request) -> Response:
    kind = (
        _TYPES.get(Path(name).suffix) or mimetypes.guess_type(name)[0] or "application/octet-stream"
    )
    if isinstance(content, Path):
        return FileResponse(content, headers=_FRESH, media_type=kind)
    headers, size = _FRESH | {"Accept-Ranges": "bytes"}, len(content)
    asked = re.fullmatch(r"bytes=(\d{0,15})-(\d{0,15})", request.headers.get("range", ""))
    if not asked or not any(asked.groups()):
        return Response(content, headers=headers, media_type=kind)
    start = int(asked[1]) if asked[1] else max(0, size - int(asked[2]))
    end = min(size, int(asked[2]) + 1) if all(asked.groups()) else size
    if start >= end:
        return Response(status_code=416, headers={"Content-Range": f"bytes */{size}"})
    headers |= {"Content-Range": f"bytes {start}-{end - 1}/{size}"}
    return Response(content[start:end], 206, headers, kind)

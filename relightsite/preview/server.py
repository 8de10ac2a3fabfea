"""Serves the output folder on loopback, adding to each page the script that reloads it."""

import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import uvicorn
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from starlette.requests import Request
from starlette.responses import FileResponse, HTMLResponse, JSONResponse, Response
from starlette.routing import Mount, Route
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

from relightsite.errors import error

_HOST = "127.0.0.1"
_SCRIPT = Path(__file__).with_name("reload.js")
_NOTICE = (
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Preview</title>'
    '<link rel="icon" href="data:,"><body style="font: 1.1rem system-ui; margin: 3rem">'
    "<p>{}</p></body></html>"
)


class Status:
    """What open pages ask about. `build` changes whenever they should reload."""

    def __init__(self) -> None:
        self.build = ""
        self.problems: list[str] = []

    def built(self) -> None:
        self.build, self.problems = secrets.token_hex(8), []

    def failed(self, problems: list[str]) -> None:
        self.problems = problems


class _Pages(StaticFiles):
    def __init__(self, output: Path, status: Status) -> None:
        super().__init__(directory=output, html=True, check_dir=False)
        self._status = status

    async def check_config(self) -> None:
        """The folder does not exist until the first build ends."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        # Read before the page is: a build that ends in between then causes a reload.
        build = self._status.build
        try:
            response = await super().get_response(path, scope)
        except HTTPException as failure:
            if failure.status_code != 404 or not scope["path"].endswith(("/", ".html")):
                raise
            if build:
                return _page(_NOTICE.format('No such page. <a href="/">Home</a>'), build, 404)
            return _page(_NOTICE.format("The site will appear here when it is built."), build)
        if isinstance(response, FileResponse) and Path(response.path).suffix == ".html":
            return _page(Path(response.path).read_text("utf-8"), build)
        response.headers["Cache-Control"] = "no-cache"
        if path.endswith(".js"):
            # Windows' registry often calls scripts plain text, which browsers refuse to run.
            response.headers["Content-Type"] = "text/javascript"
        return response


def _page(html: str, build: str, status_code: int = 200) -> Response:
    script = f'<script type="module" src="/_preview/reload.js?build={build}"></script>'
    html = html.replace("</body>", f"{script}</body>")
    return HTMLResponse(html, status_code, {"Cache-Control": "no-store"})


def _application(output: Path, status: Status) -> Starlette:
    async def state(request: Request) -> Response:
        return JSONResponse({"build": status.build, "problems": status.problems})

    async def script(request: Request) -> Response:
        return FileResponse(_SCRIPT, media_type="text/javascript")

    return Starlette(
        routes=[
            Route("/_preview/status", state),
            Route("/_preview/reload.js", script),
            Mount("/", _Pages(output, status)),
        ],
        middleware=[Middleware(TrustedHostMiddleware, allowed_hosts=[_HOST, "localhost"])],
    )


@contextmanager
def serving(root: Path, status: Status, port: int) -> Iterator[str]:
    """Serves the site's public folder from another thread, and gives its address."""
    try:
        listener = socket.create_server((_HOST, port))
    except OSError:
        raise error(
            root,
            f"port {port} is in use or not allowed; another preview may be running. Stop that "
            f'one, or add "--port {port + 1 if 1023 < port < 65535 else 8000}".',
        ) from None
    application = _application(root / "public", status)
    server = uvicorn.Server(
        uvicorn.Config(application, log_level="error", timeout_graceful_shutdown=1)
    )
    thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
    thread.start()
    try:
        yield f"http://{_HOST}:{listener.getsockname()[1]}/"
    finally:
        server.should_exit = True
        thread.join()

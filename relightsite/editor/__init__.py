"""The editor: forms, uploads and pointing tools over the live preview. Only it writes content/."""

import secrets
import sys
import time
import webbrowser
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from starlette.applications import Starlette

from relightsite.core.progress import Reporter
from relightsite.editor.guard import guarded
from relightsite.editor.routes import routes_of
from relightsite.editor.state import Editor
from relightsite.preview.server import listen, running

_HOST = "127.0.0.1"
# Without a terminal there is no Ctrl+C, so it stops when no page has been open for so long.
_IDLE_SECONDS = 3600


@contextmanager
def editing(root: Path | None, port: int) -> Iterator[tuple[Editor, str]]:
    """Gives the editor, and the address that admits a browser to it."""
    with closing(listen(root or Path(), _HOST, port)) as listener, closing(Editor()) as editor:
        if root:
            editor.open(root)
        token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
        with running(guarded(Starlette(routes=routes_of(editor)), port, token), listener):
            yield editor, f"http://{_HOST}:{port}/?token={token}"


def edit_site(root: Path | None, port: int, opens_browser: bool, report: Reporter) -> None:
    """Runs until it is interrupted, or closed from its own page."""
    is_unattended = opens_browser and not (sys.stdin and sys.stdin.isatty())
    try:
        with editing(root, port) as (editor, address):
            report.say(f"The editor is at {address} (Ctrl+C stops it).")
            if opens_browser:
                webbrowser.open(address)
            # On Windows, Ctrl+C does not interrupt a wait that has no time limit.
            while not editor.is_quitting.wait(0.5):
                if editor.is_busy:
                    editor.last_used = time.monotonic()
                if is_unattended and time.monotonic() - editor.last_used > _IDLE_SECONDS:
                    break
    except KeyboardInterrupt:
        pass
    report.say("Editor stopped.")

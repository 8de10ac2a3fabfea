"""The preview's web server, on another thread."""

import errno
import ipaddress
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from urllib.parse import urlsplit

import uvicorn
from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Receive, Scope, Send

from relightsite.core.errors import error
from relightsite.preview.live import LiveSite
from relightsite.preview.routes import Routes

_EVERY_ADDRESS = "0.0.0.0"


def _guarded(application: ASGIApp, host: str) -> ASGIApp:
    """Another site could point its own name at this computer, and then read the drafts."""

    def is_ours(header: str) -> bool:
        with suppress(ValueError):
            name = urlsplit(f"//{header}").hostname or ""
            if name in ("localhost", host.lower()):
                return True
            return ipaddress.ip_address(name).is_loopback or host == _EVERY_ADDRESS
        return False

    async def guard(scope: Scope, receive: Receive, send: Send) -> None:
        is_foreign = not is_ours(Headers(scope=scope).get("host", ""))
        refusal = PlainTextResponse("This preview answers to its own address only.", 400)
        await (refusal if is_foreign else application)(scope, receive, send)

    return guard


def listen(root: Path, host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port))
    except OSError as failure:
        if failure.errno in (errno.EADDRINUSE, errno.EACCES) or sys.platform == "win32":
            other = port + 1 if 1023 < port < 65535 else 8000
            message = (
                f"port {port} is in use or not allowed. Another preview may be running. Stop that "
                f'one, or add "--port {other}".'
            )
        else:
            message = f'"{host}" is not an address of this computer. Correct or remove --host.'
        raise error(root, message) from None


@contextmanager
def running(application: ASGIApp, listener: socket.socket) -> Iterator[None]:
    config = uvicorn.Config(
        application, log_level="error", lifespan="off", timeout_graceful_shutdown=1
    )
    server = uvicorn.Server(config)
    thread = threading.Thread(target=server.run, args=([listener],), daemon=True)
    thread.start()
    try:
        yield
    finally:
        server.should_exit = True
        thread.join()


@contextmanager
def serving(site: LiveSite, host: str, port: int) -> Iterator[str]:
    """Gives the address of the home page."""
    listener = listen(site.workspace.root, host, port)
    with running(_guarded(Starlette(routes=Routes(site).all), host), listener):
        name = "127.0.0.1" if host == _EVERY_ADDRESS else host
        yield f"http://{name}:{listener.getsockname()[1]}/"

"""Admits only the curator's own browser. Any web page that they have open can send requests here.

The site's own pages, with whatever scripts and SVG files they hold, are served by the preview on
another port. That is another origin, so they have none of the editor's rights.
"""

import secrets

from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data: blob:; "
    "style-src 'self' 'unsafe-inline'; frame-src http://127.0.0.1:*; frame-ancestors 'none'; "
    "base-uri 'none'; form-action 'self'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_REFUSAL = "Open the editor by the address that it printed, or start it again."


def guarded(application: ASGIApp, port: int, token: str) -> ASGIApp:
    # Browsers share cookies among ports, and several editors may be running.
    cookie, hosts = f"relightsite-editor-{port}", (f"127.0.0.1:{port}", f"localhost:{port}")

    def is_token(given: str | None) -> bool:
        return secrets.compare_digest((given or "").encode(errors="replace"), token.encode())

    async def guard(scope: Scope, receive: Receive, send: Send) -> None:
        request = HTTPConnection(scope)
        host, is_reading = request.headers.get("host"), scope.get("method") in ("GET", "HEAD")
        is_arriving = is_reading and is_token(request.query_params.get("token"))

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers.update(_HEADERS)
                if is_arriving and host in hosts:
                    value = f"{cookie}={token}; Path=/; HttpOnly; SameSite=Strict"
                    headers.append("Set-Cookie", value)
            await send(message)

        is_admitted = (
            host in hosts
            and (is_arriving or is_token(request.cookies.get(cookie)))
            and (is_reading or request.headers.get("origin") == f"http://{host}")
        )
        answer = application if is_admitted else PlainTextResponse(_REFUSAL, 403)
        await answer(scope, receive, send_with_headers)

    return guard

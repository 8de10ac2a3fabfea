"""A plain static host on loopback, like those that sites are published on."""

import gzip
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.parse import urlsplit

# Hosts compress these.
_TEXT_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
}


@contextmanager
def hosting(folder: Path, prefix: str = "/a/b/", ranges: bool = True) -> Iterator[str]:
    """Serves `folder` under `prefix` and nowhere else. Gives the address of its home page."""

    class Handler(SimpleHTTPRequestHandler):
        def translate_path(self, path: str) -> str:
            return (
                super().translate_path(path[len(prefix) - 1 :]) if path.startswith(prefix) else ""
            )

        def do_GET(self) -> None:
            asked = re.fullmatch(r"bytes=(\d+)-(\d+)", self.headers.get("Range", ""))
            path = Path(self.translate_path(self.path))
            path = path / "index.html" if urlsplit(self.path).path.endswith("/") else path
            if not (self.path.startswith(prefix) and path.is_file()):
                super().do_GET()
            elif path.suffix in _TEXT_TYPES:
                headers = {"Content-Type": _TEXT_TYPES[path.suffix], "Content-Encoding": "gzip"}
                self._reply(200, gzip.compress(path.read_bytes(), 6), headers)
            elif ranges and asked:
                with path.open("rb") as file:
                    start = file.seek(int(asked[1]))
                    data = file.read(int(asked[2]) + 1 - start)
                span = f"bytes {start}-{start + len(data) - 1}/{path.stat().st_size}"
                self._reply(206, data, {"Content-Range": span})
            else:
                super().do_GET()

        def _reply(self, status: int, data: bytes, headers: dict[str, str]) -> None:
            self.send_response(status)
            if "/assets/" in self.path:
                # As on GitHub Pages. A visitor's later pages do not fetch the viewer again.
                self.send_header("Cache-Control", "max-age=600")
            for name, value in (headers | {"Content-Length": str(len(data))}).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(data)

        def log_message(self, format: str, *args: object) -> None:
            pass

    class Server(ThreadingHTTPServer):
        request_queue_size = 64

        def handle_error(self, *_: object) -> None:
            """Viewers drop connections as a matter of course, when a tile leaves the view."""

    with Server(("127.0.0.1", 0), partial(Handler, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{prefix}"
        finally:
            server.shutdown()

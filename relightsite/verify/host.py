"""A plain static host on loopback, like those that sites are published on."""

import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path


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
            if not (ranges and asked and path.is_file()):
                return super().do_GET()
            with path.open("rb") as file:
                start = file.seek(int(asked[1]))
                data = file.read(int(asked[2]) + 1 - start)
            self.send_response(206)
            self.send_header(
                "Content-Range", f"bytes {start}-{start + len(data) - 1}/{path.stat().st_size}"
            )
            self.send_header("Content-Length", str(len(data)))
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

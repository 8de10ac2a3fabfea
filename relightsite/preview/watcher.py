"""Notices changes to the content."""

import os
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer

_QUIET_SECONDS = 0.15
# Reading a file is reported too, and a build reads them all.
_CHANGES = {"created", "deleted", "modified", "moved"}


def _matters(path: bytes | str) -> bool:
    name = Path(os.fsdecode(path)).name
    return bool(name) and not name.startswith((".", "#")) and not name.endswith(("~", ".tmp"))


class _Handler(FileSystemEventHandler):
    def __init__(self, changed: threading.Event) -> None:
        self._changed = changed

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type not in _CHANGES or (
            event.is_directory and event.event_type == "modified"
        ):
            return
        if _matters(event.src_path) or _matters(event.dest_path):
            self._changed.set()


@contextmanager
def watching(folder: Path) -> Iterator[Callable[[], None]]:
    """Gives a function that returns once `folder` has changed and then been quiet for a moment.

    A change made between two calls is not lost: the second call returns for it.
    """
    changed = threading.Event()

    def wait_for_change() -> None:
        # On Windows, Ctrl+C does not interrupt a wait that has no time limit.
        while not changed.wait(0.5):
            pass
        changed.clear()
        while changed.wait(_QUIET_SECONDS):
            changed.clear()

    observer = Observer()
    observer.schedule(_Handler(changed), str(folder.resolve()), recursive=True)
    observer.start()
    try:
        yield wait_for_change
    finally:
        observer.stop()
        observer.join()

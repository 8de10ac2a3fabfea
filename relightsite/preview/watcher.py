"""Notices changes to a site's content, to the folders that it links to, and to its results."""

import os
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from watchdog.events import FileSystemEvent, FileSystemEventHandler
from watchdog.observers import Observer
from watchdog.observers.api import BaseObserver, ObservedWatch
from watchdog.observers.polling import PollingObserver

from relightsite.core.folders import is_junk_file, visible_entries

# An editor saves in several steps. A long copy never pauses, and must not hold a text edit up.
_QUIET_SECONDS, _LONGEST_WAIT = 0.08, 0.4
# Reading a file is reported too, and a build reads them all.
_CHANGES = {"created", "deleted", "modified", "moved"}


class Watcher:
    def __init__(self, root: Path, observers: list[BaseObserver]) -> None:
        self._root = root
        self._observers = observers
        self._watches: dict[tuple[Path, int], tuple[BaseObserver, ObservedWatch]] = {}
        self._changed: set[Path] = set()
        self._lock = threading.Lock()
        self._stirred = threading.Event()
        self._watch(self._folders(self._root / "content"))

    def wake(self) -> None:
        """Makes `wait` return, though nothing has changed."""
        self._stirred.set()

    def wait(self) -> set[Path]:
        """The paths that changed since the last call, once there has been a moment's quiet."""
        # On Windows, Ctrl+C does not interrupt a wait that has no time limit.
        while not self._stirred.wait(0.5):
            pass
        limit = time.monotonic() + _LONGEST_WAIT
        self._stirred.clear()
        while time.monotonic() < limit and self._stirred.wait(_QUIET_SECONDS):
            self._stirred.clear()
        with self._lock:
            changed, self._changed = self._changed, set()
        if any(path.is_dir() or not path.exists() for path in changed):
            self._watch(self._folders(self._root / "content"))
        return changed

    def record(self, path: Path) -> None:
        with self._lock:
            self._changed.add(path)
        self._stirred.set()

    def _folders(self, content: Path) -> dict[Path, bool]:
        """Those to watch, and whether with all that is below them. Links are not followed."""
        near = [*visible_entries(content), *visible_entries(content / "items")]
        near += [
            inner for folder in near if folder.parent != content for inner in _links_in(folder)
        ]
        linked = {path: True for path in near if path.is_symlink() and path.is_dir()}
        return {content: True, self._root: False, self._root / "encoded": False} | linked

    def _watch(self, folders: dict[Path, bool]) -> None:
        # A folder that has been replaced has the same name, but needs a new watch.
        wanted = {
            (path, path.stat().st_ino): deep for path, deep in folders.items() if path.is_dir()
        }
        for key in self._watches.keys() - wanted.keys():
            observer, watch = self._watches.pop(key)
            with suppress(KeyError, OSError):
                observer.unschedule(watch)
        for key in wanted.keys() - self._watches.keys():
            handler = _Handler(self, key[0], ("content", "encoded") if key[0] == self._root else ())
            # The system limits watches, and polling takes over where they run out.
            for observer in self._observers:
                with suppress(OSError):
                    watch = observer.schedule(handler, str(handler.real), recursive=wanted[key])
                    self._watches[key] = observer, watch
                    break


def _links_in(folder: Path) -> list[Path]:
    try:
        with os.scandir(folder) as entries:
            return [folder / entry.name for entry in entries if entry.is_symlink()]
    except OSError:
        return []


class _Handler(FileSystemEventHandler):
    """Reports paths as they are named from `folder`: all, or `only` those of some names."""

    def __init__(self, watcher: Watcher, folder: Path, only: tuple[str, ...]) -> None:
        self._watcher, self._folder, self._only = watcher, folder, only
        self.real = folder.resolve()

    def on_any_event(self, event: FileSystemEvent) -> None:
        if event.event_type not in _CHANGES or (
            event.is_directory and event.event_type == "modified"
        ):
            return
        for name in filter(None, (event.src_path, event.dest_path)):
            with suppress(ValueError):
                within = Path(os.fsdecode(name)).relative_to(self.real)
                is_wanted = not self._only or within.name in self._only
                if is_wanted and not any(map(is_junk_file, within.parts)):
                    self._watcher.record(self._folder / within)


@contextmanager
def watching(root: Path, polls: bool = False) -> Iterator[Watcher]:
    """A network drive reports no changes, so there it `polls`."""
    observers: list[BaseObserver] = [*(() if polls else [Observer()]), PollingObserver()]
    for observer in observers:
        observer.start()
    try:
        yield Watcher(root, observers)
    finally:
        for observer in observers:
            observer.stop()
            observer.join()

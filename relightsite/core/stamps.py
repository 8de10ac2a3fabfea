"""Telling that files are as they were, from their sizes and times alone.

These run for every item at every build, so they use `os` and strings: `pathlib` is far slower.
"""

import hashlib
import json
import os
import secrets
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from relightsite.core.folders import write_file
from relightsite.core.retrying import move

# Enough for a side's subfolder, a project in it, and the tiles of an import in that.
_DEEPEST = 7


def stamp_of(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode(errors="replace")).hexdigest()[:24]


def _of(status: os.stat_result) -> tuple[int, ...]:
    """The change time catches a replacement whose size and modification time were preserved."""
    return status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino


def file_stamps(path: Path | str, but: str = "", above: tuple[int, ...] = ()) -> object:
    """Of a file, or of all the files below a folder but hidden ones and those of one name."""
    try:
        status = os.stat(path)
        # Some network drives give every folder the inode 0.
        if (status.st_ino and status.st_ino in above) or len(above) > _DEEPEST:
            return None
        with os.scandir(path) as listing:
            entries = [entry for entry in listing if entry.name != but and entry.name[0] != "."]
    except NotADirectoryError:
        return _of(status)
    except FileNotFoundError:
        return None
    above = (*above, status.st_ino)
    return sorted(
        (e.name, _of(e.stat()) if e.is_file() else file_stamps(e.path, but, above)) for e in entries
    )


def folder_stamps(folder: Path, names: Iterable[str]) -> list[int] | None:
    """A folder's own times change whenever a file in it is added, removed or replaced.

    Both are needed: on Windows the change time is that of creation.
    """
    start = f"{folder}/"
    try:
        statuses = [os.stat(start + name) for name in names]
        return [time for each in statuses for time in (each.st_mtime_ns, each.st_ctime_ns)]
    except (FileNotFoundError, NotADirectoryError):
        return None


class JsonCache:
    """A small file of what was found last time. Losing it costs only time."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._known: dict[str, object] = {}
        self._used: dict[str, object] = {}
        if path:
            with suppress(OSError, ValueError, TypeError):
                self._known = dict(json.loads(path.read_bytes()))

    def get(self, key: str) -> object:
        if key in self._known:
            self._used.setdefault(key, self._known[key])
        return self._used.get(key)

    def put(self, key: str, value: object) -> None:
        self._used[key] = value

    def save(self) -> None:
        """Forgets what was not asked about."""
        if self._path and self._used != self._known:
            partial = self._path.with_name(f".{secrets.token_hex(4)}")
            try:
                write_file(partial, json.dumps(self._used).encode())
                move(partial, self._path)
            finally:
                partial.unlink(missing_ok=True)
            self._known = dict(self._used)

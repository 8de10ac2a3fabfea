"""Digests of the contents of files, from which a source's fingerprint is made."""

import hashlib
from pathlib import Path

from relightsite.core.stamps import JsonCache, file_stamps


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Digests:
    """Digests of files, remembered in `memory` so that unchanged photographs are not read again."""

    def __init__(self, memory: Path | None = None) -> None:
        self._memo = JsonCache(memory)

    def of(self, path: Path) -> str:
        # Not by its whole path, so that a site may be moved.
        key = f"{file_stamps(path)} {path.name}"
        digest = str(self._memo.get(key) or file_digest(path))
        self._memo.put(key, digest)
        return digest

    def short(self, path: Path) -> str:
        """Enough to tell one of a capture's photographs from any other."""
        return self.of(path)[:10]

    def save(self) -> None:
        self._memo.save()

"""A site's .relightsite folder: what belongs to this computer alone, and is safe to delete."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import recover_within
from relightsite.core.stand_ins import check_present


class Workspace:
    def __init__(self, root: Path) -> None:
        self.root = root
        self.encoded = root / "encoded"
        self.folder = root / ".relightsite"
        self.pictures = self.folder / "pictures"
        self.digests = self.folder / "digests"
        # Copies of results that are smaller, so that the site stays within its size.
        self.reduced = self.folder / "reduced"
        self._is_recovered = False

    def prepare(self) -> None:
        check_present(self.folder)
        self.folder.mkdir(exist_ok=True)
        if not (self.folder / ".gitignore").exists():
            (self.folder / ".gitignore").write_text("*\n")

    @contextmanager
    def locked(self, report: Reporter) -> Iterator[None]:
        """Against other builds and previews of the site."""
        self.prepare()
        lock = FileLock(self.folder / "lock")
        try:
            lock.acquire(blocking=False)
        except Timeout:
            report.say("Waiting for another build or preview of this site to finish its work.")
            lock.acquire()
        try:
            if not self._is_recovered:
                recover_within(self.encoded)
                recover_within(self.reduced)
            self._is_recovered = True
            yield
        finally:
            lock.release()

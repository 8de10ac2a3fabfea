"""One running editor, and the site that it has open."""

import os
import secrets
import threading
import time
from contextlib import ExitStack, suppress
from pathlib import Path

from relightsite.collection import Item
from relightsite.core.errors import Problem, RelightError, error
from relightsite.core.progress import Reporter
from relightsite.editor.files.documents import Document
from relightsite.editor.files.history import History
from relightsite.editor.files.uploads import Upload, remove_abandoned
from relightsite.editor.preferences import Preferences
from relightsite.editor.publisher import Publisher
from relightsite.pipeline.fit_warnings import kept_warnings
from relightsite.preview import previewing
from relightsite.publishing.tokens import Tokens


class OpenSite:
    def __init__(self, root: Path, tokens: Tokens) -> None:
        self.root = root
        # A page that was made for another site must not write to this one.
        self.id = secrets.token_hex(4)
        self.history = History()
        # Held by whatever changes the content.
        self.lock = threading.Lock()
        self.uploads: dict[str, Upload] = {}
        self.publisher = Publisher(root, tokens)
        self._is_closed = False
        with ExitStack() as stack:
            self._preview = stack.enter_context(previewing(root, "127.0.0.1", 0, Reporter()))
            self.live, self.address = self._preview.site, self._preview.address
            self.waiting = self.live.workspace.folder / "uploads"
            self.read()
            self._stack = stack.pop_all()
        remove_abandoned(self.waiting)
        self._follower = threading.Thread(target=self._follow, daemon=True)
        self._follower.start()

    def _follow(self) -> None:
        while not self._is_closed:
            # A folder may go while it is being looked at. Its going is itself a change.
            with suppress(OSError):
                self._preview.follow()

    def close(self) -> None:
        self._is_closed = True
        self._preview.watcher.wake()
        self._follower.join()
        for upload in self.uploads.values():
            upload.cancel()
        self._stack.close()

    def read(self, *changed: Path) -> None:
        """At once, for a page that must already know of the change."""
        self.live.read(self.address, set(changed))

    def notice(self, changed: Path) -> None:
        """Soon. A network drive would not report the change."""
        self._preview.watcher.record(changed)

    @property
    def languages(self) -> tuple[str, ...]:
        return self.live.latest.site.languages if self.live.latest else ("en",)

    @property
    def items(self) -> list[Item]:
        return self.live.latest.items if self.live.latest else []

    def item(self, id: str) -> Item | None:
        return next((item for item in self.items if item.id == id), None)

    def document(self, path: Path) -> Document:
        return Document(self.root, path.relative_to(self.root).as_posix(), self.languages[0])

    def faults(self, stored: str) -> tuple[list[Problem], list[Problem]]:
        """The problems and the warnings of one layer's files and fit."""
        progress, workspace = self.live.fitter.progress.get(stored), self.live.workspace
        if progress and (progress.task or progress.problems):
            return progress.problems, progress.warnings
        kept = kept_warnings(workspace.digests, workspace.encoded / stored)
        return [], list(dict.fromkeys([*(progress.warnings if progress else ()), *kept]))

    @property
    def state(self) -> object:
        """Differs whenever a page may."""
        progress = [
            (name, each.task, round(each.done or 0, 2), len(each.problems), len(each.warnings))
            for name, each in list(self.live.fitter.progress.items())
        ]
        history = len(self.history.done), len(self.history.undone)
        return self.id, self.live.readings, progress, history, self.publisher.state


class Editor:
    def __init__(self) -> None:
        self.preferences = Preferences.read()
        self.tokens = Tokens()
        self.is_quitting = threading.Event()
        self.last_used = time.monotonic()
        self.site: OpenSite | None = None
        self._opening = threading.Lock()

    def open(self, folder: Path) -> None:
        root = Path(os.path.normpath(folder.absolute()))
        with self._opening:
            if self.site and self.site.root == root:
                return
            if self.site and self.site.publisher.activity:
                raise error(self.site.root, "this site is being published. Wait until it is done.")
            previous, self.site = self.site, OpenSite(root, self.tokens)
        if previous:
            previous.close()
        self.preferences.remember(root)

    def opened(self) -> OpenSite:
        if not self.site:
            raise NoSite(Problem(Path(), "no site is open. Open one first."))
        return self.site

    @property
    def is_busy(self) -> bool:
        site = self.site
        fits = list(site.live.fitter.progress.values()) if site else []
        return any(each.task for each in fits) or bool(site and site.publisher.activity)

    def close(self) -> None:
        if self.site:
            self.site.close()


class NoSite(RelightError):
    """A page or an action needs an open site."""

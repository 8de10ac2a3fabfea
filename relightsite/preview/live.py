"""The site as it now is, in memory. The last sound version stays up while the text has faults."""

import hashlib
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Self

from relightsite.collection import Collection, Layer, load_collection
from relightsite.core.errors import Problem, Problems, RelightError, explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.text import counted
from relightsite.pipeline.planning import unused_results
from relightsite.pipeline.workspace import Workspace
from relightsite.preview.fitter import Fitter
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.pictures import Picture
from relightsite.site.site import Site
from relightsite.store.info import INFO, Info, info_bytes, read_info
from relightsite.store.inventory import file_names
from relightsite.store.renderings import all_rendering_layers


class Version:
    """One state of the site. Each file is made once, when it is first asked for."""

    def __init__(self, site: Site) -> None:
        self.site = site
        self._assets = site.assets_digest
        self._made: dict[str, bytes] = {}
        self._lock = threading.Lock()
        self._folders = {picture.folder: picture for picture in site.pictures}

    def file(self, name: str) -> bytes | Path | None:
        """Only what a build would publish. A tile is read from where it is stored."""
        if make := self.site.files.get(name):
            with self._lock:
                if name not in self._made:
                    self._made[name] = make()
                return self._made[name]
        if make := self.site.derived.files.get(name):
            return make()
        if picture := self.picture(name):
            within = name.removeprefix(f"{picture.folder}/")
            if within == INFO:
                return info_bytes(picture.info)
            if within in file_names(picture.info) and (picture.encoded / within).is_file():
                return picture.encoded / within
        return None

    def picture(self, name: str) -> Picture | None:
        """The one that a file belongs to."""
        folders = (name.rsplit("/", depth)[0] for depth in (1, 3))
        return next(filter(None, map(self._folders.get, folders)), None)

    def mark(self, page: bytes) -> str:
        """Differs whenever a page, or what it loads, does."""
        return hashlib.sha256(page + self._assets.encode()).hexdigest()[:16]


class LiveSite:
    def __init__(self, root: Path, on_result: Callable[[], None], report: Reporter) -> None:
        self.workspace = Workspace(root)
        self.fitter = Fitter(self.workspace, on_result, report)
        self._report = report
        self.derived = DerivedFiles(root / "content", self.workspace.pictures)
        self._collection: Collection | None = None
        self._infos: dict[str, tuple[tuple[int, int], Info]] = {}
        self.version: Version | None = None
        # As much as could be read the last time, whatever its faults.
        self.latest: Collection | None = None
        self.layers: dict[str, Layer] = {}
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        # How often it has been read or shown anew.
        self.readings = 0
        self._reading = threading.Lock()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.fitter.close()

    def read(self, address: str, changed: set[Path]) -> None:
        """After a change to the content. It may be called from any thread."""
        with self._reading:
            self._read(address, changed)
            self.readings += 1

    def _read(self, address: str, changed: set[Path]) -> None:
        problems, root, collection = Problems(), self.workspace.root, None
        with problems.gather(), explained_os_errors(root):
            self.workspace.prepare()
            collection = load_collection(root, problems, address, with_drafts=True)
        self._report.warn_of(
            warning for warning in problems.warnings if warning not in self.warnings
        )
        self.warnings, self.latest = problems.warnings, collection or self.latest
        collection = None if problems.found else collection
        is_first = collection and not self._collection
        self._collection = collection or self._collection
        with problems.gather():
            self._show(changed)

        found = list(dict.fromkeys(problems.found))
        if found and found != self.problems:
            self._report.say(f"{RelightError(*found)}\nThe preview will update when this is fixed.")
        elif collection and not found and (is_first or self.problems):
            self._report.say(f"Showing {counted(len(collection.items), 'object')}. Open {address}")
        self.problems = found

    def show(self) -> None:
        """After a fit. Any fault was reported when the content was read."""
        with self._reading:
            with suppress(RelightError):
                self._show(set())
            self.readings += 1

    def _show(self, changed: set[Path]) -> None:
        if not (collection := self._collection):
            return
        self.layers = {layer.stored: layer for item in collection.items for layer in item.layers}
        stored = {name: info for name in self.layers if (info := self.info(name))}
        encoded = self.workspace.encoded
        renderings = {
            each.stored: each for each in all_rendering_layers(collection, encoded, stored)
        }
        stored |= {name: info for name in renderings if (info := self.info(name))}
        with explained_os_errors(self.workspace.root):
            self.fitter.update(
                self.layers | renderings, unused_results(collection, encoded), changed
            )
            self.version = Version(Site(collection, encoded, stored, self.derived))

    def info(self, name: str) -> Info | None:
        """An outdated result is shown until its replacement is ready."""
        folder = self.workspace.encoded / name
        try:
            status = (folder / INFO).stat()
            stamp = status.st_mtime_ns, status.st_ino
            if name not in self._infos or self._infos[name][0] != stamp:
                self._infos[name] = stamp, read_info(folder)
        except (OSError, RelightError):
            return None
        return self._infos[name][1]

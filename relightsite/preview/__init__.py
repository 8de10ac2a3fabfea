"""The live preview: pages rendered from memory on this computer, while fits run beside them."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection import content_folder
from relightsite.core.progress import Reporter
from relightsite.preview.live import LiveSite
from relightsite.preview.server import serving
from relightsite.preview.watcher import Watcher, watching


@dataclass(frozen=True)
class Preview:
    site: LiveSite
    address: str
    watcher: Watcher

    def follow(self) -> None:
        """Waits for a change or a finished fit, and shows it."""
        if changed := self.watcher.wait():
            self.site.read(self.address, changed)
        else:
            self.site.show()


@contextmanager
def previewing(
    root: Path, host: str, port: int, report: Reporter, polls: bool = False
) -> Iterator[Preview]:
    """Its site has not been read yet."""
    content_folder(root)
    with (
        watching(root, polls) as watcher,
        LiveSite(root, watcher.wake, report) as site,
        serving(site, host, port) as address,
    ):
        yield Preview(site, address, watcher)


def serve_site(root: Path, host: str, port: int, report: Reporter, polls: bool = False) -> None:
    """Runs until interrupted."""
    try:
        with previewing(root, host, port, report, polls) as preview:
            report.say(f"Previewing at {preview.address} (Ctrl+C stops it).")
            preview.site.read(preview.address, set())
            while True:
                preview.follow()
    except KeyboardInterrupt:
        report.say("Preview stopped.")

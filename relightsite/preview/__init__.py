"""The live preview: pages rendered from memory on this computer, while fits run beside them."""

from pathlib import Path

from relightsite.collection import content_folder
from relightsite.core.progress import Reporter
from relightsite.preview.live import LiveSite
from relightsite.preview.server import serving
from relightsite.preview.watcher import watching


def serve_site(root: Path, host: str, port: int, report: Reporter, polls: bool = False) -> None:
    """Runs until interrupted."""
    content_folder(root)
    try:
        with (
            watching(root, polls) as watcher,
            LiveSite(root, watcher.wake, report) as site,
            serving(site, host, port) as address,
        ):
            report.say(f"Previewing at {address} (Ctrl+C stops it).")
            site.read(address, set())
            while True:
                changed = watcher.wait()
                if changed:
                    site.read(address, changed)
                else:
                    site.show()
    except KeyboardInterrupt:
        report.say("Preview stopped.")

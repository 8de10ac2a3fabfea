"""The live preview: a server on this computer, and a rebuild after each change."""

from pathlib import Path

from relightsite.building import build_site
from relightsite.collection import content_folder
from relightsite.errors import RelightError
from relightsite.preview.server import Status, serving
from relightsite.preview.watcher import watching
from relightsite.progress import Reporter
from relightsite.text import counted


def serve_site(root: Path, port: int, report: Reporter) -> None:
    """Runs until interrupted. Builds take the calling thread, so that Ctrl+C stops a fit."""
    status = Status()
    try:
        with (
            watching(content_folder(root)) as wait_for_change,
            serving(root, status, port) as address,
        ):
            report.say(f"Previewing at {address} (Ctrl+C stops it).")
            while True:
                _rebuild(root, status, report, address)
                wait_for_change()
    except KeyboardInterrupt:
        report.say("Preview stopped.")


def _rebuild(root: Path, status: Status, report: Reporter, address: str) -> None:
    try:
        built = build_site(root, None, None, report)
    except RelightError as failure:
        status.failed([str(problem) for problem in failure.problems])
        report.say(f"{failure}\nThe preview will update when this is mended.")
    else:
        status.built()
        report.say(f"Built {counted(len(built.items), 'object')}. Open {address}")

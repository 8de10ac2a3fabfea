"""The built site as one zip file, for a host that takes an upload."""

from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile

from relightsite.core.errors import explained_os_errors
from relightsite.core.progress import Reporter
from relightsite.core.retrying import move
from relightsite.core.safe_writes import scratch_beside
from relightsite.pipeline.building import build_site
from relightsite.pipeline.workspace import Workspace
from relightsite.site.manifest import built_names

_COMPRESSED = (".jpg", ".png", ".woff2")


def write_archive(root: Path, target: Path, report: Reporter) -> None:
    """Builds the site first. It holds only what the build wrote."""
    output = build_site(root, None, None, report).output
    with explained_os_errors(root), Workspace(root).locked(report), scratch_beside(target) as new:
        with ZipFile(new / target.name, "w", strict_timestamps=False) as archive:
            for name in built_names(output):
                way = ZIP_STORED if name.endswith(_COMPRESSED) else ZIP_DEFLATED
                archive.write(output / name, name, way)
        move(new / target.name, target)

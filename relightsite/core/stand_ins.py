"""Files that only stand for others: links to a missing disk, and what Git LFS and iCloud leave."""

import os
import stat
from pathlib import Path

from relightsite.core.errors import Problem, RelightError

# A pointer is about 130 bytes. Larger files are not opened.
POINTER_BYTES = 300
POINTER = b"version https://git-lfs.github.com/spec/"


def stand_in(path: Path) -> Problem | None:
    """What is at `path` in place of the file or folder itself, if anything is."""
    try:
        status = path.stat()
    except OSError:
        return _absence(path)
    if stat.S_ISREG(status.st_mode) and len(POINTER) < status.st_size <= POINTER_BYTES:
        with path.open("rb") as file:
            if file.read(len(POINTER)) == POINTER:
                message = (
                    "this is a Git LFS pointer, and not the file itself. Install Git LFS, and run "
                    '"git lfs pull" in the site\'s folder.'
                )
                return Problem(path, message)
    return None


def _absence(path: Path) -> Problem | None:
    if os.path.lexists(path):
        return Problem(path, "this link leads nowhere. Connect its disk, or remove the link.")
    if os.path.lexists(path.parent / f".{path.name}.icloud"):
        message = (
            'this is in iCloud, and not on this computer. Choose "Download Now" in the Finder.'
        )
        return Problem(path, message)
    return None


def check_present(*paths: Path) -> None:
    """A path at which there is nothing at all is no fault here."""
    if problems := list(filter(None, map(stand_in, paths))):
        raise RelightError(*problems)


def in_icloud(folder: Path) -> list[Path]:
    """What a folder would hold, if iCloud had not left a hidden placeholder instead."""
    names = (path.name for path in folder.glob(".*.icloud"))
    return [folder / name[1:].removesuffix(".icloud") for name in sorted(names)]

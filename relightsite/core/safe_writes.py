"""Writing folders so that a failure at any moment leaves the old contents or the new."""

import ctypes
import glob
import os
import secrets
import shutil
import sys
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from relightsite.core.errors import error
from relightsite.core.retrying import move, remove
from relightsite.core.text import listed

SYSTEM_FILES = (".DS_Store", "Thumbs.db", "desktop.ini")
# For the system calls that exchange two paths.
_HERE, _SWAP = -100, 2


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """An empty folder on the same disk as `target`, removed afterwards.

    It is locked while in use, so that one left by a killed process is known and removed.
    """
    from filelock import FileLock

    target = target.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    _remove_abandoned(target.parent, glob.escape(target.name))
    holder = target.with_name(f".{target.name}.partial-{secrets.token_hex(4)}")
    holder.mkdir()
    try:
        with FileLock(holder / "lock"):
            (holder / ".gitignore").write_text("*\n")
            (holder / "new").mkdir()
            yield holder / "new"
    finally:
        shutil.rmtree(holder, ignore_errors=True)


def _remove_abandoned(parent: Path, pattern: str) -> None:
    from filelock import FileLock, Timeout

    for holder in parent.glob(f".{pattern}.partial-*"):
        with suppress(Timeout, OSError):
            # An empty one may be about to be locked.
            if any(holder.iterdir()) or time.time() - holder.stat().st_mtime > 60:
                with FileLock(holder / "lock", timeout=0):
                    pass
                shutil.rmtree(holder, ignore_errors=True)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """An empty folder that becomes `target` if the block ends without an error."""
    with scratch_beside(target) as scratch:
        yield scratch
        swap_in(scratch, target.resolve())


def check_replaceable(output: Path, ours: Collection[str] = ()) -> None:
    """An output is replaced whole, so it may hold only the entries named in `ours`."""
    if output.is_file():
        raise error(output, "this is a file. Name a new or empty folder for the result.")
    if output.resolve() == Path.cwd():
        raise error(output, "this is the working folder. Name a new folder for the result.")
    entries = sorted(entry.name for entry in output.iterdir()) if output.exists() else []
    if foreign := [name for name in entries if name not in ours and name not in SYSTEM_FILES]:
        raise error(
            output,
            f"this folder holds other files ({listed(foreign)}), which would be lost. Move them "
            "away, or name another folder for the result.",
        )


def swap_in(new: Path, target: Path) -> None:
    """Moves the folder `new`, which is within a scratch folder, to `target`."""
    recover(target)
    if _exchanged(new, target):
        return
    if target.exists():
        move(target, _previous(target))
    try:
        move(new, target)
    finally:
        recover(target)


def _exchanged(first: Path, second: Path) -> bool:
    """Swaps two folders in one step, on the systems and disks that can."""
    paths = os.fsencode(first), os.fsencode(second)
    with suppress(AttributeError, OSError, TypeError):
        library = ctypes.CDLL(None)
        if sys.platform == "darwin":
            return bool(library.renamex_np(*paths, _SWAP) == 0)
        return bool(library.renameat2(_HERE, paths[0], _HERE, paths[1], _SWAP) == 0)
    return False


def _previous(target: Path) -> Path:
    return target.with_name(f".{target.name}.previous")


def recover(target: Path) -> None:
    """Finishes or undoes a `swap_in` that was cut short between its two renames."""
    old = _previous(target)
    if not old.exists():
        return
    if target.exists():
        remove(old)
    else:
        move(old, target)


def recover_within(folder: Path) -> None:
    """Clears up after any process that was killed while it wrote there."""
    _remove_abandoned(folder, "*")
    for old in folder.glob(".*.previous"):
        recover(folder / old.name[1:].removesuffix(".previous"))

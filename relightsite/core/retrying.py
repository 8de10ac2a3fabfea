"""Renames and deletions that wait while a virus scanner or a sync tool holds a file open."""

import errno
import shutil
import time
from collections.abc import Callable
from pathlib import Path

_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.5, 1, 2, 3, 3)


def _retried(change: Callable[[], object]) -> None:
    for pause in _PAUSES:
        try:
            change()
            return
        except OSError as failure:
            if not isinstance(failure, PermissionError) and failure.errno != errno.EBUSY:
                raise
        time.sleep(pause)
    change()


def move(source: Path, target: Path) -> None:
    """Within one disk. A file at `target` is replaced."""
    _retried(lambda: source.replace(target))


def remove(path: Path) -> None:
    """A file, if there is one, or a folder with all that it holds."""
    is_folder = path.is_dir() and not path.is_symlink()
    _retried(lambda: shutil.rmtree(path) if is_folder else path.unlink(missing_ok=True))

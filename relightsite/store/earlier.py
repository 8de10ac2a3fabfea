"""Fits that were replaced from other photographs. Each may be the only copy of a capture."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from relightsite.core.folders import visible_entries
from relightsite.core.retrying import move
from relightsite.core.safe_writes import replacing, scratch_beside
from relightsite.store.info import INFO, read_info

# Beside the results. No id starts with an underscore.
EARLIER = "_earlier"


def earlier_fits(encoded: Path, stored_name: str | None = None) -> list[Path]:
    """All that are kept in `encoded`, or those of one result."""
    folders = filter(Path.is_dir, visible_entries(encoded / EARLIER))
    return [folder for folder in folders if stored_name in (None, former_name(folder))]


def former_name(folder: Path) -> str:
    return folder.name.rpartition(".")[0]


@contextmanager
def keeping(target: Path) -> Iterator[Path]:
    """Copies the result at `target` aside before the block replaces it, and gives the copy."""
    info = read_info(target)
    copy = target.parent / EARLIER / f"{target.name}.{info.revision[:6]}"
    with replacing(copy) as scratch:
        shutil.copytree(target, scratch, dirs_exist_ok=True)
    try:
        yield copy
    except BaseException:
        with suppress(OSError):
            if (target / INFO).read_bytes() == (copy / INFO).read_bytes():
                discard(copy)
        raise


def put_back(folder: Path, target: Path) -> None:
    """Moves a result to `target`, whose own must have been kept if it is of any value."""
    if target.exists():
        with replacing(target) as scratch:
            shutil.copytree(folder, scratch, dirs_exist_ok=True)
        discard(folder)
    else:
        move(folder, target)
        _remove_if_empty(folder.parent)


def discard(folder: Path) -> None:
    """In one step, so that no part of a fit is left to be taken for the whole."""
    with scratch_beside(folder) as scratch:
        move(folder, scratch / folder.name)
    _remove_if_empty(folder.parent)


def _remove_if_empty(folder: Path) -> None:
    if folder.name == EARLIER:
        with suppress(OSError):
            folder.rmdir()

"""Writing folders so that a failure at any moment leaves the old contents or the new."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


def _beside(target: Path, suffix: str) -> Path:
    return target.with_name(f".{target.name}.{suffix}")


@contextmanager
def scratch_beside(target: Path) -> Iterator[Path]:
    """An empty folder on the same disk as `target`, removed afterwards."""
    scratch = _beside(target.resolve(), "partial")
    shutil.rmtree(scratch, ignore_errors=True)
    scratch.mkdir(parents=True)
    try:
        yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """An empty folder that becomes `target` if the block ends without an error."""
    with scratch_beside(target) as scratch:
        yield scratch
        swap_in(scratch, target.resolve())


def swap_in(new: Path, target: Path) -> None:
    """Moves the folder `new` to `target`, and deletes what was there."""
    recover(target)
    old = _beside(target, "previous")
    if target.exists():
        target.rename(old)
    try:
        new.rename(target)
    finally:
        recover(target)


def recover(target: Path) -> None:
    """Finishes or undoes a `swap_in` that was cut short between its two renames."""
    old = _beside(target, "previous")
    if not old.exists():
        return
    if target.exists():
        shutil.rmtree(old)
    else:
        old.rename(target)


def visible_entries(folder: Path) -> list[Path]:
    """What a folder holds, sorted, without hidden files. Nothing, if there is no such folder."""
    if not folder.is_dir():
        return []
    return sorted(entry for entry in folder.iterdir() if not entry.name.startswith("."))


def files_below(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def size_of(folder: Path) -> int:
    return sum(path.stat().st_size for path in files_below(folder))

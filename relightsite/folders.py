"""Writing folders so that a failure at any moment leaves the old contents or the new."""

import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import Path

from relightsite.errors import error
from relightsite.text import listed

_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")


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


def check_replaceable(output: Path, ours: Collection[str] = ()) -> None:
    """An output is replaced whole, so it may hold only the entries named in `ours`."""
    if output.is_file():
        raise error(output, "this is a file. Name a new or empty folder for the result.")
    if output.resolve() == Path.cwd():
        raise error(output, "this is the working folder. Name a new folder for the result.")
    entries = sorted(entry.name for entry in output.iterdir()) if output.exists() else []
    if foreign := [name for name in entries if name not in ours and name not in _LITTER]:
        raise error(
            output,
            f"this folder holds other files ({listed(foreign)}), which would be lost. Move them "
            "away, or name another folder for the result.",
        )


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


def write_file(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def files_below(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def size_of(folder: Path) -> int:
    return sum(path.stat().st_size for path in files_below(folder))

"""Listing folders, and finding files in them."""

import os
import re
from pathlib import Path, PurePosixPath

from relightsite.core.conflict_copies import is_conflict_copy
from relightsite.core.text import folded

_JUNK_FILE = re.compile(
    r"[.#].*|~\$.*|.*~|.*\.(tmp|temp|sw[px]|bak|orig|part|crdownload)|.*___jb_\w+|.*\.sb-\w+-\w+"
    r"|thumbs\.db|desktop\.ini|__MACOSX|@eaDir|\$RECYCLE\.BIN|System Volume Information|Icon\r",
    re.IGNORECASE,
)


def is_junk_file(name: str) -> bool:
    """Whether an editor, a download, a sync tool or the system left this file."""
    return _JUNK_FILE.fullmatch(name) is not None or is_conflict_copy(name)


def visible_names(folder: Path) -> list[str]:
    """What a folder holds, sorted, without hidden files. Nothing, if there is no such folder."""
    try:
        return sorted(name for name in os.listdir(folder) if name[0] != ".")  # noqa: PTH208
    except (FileNotFoundError, NotADirectoryError):
        return []


def visible_entries(folder: Path) -> list[Path]:
    return [folder / name for name in visible_names(folder)]


def entry_named(folder: Path, name: str) -> Path | None:
    """The path `name` below `folder`, whatever its letter case or the form of its accents."""
    for part in PurePosixPath(name).parts:
        if not os.path.exists(folder / part):  # noqa: PTH110
            alike = [e.name for e in visible_entries(folder) if folded(e.name) == folded(part)]
            if not alike:
                return None
            part = alike[0]
        folder /= part
    return folder


def write_file(path: Path, data: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)


def files_below(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file())


def size_of(folder: Path) -> int:
    return sum(path.stat().st_size for path in files_below(folder))

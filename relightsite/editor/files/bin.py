"""The site's bin. Each deletion is a folder in it, laid out like the site itself."""

import json
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from relightsite.core.errors import error, explained_os_errors
from relightsite.core.folders import visible_entries, write_file
from relightsite.core.retrying import move, remove
from relightsite.editor.files.site_folder import within

# Not in .relightsite, which is safe to delete.
BIN = "bin"
_RECORD = "deleted.json"


@dataclass(frozen=True)
class Deletion:
    """`names` are paths within the site."""

    folder: Path
    title: str
    names: list[str]


def deletions(root: Path) -> list[Deletion]:
    """The latest first. Anything else in a folder called bin is somebody else's."""
    found = []
    for folder in reversed(visible_entries(root / BIN)):
        with suppress(OSError, ValueError, KeyError, TypeError):
            record = json.loads((folder / _RECORD).read_bytes())
            found.append(Deletion(folder, str(record["title"]), list(map(str, record["names"]))))
    return found


def new_deletion(root: Path, title: str, paths: list[Path]) -> Deletion:
    folder = within(root, f"{BIN}/{datetime.now():%Y-%m-%d %H.%M.%S.%f}")
    return Deletion(folder, title, [path.relative_to(root).as_posix() for path in paths])


def move_to_bin(root: Path, deletion: Deletion) -> None:
    moves = [(within(root, name), deletion.folder / name) for name in deletion.names]
    with explained_os_errors(root):
        write_file(deletion.folder / ".gitignore", b"*\n")
        record = {"title": deletion.title, "names": deletion.names}
        write_file(deletion.folder / _RECORD, json.dumps(record).encode())
        _move_all(moves)


def put_back(root: Path, deletion: Deletion) -> None:
    # A result goes back before its photographs, so that it is not fitted again.
    moves = [(within(deletion.folder, name), within(root, name)) for name in deletion.names[::-1]]
    for source, target in moves:
        if source.exists() and target.exists():
            message = "this name is in use again. Delete or rename what has it, and try again."
            raise error(target, message)
    with explained_os_errors(root):
        _move_all(moves)
        discard(root, deletion)


def discard(root: Path, deletion: Deletion) -> None:
    with explained_os_errors(root):
        remove(within(root, f"{BIN}/{deletion.folder.name}"))
        with suppress(OSError):
            deletion.folder.parent.rmdir()


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    for source, target in moves:
        if source.exists():
            target.parent.mkdir(parents=True, exist_ok=True)
            move(source, target)

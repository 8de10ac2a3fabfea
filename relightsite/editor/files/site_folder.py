"""The one way in which the editor names and writes a file: never outside the site."""

import os
import secrets
import shutil
from pathlib import Path, PureWindowsPath

from relightsite.core.errors import error, explained_os_errors
from relightsite.core.retrying import move, remove


def within(folder: Path, name: str) -> Path:
    """The path `name` below `folder`. Neither its own parts nor a link may lead out of that."""
    parts = PureWindowsPath(name)
    if parts.anchor or not parts.parts or ".." in parts.parts or "\0" in name:
        raise error(folder, f'"{name}" is not the name of a file in this folder.')
    path = folder.joinpath(*parts.parts)
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        raise error(
            path,
            "a link leads out of the site here, and the editor changes nothing outside it. Use a "
            "text editor, or copy the linked folder into the site.",
        )
    return path


def bytes_of(path: Path) -> bytes | None:
    """None if there is no such file."""
    with explained_os_errors(path):
        return path.read_bytes() if path.exists() else None


def save(path: Path, data: bytes | None) -> None:
    """Whole or not at all. None removes the file."""
    with explained_os_errors(path):
        if data is None:
            return remove(path)
        # A link within the site stays a link.
        path = path.resolve()
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch = path.with_name(f".{secrets.token_hex(4)}.tmp")
        try:
            with scratch.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if path.exists():
                shutil.copymode(path, scratch)
            move(scratch, path)
        finally:
            remove(scratch)

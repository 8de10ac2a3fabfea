"""The curator's pictures, fonts and documents that pages may use."""

import os
from pathlib import Path

from relightsite.collection.sheet import SHEET_NAMES
from relightsite.core.errors import Place, suggestion
from relightsite.core.folders import entry_named, visible_entries
from relightsite.core.stand_ins import check_present
from relightsite.core.text import listed

PICTURES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".webp", ".gif", ".svg")
FONTS = (".woff2", ".woff", ".ttf", ".otf")
DOCUMENTS = (".pdf", ".txt", ".csv", ".zip", ".mp3", ".docx", ".xlsx", ".odt", ".epub", ".bib")


def find_media(content: Path, name: str, place: Place, endings: tuple[str, ...]) -> Path:
    """Looks beside the file that names it, then in content/media, then in content."""
    if not name.lower().endswith(endings):
        kinds = listed([ending[1:].upper() for ending in endings], len(endings))
        raise place.error(
            f'"{name}" is not a kind of file that can be published. Use one of: {kinds}.'
        )
    for folder in (place.path.parent, content / "media", content):
        wanted = Path(os.path.normpath(folder.absolute() / name.replace("\\", "/").lstrip("/")))
        if not wanted.is_relative_to(top := Path(os.path.normpath(content.absolute()))):
            continue
        within = wanted.relative_to(top)
        path = entry_named(content, within.as_posix())
        check_present(path or content / within)
        if not path or not path.is_file():
            continue
        hidden = any(part.startswith(".") for part in within.parts)
        # A link could lead to any file on the computer, and git would not carry its target.
        if hidden or not path.resolve().is_relative_to(content.resolve()):
            raise place.error(
                f'"{name}" is hidden, or leads out of the site. Copy it to content/media.'
            )
        if within.parts[0].lower() in ("items", *SHEET_NAMES):
            raise place.error(
                f'"{name}" is among the items\' own files, which are never published. Put a copy '
                "of it in content/media."
            )
        return path
    known = [
        path.name for path in visible_entries(content / "media") if path.suffix.lower() in endings
    ]
    guess = suggestion(Path(name).name, known)
    remedy = guess if guess.endswith("?") else "Put it there, or correct its name."
    raise place.error(f'there is no "{name}" in content/media. {remedy}')

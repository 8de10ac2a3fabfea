"""The files that pages load: the theme's styles and fonts, and the viewer."""

import re
from pathlib import Path

from relightsite.folders import files_below
from relightsite.resources import SHADERS, VIEWER

# Indentation, and comments that have their lines to themselves. That is half of the viewer's bytes.
_PADDING = re.compile(r"^(?:\s*(?://[^\n]*|/\*(?:[^*]|\*(?!/))*\*/)\n)*\s*", re.MULTILINE)


def _files(folder: Path, place: str) -> dict[str, Path]:
    paths = (path for path in files_below(folder) if not path.name.startswith("."))
    return {f"{place}/{path.relative_to(folder).as_posix()}": path for path in paths}


def viewer_files() -> dict[str, bytes]:
    paths = _files(VIEWER, "assets/viewer") | _files(SHADERS, "assets/viewer/shaders")
    return {
        name: _PADDING.sub("", path.read_text("utf-8")).encode() for name, path in paths.items()
    }


def asset_files(theme: Path) -> dict[str, bytes]:
    """Contents by path within the site."""
    own = {name: path.read_bytes() for name, path in _files(theme / "static", "assets").items()}
    return own | viewer_files()

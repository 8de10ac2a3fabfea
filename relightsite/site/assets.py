"""The files that pages load: the theme's styles and fonts, and the viewer."""

from pathlib import Path

from relightsite.folders import files_below
from relightsite.resources import SHADERS, VIEWER


def asset_files(theme: Path) -> dict[str, bytes]:
    """Contents by path within the site."""
    sources = {
        "assets": theme / "static",
        "assets/viewer": VIEWER,
        "assets/viewer/shaders": SHADERS,
    }
    return {
        f"{place}/{path.relative_to(folder).as_posix()}": path.read_bytes()
        for place, folder in sources.items()
        for path in files_below(folder)
        if not path.name.startswith(".")
    }

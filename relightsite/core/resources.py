"""Where the files that ship with the package are."""

from pathlib import Path

PACKAGE = Path(__file__).parents[1]
# A wheel holds shaders and themes inside the package; a checkout has them beside it.
_DATA = PACKAGE / "_data" if (PACKAGE / "_data").is_dir() else PACKAGE.parent

SHADERS = _DATA / "shaders"
THEMES = _DATA / "themes"
WORDS = PACKAGE / "words"
VIEWER = PACKAGE / "viewer"

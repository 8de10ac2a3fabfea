"""Takes the comments and spaces out of the code that we ship. They are half of its bytes."""

from pathlib import Path

from rcssmin import cssmin
from rjsmin import jsmin


def _without_comments(glsl: str) -> str:
    """GLSL has no strings, and its preprocessor needs the line ends."""
    lines = (line.partition("//")[0].strip() for line in glsl.splitlines())
    return "".join(f"{line}\n" for line in lines if line)


def minified(path: Path) -> str:
    """A script, a style sheet or a shader. A script must not nest template literals."""
    minify = {".js": jsmin, ".css": cssmin}.get(path.suffix, _without_comments)
    return str(minify(path.read_text("utf-8")))

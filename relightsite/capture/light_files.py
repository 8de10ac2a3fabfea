"""Reads a light file of any kind."""

from pathlib import Path

from relightsite.capture.lights import LightFile, read_light_file
from relightsite.capture.relight_projects import read_dome, read_project

# From the kind that knows most about a capture to the one that knows least.
LIGHT_SUFFIXES = (".relight", ".lp", ".dome")


def read_lights(path: Path) -> LightFile:
    readers = {".relight": read_project, ".dome": read_dome}
    return readers.get(path.suffix.lower(), read_light_file)(path)

"""Photographs and their lights.

`stack` loads libvips, so it is imported only by code that is about to read pixels.
"""

from relightsite.capture.finding import files_in, find_shots
from relightsite.capture.lights import read_light_file, write_light_file
from relightsite.capture.shots import PHOTOGRAPH_SUFFIXES, Absent, Shots

__all__ = [
    "PHOTOGRAPH_SUFFIXES",
    "Absent",
    "Shots",
    "files_in",
    "find_shots",
    "read_light_file",
    "write_light_file",
]

"""Photographs and their lights.

`stack` loads libvips, so it is imported only by code that is about to read pixels.
"""

from relightsite.capture.lights import read_light_file, write_light_file
from relightsite.capture.pairing import NoPhotographs, Shots, find_shots

__all__ = ["NoPhotographs", "Shots", "find_shots", "read_light_file", "write_light_file"]

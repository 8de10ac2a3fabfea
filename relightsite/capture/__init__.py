"""Photographs and their lights.

Data goes one way through six steps: `listing`, `recognition`, `pairing`, `preparation`, `reading`
and `calibration`. The first three look only at names and light files. The last three open the
pictures, and load libvips to do so.
"""

from pathlib import Path

from relightsite.capture.file_names import PHOTOGRAPH_SUFFIXES
from relightsite.capture.lights import read_light_file, write_light_file
from relightsite.capture.listing import files_in
from relightsite.capture.pairing import pair
from relightsite.capture.photograph_set import PhotographSet, SourceMissing
from relightsite.capture.recognition import recognise_capture
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.model import Layer

__all__ = [
    "PHOTOGRAPH_SUFFIXES",
    "PhotographSet",
    "SourceMissing",
    "files_in",
    "find_photographs",
    "read_light_file",
    "write_light_file",
]


def find_photographs(folder: Path, layer: Layer | None = None) -> PhotographSet:
    """The first three steps, for a folder that is known to hold a capture."""
    layer = layer or Layer(folder, "", "", FitSettings())
    return pair(recognise_capture(folder, files_in(folder), layer), layer)

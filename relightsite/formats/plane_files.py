"""Finds the files that hold the planes of an ONNX decoder or of a web folder."""

from pathlib import Path

from relightsite.capture.file_names import PHOTOGRAPH_SUFFIXES
from relightsite.capture.listing import PLANE_FILE
from relightsite.capture.photograph_set import SourceMissing
from relightsite.core.errors import Problem
from relightsite.core.folders import files_below, visible_entries

_DESCRIBING = ("info.json", "materials.bin", "decoder.json")
_PIXEL_SUFFIXES = {*PHOTOGRAPH_SUFFIXES, ".tzb", ".npy"}


def planes_folder(model: Path) -> Path:
    """A decoder's planes are in the folder that has its name, or else beside it."""
    return model.with_suffix("") if model.with_suffix("").is_dir() else model.parent


def is_our_decoder(model: Path) -> bool:
    """An encoded folder of ours has a decoder.onnx, but is read through its info.json."""
    return model.with_name("decoder.json").exists()


def plane_files(folder: Path) -> tuple[Path, ...]:
    files: list[Path] = []
    for entry in visible_entries(folder):
        if PLANE_FILE.fullmatch(entry.name) or entry.name in _DESCRIBING:
            files += files_below(entry) if entry.is_dir() else [entry]
    if not any(f.suffix.lower() in _PIXEL_SUFFIXES and f.name != "header.npy" for f in files):
        message = "there are no planes here (plane_0.jpg and so on). Copy the whole folder."
        raise SourceMissing(Problem(folder, message))
    return tuple(files)

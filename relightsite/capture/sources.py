"""Tells from file names what a folder offers: photographs, another tool's files, or an image."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from relightsite.capture.pairing import PHOTOGRAPH_SUFFIXES, Absent, Shots, files_in, find_shots
from relightsite.collection import FitSettings, Item, Layer
from relightsite.errors import Problem, error
from relightsite.folders import files_below, visible_entries
from relightsite.text import listed

Format = Literal["ptm", "rti", "onnx", "web", "image"]

_PLANE_FILE = re.compile(r"plane_\d+\.\w+|plane_\d+_files|planes\.tz[ib]|(encoded|header)\.npy")
_DESCRIBING = ("info.json", "materials.bin", "decoder.json")
_PIXEL_SUFFIXES = {*PHOTOGRAPH_SUFFIXES, ".tzb", ".npy"}
_PICKLE_SUFFIXES = {".pt", ".pth", ".pkl", ".pickle", ".ckpt", ".h5", ".hdf5", ".keras"}


@dataclass(frozen=True)
class Finished:
    """Something that needs no fit. `path` is its main file, and `files` are all that it reads."""

    format: Format
    path: Path
    files: tuple[Path, ...]


Source = Shots | Finished


def source_of(item: Item, layer: Layer) -> Source:
    path = item.folder / layer.source
    others = [
        item.folder / name for other in item.layers for name in (other.source, other.settings.mask)
    ]
    apart = [other for other in others if not path.is_relative_to(other)]
    source = find_source(path, layer.settings.exclude, apart)
    if layer.name and layer.source == item.layers[0].source and not isinstance(source, Shots):
        raise Absent(
            Problem(
                item.folder / "item.yaml",
                f"the layer in {layer.settings.encoding} needs photographs to fit. Add them and "
                'their .lp file, or give the layer a "source".',
            )
        )
    return source


def mask_of(folder: Path, settings: FitSettings) -> Path | None:
    if not settings.mask:
        return None
    if not (folder / settings.mask).is_file():
        message = 'there is no such file. Add it, or correct "mask" in item.yaml.'
        raise error(folder / settings.mask, message)
    return folder / settings.mask


def find_source(path: Path, exclude: Sequence[str] = (), others: Sequence[Path] = ()) -> Source:
    """`others` are files and folders that belong to other layers. Photographs come first."""
    if not path.exists():
        raise Absent(Problem(path, "there is no such file or folder. Add it, or correct its name."))
    if not path.is_dir():
        return find_shots(path.parent, exclude) if path.suffix.lower() == ".lp" else _finished(path)

    files = [f for f in files_in(path) if not any(f.is_relative_to(other) for other in others)]
    imports = _importable(files)
    # Planes, and the previews beside them, are pictures but not photographs.
    taken = {file.parent for file in files if _PLANE_FILE.fullmatch(file.name)}
    loose = [
        file
        for file in files
        if file.parent not in taken
        or not re.match(r"(plane_\d+|materials|normals|poster|thumbnail|mask)\.", file.name)
    ]
    pictures = [file for file in loose if file.suffix.lower() in PHOTOGRAPH_SUFFIXES]
    has_lights = any(file.suffix.lower() == ".lp" for file in files)
    if imports and not (has_lights and len(pictures) > 1):
        if len(imports) > 1:
            names = listed([file.relative_to(path).as_posix() for file in imports])
            raise error(
                path,
                f'there are several things to import ({names}). Name one of them: as "source" in '
                'item.yaml, or in place of this folder after "encode".',
            )
        return _finished(imports[0])
    if model := next((f for f in files if f.suffix.lower() in _PICKLE_SUFFIXES and taken), None):
        return _finished(model)
    if len(pictures) == 1 and not has_lights:
        return _finished(pictures[0])
    if taken and not has_lights:
        raise error(min(taken), "these planes have no info.json or .onnx file. Copy it here too.")
    return find_shots(path, exclude, loose)


def _importable(files: list[Path]) -> list[Path]:
    models = [file for file in files if file.suffix.lower() == ".onnx"]
    # Our own encoded folders have a decoder.onnx, but are read through their info.json.
    models = [model for model in models if not model.with_name("decoder.json").exists()]
    served = {planes_folder(model) for model in models}
    return [
        file
        for file in files
        if file in models
        or file.suffix.lower() in (".ptm", ".rti")
        or (file.name == "info.json" and file.parent not in served)
    ]


def planes_folder(model: Path) -> Path:
    """A decoder's planes are in the folder that has its name, or else beside it."""
    return model.with_suffix("") if model.with_suffix("").is_dir() else model.parent


def _finished(path: Path) -> Finished:
    suffix = path.suffix.lower()
    if suffix in PHOTOGRAPH_SUFFIXES:
        return Finished("image", path, (path,))
    if suffix in (".ptm", ".rti"):
        return Finished("ptm" if suffix == ".ptm" else "rti", path, (path,))
    if suffix == ".onnx":
        weights = [file for file in (path, path.with_name(f"{path.name}.data")) if file.exists()]
        return Finished("onnx", path, (*weights, *_plane_files(planes_folder(path))))
    if path.name == "info.json":
        return Finished("web", path, _plane_files(path.parent))
    if suffix in _PICKLE_SUFFIXES:
        raise error(
            path,
            "a saved model of this kind can run code when it is opened, so it never is. Export the "
            "decoder as ONNX, and put that beside the planes.",
        )
    raise error(
        path,
        "this kind of file cannot be read. Give a folder of photographs, a .ptm, .rti or .onnx "
        "file, a folder with an info.json, or a JPEG, PNG or TIFF picture.",
    )


def _plane_files(folder: Path) -> tuple[Path, ...]:
    files: list[Path] = []
    for entry in visible_entries(folder):
        if _PLANE_FILE.fullmatch(entry.name) or entry.name in _DESCRIBING:
            files += files_below(entry) if entry.is_dir() else [entry]
    if not any(f.suffix.lower() in _PIXEL_SUFFIXES and f.name != "header.npy" for f in files):
        message = "there are no planes here (plane_0.jpg and so on). Copy the whole folder."
        raise Absent(Problem(folder, message))
    return tuple(files)

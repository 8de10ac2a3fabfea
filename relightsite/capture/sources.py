"""Tells from file names what a folder offers: photographs, another tool's files, or an image."""

import re
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Literal

from relightsite.capture.finding import (
    files_in,
    find_shots,
    frame_of,
    light_files_among,
    pictures_among,
)
from relightsite.capture.frame import Frame
from relightsite.capture.map_files import maps_among
from relightsite.capture.shots import FEWEST_LIGHTS, PHOTOGRAPH_SUFFIXES, Absent, Shots
from relightsite.collection import Layer
from relightsite.errors import Problem, error
from relightsite.folders import entry_named, files_below, visible_entries
from relightsite.text import listed

Format = Literal["ptm", "rti", "onnx", "web", "image", "maps"]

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
    frame: Frame = field(default_factory=Frame)
    # Where a normal map's green points.
    green: str = "up"
    # The names of the pictures beside surface maps that are none of them.
    unused: tuple[str, ...] = ()


Source = Shots | Finished


def source_of(layer: Layer) -> Source:
    source = _find_source(layer)
    if isinstance(source, Shots):
        return source
    if layer.repeats:
        message = (
            f"the layer in {layer.settings.encoding} needs photographs to fit. Add them and their "
            '.lp file, or give the layer a "source".'
        )
        raise Absent(layer.place("layer").problem(message))
    if source.format in ("image", "maps"):
        return replace(source, frame=frame_of(layer), green=layer.settings.options.green)
    for key in ("rotate", "crop", "max_size"):
        if getattr(layer.settings, key) and not layer.inherits(key):
            raise layer.place(key).error(
                f'"{key}" applies to photographs, and {source.path.name} is imported as it is. '
                "Remove this line, or make the change in the tool that made the file."
            )
    return source


def mask_of(layer: Layer) -> Path | None:
    if not (name := layer.settings.mask):
        return None
    found = entry_named(layer.folder, f"{layer.source}/{name}".lstrip("/")) or entry_named(
        layer.folder, name
    )
    if found and found.is_file():
        return found
    if layer.inherits("mask"):
        return None
    raise layer.place("mask").error(
        f'there is no "{name}" in {layer.folder.name}. Add it, or correct its name.'
    )


def own_files(layer: Layer) -> tuple[Path, list[Path]]:
    """The layer's source, and the files in it that are not another layer's, or a mask."""
    path = entry_named(layer.folder, layer.source)
    if not path:
        message = (
            f'there is no "{layer.source}" in {layer.folder.name}. Add it, or correct its name.'
        )
        raise Absent(layer.place("source").problem(message))
    homes = dict.fromkeys([layer.folder, path])
    others = [entry_named(home, name) for name in layer.others for home in homes if home.is_dir()]
    apart = [other for other in others if other and not path.is_relative_to(other)]
    return path, [f for f in files_in(path) if not any(f.is_relative_to(other) for other in apart)]


def _find_source(layer: Layer) -> Source:
    """Photographs come first."""
    path, files = own_files(layer)
    if light_files_among([path]) and path.is_file():
        return find_shots(path.parent, layer, [path, *pictures_among(files_in(path.parent))])
    if path.is_file():
        return _finished(path)
    if path != layer.folder and not light_files_among(files):
        # The sides of an object may share one light file.
        beside = light_files_among(visible_entries(layer.folder))
        files += beside if len(pictures_among(files)) > 1 else []

    imports = _importable(files)
    # Planes, and the previews beside them, are pictures but not photographs.
    taken = {file.parent for file in files if _PLANE_FILE.fullmatch(file.name)}
    loose = [
        file
        for file in files
        if file.parent not in taken
        or not re.match(
            r"(plane_\d+|materials|normals|poster|thumbnail(-right)?|mask|sphere)\.", file.name
        )
    ]
    pictures = pictures_among(loose)
    has_lights = bool(light_files_among(loose))
    if len(pictures) >= FEWEST_LIGHTS and (layer.settings.lights or layer.settings.sphere):
        has_lights = True
    if not has_lights and not imports and (maps := maps_among(pictures)):
        unused = tuple(picture.name for picture in pictures if picture not in maps)
        return Finished("maps", maps[0], maps, unused=unused)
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
    return find_shots(path, layer, loose)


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

"""Step 1: lists the files that a layer may use. No file is opened."""

import os
import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from relightsite.capture.file_names import PHOTOGRAPH_SUFFIXES, RAW_SUFFIXES
from relightsite.capture.light_files import LIGHT_SUFFIXES
from relightsite.capture.photograph_set import FEWEST_LIGHTS, SourceMissing
from relightsite.collection.model import Layer
from relightsite.core.folders import entry_named, is_junk_file, visible_entries
from relightsite.core.text import natural_key

_DEEPEST_SUBFOLDER = 3
PLANE_FILE = re.compile(r"plane_\d+(\.\w+|_files)?|planes\.tz[ib]|(encoded|header)\.npy")
_TILES = re.compile(r".*_files|TileGroup\d+")
_BESIDE_PLANES = re.compile(
    r"(plane_\d+|materials|normals|poster|thumbnail(-right)?|mask|sphere)\."
)


class Listing:
    """The files of a layer's source, without its masks and the files of the item's other layers.

    The disk is read when they are first asked for.
    """

    def __init__(self, layer: Layer) -> None:
        self.layer = layer

    @cached_property
    def path(self) -> Path:
        """The folder or file that is the source."""
        layer = self.layer
        if path := entry_named(layer.folder, layer.source):
            return path
        message = (
            f'there is no "{layer.source}" in the folder {layer.folder.name}. Add it, or correct '
            "its name."
        )
        raise SourceMissing(layer.place("source").problem(message))

    @cached_property
    def named_file(self) -> Path | None:
        """The source, if it is one file and not a folder."""
        return self.path if self.path.is_file() else None

    @cached_property
    def files(self) -> list[Path]:
        """Those in the source's folder."""
        layer, path = self.layer, self.path
        homes = [home for home in dict.fromkeys([layer.folder, path]) if home.is_dir()]
        others = [entry_named(home, name) for name in layer.others for home in homes]
        apart = [other for other in others if other and not path.is_relative_to(other)]
        return [f for f in files_in(path) if not any(f.is_relative_to(other) for other in apart)]

    @cached_property
    def plane_folders(self) -> set[Path]:
        """The folders in which another tool has written planes."""
        return {file.parent for file in self.files if PLANE_FILE.fullmatch(file.name)}

    @cached_property
    def capture_files(self) -> list[Path]:
        """Those that could belong to a capture: planes and their previews are not photographs."""
        files = [
            f
            for f in self.files
            if f.parent not in self.plane_folders or not _BESIDE_PLANES.match(f.name)
        ]
        is_subfolder = self.path != self.layer.folder
        if is_subfolder and not light_files_among(files) and len(photographs_among(self.files)) > 1:
            # The sides of an object may share one light file.
            files += light_files_among(visible_entries(self.layer.folder))
        return files

    @cached_property
    def pictures(self) -> list[Path]:
        return pictures_among(self.capture_files)

    @property
    def has_lights(self) -> bool:
        """Whether there is a light file, or a key that gives the lights of enough photographs."""
        settings = self.layer.settings
        count = len(photographs_among(self.capture_files))
        is_given = bool(settings.lights or settings.sphere) and count >= FEWEST_LIGHTS
        return is_given or bool(light_files_among(self.capture_files))


def files_in(folder: Path, depth: int = _DEEPEST_SUBFOLDER) -> list[Path]:
    """In natural order, following links, and passing over litter and tile pyramids."""
    if not folder.is_dir():
        return []
    with os.scandir(folder) as listing:
        entries = sorted((e for e in listing if not is_junk_file(e.name)), key=lambda e: e.name)
    found = []
    for entry in sorted(entries, key=lambda entry: natural_key(entry.name)):
        if not entry.is_dir():
            found.append(folder / entry.name)
        elif depth and not _TILES.fullmatch(entry.name):
            # A link to a folder above would show the same files again, or another item's.
            leads_up = entry.is_symlink() and folder.resolve().is_relative_to(Path(entry).resolve())
            if not leads_up:
                found.extend(files_in(folder / entry.name, depth - 1))
    return found


def pictures_among(files: Sequence[Path]) -> list[Path]:
    return [path for path in files if path.suffix.lower() in PHOTOGRAPH_SUFFIXES]


def photographs_among(files: Sequence[Path]) -> list[Path]:
    """RAW files count only where they have not been exported: an export is the curator's choice."""
    pictures = pictures_among(files)
    raw = [path for path in files if path.suffix.lower() in RAW_SUFFIXES]
    return raw if len(pictures) < FEWEST_LIGHTS and len(raw) > len(pictures) else pictures


def light_files_among(files: Sequence[Path]) -> list[Path]:
    return [path for path in files if path.name.lower().endswith((*LIGHT_SUFFIXES, ".lp.txt"))]


def shared_path(layer: Layer, name: str) -> Path | None:
    """In the item's folder, or else beside it or in content/."""
    places = [layer.folder / layer.source, layer.folder]
    places += [layer.content / "items", layer.content] if layer.content else []
    top = Path(os.path.normpath((layer.content or layer.folder).absolute()))
    for place in places:
        wanted = Path(os.path.normpath(place.absolute() / name))
        if wanted.is_relative_to(top):
            base = layer.content or layer.folder
            if found := entry_named(base, wanted.relative_to(top).as_posix()):
                return found
    return None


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
        f'there is no "{name}" in the folder {layer.folder.name}. Add it, or correct its name.'
    )


def watched_paths(layer: Layer) -> list[Path]:
    """The files and folders whose change may outdate a layer's stored result."""
    settings, sphere = layer.settings, layer.settings.sphere
    names = [settings.lights, settings.intensities, settings.flat_field]
    names += [*((sphere.mask, sphere.photographs) if sphere else ())]
    return [*layer.own_paths, *filter(None, (shared_path(layer, name) for name in names if name))]

"""Another tool's finished files, which are converted and not fitted."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from relightsite.capture.frame import Frame
from relightsite.capture.listing import Listing, mask_of
from relightsite.collection.model import Layer
from relightsite.core.errors import Problem, error
from relightsite.core.progress import Reporter
from relightsite.core.stand_ins import check_present
from relightsite.core.text import listed
from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.pipeline.sources.base import FileSource, refuse_refit
from relightsite.store.info import Fingerprint, Info
from relightsite.store.reader import Encoded
from relightsite.store.writer import copy_encoded, write_encoded

_SAVED_MODELS = {".pt", ".pth", ".pkl", ".pickle", ".ckpt", ".h5", ".hdf5", ".keras"}


def saved_model_in(listing: Listing) -> Path | None:
    """A pickled decoder that was named, or that lies beside planes. It is never opened."""
    files = [listing.path] if listing.named_file else listing.files if listing.plane_folders else []
    return next((file for file in files if file.suffix.lower() in _SAVED_MODELS), None)


def _imports_in(listing: Listing) -> list[tuple[Path, ImportFormat]]:
    if named := listing.named_file:
        return [(named, each) for each in IMPORT_FORMATS.values() if each.matches(named)]
    if listing.has_lights and len(listing.pictures) > 1:
        return []
    formats = list(IMPORT_FORMATS.values())
    return [
        (file, each)
        for file in listing.files
        for each in formats
        if each.matches(file) and not (each.is_part and each.is_part(file, listing.files))
    ]


@dataclass(frozen=True)
class ImportedSource(FileSource):
    format: str
    path: Path
    parts: tuple[Path, ...]

    kind = "import"
    outranked_by = ("photographs",)
    setting_keys = ("mask",)

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        if not (found := _imports_in(listing)):
            return None
        if len(found) > 1:
            names = listed([file.relative_to(listing.path).as_posix() for file, _ in found])
            raise error(
                listing.path,
                f"there are several files that could be imported ({names}). Name one of them as "
                '"source" in item.yaml, or give it to "encode" in place of this folder.',
            )
        ((path, form),), layer = found, listing.layer
        parts = form.files(path) if form.files else (path,)
        refuse_refit(layer)
        for key in ("rotate", "crop", "max_size"):
            if getattr(layer.settings, key) and not layer.inherits(key):
                raise layer.place(key).error(
                    f'"{key}" applies to photographs, and {path.name} is imported as it is. '
                    "Remove this line, or make the change in the tool that made the file."
                )
        return cls(layer.settings, mask_of(layer), form.name, path, parts)

    @property
    def files(self) -> tuple[Path, ...]:
        return self.parts

    @property
    def main_file(self) -> Path:
        return self.path

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        check_present(*self.parts)
        form = IMPORT_FORMATS[self.format]
        if form.check:
            form.check(self.path)
        else:
            form.read(self.path, Reporter())
        return []

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.capture.mask import read_mask

        check_present(*self.parts)
        result = IMPORT_FORMATS[self.format].read(self.path, report)
        mask_image = read_mask(self.mask, result.size, 1, Frame()) if self.mask else None
        if isinstance(result, Encoded):
            return copy_encoded(target, result, mask_image, fingerprint)
        return write_encoded(target, replace(result, mask_image=mask_image), fingerprint, report)

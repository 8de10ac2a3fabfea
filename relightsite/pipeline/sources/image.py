"""One plain picture, such as an infrared photograph. It can be zoomed but not relit."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from relightsite.capture.frame import Frame, frame_of
from relightsite.capture.listing import Listing, mask_of, pictures_among
from relightsite.capture.map_files import map_name
from relightsite.collection.model import Layer
from relightsite.core.errors import Problem
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.base import FileSource, refuse_refit
from relightsite.pipeline.sources.imports import saved_model_in
from relightsite.store.info import Fingerprint, Info
from relightsite.store.planes import Planes
from relightsite.store.writer import write_encoded


@dataclass(frozen=True)
class ImageSource(FileSource):
    path: Path
    shown_frame: Frame

    kind = "image"
    outranked_by = ("photographs", "import", "maps")
    setting_keys = ("mask", "rotate", "crop", "max_size")

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        pictures = pictures_among([listing.path]) if listing.named_file else listing.pictures
        if len(pictures) != 1 or listing.has_lights or saved_model_in(listing):
            return None
        layer = listing.layer
        refuse_refit(layer)
        return cls(layer.settings, mask_of(layer), pictures[0], frame_of(layer))

    @property
    def files(self) -> tuple[Path, ...]:
        return (self.path,)

    @property
    def frame(self) -> Frame:
        return self.shown_frame

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        from relightsite.capture.photograph import Photograph

        Photograph(self.path, "image", frame=self.frame).check_whole()
        if layer.source or map_name(self.path) != "normals":
            return []
        message = "this is shown as a plain picture. To relight a normal map, add albedo.png."
        return [Problem(self.path, message)]

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.capture.mask import read_mask
        from relightsite.capture.photograph import Photograph

        image = Photograph(self.path, "image", frame=self.frame, on_damage=report.warn)
        planes = Planes.of_image(
            image.size, image.strips(), self.frame.reduction(image.upright_size)
        )
        if self.mask:
            mask_image = read_mask(self.mask, image.stored_size, image.tagged, self.frame)
            planes = replace(planes, mask_image=mask_image)
        return write_encoded(target, planes, fingerprint, report)

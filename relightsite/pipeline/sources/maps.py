"""Surface maps, such as a scanner's software exports."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from pydantic import JsonValue

from relightsite.capture.frame import Frame, frame_of
from relightsite.capture.listing import Listing, mask_of
from relightsite.capture.map_files import MapFiles, map_name, maps_among
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.model import Layer
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.base import FileSource, refuse_refit
from relightsite.store.info import Fingerprint, Info
from relightsite.store.writer import write_encoded


@dataclass(frozen=True)
class MapsSource(FileSource):
    maps: MapFiles

    kind = "maps"
    outranked_by = ("photographs", "import")
    setting_keys = ("mask", "rotate", "crop", "max_size")
    also_reads = ("encoding", "options")

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        if listing.named_file or listing.has_lights or not (files := maps_among(listing.pictures)):
            return None
        layer = listing.layer
        refuse_refit(layer)
        unused = tuple(picture.name for picture in listing.pictures if picture not in files)
        maps = MapFiles(files, frame_of(layer), layer.settings.options.green, unused)
        return cls(layer.settings, mask_of(layer), maps)

    @property
    def files(self) -> tuple[Path, ...]:
        return self.maps.files

    @property
    def encoding(self) -> str:
        return "brdf"

    @property
    def frame(self) -> Frame:
        return self.maps.frame

    @classmethod
    def recorded(cls, settings: FitSettings) -> dict[str, JsonValue]:
        green = settings.options.green
        return super().recorded(settings) | ({} if green == "up" else {"options": {"green": green}})

    def fingerprint_rows(self, digests: Digests) -> list[str]:
        return [*super().fingerprint_rows(digests), *map(map_name, self.files)]

    def ignored_settings(self, layer: Layer) -> list[Problem]:
        is_asked = "encoding" in layer.places and not (layer.name or layer.inherits("encoding"))
        ignored = super().ignored_settings(layer)
        if not is_asked or layer.settings.encoding == self.encoding:
            return ignored
        message = 'surface maps are always stored as "brdf", so this line does nothing. Remove it.'
        return [layer.place("encoding").problem(message), *ignored]

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        from relightsite.formats.maps import check_maps

        check_maps(self.maps, Reporter())
        return []

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.capture.mask import read_mask
        from relightsite.capture.photograph import Photograph
        from relightsite.formats.maps import read_maps, without_background

        planes = read_maps(self.maps, report)
        if self.mask:
            normals = Photograph(self.files[0], "map")
            mask_image = read_mask(self.mask, normals.stored_size, normals.tagged, self.frame)
            planes = without_background(replace(planes, mask_image=mask_image), mask_image)
        return write_encoded(target, planes, fingerprint, report)

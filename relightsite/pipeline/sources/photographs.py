"""Photographs under many lights, to which an encoding is fitted."""

import hashlib
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar, Self

from pydantic import JsonValue

from relightsite.capture.file_names import RAW_SUFFIXES
from relightsite.capture.frame import Frame
from relightsite.capture.listing import (
    Listing,
    files_in,
    light_files_among,
    mask_of,
    photographs_among,
)
from relightsite.capture.pairing import pair
from relightsite.capture.photograph_set import (
    CONTACT_SHEET,
    FOUND_LIGHTS,
    LightsUnknown,
    PhotographSet,
)
from relightsite.capture.recognition import recognise_capture
from relightsite.capture.sphere_offer import with_offer
from relightsite.collection.fit_settings import FIT_KEYS, FitSettings
from relightsite.collection.model import Layer
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, error, shown
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import scratch_beside
from relightsite.core.text import counted
from relightsite.encodings.declaration import ENCODINGS
from relightsite.pipeline.sources.base import FileSource
from relightsite.pipeline.sources.imports import saved_model_in
from relightsite.store.info import Fingerprint, Info, SourceKind
from relightsite.store.writer import write_encoded

# Starts the digest of the measurements, in a fit of RAW files.
_OF_RAW = "raw "


@dataclass(frozen=True)
class PhotographSource(FileSource):
    photographs: PhotographSet

    kind: ClassVar[SourceKind] = "photographs"
    activity, outcome = "Fitting", "fitted"
    # The directions themselves are in the digest, so the light file may be renamed.
    setting_keys = tuple(key for key in FIT_KEYS if key != "lights")
    when_outranked = (
        "the stored result is shown, which was not fitted on these RAW files. To fit on them, "
        'name their folder as "source", or delete the stored result.'
    )

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        layer, named = listing.layer, listing.named_file
        if named and light_files_among([named]):
            folder, files = named.parent, [named, *photographs_among(files_in(named.parent))]
        elif named or saved_model_in(listing) or (listing.plane_folders and not listing.has_lights):
            return None
        else:
            folder, files = listing.path, listing.capture_files
        try:
            photo_set = pair(recognise_capture(folder, files, layer), layer)
        except LightsUnknown as failure:
            raise with_offer(failure, layer) from None
        return cls(layer.settings, mask_of(layer), photo_set)

    @property
    def files(self) -> list[Path]:
        return self.photographs.photographs

    @property
    def summary(self) -> str:
        return counted(len(self.files), "photograph")

    @property
    def encoding(self) -> str:
        return self.settings.encoding

    @property
    def frame(self) -> Frame:
        return self.photographs.frame

    @property
    def photo_set(self) -> PhotographSet:
        return self.photographs

    @classmethod
    def recorded(cls, settings: FitSettings) -> dict[str, JsonValue]:
        fields = super().recorded(settings)
        if not ENCODINGS[settings.encoding].is_trained:
            fields.pop("quality", None)
        return fields

    @property
    def _is_raw(self) -> bool:
        return self.main_file.suffix.lower() in RAW_SUFFIXES

    def is_outranked_by(self, stored: Info) -> bool:
        """RAW files that are left when their exports have gone must not start a new fit."""
        return self._is_raw and not (stored.fingerprint.measurements or "").startswith(_OF_RAW)

    def fingerprint(self, digests: Digests) -> Fingerprint:
        measured = self.photographs.measurements
        columns = [
            each.reshape(len(each), -1).astype(float).round(3).tolist()
            for each in (measured.intensities, measured.distances, measured.offsets)
            if each is not None
        ]
        rows = [
            f"{digests.of(path)} {own}" for path, *own in zip(self.files, *columns, strict=True)
        ]
        text = repr(
            [sorted(rows), [digests.of(card) for card in measured.cards], measured.pixel_size]
        )
        digest = _OF_RAW * self._is_raw + hashlib.sha256(text.encode()).hexdigest()[:16]
        return super().fingerprint(digests).model_copy(update={"measurements": digest})

    def fingerprint_rows(self, digests: Digests) -> list[str]:
        """The order of the light file's rows does not count."""
        photo_set = self.photographs
        if photo_set.sphere:
            lights = [digests.of(path) for path in photo_set.sphere.photographs]
        else:
            lights = [
                " ".join(str(round(v * 10_000)) for v in light)
                for light in photo_set.lights.tolist()
            ]
        rows = sorted(
            f"{digests.of(path)} {light}"
            for path, light in zip(photo_set.photographs, lights, strict=True)
        )
        if photo_set.sphere and photo_set.sphere.mask:
            rows.append(digests.of(photo_set.sphere.mask))
        if photo_set.ignores_exif:
            rows.append(f"frame {photo_set.frame.rotate} {photo_set.frame.crop}")
        if photo_set.pixel_size or photo_set.field_width:
            rows.append(f"scale {photo_set.pixel_size} {photo_set.field_width}")
        return rows

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        from relightsite.capture.headers import check_photographs

        # Without a light file, nothing else tells that copying the photographs was interrupted.
        count = len(self.files) + len(self.settings.exclude)
        if stored and self.photographs.sphere and count < 0.8 * len(stored.lights):
            raise error(
                self.photographs.folder,
                f"there are {len(self.files)} photographs here, but the stored result was fitted "
                f"on {len(stored.lights)}. Put the rest back. To fit on only these, delete "
                f"{shown(target)}.",
            )
        check_photographs(self.photographs, self.mask)
        return list(self.photographs.warnings)

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.capture.preparation import prepared
        from relightsite.capture.reading import Capture
        from relightsite.pipeline.fitting import fitted_planes

        photo_set = prepared(self.photographs)
        for warning in photo_set.warnings:
            if warning not in self.photographs.warnings:
                report.warn(warning)
        with scratch_beside(target) as spool:
            planes = fitted_planes(Capture(photo_set, spool, self.mask), self.settings, report)
            info = write_encoded(target, planes, fingerprint, report)
        if photo_set.reports:
            message = (
                f"this picture shows the lights that were found, which {FOUND_LIGHTS} lists. Check "
                "that the blue circle follows the edge of the sphere. If the circle is wrong, all "
                "the lights are wrong too."
            )
            report.warn(Problem(target / CONTACT_SHEET, message))
        return info

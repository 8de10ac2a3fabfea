"""Stored surface maps, which are rendered in one of the site's rooms."""

from dataclasses import dataclass
from pathlib import Path
from typing import Self

from relightsite.capture.listing import Listing
from relightsite.collection.model import Layer, Rendering
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem
from relightsite.core.progress import Reporter
from relightsite.pipeline.sources.base import Source
from relightsite.store.info import Fingerprint, Info
from relightsite.store.writer import write_encoded


@dataclass(frozen=True)
class RenderingSource(Source):
    rendering: Rendering

    kind = "rendering"
    activity, outcome = "Rendering", "rendered"
    is_derived = True

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        return cls(rendering) if (rendering := listing.layer.rendering) else None

    @property
    def files(self) -> list[Path]:
        return list(filter(None, [self.rendering.maps, self.rendering.panorama]))

    @property
    def summary(self) -> str:
        return ""

    def fingerprint(self, digests: Digests) -> Fingerprint:
        rendering = self.rendering
        room = digests.of(rendering.panorama) if rendering.panorama else rendering.room
        return Fingerprint(kind=self.kind, source=rendering.revision, settings={"room": room})

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        """The maps were checked when they were stored, and a panorama with the site's pages."""
        return []

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.illumination.tiles import rendered

        return write_encoded(target, rendered(self.rendering), fingerprint, report)

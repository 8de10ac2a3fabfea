"""Some of a side's photographs, published so that visitors can check its picture against them."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from pydantic import JsonValue

from relightsite.capture.listing import Listing
from relightsite.collection.model import Layer, PhotographCheck
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import scratch_beside
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.info import Fingerprint, Info
from relightsite.store.writer import write_encoded


def _described(check: PhotographCheck) -> dict[str, JsonValue]:
    """The viewer reads "regions", to outline them."""
    return {
        "count": check.count,
        "regions": [list(box) for box in check.regions or ()],
        "near": [list(light) for light in check.lights],
    }


@dataclass(frozen=True)
class CheckSource(PhotographSource):
    wanted: PhotographCheck

    kind = "check"
    activity, outcome = "Copying", "copied"
    setting_keys = (
        "exclude",
        "sphere",
        "mask",
        "rotate",
        "crop",
        "max_size",
        "colour_space",
        "corrections",
    )

    @classmethod
    def recognise(cls, listing: Listing) -> Self | None:
        from relightsite.pipeline.sources import source_of

        if not (check := listing.layer.check):
            return None
        fitted = source_of(replace(listing.layer, check=None))
        if not isinstance(fitted, PhotographSource):
            raise listing.layer.place("photograph_check").error(
                f"{check.of} is not made from photographs under many lights."
            )
        return cls(fitted.settings, fitted.mask, fitted.photographs, check)

    @property
    def summary(self) -> str:
        return f"{min(self.wanted.count, len(self.files))} of {len(self.files)}"

    def fingerprint(self, digests: Digests) -> Fingerprint:
        own = super().fingerprint(digests)
        return own.model_copy(update={"settings": own.settings | _described(self.wanted)})

    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        """The same photographs are checked for their fit."""
        return []

    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        from relightsite.capture.preparation import prepared
        from relightsite.capture.reading import Capture
        from relightsite.pipeline.photograph_check import registered_photographs

        with scratch_beside(target) as spool:
            capture = Capture(prepared(self.photographs), spool, self.mask)
            planes = registered_photographs(capture, self.settings, self.wanted, report)
            return write_encoded(target, planes, fingerprint, report)


def exceeds(stored: Info, check: PhotographCheck) -> bool:
    """Whether the stored photographs are more, or show more, than the curator now allows."""
    was, now = (each.get("regions") for each in (stored.fingerprint.settings, _described(check)))
    assert isinstance(now, list)
    is_within = not now or (isinstance(was, list) and was and all(box in now for box in was))
    return len(stored.lights) > check.count or not is_within

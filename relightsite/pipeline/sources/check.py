"""Some of a side's photographs, published so that visitors can check its picture against them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self, cast

from pydantic import JsonValue

from relightsite.capture.listing import Listing
from relightsite.capture.photograph_set import SourceMissing
from relightsite.collection.model import Layer, PhotographCheck
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, RelightError
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import scratch_beside
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.store.info import Fingerprint, Info
from relightsite.store.writer import write_encoded

_WHOLE = (0, 0, 1, 1)


class OnlyLeftOvers(SourceMissing):
    """There is a source, but not one of photographs."""


def _described(check: PhotographCheck) -> dict[str, JsonValue]:
    """The viewer reads "regions", to say whether the photographs are whole."""
    return {
        "count": check.count,
        "regions": [list(box) for box in check.regions or ()],
        "near": [list(light) for light in check.lights],
    }


@dataclass(frozen=True)
class CheckSource(PhotographSource):
    wanted: PhotographCheck

    kind = "check"
    activity, outcome = "Making", "copied"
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
            message = f"{check.of} is not made from photographs under many lights."
            problem = listing.layer.place("photograph_check").problem(message)
            # A picture that was left beside a fit does not replace it, nor its photographs.
            is_left_over = not listing.layer.source and "photographs" in fitted.outranked_by
            raise OnlyLeftOvers(problem) if is_left_over else RelightError(problem)
        return cls(fitted.settings, fitted.mask, fitted.photographs, check)

    @property
    def summary(self) -> str:
        return f"{min(self.wanted.count, len(self.files))} of {len(self.files)} photographs"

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


def _regions(stored: Info) -> Sequence[Sequence[float]]:
    return cast(list[list[float]], stored.fingerprint.settings.get("regions", []))


def _is_within(boxes: Sequence[Sequence[float]], others: Sequence[Sequence[float]]) -> bool:
    """No boxes at all stand for the whole picture."""

    def holds(outer: Sequence[float], inner: Sequence[float]) -> bool:
        return all(
            outer[n] <= inner[n] and inner[n] + inner[n + 2] <= outer[n] + outer[n + 2] + 1e-6
            for n in (0, 1)
        )

    return all(any(holds(o, box) for o in others or [_WHOLE]) for box in boxes or [_WHOLE])


def exceeds(stored: Info, check: PhotographCheck) -> bool:
    """Whether the stored photographs are more, or show more, than the curator now allows."""
    return len(stored.lights) > check.count or not _is_within(_regions(stored), check.regions or ())


def falls_short(stored: Info, check: PhotographCheck) -> bool:
    asked = cast(int, stored.fingerprint.settings.get("count", 0))
    return asked < check.count or not _is_within(check.regions or (), _regions(stored))

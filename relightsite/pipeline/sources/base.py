"""What the planner, the jobs and the commands may ask of any source."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import ClassVar, Self

from pydantic import JsonValue

from relightsite.capture.frame import Frame
from relightsite.capture.listing import Listing
from relightsite.capture.photograph_set import PhotographSet, SourceMissing
from relightsite.collection.fit_settings import FIT_KEYS, FitSettings
from relightsite.collection.model import Layer
from relightsite.core.digests import Digests
from relightsite.core.errors import Problem
from relightsite.core.progress import Reporter
from relightsite.store.info import Fingerprint, Info, SourceKind


class Source(ABC):
    """The files and settings that one encoded folder is made from. It is pickled for workers."""

    kind: ClassVar[SourceKind]
    # For progress messages and for a build's summary.
    activity: ClassVar[str] = "Importing"
    outcome: ClassVar[str] = "imported"
    # A stored result of these kinds is not replaced by this source, unless "source" names it.
    outranked_by: ClassVar[tuple[SourceKind, ...]] = ()
    when_outranked: ClassVar[str] = (
        'the stored result is shown instead. To show this file, name it as "source".'
    )
    # Whether it is made from stored results alone, so that nothing is lost with its own result.
    is_derived: ClassVar[bool] = False
    # The keys of the fit's settings that change its result.
    setting_keys: ClassVar[tuple[str, ...]] = ()

    @classmethod
    @abstractmethod
    def recognise(cls, listing: Listing) -> Self | None:
        """Tells from the names of files whether a layer's source is of this kind."""

    @property
    @abstractmethod
    def files(self) -> Sequence[Path]:
        """Those that it reads."""

    @abstractmethod
    def fingerprint(self, digests: Digests) -> Fingerprint:
        """Depends on content alone: not on the names or dates of files."""

    @abstractmethod
    def check(self, layer: Layer, target: Path, stored: Info | None) -> list[Problem]:
        """Raises now what would stop `encode`, or make it replace `stored` by mistake.

        It does not go through the pixels. Returns warnings.
        """

    @abstractmethod
    def write(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        """The work of `encode`. Slow libraries are imported here, and not with the module."""

    def encode(self, target: Path, fingerprint: Fingerprint, report: Reporter) -> Info:
        """Makes the encoded folder `target`, whole or not at all."""
        from threadpoolctl import threadpool_limits

        # The sums of a threaded BLAS depend on the number of cores, and it would crowd our threads.
        with threadpool_limits(1, "blas"):
            return self.write(target, fingerprint, report)

    @classmethod
    def recorded(cls, settings: FitSettings) -> dict[str, JsonValue]:
        """Only what differs from the default, so that a key added later outdates no stored fit."""
        keys = set(cls.setting_keys)
        fields = settings.model_dump(mode="json", exclude_defaults=True, include=keys)
        return {key: value for key, value in fields.items() if value != {}}

    def is_outranked_by(self, stored: Info) -> bool:
        return stored.fingerprint.kind in self.outranked_by

    def ignored_settings(self, layer: Layer) -> list[Problem]:
        """Warnings that hold even while the stored result is current."""
        return []

    @property
    def main_file(self) -> Path:
        """The one that messages name."""
        return self.files[0]

    @property
    def summary(self) -> str:
        """What a progress message says of it, after the layer's name."""
        return self.main_file.name

    @property
    def encoding(self) -> str | None:
        """That of its result, where the settings or the kind of source decide it."""
        return None

    @property
    def frame(self) -> Frame:
        """How its pictures are turned, cropped and reduced."""
        return Frame()

    @property
    def photo_set(self) -> PhotographSet | None:
        """Its photographs, if it has any to fit."""
        return None


@dataclass(frozen=True)
class FileSource(Source):
    """A source among the curator's files, who may give it a mask."""

    settings: FitSettings
    mask: Path | None

    # Keys that it heeds or explains, though they are not recorded as `setting_keys` are.
    also_reads: ClassVar[tuple[str, ...]] = ()

    def fingerprint(self, digests: Digests) -> Fingerprint:
        rows = self.fingerprint_rows(digests) + ([digests.of(self.mask)] if self.mask else [])
        digest = hashlib.sha256("\n".join(rows).encode()).hexdigest()
        return Fingerprint(
            kind=self.kind,
            source=digest,
            settings=self.recorded(self.settings),
            originals=tuple(sorted({digests.short(path) for path in self.files})),
        )

    def ignored_settings(self, layer: Layer) -> list[Problem]:
        if self.photo_set:
            return []
        usual, shared = FitSettings(), {*self.setting_keys, *self.also_reads}
        # A side or a layer takes on its item's keys, which may be there for another's sake.
        own = layer.own_keys - shared
        return [
            layer.place(key).problem(
                f'"{key}" applies to photographs under many lights, so it does nothing for '
                f"{self.main_file.name}. Remove it."
            )
            for key in FIT_KEYS
            if key in own and getattr(layer.settings, key) != getattr(usual, key)
        ]

    def fingerprint_rows(self, digests: Digests) -> list[str]:
        """A change to these outdates every stored result of this kind."""
        return [digests.of(path) for path in self.files]


def refuse_refit(layer: Layer) -> None:
    """For sources that have no photographs."""
    if layer.repeats:
        message = (
            f"the {layer.settings.encoding} layer needs photographs to fit. Add them and their "
            '.lp file, or give the layer a "source".'
        )
        raise SourceMissing(layer.place("layer").problem(message))

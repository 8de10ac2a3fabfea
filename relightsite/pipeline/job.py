"""One encoded folder that must be made."""

from dataclasses import dataclass
from pathlib import Path

from relightsite.pipeline.sources.base import Source


@dataclass(frozen=True)
class Job:
    """A layer whose stored result is missing or out of date."""

    # What messages call the layer.
    name: str
    source: Source
    target: Path
    # The file in which the digests of its source's files are kept.
    digest_cache: Path
    # The same result, under a name that no layer has any more. It need only be renamed.
    renamed_from: Path | None = None
    # Whether the result that is now at `target` could not be made again.
    keeps_earlier: bool = False

    @property
    def outcome(self) -> str:
        return "stored" if self.renamed_from else self.source.outcome

    def announcement(self, progress: str = "") -> str:
        name, source = self.name + progress, self.source
        if self.renamed_from:
            return f"Renaming the stored result {self.renamed_from.name} to {name}"
        return ": ".join(filter(None, [f"{source.activity} {name}", source.summary]))

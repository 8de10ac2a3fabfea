"""Decides whether a stored fit is still the fit of these photographs."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from pydantic import JsonValue

from relightsite.capture import Shots
from relightsite.capture.sources import Source
from relightsite.choices import TRAINED
from relightsite.collection import FitSettings
from relightsite.store.info import Fingerprint, SourceKind


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Digests:
    """Digests of files, remembered in `memory` so that unchanged photographs are not read again."""

    def __init__(self, memory: Path | None = None) -> None:
        self._memory = memory
        self._known: dict[str, str] = {}
        self._used: dict[str, str] = {}
        if memory:
            with suppress(OSError, ValueError, TypeError):
                self._known = dict(json.loads(memory.read_bytes()))

    def of(self, path: Path) -> str:
        status = path.stat()
        # The change time catches a replacement whose size and modification time were preserved.
        key = f"{status.st_size} {status.st_mtime_ns} {status.st_ctime_ns} {path.absolute()}"
        self._used[key] = self._known.get(key) or file_digest(path)
        return self._used[key]

    def save(self) -> None:
        if self._memory and self._used != self._known:
            self._memory.write_text(json.dumps(self._used), encoding="utf-8")


def recorded(settings: FitSettings, kind: SourceKind) -> dict[str, JsonValue]:
    """Only what differs from the default, so that a key added later outdates no stored fit."""
    if kind != "photographs":
        return {"mask": settings.mask} if settings.mask else {}
    unused = set() if settings.encoding in TRAINED else {"quality"}
    fields = settings.model_dump(mode="json", exclude_defaults=True, exclude=unused)
    return {key: value for key, value in fields.items() if value != {}}


def fingerprint(
    source: Source, settings: FitSettings, mask: Path | None, digests: Digests
) -> Fingerprint:
    """Depends on content alone: not on photographs' names, dates or the order of rows."""
    if isinstance(source, Shots):
        rows = sorted(
            " ".join([digests.of(path), *(str(round(value * 10_000)) for value in light)])
            for path, light in zip(source.photographs, source.lights.tolist(), strict=True)
        )
    else:
        rows = [digests.of(path) for path in source.files]
    rows += [digests.of(mask)] if mask else []
    kind = kind_of(source)
    digest = hashlib.sha256("\n".join(rows).encode()).hexdigest()
    return Fingerprint(kind=kind, source=digest, settings=recorded(settings, kind))


def kind_of(source: Source) -> SourceKind:
    if isinstance(source, Shots):
        return "photographs"
    return "image" if source.format == "image" else "import"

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
from relightsite.collection.fit_settings import FIT_KEYS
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
        self._used[key] = self._used.get(key) or self._known.get(key) or file_digest(path)
        return self._used[key]

    def save(self, keep_all: bool = False) -> None:
        """Forgets the files that were not asked about, unless some may yet be."""
        kept = (self._known if keep_all else {}) | self._used
        if self._memory and kept != self._known:
            self._memory.write_text(json.dumps(kept), encoding="utf-8")
            self._known = kept


def recorded(settings: FitSettings, kind: SourceKind) -> dict[str, JsonValue]:
    """Only what differs from the default, so that a key added later outdates no stored fit."""
    if kind == "photographs":
        # The directions themselves are in the digest, so the light file may be renamed.
        keys = (
            set(FIT_KEYS)
            - {"lights"}
            - ({"quality"} if settings.encoding not in TRAINED else set())
        )
    else:
        keys = {"mask", "rotate", "crop", "max_size"} if kind == "image" else {"mask"}
    fields = settings.model_dump(mode="json", exclude_defaults=True, include=keys)
    return {key: value for key, value in fields.items() if value != {}}


def fingerprint(
    source: Source, settings: FitSettings, mask: Path | None, digests: Digests
) -> Fingerprint:
    """Depends on content alone: not on photographs' names, dates or the order of rows."""
    rows = _rows(source, digests) if isinstance(source, Shots) else [*map(digests.of, source.files)]
    rows += [digests.of(mask)] if mask else []
    kind = kind_of(source)
    digest = hashlib.sha256("\n".join(rows).encode()).hexdigest()
    return Fingerprint(kind=kind, source=digest, settings=recorded(settings, kind))


def _rows(shots: Shots, digests: Digests) -> list[str]:
    if shots.sphere:
        lights = [digests.of(path) for path in shots.sphere.photographs]
    else:
        lights = [
            " ".join(str(round(v * 10_000)) for v in light) for light in shots.lights.tolist()
        ]
    rows = sorted(
        f"{digests.of(path)} {light}" for path, light in zip(shots.photographs, lights, strict=True)
    )
    if shots.sphere and shots.sphere.mask:
        rows.append(digests.of(shots.sphere.mask))
    if shots.ignores_exif:
        rows.append(f"frame {shots.frame.rotate} {shots.frame.crop}")
    if shots.pixel_size or shots.field_width:
        rows.append(f"scale {shots.pixel_size} {shots.field_width}")
    return rows


def kind_of(source: Source) -> SourceKind:
    if isinstance(source, Shots):
        return "photographs"
    return "image" if source.format == "image" else "import"

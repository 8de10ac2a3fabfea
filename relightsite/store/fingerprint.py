"""Decides whether a stored fit is still the fit of these photographs."""

import hashlib
from pathlib import Path

from pydantic import JsonValue

from relightsite.capture import Shots
from relightsite.capture.map_files import map_name
from relightsite.capture.sources import Finished, Source
from relightsite.choices import TRAINED
from relightsite.collection import FitSettings
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.renderings import Rendering
from relightsite.stamps import Memo, file_stamps
from relightsite.store.info import Fingerprint, SourceKind


def file_digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


class Digests:
    """Digests of files, remembered in `memory` so that unchanged photographs are not read again."""

    def __init__(self, memory: Path | None = None) -> None:
        self._memo = Memo(memory)

    def of(self, path: Path) -> str:
        # Not by its whole path, so that a site may be moved.
        key = f"{file_stamps(path)} {path.name}"
        digest = str(self._memo.get(key) or file_digest(path))
        self._memo.put(key, digest)
        return digest

    def save(self) -> None:
        self._memo.save()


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
        keys = {"mask"} | (set() if kind == "import" else {"rotate", "crop", "max_size"})
    fields = settings.model_dump(mode="json", exclude_defaults=True, include=keys)
    if kind == "maps" and settings.options.green != "up":
        fields["options"] = {"green": settings.options.green}
    return {key: value for key, value in fields.items() if value != {}}


def fingerprint(
    source: Source | Rendering, settings: FitSettings, mask: Path | None, digests: Digests
) -> Fingerprint:
    """Depends on content alone: not on photographs' names, dates or the order of rows."""
    if isinstance(source, Rendering):
        room = digests.of(source.panorama) if source.panorama else source.room
        return Fingerprint(kind="rendering", source=source.revision, settings={"room": room})
    rows = _rows(source, digests) if isinstance(source, Shots) else [*map(digests.of, source.files)]
    if isinstance(source, Finished) and source.format == "maps":
        rows += map(map_name, source.files)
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
    return source.format if source.format in ("image", "maps") else "import"

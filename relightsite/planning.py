"""Decides, for each layer of each item, whether its stored result is still the right one."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from relightsite.capture import Absent, Shots, files_in
from relightsite.capture.finding import light_path
from relightsite.capture.projects import LIGHT_SUFFIXES, read_lights
from relightsite.capture.sources import Source, mask_of, own_files, source_of
from relightsite.collection import Collection, FitSettings, Layer
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.errors import Problem, Problems, RelightError, explained_os_errors
from relightsite.folders import check_replaceable, visible_entries
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint, kind_of, recorded
from relightsite.store.info import Fingerprint, Info, read_info
from relightsite.store.inventory import check_complete, entry_names

# What a folder offers when it has them all: the first of these.
_PREFERENCE = ("photographs", "import", "image")


@dataclass(frozen=True)
class Job:
    """A layer whose stored result is missing or out of date.

    `twin` is the same result under a name that no layer has any more, which need only be renamed.
    """

    source: Source
    settings: FitSettings
    mask: Path | None
    mark: Fingerprint
    target: Path
    twin: Path | None = None


@dataclass
class Plan:
    """The results that are current, by their folders' names, and the jobs that make the rest."""

    stored: dict[str, Info] = field(default_factory=dict)
    jobs: list[Job] = field(default_factory=list)


def plan(
    collection: Collection, encoded: Path, digests: Digests, problems: Problems, report: Reporter
) -> Plan:
    made = Plan()
    layers = [layer for item in collection.items for layer in item.layers]
    # An item that could not be read is not in the collection, yet may well use its result.
    spare = [] if problems.found else unused(collection, encoded)
    with report.task("Checking the photographs") as advance:
        for done, layer in enumerate(layers, 1):
            with problems.gather():
                outcome = assess(layer, encoded, digests, spare, problems.notes)
                if isinstance(outcome, Job):
                    made.jobs.append(outcome)
                else:
                    made.stored[layer.stored] = outcome
            advance(done / len(layers))
    for folder in spare:
        message = (
            "no item uses this result. Put back its folder or layer under content/items to show "
            "it, or delete it if it is no longer wanted."
        )
        problems.note(folder, message)
    return made


def unused(collection: Collection, encoded: Path) -> list[Path]:
    items = [*collection.items, *collection.drafts]
    names = {layer.stored for item in items for layer in item.layers}
    return [path for path in visible_entries(encoded) if path.name not in names and path.is_dir()]


def assess(
    layer: Layer, encoded: Path, digests: Digests, spare: list[Path], notes: list[Problem]
) -> Info | Job:
    """A twin that it finds is taken out of `spare`."""
    with explained_os_errors(layer.folder):
        return _assess(layer, encoded / layer.stored, digests, spare, notes)


def _twins(spare: list[Path], mark: Fingerprint) -> Iterator[Path]:
    for folder in spare:
        with suppress(RelightError):
            if (info := read_info(folder)).fingerprint == mark:
                check_complete(folder, info)
                yield folder


def _assess(
    layer: Layer, target: Path, digests: Digests, spare: list[Path], notes: list[Problem]
) -> Info | Job:
    stored = read_info(target) if visible_entries(target) else None
    try:
        source = source_of(layer)
    except Absent:
        if stored is None:
            raise
        return _without_source(layer, target, stored, notes)

    # With the photographs gone, a picture left beside them must not take the place of their fit.
    if stored and not layer.source and not isinstance(source, Shots):
        was, now = stored.fingerprint.kind, kind_of(source)
        if _PREFERENCE.index(now) > _PREFERENCE.index(was):
            message = 'the stored result is shown instead. To show this, name it as "source".'
            notes.append(Problem(source.path, message))
            return _without_source(layer, target, stored, notes)

    mask = mask_of(layer)
    if not stored:
        # Before gigabytes are read for their digest.
        _check_before_fitting(layer, source, mask, notes)
    mark = fingerprint(source, layer.settings, mask, digests)
    if stored and stored.fingerprint == mark:
        check_complete(target, stored)
        return stored
    check_replaceable(target, entry_names(stored) if stored else ())
    if twin := None if stored else next(_twins(spare, mark), None):
        spare.remove(twin)
    elif stored:
        _check_before_fitting(layer, source, mask, notes)
    return Job(source, layer.settings, mask, mark, target, twin)


def _check_before_fitting(
    layer: Layer, source: Source, mask: Path | None, notes: list[Problem]
) -> None:
    from relightsite.capture.headers import check_shots
    from relightsite.formats import read_finished

    kept = (".yaml", ".json", *LIGHT_SUFFIXES)
    if not layer.is_listed and not any(path.suffix in kept for path in files_in(layer.folder)):
        message = (
            "git will not keep this folder if its pictures are ignored, and a clone would lose the "
            "item. Add an item.yaml to it, even an empty one."
        )
        notes.append(Problem(layer.folder, message))
    if isinstance(source, Shots):
        notes += source.notes
        check_shots(source, mask)
    else:
        read_finished(source, Reporter())


def _as_typed(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _without_source(layer: Layer, target: Path, stored: Info, notes: list[Problem]) -> Info:
    was, now = stored.fingerprint.settings, recorded(layer.settings, stored.fingerprint.kind)
    if changed := [key for key in FIT_KEYS if was.get(key) != now.get(key)]:
        before: dict[str, object] = FitSettings().model_dump(mode="json")
        before |= {"options": {}, **was}
        remedies = [
            f'remove "{key}"'
            if before[key] in (None, "")
            else f'set "{key}: {_as_typed(before[key])}" again'
            for key in changed
        ]
        raise layer.place(changed[0]).error(
            f"the settings of {layer.stored} ask for a new fit, but its photographs are not here. "
            f"Put them back, or {' and '.join(remedies)} to use the stored result."
        )
    check_complete(target, stored)
    with suppress(RelightError):
        path = light_path(layer.folder, layer, own_files(layer)[1]) if stored.lights else None
        if path and not _has_lights(path, stored) and stored.fingerprint.kind == "photographs":
            message = (
                f"these are not the lights that {layer.stored} was fitted with. Its photographs "
                "are not here, so the stored result is used until they are back."
            )
            notes.append(Problem(path, message))
    return stored


def _has_lights(path: Path, stored: Info) -> bool:
    """By their heights, which no turn of the photographs changes."""
    heights = {
        round(row.direction[2] * 1000) + n for row in read_lights(path).rows for n in (-1, 0, 1)
    }
    return all(round(light[2] * 1000) in heights for light in stored.lights)

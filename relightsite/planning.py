"""Decides, for each layer of each item, whether its stored result is still the right one."""

import json
from dataclasses import dataclass
from pathlib import Path

from relightsite.capture import Absent, Shots, files_in
from relightsite.capture.sources import Source, mask_of, source_of
from relightsite.collection import FitSettings, Item, Layer
from relightsite.errors import Problem, Problems, error
from relightsite.folders import check_replaceable, recover, visible_entries
from relightsite.progress import Reporter
from relightsite.store.fingerprint import Digests, fingerprint, kind_of, recorded
from relightsite.store.info import Fingerprint, Info, read_info
from relightsite.store.inventory import check_complete, entry_names

# What a folder offers when it has them all: the first of these.
_PREFERENCE = ("photographs", "import", "image")


@dataclass(frozen=True)
class Job:
    """A layer whose stored result is missing or out of date."""

    item: Item
    source: Source
    settings: FitSettings
    mask: Path | None
    mark: Fingerprint
    target: Path


def plan(
    items: list[Item], encoded: Path, digests: Digests, problems: Problems, report: Reporter
) -> tuple[dict[str, Info], list[Job]]:
    """The results that are current, by their folders' names, and the jobs that make the rest."""
    stored, jobs = {}, []
    layers = {item.stored_name(layer): (item, layer) for item in items for layer in item.layers}
    with report.task("Checking the photographs") as advance:
        for done, (name, (item, layer)) in enumerate(layers.items(), 1):
            with problems.gather():
                outcome = _assess(item, layer, encoded / name, digests, report)
                if isinstance(outcome, Job):
                    jobs.append(outcome)
                else:
                    stored[name] = outcome
            advance(done / len(layers))
    digests.save()

    for folder in visible_entries(encoded):
        # An item that could not be read is not among `items`, yet may well use its result.
        if folder.is_dir() and folder.name not in layers and not problems.found:
            message = (
                "no item uses this result. Put back its folder or layer under content/items to "
                "show it, or delete it if it is no longer wanted."
            )
            report.warn(Problem(folder, message))
    return stored, jobs


def _assess(
    item: Item, layer: Layer, target: Path, digests: Digests, report: Reporter
) -> Info | Job:
    recover(target)
    stored = read_info(target) if visible_entries(target) else None
    try:
        source = source_of(item, layer)
    except Absent:
        if stored is None:
            raise
        return _without_source(item, layer, target, stored)

    # With the photographs gone, a picture left beside them must not take the place of their fit.
    if stored and not layer.source and not isinstance(source, Shots):
        was, now = stored.fingerprint.kind, kind_of(source)
        if _PREFERENCE.index(now) > _PREFERENCE.index(was):
            message = 'the stored result is shown instead. To show this, name it as "source".'
            report.warn(Problem(source.path, message))
            return _without_source(item, layer, target, stored)

    mask = mask_of(item.folder, layer.settings)
    mark = fingerprint(source, layer.settings, mask, digests)
    if stored and stored.fingerprint == mark:
        check_complete(target, stored)
        return stored
    check_replaceable(target, entry_names(stored) if stored else ())
    if not any(path.suffix in (".yaml", ".lp", ".json") for path in files_in(item.folder)):
        message = (
            "git will not keep this folder if its pictures are ignored, and a clone would lose the "
            "item. Add an item.yaml to it, even an empty one."
        )
        report.warn(Problem(item.folder, message))
    if isinstance(source, Shots):
        from relightsite.capture.stack import Capture

        # Reading the headers now reports a stray file before hours go into other items.
        Capture(source)
    return Job(item, source, layer.settings, mask, mark, target)


def _as_typed(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)


def _without_source(item: Item, layer: Layer, target: Path, stored: Info) -> Info:
    was, now = stored.fingerprint.settings, recorded(layer.settings, stored.fingerprint.kind)
    if changed := [key for key in FitSettings.model_fields if was.get(key) != now.get(key)]:
        before: dict[str, object] = FitSettings().model_dump(mode="json")
        before |= {"options": {}, **was}
        lines = ", ".join(f'"{key}: {_as_typed(before[key])}"' for key in changed)
        raise error(
            item.folder,
            "the settings ask for a new fit, but the photographs are not here. Put them back, or "
            f"set {lines} again to use the stored result.",
        )
    check_complete(target, stored)
    return stored

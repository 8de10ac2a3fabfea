"""Decides, for each layer of each item, whether its stored result is still the right one."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from relightsite.capture import Absent, Shots, files_in
from relightsite.capture.finding import light_path, shared_path
from relightsite.capture.map_files import map_name
from relightsite.capture.projects import LIGHT_SUFFIXES, read_lights
from relightsite.capture.sources import Source, mask_of, own_files, source_of
from relightsite.collection import Collection, FitSettings, Layer
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.errors import Problem, Problems, RelightError, error, explained_os_errors, shown
from relightsite.folders import check_replaceable, visible_entries
from relightsite.progress import Advance, Reporter
from relightsite.renderings import Rendering, check_shown_renderings, is_rendering
from relightsite.stamps import Memo, file_stamps, folder_stamps, stamp_of
from relightsite.store.fingerprint import Digests, fingerprint, kind_of, recorded
from relightsite.store.info import INFO, Fingerprint, Info, read_info
from relightsite.store.inventory import check_complete, entry_names, folder_names
from relightsite.workspace import Workspace

# What a folder offers when it has them all: the first of these.
_PREFERENCE = ("photographs", "import", "maps", "image")


@dataclass(frozen=True)
class Job:
    """A layer whose stored result is missing or out of date.

    `memory` is the file for its source's digests. `twin` is the same result under a name that no
    layer has any more, which need only be renamed.
    """

    source: Source | Rendering
    settings: FitSettings
    mask: Path | None
    target: Path
    memory: Path
    twin: Path | None = None

    @property
    def name(self) -> str:
        """As the curator knows it."""
        if isinstance(self.source, Rendering):
            return f'{self.source.path.name} in the room "{self.source.room}"'
        return self.target.name


@dataclass
class Plan:
    """The results that are current, by their folders' names, and the jobs that make the rest."""

    stored: dict[str, Info] = field(default_factory=dict)
    jobs: list[Job] = field(default_factory=list)


def plan(collection: Collection, planner: "Planner", problems: Problems, report: Reporter) -> Plan:
    layers = [layer for item in collection.items for layer in item.layers]
    # An item that could not be read is not in the collection, yet may well use its result.
    planner.spare = [] if problems.found else unused(collection, planner.encoded)
    with report.task("Checking the photographs") as advance:
        made = plan_for(layers, planner, problems, advance)
    encodings: dict[str, str] = {name: info.encoding for name, info in made.stored.items()}
    fits = (job for job in made.jobs if isinstance(job.source, Shots))
    with problems.gather():
        check_shown_renderings(
            collection, encodings | {j.target.name: j.settings.encoding for j in fits}
        )
    for folder in planner.spare:
        message = (
            "no item uses this result. Put back its folder or layer under content/items to show "
            "it, or delete it if it is no longer wanted."
        )
        problems.note(folder, message)
    return made


def plan_for(
    layers: Sequence[Layer | Rendering], planner: "Planner", problems: Problems, advance: Advance
) -> Plan:
    made = Plan()
    for done, layer in enumerate(layers, 1):
        with problems.gather():
            outcome = planner.assess(layer, problems.notes)
            if isinstance(outcome, Job):
                made.jobs.append(outcome)
            else:
                made.stored[layer.stored] = outcome
        advance(done / len(layers))
    return made


def unused(collection: Collection, encoded: Path) -> list[Path]:
    items = [*collection.items, *collection.drafts]
    names = {layer.stored for item in items for layer in item.layers}
    others = [path for path in visible_entries(encoded) if path.name not in names]
    return [path for path in others if path.is_dir() and not is_rendering(path.name)]


class Planner:
    """`spare` are the results that no layer uses. Unless it `remembers`, it writes nothing."""

    def __init__(self, workspace: Workspace, remembers: bool = True) -> None:
        self.encoded = workspace.encoded
        self.spare: list[Path] = []
        # For each layer, how its files and its result stood when that was last found current.
        self.stamps = Memo(workspace.folder / "current.json")
        self._digests = workspace.folder / "digests"
        self._remembers = remembers

    def assess(self, layer: Layer | Rendering, notes: list[Problem]) -> Info | Job:
        target, told = self.encoded / layer.stored, len(notes)
        with explained_os_errors(layer.folder if isinstance(layer, Layer) else target):
            stored = (
                read_info(target) if (target / INFO).exists() or visible_entries(target) else None
            )
            stamp = stored and _stamp(layer, target, stored)
            if stored and stamp == self.stamps.get(layer.stored):
                return stored
            if isinstance(layer, Rendering):
                outcome = self._assess_rendering(layer, target, stored)
            else:
                outcome = self._assess(layer, target, stored, notes)
        if isinstance(outcome, Info) and len(notes) == told:
            self.stamps.put(layer.stored, stamp)
        return outcome

    def _assess_rendering(
        self, rendering: Rendering, target: Path, stored: Info | None
    ) -> Info | Job:
        job = Job(rendering, FitSettings(), None, target, self._digests / f"{target.name}.json")
        if stored and stored.fingerprint == self._fingerprint(job):
            with suppress(RelightError):
                check_complete(target, stored)
                return stored
        check_replaceable(target, entry_names(stored) if stored else ())
        return job

    def _assess(
        self, layer: Layer, target: Path, stored: Info | None, notes: list[Problem]
    ) -> Info | Job:
        try:
            source = source_of(layer)
        except Absent:
            if stored is None and self.spare:
                message = f"if this is the result of {layer.folder.name}, rename it {layer.stored}."
                notes.append(Problem(self.spare[0], message))
            if stored is None:
                raise
            return _without_source(layer, target, stored, notes)

        # With the photographs gone, a picture left beside them must not replace their fit.
        if stored and not layer.source and not isinstance(source, Shots):
            was, now = stored.fingerprint.kind, kind_of(source)
            if was in _PREFERENCE[: _PREFERENCE.index(now)]:
                message = 'the stored result is shown instead. To show this, name it as "source".'
                notes.append(Problem(source.path, message))
                return _without_source(layer, target, stored, notes)

        if kind_of(source) == "maps":
            _note_encoding(layer, notes)
        memory = self._digests / f"{layer.stored}.json"
        job = Job(source, layer.settings, mask_of(layer), target, memory)
        if stored and stored.fingerprint == self._fingerprint(job):
            check_complete(target, stored)
            return stored
        if stored and isinstance(source, Shots):
            _check_not_fewer(layer, source, stored, target)
        check_replaceable(target, entry_names(stored) if stored else ())
        _check_before_fitting(layer, source, job.mask, notes)
        # Otherwise a new source is first read through by its job, wherever that runs.
        if self.spare and not stored and (twin := next(self._twins(job), None)):
            self.spare.remove(twin)
            return replace(job, twin=twin)
        return job

    def _fingerprint(self, job: Job) -> Fingerprint:
        digests = Digests(job.memory)
        mark = fingerprint(job.source, job.settings, job.mask, digests)
        if self._remembers:
            digests.save()
        return mark

    def _twins(self, job: Job) -> Iterator[Path]:
        mark = self._fingerprint(job)
        for folder in self.spare:
            with suppress(RelightError):
                if (info := read_info(folder)).fingerprint == mark:
                    check_complete(folder, info)
                    yield folder


def _stamp(layer: Layer | Rendering, target: Path, stored: Info) -> str:
    """Of all that `Planner.assess` looks at. Taking it opens no file."""
    result = [file_stamps(target / INFO), folder_stamps(target, folder_names(stored))]
    if isinstance(layer, Rendering):
        return stamp_of(layer.revision, layer.panorama and file_stamps(layer.panorama), result)
    settings, sphere = layer.settings, layer.settings.sphere
    names = [settings.lights, *((sphere.mask, sphere.photographs) if sphere else ())]
    shared = [shared_path(layer, name) for name in names if name]
    return stamp_of(
        [
            layer.source,
            layer.others,
            list(settings),
            [key for key in FIT_KEYS if layer.inherits(key)],
        ],
        [file_stamps(path, but="item.yaml") for path in (layer.folder, *shared) if path],
        result,
    )


def _note_encoding(layer: Layer, notes: list[Problem]) -> None:
    is_asked = "encoding" in layer.places and not (layer.name or layer.inherits("encoding"))
    if is_asked and layer.settings.encoding != "brdf":
        message = 'surface maps are always stored as "brdf", so this line does nothing. Remove it.'
        notes.append(layer.place("encoding").problem(message))


def _check_not_fewer(layer: Layer, shots: Shots, stored: Info, target: Path) -> None:
    """Without a light file, nothing else tells that a copy of the photographs was interrupted."""
    now = len(shots.photographs) + len(layer.settings.exclude)
    if shots.sphere and now < 0.8 * len(stored.lights):
        raise error(
            shots.folder,
            f"there are {len(shots.photographs)} photographs here, and the stored result was "
            f"fitted on {len(stored.lights)}. Put the rest back, or to fit on these, delete "
            f"{shown(target)}.",
        )


def _check_before_fitting(
    layer: Layer, source: Source, mask: Path | None, notes: list[Problem]
) -> None:
    kept = (".yaml", ".json", *LIGHT_SUFFIXES)
    if not layer.is_listed and not any(path.suffix in kept for path in files_in(layer.folder)):
        message = (
            "git will not keep this folder if its pictures are ignored, and a clone would lose the "
            "item. Add an item.yaml to it, even an empty one."
        )
        notes.append(Problem(layer.folder, message))
    if isinstance(source, Shots):
        from relightsite.capture.headers import check_shots

        notes += source.notes
        check_shots(source, mask)
    else:
        from relightsite.formats import check_finished

        check_finished(source)
        if source.format == "image" and not layer.source and map_name(source.path) == "normals":
            message = "this is shown as a plain picture. To relight a normal map, add albedo.png."
            notes.append(Problem(source.path, message))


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

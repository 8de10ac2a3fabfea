"""Decides, for each layer of each item, whether its stored result is still the right one."""

from collections.abc import Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from relightsite.capture import SourceMissing, files_in
from relightsite.capture.light_files import LIGHT_SUFFIXES
from relightsite.capture.listing import watched_paths
from relightsite.collection import Collection, Layer
from relightsite.collection.fit_settings import FIT_KEYS
from relightsite.collection.photograph_check import CHECK_SUFFIX
from relightsite.core.digests import Digests
from relightsite.core.errors import (
    Problem,
    Problems,
    RelightError,
    explained_os_errors,
)
from relightsite.core.folders import visible_entries
from relightsite.core.progress import Advance, Reporter
from relightsite.core.safe_writes import check_replaceable
from relightsite.core.stamps import JsonCache, file_stamps, folder_stamps, stamp_of
from relightsite.core.stand_ins import stand_in
from relightsite.core.text import address_of
from relightsite.pipeline.job import Job
from relightsite.pipeline.originals import absent_files, has_originals
from relightsite.pipeline.sources import Source, source_of
from relightsite.pipeline.sources.check import falls_short
from relightsite.pipeline.stored_only import without_source
from relightsite.pipeline.workspace import Workspace
from relightsite.store.earlier import EARLIER, earlier_fits
from relightsite.store.info import INFO, Fingerprint, Info, read_info
from relightsite.store.inventory import check_complete, entry_names, folder_names
from relightsite.store.renderings import check_shown_renderings, is_rendering

_MOST_NAMED = 3


@dataclass
class Plan:
    """The results that are current, by their folders' names, and the jobs that make the rest."""

    stored: dict[str, Info] = field(default_factory=dict)
    jobs: list[Job] = field(default_factory=list)


def plan(collection: Collection, planner: "Planner", problems: Problems, report: Reporter) -> Plan:
    layers = [layer for item in collection.items for layer in item.layers]
    # An item that could not be read is not in the collection, yet may well use its result.
    planner.unused = [] if problems.found else unused_results(collection, planner.encoded)
    with report.task("Checking the photographs") as advance:
        made = plan_for(layers, planner, problems, advance)
    encodings = {name: info.encoding for name, info in made.stored.items()}
    coming = {job.target.name: job.source.encoding for job in made.jobs}
    with problems.gather():
        check_shown_renderings(collection, encodings | coming)
    for folder in planner.unused:
        message = (
            "no item uses this result. To show it, put its item or layer back under "
            "content/items. If you no longer want it, delete it."
        )
        if folder.name.endswith(CHECK_SUFFIX):
            message = (
                "no item uses these photographs for a check. If you renamed their item, rename "
                "this folder to match. If you no longer want them, delete it."
            )
        problems.warn(folder, message)
    return made


def plan_for(
    layers: Sequence[Layer], planner: "Planner", problems: Problems, advance: Advance
) -> Plan:
    made = Plan()
    for done, layer in enumerate(layers, 1):
        with problems.gather():
            outcome = planner.assess(layer, problems.warnings)
            if isinstance(outcome, Job):
                made.jobs.append(outcome)
            elif outcome:
                made.stored[layer.stored] = outcome
        advance(done / len(layers))
    return made


def unused_results(collection: Collection, encoded: Path) -> list[Path]:
    items = [*collection.items, *collection.drafts]
    names = {EARLIER, *(layer.stored for item in items for layer in item.layers)}
    others = [path for path in visible_entries(encoded) if path.name not in names]
    return [path for path in others if path.is_dir() and not is_rendering(path.name)]


class Planner:
    """`unused` are the results that no layer uses. Unless it `remembers`, it writes nothing."""

    def __init__(self, workspace: Workspace, remembers: bool = True) -> None:
        self.encoded = workspace.encoded
        self.unused: list[Path] = []
        # For each layer, how its files and its result stood when that was last found current.
        self.stamps = JsonCache(workspace.folder / "current.json")
        self._digests = workspace.digests
        self._remembers = remembers

    def assess(self, layer: Layer, warnings: list[Problem]) -> Info | Job | None:
        """None for a photograph check that cannot be had. The side is then shown without."""
        if not layer.check:
            return self._outcome(layer, warnings)
        place, remedy = layer.place("photograph_check"), "Build the site where the originals are"
        try:
            # The side's own layer tells of all that is wrong with its files.
            outcome = self._outcome(layer, [])
        except RelightError as failure:
            # A site's default is not meant for objects that never had photographs.
            if not layer.inherits("photograph_check") or self._is_a_fit(layer.check.of):
                is_missing = type(failure) is SourceMissing
                cause = "the originals are not here." if is_missing else failure.problems[0].message
                message = f'is left out: {cause} {remedy}, or write "photograph_check: 0".'
                warnings.append(place.problem(f"{layer.label} {message}"))
            return None
        if isinstance(outcome, Info) and falls_short(outcome, layer.check):
            warnings.append(
                place.problem(f"{layer.label} has less than is now asked for. {remedy}.")
            )
        return outcome

    def _is_a_fit(self, stored: str) -> bool:
        with suppress(RelightError):
            return read_info(self.encoded / stored).fingerprint.kind == "photographs"
        return False

    def _outcome(self, layer: Layer, warnings: list[Problem]) -> Info | Job:
        target, earlier = self.encoded / layer.stored, len(warnings)
        with explained_os_errors(layer.folder):
            is_stored = (target / INFO).exists() or visible_entries(target) or stand_in(target)
            stored = read_info(target) if is_stored else None
            stamp = stored and _stamp(layer, target, stored)
            if stored and stamp == self.stamps.get(layer.stored):
                return stored
            outcome = self._assess(layer, target, stored, warnings)
        if isinstance(outcome, Info) and len(warnings) == earlier:
            self.stamps.put(layer.stored, stamp)
        return outcome

    def _assess(
        self, layer: Layer, target: Path, stored: Info | None, warnings: list[Problem]
    ) -> Info | Job:
        absent = absent_files(layer)

        def stored_only() -> Info:
            if not stored:
                raise RelightError(*absent[:_MOST_NAMED])
            for problem in absent[:1]:
                message = f"{problem.message} Meanwhile the stored result is used."
                warnings.append(replace(problem, message=message))
            return without_source(layer, target, stored, warnings)

        try:
            source = source_of(layer)
        except RelightError as failure:
            is_missing = isinstance(failure, SourceMissing)
            if absent or (is_missing and stored):
                return stored_only()
            warnings += self._possible_results(layer) if is_missing else []
            raise
        if {problem.path for problem in absent} & set(source.files):
            return stored_only()

        # With the photographs gone, a picture left beside them must not replace their fit.
        if stored and not layer.source and source.is_outranked_by(stored):
            warnings.append(Problem(source.main_file, source.when_outranked))
            return stored_only()

        warnings += source.ignored_settings(layer)
        job = Job(layer.label, source, target, self._digests / f"{layer.stored}.json")
        digests = Digests(job.digest_cache)
        if stored and stored.fingerprint.matches(self._fingerprint(source, digests)):
            # A damaged result is simply made again if that can lose nothing.
            with suppress(RelightError) if source.is_derived else nullcontext():
                check_complete(target, stored)
                return stored
        if stored and not has_originals(layer, source, stored.fingerprint, digests):
            if absent:
                return stored_only()
            job = replace(job, keeps_earlier=True)
        check_replaceable(target, entry_names(stored) if stored else ())
        warnings += absent[:1] + ([] if source.is_derived else _ignored_by_git(layer))
        warnings += source.check(layer, target, stored)
        others = [*(() if stored else self.unused), *earlier_fits(self.encoded, layer.stored)]
        # Otherwise a new source is first read through by its job, wherever that runs.
        if others and (folder := _same_result(others, self._fingerprint(source, digests))):
            self.unused[:] = [each for each in self.unused if each != folder]
            return replace(job, renamed_from=folder)
        return job

    def _fingerprint(self, source: Source, digests: Digests) -> Fingerprint:
        fingerprint = source.fingerprint(digests)
        if self._remembers:
            digests.save()
        return fingerprint

    def _possible_results(self, layer: Layer) -> list[Problem]:
        """For a layer that has neither a source nor a result."""
        question = f"if this is the result of {layer.folder.name},"
        remedies = dict.fromkeys(self.unused[:1], f"rename it {layer.stored}.")
        for folder in earlier_fits(self.encoded)[:_MOST_NAMED]:
            id = address_of(layer.folder.name)
            remedies[folder] = f'run "relightsite fits --restore {folder.name} --to {id}".'
        return [Problem(folder, f"{question} {remedy}") for folder, remedy in remedies.items()]


def _same_result(folders: list[Path], fingerprint: Fingerprint) -> Path | None:
    for folder in folders:
        with suppress(RelightError):
            if (info := read_info(folder)).fingerprint.matches(fingerprint):
                check_complete(folder, info)
                return folder
    return None


def _stamp(layer: Layer, target: Path, stored: Info) -> str:
    """Of all that `Planner.assess` looks at. Taking it opens no file."""
    inherited = [key for key in FIT_KEYS if layer.inherits(key)]
    return stamp_of(
        [layer.source, layer.others, list(layer.settings), inherited, layer.dome_scale],
        (layer.rendering and layer.rendering.revision) or layer.check,
        [file_stamps(path, but="item.yaml") for path in watched_paths(layer)],
        [file_stamps(target / INFO), folder_stamps(target, folder_names(stored))],
    )


def _ignored_by_git(layer: Layer) -> list[Problem]:
    kept = (".yaml", ".json", *LIGHT_SUFFIXES)
    if layer.is_listed or any(path.suffix in kept for path in files_in(layer.folder)):
        return []
    message = (
        "git does not keep a folder whose files are all ignored, so a clone of the site would lose "
        "this item. Add an item.yaml to the folder, even an empty one."
    )
    return [Problem(layer.folder, message)]

"""The main job: validate the content, fit what is new, publish the site."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from relightsite.capture import NoPhotographs, Shots, find_shots
from relightsite.collection import Item, load_collection
from relightsite.errors import Problem, Problems, error, explained_os_errors
from relightsite.folders import recover, visible_entries
from relightsite.progress import Reporter
from relightsite.site.output import check_output, publish
from relightsite.site.pages import Exhibit, site_files
from relightsite.store.fingerprint import Digests, fingerprint, recorded
from relightsite.store.info import Fingerprint, Info, read_info
from relightsite.store.inventory import check_complete
from relightsite.text import counted


@dataclass(frozen=True)
class Built:
    """What a build made: the site's folder, its items' ids, and those that had to be fitted."""

    output: Path
    items: tuple[str, ...]
    fitted: tuple[str, ...]


@dataclass(frozen=True)
class _Job:
    """An item whose stored result is missing or out of date."""

    item: Item
    shots: Shots
    mark: Fingerprint


def build_site(root: Path, output: Path | None, base_url: str | None, report: Reporter) -> Built:
    output = output or root / "public"
    problems = Problems()
    with explained_os_errors(root):
        collection = load_collection(root, problems, base_url)
        with problems.gather():
            check_output(output, root)
        with _workspace(root, report) as workspace:
            encoded = root / "encoded"
            digests = Digests(workspace / "digests.json")
            stored, jobs = _plan(collection.items, encoded, digests, problems, report)
            problems.raise_any()
            _mention_unused(collection.items, encoded, report)
            stored |= _fit_all(jobs, encoded, report)

            exhibits = [Exhibit(i, stored[i.id], encoded / i.id) for i in collection.items]
            publish(output, site_files(collection, exhibits), exhibits)
    return Built(
        output, tuple(item.id for item in collection.items), tuple(job.item.id for job in jobs)
    )


@contextmanager
def _workspace(root: Path, report: Reporter) -> Iterator[Path]:
    """The folder for what belongs to this computer alone, locked against other builds."""
    folder = root / ".relightsite"
    folder.mkdir(exist_ok=True)
    (folder / ".gitignore").write_text("*\n")
    lock = FileLock(folder / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        report.say("Waiting for another build of this site to finish.")
        lock.acquire()
    try:
        yield folder
    finally:
        lock.release()


def _plan(
    items: list[Item], encoded: Path, digests: Digests, problems: Problems, report: Reporter
) -> tuple[dict[str, Info], list[_Job]]:
    stored, jobs = {}, []
    with report.task("Checking the photographs") as advance:
        for done, item in enumerate(items, 1):
            with problems.gather():
                outcome = _assess(item, encoded / item.id, digests)
                if isinstance(outcome, _Job):
                    jobs.append(outcome)
                else:
                    stored[item.id] = outcome
            advance(done / len(items))
    digests.save()
    return stored, jobs


def _assess(item: Item, target: Path, digests: Digests) -> Info | _Job:
    """The item's stored result if that is current, or else the job that will make it."""
    recover(target)
    stored = read_info(target) if visible_entries(target) else None
    try:
        shots = find_shots(item.folder, item.settings.exclude)
    except NoPhotographs:
        if stored is None:
            raise
        if stored.fingerprint.settings != recorded(item.settings):
            raise _cannot_refit(item, stored) from None
    else:
        mark = fingerprint(shots, item.settings, digests)
        if stored is None or stored.fingerprint != mark:
            from relightsite.capture.stack import Capture

            # Reading the headers now reports a stray file before hours go into other items.
            Capture(shots)
            return _Job(item, shots, mark)
    check_complete(target, stored)
    return stored


def _cannot_refit(item: Item, stored: Info) -> Exception:
    was = type(item.settings).model_validate(stored.fingerprint.settings).model_dump()
    now = recorded(item.settings)
    changed = [key for key in was if now.get(key) != stored.fingerprint.settings.get(key)]
    return error(
        item.folder,
        "the settings ask for a new fit, but the photographs are not here. Put them back, or set "
        + ", ".join(f'"{key}: {was[key]}"' for key in changed)
        + " again to use the stored result.",
    )


def _fit_all(jobs: list[_Job], encoded: Path, report: Reporter) -> dict[str, Info]:
    """One bad capture does not stop the others: their results are kept for the next build."""
    problems = Problems()
    fitted = {}
    for number, job in enumerate(jobs, 1):
        from relightsite.fitting import fit_capture

        item = job.item
        photographs = counted(len(job.shots.photographs), "photograph")
        report.say(f"Fitting {item.id} ({number} of {len(jobs)}): {photographs}")
        for note in job.shots.notes:
            report.warn(note)
        with problems.gather():
            target = encoded / item.id
            fitted[item.id] = fit_capture(job.shots, item.settings, job.mark, target, report)
    problems.raise_any()
    return fitted


def _mention_unused(items: list[Item], encoded: Path, report: Reporter) -> None:
    ids = {item.id for item in items}
    for folder in visible_entries(encoded):
        if folder.is_dir() and folder.name not in ids:
            message = (
                f"no item uses this result. Make the folder content/items/{folder.name} to show "
                "it, or delete it if it is no longer wanted."
            )
            report.warn(Problem(folder, message))

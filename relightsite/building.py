"""The main job: validate the content, fit what is new, publish the site."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from relightsite.capture import Shots
from relightsite.collection import load_collection
from relightsite.errors import Problems, explained_os_errors
from relightsite.planning import Job, plan
from relightsite.progress import Reporter
from relightsite.site.exhibits import Exhibit
from relightsite.site.output import check_output, publish
from relightsite.site.pages import site_files
from relightsite.store.fingerprint import Digests
from relightsite.store.info import Info
from relightsite.text import counted


@dataclass(frozen=True)
class Built:
    """What a build made: the site's folder, its items' ids, and those that had to be fitted."""

    output: Path
    items: tuple[str, ...]
    fitted: tuple[str, ...]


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
            stored, jobs = plan(collection.items, encoded, digests, problems, report)
            problems.raise_any()
            stored |= _run_all(jobs, report)

            exhibits = [Exhibit.of(item, encoded, stored) for item in collection.items]
            packed = collection.site.tiles == "packed"
            pictures = [picture for exhibit in exhibits for picture in exhibit.pictures]
            publish(output, site_files(collection, exhibits), pictures, packed)
    ids = tuple(item.id for item in collection.items)
    return Built(output, ids, tuple(dict.fromkeys(job.item.id for job in jobs)))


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


def _run_all(jobs: list[Job], report: Reporter) -> dict[str, Info]:
    """One bad source does not stop the others: their results are kept for the next build."""
    problems = Problems()
    made = {}
    for number, job in enumerate(jobs, 1):
        from relightsite.fitting import make_encoded

        name = job.target.name
        if isinstance(job.source, Shots):
            photographs = counted(len(job.source.photographs), "photograph")
            report.say(f"Fitting {name} ({number} of {len(jobs)}): {photographs}")
        else:
            report.say(f"Importing {name} ({number} of {len(jobs)}): {job.source.path.name}")
        with problems.gather():
            made[name] = make_encoded(
                job.source, job.settings, job.mask, job.mark, job.target, report
            )
    problems.raise_any()
    return made

"""Runs a build's jobs: one after another, side by side, or on a cluster."""

import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import Empty, SimpleQueue

from relightsite.core.errors import Problem, Problems, RelightError
from relightsite.core.parallel import cores
from relightsite.core.progress import Advance, Reporter
from relightsite.pipeline.job import Job
from relightsite.pipeline.worker import Worker, run_job
from relightsite.store.info import Info

# How many jobs to run at once, or a Dask scheduler's address, or None to choose.
Workers = int | str | None

_BYTES_FOR_A_JOB = 1_500_000_000
# How much of a job is done when each of its tasks begins, and when the last ends.
_MILESTONES = {
    "Reading the photographs": (0, 0.15),
    "Fitting": (0.15, 0.7),
    "Writing tiles": (0.7, 1),
}


def default_job_count(core_count: int, free_bytes: int) -> int:
    return max(1, min(core_count, free_bytes // _BYTES_FOR_A_JOB))


def _free_memory() -> int:
    import psutil

    free: int = psutil.virtual_memory().available
    # A container may be allowed less than its computer has.
    for name in ("memory.max", "memory/memory.limit_in_bytes"):
        with suppress(OSError, ValueError):
            free = min(free, int(Path("/sys/fs/cgroup", name).read_text()))
    return free


def run_all(
    jobs: list[Job], workers: Workers, problems: Problems, report: Reporter
) -> dict[str, Info]:
    """One bad source does not stop the others: their results are kept for the next build."""
    if not jobs:
        return {}
    if isinstance(workers, str):
        from relightsite.pipeline.cluster import run_on_cluster

        outcomes = run_on_cluster(jobs, workers, report)
    elif (count := min(len(jobs), workers or default_job_count(cores(), _free_memory()))) > 1:
        outcomes = _side_by_side(jobs, count, report)
    else:
        outcomes = _in_turn(jobs, report)
    made = {}
    for job, outcome in zip(jobs, outcomes, strict=True):
        if isinstance(outcome, Info):
            made[job.target.name] = outcome
        else:
            problems.found += outcome.problems
    return made


def _outcome(
    run: Callable[[Job, Reporter], Info], job: Job, report: Reporter
) -> Info | RelightError:
    try:
        return run(job, report)
    except RelightError as failure:
        report.say(f"{job.name} could not be made. The reason is given below.")
        # Without its traceback, which holds the job's arrays.
        return RelightError(*failure.problems)


def _in_turn(jobs: list[Job], report: Reporter) -> list[Info | RelightError]:
    outcomes = []
    for number, job in enumerate(jobs, 1):
        report.say(job.announcement(f" ({number} of {len(jobs)})"))
        outcomes.append(_outcome(run_job, job, report))
    return outcomes


class _JobReporter(Reporter):
    """One job's part in a report on several."""

    def __init__(self, whole: Reporter, lock: threading.Lock, advance: Advance) -> None:
        self._whole, self._lock, self._advance = whole, lock, advance

    def say(self, message: str) -> None:
        with self._lock:
            self._whole.say(message)

    def warn(self, problem: Problem) -> None:
        with self._lock:
            self._whole.warn(problem)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        start, end = _MILESTONES.get(label, (0, 0))
        yield lambda done: self._advance(start + done * (end - start))


def _side_by_side(jobs: list[Job], count: int, report: Reporter) -> list[Info | RelightError]:
    waiting: SimpleQueue[int] = SimpleQueue()
    for index in range(len(jobs)):
        waiting.put(index)
    outcomes: dict[int, Info | RelightError] = {}
    workers, lock, stopping = [Worker() for _ in range(count)], threading.Lock(), threading.Event()
    under_way = dict.fromkeys(workers, 0.0)

    def work(worker: Worker, advance: Advance) -> None:
        def advance_own(done: float) -> None:
            with lock:
                under_way[worker] = done
                advance((len(outcomes) + sum(under_way.values())) / len(jobs))

        own_report = _JobReporter(report, lock, advance_own)
        with suppress(Empty):
            while not stopping.is_set():
                job = jobs[index := waiting.get_nowait()]
                own_report.say(job.announcement(f" ({index + 1} of {len(jobs)})"))
                outcomes[index] = _outcome(worker.run, job, own_report)
                advance_own(0)

    with (
        report.task(f"All {len(jobs)}, {count} at a time") as advance,
        ThreadPoolExecutor(count) as pool,
    ):
        try:
            for running in [pool.submit(work, worker, advance) for worker in workers]:
                # On Windows, Ctrl+C does not interrupt a wait that has no time limit.
                while not running.done():
                    with suppress(TimeoutError):
                        running.exception(0.5)
                running.result()
        finally:
            stopping.set()
            for worker in workers:
                worker.stop()
    return [outcomes[index] for index in range(len(jobs))]

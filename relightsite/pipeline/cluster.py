"""Runs jobs on a Dask cluster whose workers see the site's files at the same paths."""

import os
import pickle
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, is_dataclass, replace
from importlib import metadata
from pathlib import Path
from typing import Any

from relightsite.core.errors import Problem, RelightError, error
from relightsite.core.progress import Reporter
from relightsite.core.text import counted
from relightsite.pipeline.job import Job
from relightsite.pipeline.worker import Worker, WorkerKilled
from relightsite.store.info import Info

_CONNECT_SECONDS = 10
_RETRIES = 2

# Each thread of a Dask worker has a process of its own to fit in, as each of --jobs has.
_own = threading.local()


class _WarningList(Reporter):
    def __init__(self) -> None:
        self.problems: list[Problem] = []

    def warn(self, problem: Problem) -> None:
        self.problems.append(problem)


def _run_remotely(sealed: bytes, version: str) -> tuple[Info | RelightError, list[Problem]]:
    """Raises only what another try may fix. The job is pickled, or Dask would take it apart."""
    if (own := metadata.version("relightsite")) != version:
        message = (
            f"a worker has relightsite {own}, and this is {version}. Install the same version on "
            "every computer."
        )
        return error(Path("--scheduler"), message), []
    job: Job = pickle.loads(sealed)
    if not (workspace := job.digest_cache.parent.parent).is_dir():
        message = "a worker cannot see this site. Give all computers the same files at this path."
        return error(workspace.parent, message), []
    warnings, _own.worker = _WarningList(), getattr(_own, "worker", None) or Worker()
    try:
        return _own.worker.run(job, warnings), warnings.problems
    except WorkerKilled:
        raise
    except RelightError as failure:
        return failure, warnings.problems


def _absolute(value: Any) -> Any:
    """A worker has another working folder."""
    if isinstance(value, Path):
        return value.absolute()
    if isinstance(value, list | tuple):
        return type(value)(map(_absolute, value))
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{f.name: _absolute(getattr(value, f.name)) for f in fields(value)})
    return value


@contextmanager
def _connected(address: str, root: Path) -> Iterator[Any]:
    try:
        from distributed import Client
    except ModuleNotFoundError:
        message = '--scheduler needs Dask. In a clone, run: pip install ".[cluster]"'
        raise error(root, message) from None
    try:
        client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError, TypeError):
        raise error(
            root,
            f'no Dask scheduler answers at {address}. Start one with "dask scheduler", and give '
            "the address that it prints.",
        ) from None
    with client:
        yield client


def run_on_cluster(jobs: list[Job], address: str, report: Reporter) -> list[Info | RelightError]:
    """A job whose worker is lost runs again on another. A result is stored whole or not at all."""
    root, version = jobs[0].target.parent.parent, metadata.version("relightsite")
    with _connected(address, root) as client:
        from distributed import as_completed

        if room := sum(client.nthreads().values()):
            report.say(f"Sending {counted(len(jobs), 'layer')} to the cluster: {room} at a time.")
        else:
            report.say(f'Waiting for a worker. Start one with "dask worker {address}".')
        mark = os.urandom(4).hex()
        futures = client.map(
            _run_remotely,
            [pickle.dumps(_absolute(job)) for job in jobs],
            key=[f"{job.target.name}-{mark}" for job in jobs],
            retries=_RETRIES,
            version=version,
        )
        indices = {future.key: index for index, future in enumerate(futures)}
        outcomes: dict[int, Info | RelightError] = {}
        with report.task(f"All {len(jobs)}") as advance:
            for future in as_completed(futures, loop=client.loop):
                job = jobs[index := indices[future.key]]
                outcomes[index] = outcome = _collected(future, job, report)
                state = "is ready" if isinstance(outcome, Info) else "could not be made"
                report.say(f"{job.name} {state} ({len(outcomes)} of {len(jobs)}).")
                advance(len(outcomes) / len(jobs))
    return [outcomes[index] for index in range(len(jobs))]


def _collected(future: Any, job: Job, report: Reporter) -> Info | RelightError:
    try:
        result = future.result()
    except RelightError as failure:
        return failure
    except Exception as failure:  # A lost scheduler, or anything that a worker raised.
        return error(
            job.target,
            f"the cluster did not finish this ({type(failure).__name__}). Check that it is running "
            "and that its workers have relightsite, then build again.",
        )
    outcome: Info | RelightError = result[0]
    report.warn_of(result[1])
    return outcome

"""Runs jobs: in this process, or in one of their own that can be stopped at any moment."""

import ctypes
import gc
import os
import pickle
import re
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext, suppress
from queue import SimpleQueue
from typing import IO

from relightsite.core.digests import Digests
from relightsite.core.errors import Problem, RelightError, error, explained_os_errors
from relightsite.core.progress import Advance, Reporter, unreported
from relightsite.pipeline.earlier_fits import keeping_earlier
from relightsite.pipeline.fit_warnings import keeping_warnings
from relightsite.pipeline.job import Job
from relightsite.store.earlier import put_back
from relightsite.store.info import Info, read_info

_START = (
    "import sys; sys.path[:] = sys.argv[1:]; from relightsite.pipeline.worker import work; work()"
)
_REPORT_SECONDS = 0.2


def run_job(job: Job, report: Reporter) -> Info:
    """The one way in which a result is made, on this computer or on a cluster."""
    keeps = job.keeps_earlier and job.target.exists()
    with (
        explained_os_errors(job.target),
        keeping_earlier(job.target, report) if keeps else nullcontext(),
    ):
        if job.renamed_from and job.renamed_from.exists():
            put_back(job.renamed_from, job.target)
            return read_info(job.target)
        try:
            digests = Digests(job.digest_cache)
            fingerprint = job.source.fingerprint(digests)
            digests.save()
            with keeping_warnings(job.digest_cache.parent, job.target, report) as listener:
                return job.source.encode(job.target, fingerprint, listener)
        except ModuleNotFoundError as failure:
            raise error(
                job.target,
                f'this object must be fitted, which needs the package "{failure.name}". Build the '
                "site where relightsite is fully installed, and commit the encoded folder.",
            ) from None
        except (ImportError, OSError) as failure:
            # torch and onnxruntime need Microsoft's runtime, and do not bring it.
            if not re.search(r"DLL load failed|Error loading .*\.dll", str(failure)):
                raise
            raise error(
                job.target,
                "a library that fits objects could not be loaded. Install the Microsoft Visual C++ "
                "Redistributable from https://aka.ms/vs/17/release/vc_redist.x64.exe, and try "
                "again.",
            ) from None
        except MemoryError:
            raise _killed(job) from None
        finally:
            _release_memory()


def _release_memory() -> None:
    """glibc keeps what threads have freed, which would add up from item to item."""
    gc.collect()
    with suppress(AttributeError, OSError, TypeError):
        ctypes.CDLL(None).malloc_trim(0)


class WorkerKilled(RelightError):
    """A job's process was ended from outside. The job itself may be sound."""


def _killed(job: Job) -> WorkerKilled:
    message = (
        "the fit was stopped before it finished, perhaps because memory ran out. Build again, "
        'with "--jobs 1" or a "max_size" for this item.'
    )
    return WorkerKilled(Problem(job.target, message))


class Worker:
    """Its process starts with the first job and stays for more, since torch is slow to load."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None

    def run(self, job: Job, report: Reporter) -> Info:
        process = self._process = self._process or subprocess.Popen(
            [sys.executable, "-c", _START, *sys.path],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            # Dask sets this for its own processes. It would make every large array slow.
            env={k: v for k, v in os.environ.items() if k != "MALLOC_TRIM_THRESHOLD_"},
        )
        assert process.stdin and process.stdout
        advance: Advance = unreported
        with ExitStack() as task, suppress(EOFError, OSError, ValueError, pickle.UnpicklingError):
            _send(process.stdin, job)
            while True:
                message = pickle.load(process.stdout)
                if isinstance(message, Info):
                    return message
                if isinstance(message, RelightError):
                    raise message
                if isinstance(message, Problem):
                    report.warn(message)
                elif isinstance(message, str):
                    task.close()
                    advance = task.enter_context(report.task(message))
                else:
                    advance(message)
        self.stop()
        raise _killed(job)

    def stop(self) -> None:
        """May be called from another thread, and then ends the job that is running."""
        process, self._process = self._process, None
        if process:
            process.kill()
            process.wait()
            with suppress(OSError):
                assert process.stdin
                process.stdin.close()


def _send(stream: IO[bytes], message: object) -> None:
    stream.write(pickle.dumps(message))
    stream.flush()


class _Relay(Reporter):
    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream

    def warn(self, problem: Problem) -> None:
        _send(self._stream, problem)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        _send(self._stream, label)
        last = time.monotonic()

        def advance(done: float) -> None:
            nonlocal last
            if time.monotonic() - last > _REPORT_SECONDS:
                last = time.monotonic()
                _send(self._stream, done)

        yield advance


def work() -> None:
    """The process's own side. It ends as soon as its parent does, however that ends."""
    import signal

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        os.nice(5)
    # What a library prints must not get among the replies.
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    # On Windows, a library that is being loaded waits for any pending read of the standard input.
    requests = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    jobs: SimpleQueue[Job] = SimpleQueue()

    def listen() -> None:
        try:
            while True:
                jobs.put(pickle.load(requests))
        finally:
            os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    with suppress(BrokenPipeError):
        while True:
            try:
                _send(replies, run_job(jobs.get(), _Relay(replies)))
            except RelightError as failure:
                _send(replies, failure)
    os._exit(0)

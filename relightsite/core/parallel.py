"""Keeping every core busy within one fit. Results never depend on how many there are."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

Each = TypeVar("Each")

# Beyond this, threads mostly wait for memory and for one another.
_MOST_THREADS = 8


def cores() -> int:
    """Those that this process may use, which in a container or a batch job are not all."""
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@contextmanager
def threads() -> Iterator[ThreadPoolExecutor]:
    """After a failure, work that has not begun is dropped."""
    pool = ThreadPoolExecutor(min(_MOST_THREADS, cores()))
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def ahead(source: Iterable[Each]) -> Iterator[Each]:
    """The same things, each made on another thread while the one before it is being used."""
    things = ((each,) for each in source)
    with ThreadPoolExecutor(1) as maker:
        coming = maker.submit(next, things, None)
        while made := coming.result():
            coming = maker.submit(next, things, None)
            yield made[0]

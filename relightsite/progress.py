"""Telling the user how long work is going: a bar on a terminal, plain lines elsewhere."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TextIO

from relightsite.errors import Problem
from relightsite.text import duration_in_words

# Called with the share of a task that is done, 0 to 1.
Advance = Callable[[float], None]


def unreported(done: float) -> None:
    """An `Advance` for callers that show no progress."""


class Reporter:
    """Reports nothing. Subclasses write somewhere."""

    def say(self, message: str) -> None:
        pass

    def warn(self, problem: Problem) -> None:
        self.say(f"Note: {problem}")

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        yield unreported


def _time_left(started: float, done: float) -> str:
    if done <= 0:
        return ""
    return f"about {duration_in_words((time.monotonic() - started) * (1 - done) / done)} left"


class PlainReporter(Reporter):
    """For logs and pipes: whole lines, `interval` seconds apart at the least."""

    def __init__(self, stream: TextIO, interval: float = 4.0) -> None:
        self._stream = stream
        self._interval = interval

    def say(self, message: str) -> None:
        print(message, file=self._stream, flush=True)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        started = last = time.monotonic()

        def advance(done: float) -> None:
            nonlocal last
            if 0 < done < 1 and time.monotonic() - last >= self._interval:
                last = time.monotonic()
                self.say(f"  {label}: {done:.0%}, {_time_left(started, done)}")

        yield advance


class TerminalReporter(PlainReporter):
    """A bar that is redrawn in place, and removed when its task ends."""

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        started = time.monotonic()
        with Progress(
            TextColumn("  {task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TextColumn("{task.fields[left]}"),
            console=Console(file=self._stream),
            transient=True,
        ) as bar:
            row = bar.add_task(label, total=1, left="")
            yield lambda done: bar.update(row, completed=done, left=_time_left(started, done))


def console_reporter() -> Reporter:
    return (TerminalReporter if sys.stdout.isatty() else PlainReporter)(sys.stdout)

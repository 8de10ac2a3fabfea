"""Telling the user how long work is going: a bar on a terminal, plain lines elsewhere."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import TextIO

from relightsite.core.errors import Problem, shown
from relightsite.core.text import duration_in_words, listed

# Called with the fraction of a task that is done, 0 to 1.
Advance = Callable[[float], None]


def unreported(done: float) -> None:
    """An `Advance` for callers that show no progress."""


class Reporter:
    """Reports nothing. Subclasses write somewhere."""

    def say(self, message: str) -> None:
        pass

    def note(self, message: str) -> None:
        """Of the result, and not of the work's progress, so it is worth showing afterwards."""
        self.say(message)

    def warn(self, problem: Problem) -> None:
        self.say(f"Warning: {problem}")

    def warn_of(self, problems: Iterable[Problem]) -> None:
        """One that holds for many files is given once, with their names."""
        alike: dict[str, list[Problem]] = {}
        for problem in dict.fromkeys(problems):
            alike.setdefault(problem.message, []).append(problem)
        for group in alike.values():
            is_one_a_file = len({problem.path for problem in group}) == len(group)
            if len(group) > 2 and is_one_a_file:
                first, others = group[0], [shown(problem.path) for problem in group[1:]]
                message = f"{first.message} The same applies to {listed(others, len(others))}."
                self.warn(replace(first, message=message))
            else:
                for problem in group:
                    self.warn(problem)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        yield unreported


class _Estimate:
    """Timed from the first report, so that loading libraries is not taken for slow work."""

    def __init__(self) -> None:
        self._first: tuple[float, float] | None = None

    def left(self, done: float) -> str:
        self._first = since, then = self._first or (time.monotonic(), done)
        if done < then + 0.01:
            return ""
        seconds = (time.monotonic() - since) * (1 - done) / (done - then)
        return f"about {duration_in_words(seconds)} left"


class PlainReporter(Reporter):
    """For logs and pipes: whole lines, `interval` seconds apart at the least."""

    def __init__(self, stream: TextIO, interval: float = 4.0) -> None:
        self._stream = stream
        self._interval = interval

    def say(self, message: str) -> None:
        print(message, file=self._stream, flush=True)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        estimate, last = _Estimate(), time.monotonic()

        def advance(done: float) -> None:
            nonlocal last
            left = estimate.left(done)
            if left and done < 1 and time.monotonic() - last >= self._interval:
                last = time.monotonic()
                self.say(f"  {label}: {done:.0%}, {left}")

        yield advance


class TerminalReporter(PlainReporter):
    """A bar that is redrawn in place, and removed when its task ends."""

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        from rich.console import Console
        from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

        estimate = _Estimate()
        with Progress(
            TextColumn("  {task.description}", markup=False),
            BarColumn(),
            TaskProgressColumn(),
            TextColumn("{task.fields[left]}"),
            console=Console(file=self._stream),
            transient=True,
        ) as bar:
            row = bar.add_task(label, total=1, left="")
            yield lambda done: bar.update(row, completed=done, left=estimate.left(done))


def console_reporter() -> Reporter:
    return (TerminalReporter if sys.stdout.isatty() else PlainReporter)(sys.stdout)

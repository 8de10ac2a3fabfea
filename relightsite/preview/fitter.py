"""Keeps the stored results up to date in the background, one layer at a time."""

import threading
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

from relightsite.collection import Layer
from relightsite.core.errors import Problem, RelightError, explained_os_errors
from relightsite.core.progress import Advance, Reporter
from relightsite.pipeline.job import Job
from relightsite.pipeline.planning import Planner
from relightsite.pipeline.worker import Worker
from relightsite.pipeline.workspace import Workspace

# A folder is taken to be still filling until its files have been left alone for so many seconds.
_SETTLING = 2.0
_TEXT = (".yaml", ".yml", ".md", ".csv", ".xlsx", ".pdf", ".docx", ".html", ".css")
_TEXT_FOLDERS = ("media", "pages", "stories", "overrides", "themes", "words")


@dataclass
class Progress:
    """What is being done to a layer, or else what is wrong with it."""

    task: str = ""
    done: float | None = None
    problems: list[Problem] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)


class _Recorder(Reporter):
    def __init__(self, progress: Progress, console: Reporter) -> None:
        self._progress, self._console = progress, console

    def say(self, message: str) -> None:
        self._console.say(message)

    def warn(self, problem: Problem) -> None:
        self._progress.warnings.append(problem)
        self._console.warn(problem)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        self._progress.task, self._progress.done = label, 0
        with self._console.task(label) as shown:

            def advance(done: float) -> None:
                self._progress.done = done
                shown(done)

            yield advance


def _is_affected(layer: Layer, touched: set[Path], is_shared: bool) -> bool:
    may_share = bool(layer.settings.lights or layer.settings.sphere)
    return not touched.isdisjoint(layer.own_paths) or (is_shared and may_share)


class Fitter:
    """`on_result` is called, from its own thread, whenever a result has been stored."""

    def __init__(
        self, workspace: Workspace, on_result: Callable[[], None], report: Reporter
    ) -> None:
        self._workspace, self._on_result, self._report = workspace, on_result, report
        self._worker = Worker()
        self._change = threading.Condition()
        self._layers: Mapping[str, Layer] = {}
        # When each layer is to be looked at.
        self._due: dict[str, float] = {}
        self._planner = Planner(workspace)
        self._current: str | None = None
        self._is_closed = False
        self.progress: dict[str, Progress] = {}
        # The layers on the page that the curator is looking at go first.
        self.wanted: list[str] = []
        threading.Thread(target=self._run, daemon=True).start()

    def close(self) -> None:
        with self._change:
            self._is_closed, self._current = True, None
            self._change.notify()
        self._worker.stop()

    def update(self, layers: Mapping[str, Layer], unused: list[Path], changed: set[Path]) -> None:
        """`unused` are the results that no layer uses."""
        encoded, now = self._workspace.encoded, time.monotonic()
        files = [path for path in changed if path.suffix.lower() not in _TEXT]
        touched = {folder for path in files for folder in (path, *path.parents)}
        is_shared = any(self._may_be_shared(path) for path in files)
        with self._change:
            for name, layer in layers.items():
                if _is_affected(layer, touched, is_shared):
                    self._queue(name, now + _SETTLING, "Waiting for its files")
                elif layer != self._layers.get(name) or (
                    {encoded, encoded / name} & changed
                    and name != self._current
                    and not (encoded / name).exists()
                    and not self.progress[name].task
                ):
                    self._queue(name, max(now, self._due.get(name, 0)), "")
            for name in self._layers.keys() - layers.keys():
                self._queue(name, now, "")
                del self._due[name], self.progress[name]
            self._layers, self._planner.unused = layers, unused
            self._change.notify()

    def _may_be_shared(self, path: Path) -> bool:
        top, *rest = path.relative_to(self._workspace.root).parts
        if top != "content" or not rest or rest[0] in _TEXT_FOLDERS:
            return False
        return rest[0] != "items" or (len(rest) == 2 and bool(path.suffix))

    def _queue(self, name: str, when: float, task: str) -> None:
        self._due[name], self.progress[name] = when, Progress(task)
        if name == self._current:
            self._current = None
            self._worker.stop()

    def _next(self) -> tuple[Layer, Progress] | None:
        with self._change:
            while not self._is_closed:
                now = time.monotonic()
                waiting = (*self.wanted, *self._due)
                if name := next((n for n in waiting if self._due.get(n, now + 1) <= now), None):
                    del self._due[name]
                    self._current = name
                    return self._layers[name], self.progress[name]
                self._change.wait(min(self._due.values()) - now if self._due else None)
        return None

    def _run(self) -> None:
        while turn := self._next():
            layer, progress = turn
            recorder, warnings = _Recorder(progress, self._report), list[Problem]()
            try:
                with explained_os_errors(self._workspace.root), self._workspace.locked(recorder):
                    outcome = self._planner.assess(layer, warnings)
                    recorder.warn_of(warnings)
                    if not self._due:
                        self._planner.stamps.save()
                    if isinstance(outcome, Job) and self._current == layer.stored:
                        progress.task = "Starting"
                        recorder.say(outcome.announcement())
                        self._worker.run(outcome, recorder)
                        recorder.say(f"{outcome.name} is ready.")
                        self._on_result()
            except RelightError as failure:
                # A fit that was stopped because its files changed has not failed.
                if self._current == layer.stored:
                    progress.problems = list(failure.problems)
                    recorder.say(str(failure))
            with self._change:
                progress.task, progress.done, self._current = "", None, None

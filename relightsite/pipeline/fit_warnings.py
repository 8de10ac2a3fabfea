"""What a fit warned of. It is kept in the workspace, so that the editor can show it later."""

import json
import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from relightsite.core.errors import Problem, RelightError, Remedy
from relightsite.core.folders import write_file
from relightsite.core.progress import Advance, Reporter
from relightsite.store.info import read_info


class _Listener(Reporter):
    def __init__(self, report: Reporter) -> None:
        self._report = report
        self.heard: list[Problem] = []

    def say(self, message: str) -> None:
        self._report.say(message)

    def warn(self, problem: Problem) -> None:
        self._report.warn(problem)
        self.heard.append(problem)

    def warn_of(self, problems: Iterable[Problem]) -> None:
        """Each is kept on its own, though they are told together."""
        self._report.warn_of(problems := list(problems))
        self.heard += problems

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        with self._report.task(label) as advance:
            yield advance


def _file(digests: Path, stored: str) -> Path:
    return digests / f"{stored} warnings.json"


@contextmanager
def keeping_warnings(digests: Path, target: Path, report: Reporter) -> Iterator[Reporter]:
    """Around the making of the result `target`. `digests` is the workspace's folder of those."""
    yield (listener := _Listener(report))
    # A cluster's worker may not be able to write there, and Windows cannot relate two drives.
    with suppress(OSError, ValueError):
        rows = [
            [os.path.relpath(each.path, target), each.message, each.line, each.remedy]
            for each in listener.heard
        ]
        text = json.dumps(
            [read_info(target).revision, rows], default=lambda each: [each.key, each.value]
        )
        write_file(_file(digests, target.name), text.encode())


def kept_warnings(digests: Path, target: Path) -> list[Problem]:
    """There are none if the result was made elsewhere."""
    with suppress(OSError, ValueError, TypeError, RelightError):
        stamp, rows = json.loads(_file(digests, target.name).read_bytes())
        return [
            Problem(
                Path(os.path.normpath(target / path)),
                message,
                line,
                remedy and Remedy(remedy[0], tuple(remedy[1])),
            )
            for path, message, line, remedy in rows
            if stamp == read_info(target).revision
        ]
    return []

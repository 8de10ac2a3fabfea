"""The one error that users see: what is wrong, where, and what to do about it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

_MOST_CHOICES = 24


@dataclass(frozen=True)
class Remedy:
    """A key of item.yaml that deals with a problem, and the value to offer, if one is known."""

    key: str
    value: tuple[str, ...] | tuple[float, ...] = ()


@dataclass(frozen=True)
class Problem:
    """A fault in one file. `message` gives the cause, then the remedy, in whole sentences."""

    path: Path
    message: str
    line: int | None = None
    remedy: Remedy | None = field(default=None, compare=False)

    def __str__(self) -> str:
        path = shown(self.path)
        place = (Path.cwd().name if path == "." else path) + (f":{self.line}" if self.line else "")
        return f"{place}: {self.message}"


@dataclass(frozen=True)
class Place:
    """Where something was written."""

    path: Path
    line: int | None = None

    def problem(self, message: str, remedy: Remedy | None = None) -> Problem:
        return Problem(self.path, message, self.line, remedy)

    def error(self, message: str) -> "RelightError":
        return RelightError(self.problem(message))


class RelightError(Exception):
    """Work could not be done because of its input. `str()` lists every problem, one a line."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def error(path: Path, message: str, line: int | None = None) -> RelightError:
    return RelightError(Problem(path, message, line))


class Problems:
    """Gathers the failures of independent steps, so that a user sees all of them at once.

    `warnings` are worth a user's attention, but stop nothing.
    """

    def __init__(self) -> None:
        self.found: list[Problem] = []
        self.warnings: list[Problem] = []

    def add(self, path: Path, message: str, line: int | None = None) -> None:
        self.found.append(Problem(path, message, line))

    def warn(self, path: Path, message: str, line: int | None = None) -> None:
        self.warnings.append(Problem(path, message, line))

    @contextmanager
    def gather(self) -> Iterator[None]:
        try:
            yield
        except RelightError as failure:
            self.found.extend(failure.problems)

    def raise_any(self) -> None:
        if self.found:
            raise RelightError(*dict.fromkeys(self.found))


@contextmanager
def explained_os_errors(near: Path) -> Iterator[None]:
    """Reports a refusal by the file system, naming `near` when the system names no file."""
    try:
        yield
    except OSError as failure:
        path = Path(failure.filename) if isinstance(failure.filename, str) else near
        raise error(
            path,
            f"{failure.strerror or failure}. Check that this file or folder exists, that you have "
            "permission to use it and that its disk has free space, then try again.",
        ) from failure


def shown(path: Path) -> str:
    """A path as short as the working folder allows."""
    try:
        return str(path.absolute().relative_to(Path.cwd()))
    except ValueError:
        return str(path)


def _digits(word: str) -> str:
    return "".join(filter(str.isdecimal, word)).lstrip("0")


def suggestion(word: str, choices: Iterable[str], likeness: float = 0.6) -> str:
    """The remedy for a word that is not among `choices`."""
    choices = list(choices)
    plain = {choice.lower(): choice for choice in choices}
    if close := get_close_matches(word.lower(), plain, len(plain) or 1, likeness):
        # Among equals, the one that has the same digits.
        same = (each for each in close if _digits(each) and _digits(each) == _digits(word))
        return f'Did you mean "{plain[next(same, close[0])]}"?'
    if not choices:
        return "There is none to choose from yet."
    more = ", …" if len(choices) > _MOST_CHOICES else "."
    return f"Use one of: {', '.join(choices[:_MOST_CHOICES])}{more}"

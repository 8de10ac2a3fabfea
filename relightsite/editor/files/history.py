"""What the editor has changed, so that it can be undone and done again."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from relightsite.core.errors import error
from relightsite.editor.files.site_folder import bytes_of, save

_MOST_STEPS = 200


@dataclass
class Step:
    undo: Callable[[], object]
    redo: Callable[[], object]


@dataclass
class _Saved:
    path: Path
    before: bytes | None
    after: bytes | None
    # The saves of one spell of typing share this, and are undone together.
    spell: str

    def _exchange(self, expected: bytes | None, data: bytes | None) -> None:
        if bytes_of(self.path) != expected:
            raise error(
                self.path,
                "this file has been changed in another program since then, so it is left as it is.",
            )
        save(self.path, data)

    def undo(self) -> None:
        self._exchange(self.after, self.before)

    def redo(self) -> None:
        self._exchange(self.before, self.after)


class History:
    def __init__(self) -> None:
        self.done: list[Step | _Saved] = []
        self.undone: list[Step | _Saved] = []

    def add(self, step: Step | _Saved) -> None:
        self.done, self.undone = [*self.done[1 - _MOST_STEPS :], step], []

    def save(self, path: Path, before: bytes | None, after: bytes, spell: str = "") -> None:
        """`before` is what the change was made from. A file that is no longer that is kept."""
        step, last = _Saved(path, before, after, spell), self.done[-1] if self.done else None
        step.redo()
        if spell and isinstance(last, _Saved) and (last.spell, last.after) == (spell, before):
            step.before = last.before
            self.done.pop()
        self.add(step)

    def undo(self) -> None:
        """A step that fails is forgotten, so that it does not bar the way to earlier ones."""
        if self.done:
            (step := self.done.pop()).undo()
            self.undone.append(step)

    def redo(self) -> None:
        if self.undone:
            (step := self.undone.pop()).redo()
            self.done.append(step)

"""Items, stories and pages that are only a sync tool's copy of another."""

from collections.abc import Mapping
from pathlib import Path
from typing import Protocol, TypeVar

from relightsite.collection.item_file import ItemFile
from relightsite.collection.story_file import Heading
from relightsite.core.conflict_copies import original_name
from relightsite.core.errors import Problem, Problems


class _Entry(Protocol):
    @property
    def values(self) -> Heading | ItemFile: ...


Entry = TypeVar("Entry", bound=_Entry)


def left_out(path: Path) -> Problem:
    message = (
        f'this looks like a sync tool\'s copy of "{original_name(path.name)}", so it is left out. '
        "Move any changes that you need to the original, and delete the copy. If it is not a "
        "copy, rename it."
    )
    return Problem(path, message)


def without_numbered_copies(
    entries: Mapping[Path, Entry], problems: Problems, by_title: bool = False
) -> list[Entry]:
    """The name "plan 2" means a copy only if "plan" is a draft, or else has the same title."""
    kept = []
    for path, entry in entries.items():
        name, own = original_name(path.name), entry.values
        original = entries.get(path.with_name(name)) if name != path.name else None
        if original and "draft" not in own.model_fields_set:
            is_twin = by_title and own.title and str(own.title) == str(original.values.title)
            if original.values.draft or is_twin:
                problems.warnings.append(left_out(path))
                continue
        kept.append(entry)
    return kept

"""What a deploy would do to the published site, and which of that needs consent."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from relightsite.core.text import counted, listed

_PAGE = re.compile(r"(?:[\w-]+/)?(items|stories|pages)/[^/]+/index\.html")
_OWNER = re.compile(r"(?:[\w-]+/)?((?:items|stories|pages)/[^/]+/|assets/|stills/)")
_MOST_NAMED = 12


@dataclass(frozen=True)
class Changes:
    """Each of `before` and `after` gives git's blob for every file's name."""

    before: Mapping[str, str]
    after: Mapping[str, str]

    @property
    def added(self) -> list[str]:
        return sorted(self.after.keys() - self.before.keys())

    @property
    def changed(self) -> list[str]:
        return sorted(n for n, blob in self.after.items() if self.before.get(n, blob) != blob)

    @property
    def removed(self) -> list[str]:
        return sorted(self.before.keys() - self.after.keys())

    def summary(self) -> str:
        kinds = {"added": self.added, "changed": self.changed, "removed": self.removed}
        return "\n".join(
            f"To be {kind}: {in_words(names) if names else 'nothing'}."
            for kind, names in kinds.items()
        )

    def large_removal(self) -> str | None:
        """All the objects, or several pages that make a third of the site."""
        pages = [name for name in self.before if _PAGE.fullmatch(name)]
        lost = [name for name in pages if name not in self.after]
        loses_every_object = _objects(self.before) and not _objects(self.after)
        if loses_every_object or (len(lost) > 1 and 3 * len(lost) >= len(pages)):
            return (
                f"this would remove {len(lost)} of the {counted(len(pages), 'published page')} "
                f"({listed(owners(lost))}). Check that all of the site's content is here."
            )
        return None


def _objects(names: Collection[str]) -> bool:
    return any(page[1] == "items" for page in map(_PAGE.fullmatch, names) if page)


def owners(names: Collection[str]) -> list[str]:
    """An object's, story's or page's files are named by their folder, and these come first."""
    each = {found[1] if (found := _OWNER.match(name)) else name for name in names}
    return sorted(each, key=lambda name: (name[0] == ".", name.count("/") < 2, name))


def in_words(names: Collection[str]) -> str:
    return f"{counted(len(names), 'file')} ({listed(owners(names), _MOST_NAMED)})"

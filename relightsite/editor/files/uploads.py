"""Files that arrive from the browser. They wait outside content/ until all of them are whole."""

import secrets
import shutil
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from filecmp import cmp
from pathlib import Path

from anyio import open_file

from relightsite.collection.articles import check_address
from relightsite.collection.model import item_id_of
from relightsite.core.errors import error, explained_os_errors
from relightsite.core.folders import entry_named, files_below, visible_entries, visible_names
from relightsite.core.retrying import move, remove
from relightsite.core.text import address_of, folded, size_in_words
from relightsite.editor.files.site_folder import within

# What is left of an upload is removed once nothing has been added to it for so long.
_ABANDONED_SECONDS = 3600


class Upload:
    """`sizes` are the bytes of each file that is to come, by its path within the upload."""

    def __init__(self, waiting: Path, sizes: dict[str, int]) -> None:
        self.id = secrets.token_hex(8)
        self._folder = waiting / self.id
        self._sizes, self.names = sizes, list(sizes)
        self._whole: set[str] = set()
        with explained_os_errors(waiting):
            remove_abandoned(waiting)
            for name in sizes:
                within(self._folder, name)
            if len(set(map(folded, sizes))) < len(sizes) or not sizes:
                raise error(waiting, "there are no files, or two have one name. Choose them again.")
            self._folder.mkdir(parents=True)
            needed, free = sum(sizes.values()), shutil.disk_usage(waiting).free
        if needed > free:
            self.cancel()
            raise error(
                waiting.parents[1],
                f"these files take {size_in_words(needed)}, and this disk has "
                f"{size_in_words(free)} free. Make room, and add them again.",
            )

    async def receive(self, name: str, chunks: AsyncIterator[bytes]) -> None:
        path, size = within(self._folder, name), 0
        if name not in self._sizes:
            raise error(path, "this file is not part of the upload. Add it again.")
        self._whole.discard(name)
        with explained_os_errors(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            async with await open_file(path, "wb") as file:
                async for chunk in chunks:
                    size += await file.write(chunk)
        if size == self._sizes[name]:
            self._whole.add(name)

    def _check_whole(self) -> None:
        if missing := sorted(self._sizes.keys() - self._whole):
            message = "this file did not arrive whole, so nothing was added. Try again."
            raise error(Path(missing[0]), message)

    def become_item(self, root: Path, name: str) -> Path:
        """In one step. The folder is called `name`, or something like it if that is taken."""
        self._check_whole()
        items = within(root, "content/items")
        # A result or a folder of the same name may be another object's.
        taken = {address_of(each) for each in visible_names(items)}
        taken |= set(map(item_id_of, visible_names(root / "encoded")))
        target = within(items, free_name(name, taken))
        check_address(address_of(target.name), target)
        with explained_os_errors(target):
            # Git would drop a folder that holds only photographs.
            if not entry_named(self._folder, "item.yaml"):
                (self._folder / "item.yaml").touch()
            items.mkdir(exist_ok=True)
            move(self._folder, target)
        return target

    def join(self, folder: Path, renames: bool = False) -> list[Path]:
        """Adds its files to `folder`. None is replaced, and an identical one is passed over."""
        self._check_whole()
        moves = {within(self._folder, name): within(folder, name) for name in self._sizes}
        with explained_os_errors(folder):
            for source, target in moves.items():
                if target.exists() and not cmp(source, target, shallow=False):
                    if not renames:
                        raise error(target, "another file has this name. Rename the new one.")
                    taken = {address_of(each.stem) for each in visible_entries(target.parent)}
                    moves[source] = target.with_stem(address_of(free_name(target.stem, taken)))
            for source, target in moves.items():
                if not target.exists():
                    target.parent.mkdir(parents=True, exist_ok=True)
                    move(source, target)
        return list(moves.values())

    def cancel(self) -> None:
        with suppress(OSError):
            remove(self._folder)


def free_name(name: str, taken: set[str]) -> str:
    """One whose address is not `taken`. "Coin 2" would look like a sync tool's copy of "Coin"."""
    name = "".join(" " if sign in '<>:"/\\|?*' or sign < " " else sign for sign in name)
    name = name.strip(" ._#~$")[:80].strip(" .")
    name = name if address_of(name) else "untitled"
    names = (name if number == 1 else f"{name} no {number}" for number in range(1, len(taken) + 2))
    return next(each for each in names if address_of(each) not in taken)


def remove_abandoned(waiting: Path) -> None:
    for folder in visible_entries(waiting):
        with suppress(OSError):
            latest = max(path.stat().st_mtime for path in (folder, *files_below(folder)))
            if time.time() - latest > _ABANDONED_SECONDS:
                remove(folder)

"""Keeps a built site within `max_site_size`, by publishing smaller copies of its pictures."""

import heapq
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar, cast

from relightsite.core.errors import Place, RelightError
from relightsite.core.folders import visible_entries
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import replacing, scratch_beside
from relightsite.core.stamps import JsonCache
from relightsite.core.text import counted, listed, size_in_words
from relightsite.pipeline.workspace import Workspace
from relightsite.site.manifest import manifest_bytes
from relightsite.site.packing import published_bytes
from relightsite.site.pictures import Picture
from relightsite.store.earlier import discard
from relightsite.store.info import Info, Reduction, read_info
from relightsite.store.inventory import check_complete

if TYPE_CHECKING:
    from relightsite.store.recoding import Recoder

Known = TypeVar("Known", int, float)

# Beyond the last of these, blocks show, and half as many pixels look better for the same bytes.
_COARSENESSES = (1, 1.5, 2, 3, 4)
# No picture is halved to less than this along its longer side.
_SHORTEST_SIDE = 400
# For the few bytes by which a published info.json differs from the stored one.
_SPARE_BYTES = 64


def _ladder(info: Info) -> list[Reduction | None]:
    """From the picture as it is stored to the smallest that it may become."""
    coarser = [Reduction(0, each) for each in _COARSENESSES if each > (info.coarseness or 0)]
    halvings = range(1, (max(info.width, info.height) // _SHORTEST_SIDE).bit_length())
    return [None, *coarser, *(Reduction(n, each) for n in halvings for each in _COARSENESSES[1:])]


def reduced_copies(workspace: Workspace, revision: str) -> Iterable[Path]:
    return workspace.reduced.glob(f"{revision}-*")


class _Copies:
    """Makes the smaller copies, and remembers what they came to, so that a rebuild makes none."""

    def __init__(self, workspace: Workspace, packed: bool, report: Reporter) -> None:
        self._folder, self._packed, self._report = workspace.reduced, packed, report
        self.memo = JsonCache(workspace.folder / "reduced.json")
        self._recoders: dict[Path, Recoder] = {}

    def _recoder(self, picture: Picture) -> "Recoder":
        from relightsite.store.recoding import Recoder

        if picture.encoded not in self._recoders:
            self._recoders[picture.encoded] = Recoder(picture.encoded)
        return self._recoders[picture.encoded]

    def path(self, picture: Picture, reduction: Reduction | None) -> Path:
        suffix = f"-{reduction.halvings}-{reduction.coarseness:g}" if reduction else ""
        return self._folder / f"{picture.info.revision}{suffix}"

    def _known(self, key: str, find: Callable[[], Known]) -> Known:
        if not isinstance(self.memo.get(key), int | float):
            self.memo.put(key, find())
        return cast(Known, self.memo.get(key))

    def made(self, picture: Picture, reduction: Reduction | None) -> Picture:
        if not reduction:
            return picture
        path = self.path(picture, reduction)
        try:
            check_complete(path, info := read_info(path))
        except RelightError:
            label = f"Reducing {picture.layer.label}"
            with self._report.task(label) as advance, replacing(path) as folder:
                info = self._recoder(picture).write(folder, reduction, advance)
        scale = picture.info.pixel_size and picture.info.pixel_size * 2**reduction.halvings
        own = {"pixel_size": scale, "fingerprint": picture.info.fingerprint}
        return replace(picture, info=info.model_copy(update=own), encoded=path)

    def size(self, picture: Picture, reduction: Reduction | None) -> int:
        def measured() -> int:
            copy = self.made(picture, reduction)
            return published_bytes(copy.encoded, copy.info, self._packed) + _SPARE_BYTES

        return self._known(f"size {self._packed} {self.path(picture, reduction).name}", measured)

    def estimate(self, picture: Picture, reduction: Reduction | None) -> int:
        if not reduction:
            return self.size(picture, None)
        path = self.path(picture, reduction)

        def estimated() -> int:
            with scratch_beside(path) as scratch:
                return self._recoder(picture).estimate(reduction, scratch)

        return self._known(f"estimate {path.name}", estimated)

    def likeness(self, picture: Picture, reduction: Reduction) -> float:
        path = self.path(picture, reduction)
        return self._known(f"likeness {path.name}", lambda: self._recoder(picture).likeness(path))


def _chosen(pictures: Sequence[Picture], room: int, copies: _Copies) -> list[Reduction | None]:
    """All are quantised more coarsely, the largest first. Only then do the largest lose pixels."""
    ladders = [_ladder(picture.info) for picture in pictures]
    chosen: list[Reduction | None] = [None] * len(pictures)
    sizes = [copies.size(picture, None) for picture in pictures]
    waiting: list[tuple[float, int, int, int]] = []

    def offer(index: int, rung: int) -> None:
        if rung < len(ladders[index]) and (step := ladders[index][rung]):
            turn = float("inf") if step.halvings else step.coarseness
            heapq.heappush(waiting, (turn, -sizes[index], index, rung))

    for index in range(len(pictures)):
        offer(index, 1)
    while True:
        total = sum(sizes)
        while total > room and waiting:
            *_, index, rung = heapq.heappop(waiting)
            if (size := copies.estimate(pictures[index], ladders[index][rung])) < sizes[index]:
                total += size - sizes[index]
                chosen[index], sizes[index] = ladders[index][rung], size
            offer(index, rung + 1)
        sizes[:] = map(copies.size, pictures, chosen)
        if sum(sizes) <= room or not waiting:
            return chosen


def within_limit(
    pictures: list[Picture],
    files: Mapping[str, bytes],
    limit: tuple[int, Place] | None,
    packed: bool,
    workspace: Workspace,
    report: Reporter,
) -> list[Picture]:
    """What to publish in place of `pictures`, beside the site's other `files`."""
    copies, published = _Copies(workspace, packed, report), pictures
    if limit:
        names = [*files, *(picture.folder for picture in pictures)]
        others = sum(map(len, files.values())) + len(manifest_bytes(names))
        chosen = _chosen(pictures, limit[0] - others, copies)
        total = others + sum(map(copies.size, pictures, chosen))
        if total > limit[0]:
            copies.memo.save()
            # Rounded up, so that the size which is named will do.
            unit = 10**3 if total < 999_000 else 10**5 if total < 10**9 else 10**7
            least = size_in_words(-(-total // unit) * unit)
            raise limit[1].error(
                f"the site cannot be made smaller than {least}, of which pages and "
                f'media take {size_in_words(others)}. Raise "max_site_size", or publish less.'
            )
        published = list(map(copies.made, pictures, chosen))
        reduced = [(picture, each) for picture, each in zip(pictures, chosen, strict=True) if each]
        if reduced:
            whole = others + sum(copies.size(picture, None) for picture in pictures)
            report.note(
                f"The site would take {size_in_words(whole)}. To stay within "
                f"{size_in_words(limit[0])}, {_cost(reduced, copies)} Nothing in encoded/ changes."
            )
    copies.memo.save()
    for folder in set(visible_entries(workspace.reduced)) - {each.encoded for each in published}:
        with suppress(OSError):
            discard(folder)
    return published


def _cost(reduced: Sequence[tuple[Picture, Reduction]], copies: _Copies) -> str:
    likeness, worst = min((copies.likeness(*pair), pair[0].layer.label) for pair in reduced)
    text = (
        f"it has {counted(len(reduced), 'picture')} compressed further. The one that changes most "
        f"is {worst}, with a PSNR of {likeness:.0f} dB against its stored result; changes are hard "
        "to see above 40."
    )
    halved = [
        f"{picture.layer.label} (1/{2**each.halvings} as wide)"
        for picture, each in reduced
        if each.halvings
    ]
    return f"{text} With fewer pixels too: {listed(halved)}." if halved else text

"""Which pictures of surface maps in rooms a site has. They are made from stored results alone."""

import shutil
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection import Collection, Side
from relightsite.errors import RelightError
from relightsite.folders import check_replaceable, scratch_beside, visible_entries
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import entry_names

# No id, side or layer has a plus sign in its name.
_IN_ROOM = "+room+"


@dataclass(frozen=True)
class Rendering:
    """`path` is the encoded folder of the maps, and `revision` is theirs."""

    path: Path
    revision: str
    room: str
    # None for a room that is shipped.
    panorama: Path | None

    @property
    def stored(self) -> str:
        return rendering_name(self.path.name, self.room)


def rendering_name(maps: str, room: str) -> str:
    return f"{maps}{_IN_ROOM}{room}"


def renderings_of(
    side: Side, collection: Collection, encoded: Path, stored: Mapping[str, Info]
) -> list[Rendering]:
    """One for each of the site's rooms, if any of the side's layers is stored as maps."""
    for layer in side.layers:
        if (info := stored.get(layer.stored)) and info.encoding == "brdf":
            rooms = collection.look.rooms.items()
            return [Rendering(encoded / layer.stored, info.revision, *room) for room in rooms]
    return []


def all_renderings(
    collection: Collection, encoded: Path, stored: Mapping[str, Info]
) -> Iterator[Rendering]:
    for item in collection.items:
        for side in item.sides:
            yield from renderings_of(side, collection, encoded, stored)


def check_shown_renderings(collection: Collection, encodings: Mapping[str, str]) -> None:
    """`encodings` are those of the layers, as far as they are known."""
    for target, place in collection.shown:
        if target.room and all(
            encodings.get(layer.stored, "brdf") != "brdf" for layer in target.side.layers
        ):
            raise place.error(
                f'"{target.item.id}" has no layer "{target.room}": only surface maps are rendered '
                f'in rooms. Write "room: {target.room}" instead.'
            )


def is_rendering(name: str) -> bool:
    return _IN_ROOM in name


def remove_unused(collection: Collection, encoded: Path, stored: Mapping[str, Info]) -> None:
    """Unlike a fit, a rendering can always be made again. Those of drafts are kept."""
    drafts = {layer.stored for item in collection.drafts for layer in item.layers}
    for folder in visible_entries(encoded):
        maps, _, room = folder.name.rpartition(_IN_ROOM)
        if maps and room and folder.name not in stored and maps not in drafts:
            with suppress(RelightError):
                check_replaceable(folder, entry_names(info := read_info(folder)))
                if info.fingerprint.kind == "rendering":
                    with scratch_beside(folder) as scratch:
                        shutil.move(folder, scratch)

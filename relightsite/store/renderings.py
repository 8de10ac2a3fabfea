"""The layers that show surface maps in rooms. Only stored results tell which a site has."""

from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from relightsite.collection import Collection, Side
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.model import Layer, Rendering
from relightsite.core.errors import RelightError
from relightsite.core.folders import visible_entries
from relightsite.core.safe_writes import check_replaceable
from relightsite.encodings.declaration import ENCODINGS
from relightsite.store.earlier import discard
from relightsite.store.info import Info, read_info
from relightsite.store.inventory import entry_names

# No id, side or layer has a plus sign in its name.
_IN_ROOM = "+room+"


def rendering_layers(
    side: Side, collection: Collection, encoded: Path, stored: Mapping[str, Info]
) -> list[Layer]:
    """One for each of the site's rooms, if any of the side's layers is stored as surface maps."""
    for layer in side.layers:
        if (info := stored.get(layer.stored)) and info.is_surface_maps:
            return [
                Layer(
                    layer.folder,
                    f"{layer.stored}{_IN_ROOM}{room}",
                    "",
                    FitSettings(),
                    room,
                    rendering=Rendering(encoded / layer.stored, info.revision, room, panorama),
                )
                for room, panorama in collection.theme.rooms.items()
            ]
    return []


def all_rendering_layers(
    collection: Collection, encoded: Path, stored: Mapping[str, Info]
) -> list[Layer]:
    sides = (side for item in collection.items for side in item.sides)
    return [each for side in sides for each in rendering_layers(side, collection, encoded, stored)]


def check_shown_renderings(collection: Collection, encodings: Mapping[str, str | None]) -> None:
    """`encodings` are those of the layers, as far as they are known."""
    of_maps = {None, *(name for name, each in ENCODINGS.items() if each.is_surface_maps)}
    for target, place in collection.shown:
        if target.room and not of_maps & {
            encodings.get(each.stored) for each in target.side.layers
        }:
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
                    discard(folder)

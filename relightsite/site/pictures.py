"""Stored results, and where each is published."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection import Collection
from relightsite.renderings import check_shown_renderings, renderings_of
from relightsite.site.links import link
from relightsite.store.info import INFO, Info


@dataclass(frozen=True)
class Image:
    """A picture that a page can show."""

    url: str
    width: int
    height: int


@dataclass(frozen=True)
class Picture:
    """A layer of an item: its encoded folder, and the `folder` in which that is published.

    A rendering of surface maps has a `room`.
    """

    item: str
    info: Info
    encoded: Path
    folder: str
    room: str = ""

    @property
    def info_url(self) -> str:
        return self._url(INFO)

    def still(self, name: str) -> Image:
        return Image(self._url(name), *self.info.still_size(name))

    def _url(self, name: str) -> str:
        return f"{link(self.folder)}/{name}?v={self.info.revision}"


def pictures_of(
    collection: Collection, encoded: Path, stored: Mapping[str, Info]
) -> dict[str, Picture]:
    """By their folders' names. In the preview, a layer that is still being fitted has none."""
    check_shown_renderings(collection, {name: info.encoding for name, info in stored.items()})
    pictures = {}
    for item in collection.items:
        for side in item.sides:
            for layer in side.layers:
                if not (info := stored.get(layer.stored)):
                    continue
                # The size is published with the picture, so that it is measured wherever it is
                # embedded.
                if side.pixel_size and not layer.name:
                    size = side.pixel_size * (info.reduction or 1)
                    info = info.model_copy(update={"pixel_size": size})
                folder = item.address(side) + (f"layers/{layer.name}" if layer.name else "object")
                pictures[layer.stored] = Picture(item.id, info, encoded / layer.stored, folder)
            for each in renderings_of(side, collection, encoded, stored):
                if info := stored.get(each.stored):
                    folder = f"{item.address(side)}rooms/{each.room}"
                    pictures[each.stored] = Picture(
                        item.id, info, encoded / each.stored, folder, each.room
                    )
    return pictures

"""Stored results, and where each is published."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection import Collection
from relightsite.collection.model import Layer
from relightsite.site.links import link
from relightsite.store.info import INFO, Info
from relightsite.store.renderings import check_shown_renderings, rendering_layers
from relightsite.store.scale import with_scale


@dataclass(frozen=True)
class Image:
    """A picture that a page can show."""

    url: str
    width: int
    height: int


@dataclass(frozen=True)
class Picture:
    """A layer of an item: its encoded folder, and the `folder` in which that is published."""

    item: str
    layer: Layer
    info: Info
    encoded: Path
    folder: str

    @property
    def room(self) -> str:
        """Empty unless it is a rendering of surface maps."""
        return self.layer.rendering.room if self.layer.rendering else ""

    @property
    def info_url(self) -> str:
        return self._url(INFO)

    def still(self, name: str) -> Image:
        return Image(self._url(name), *self.info.still_size(name))

    def _url(self, name: str) -> str:
        return f"{link(self.folder)}/{name}?v={self.info.revision}"


# The pictures of each side, by the stored name of its first layer.
SidePictures = dict[str, list[Picture]]


def pictures_of(collection: Collection, encoded: Path, stored: Mapping[str, Info]) -> SidePictures:
    """In the preview, a layer that is still being fitted has no picture."""
    check_shown_renderings(collection, {name: info.encoding for name, info in stored.items()})
    pictures: SidePictures = {}
    for item in collection.items:
        for side in item.sides:
            for layer in (*side.all_layers, *rendering_layers(side, collection, encoded, stored)):
                if not (info := stored.get(layer.stored)):
                    continue
                # The size is published with the picture, so that it is measured wherever it is
                # embedded.
                info = with_scale(info, layer)
                folder = item.address(side) + layer.address
                picture = Picture(item.id, layer, info, encoded / layer.stored, folder)
                pictures.setdefault(side.layers[0].stored, []).append(picture)
    return pictures

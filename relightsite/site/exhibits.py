"""Items joined to their stored results. Addresses are relative to the site's root."""

from dataclasses import dataclass
from pathlib import Path, PurePath
from urllib.parse import quote

from relightsite.collection import Item, Layer
from relightsite.store.info import INFO, POSTER, THUMBNAIL, Info


@dataclass(frozen=True)
class Picture:
    """A layer: its encoded folder, and the `folder` in which that is published."""

    title: str
    info: Info
    encoded: Path
    folder: str

    @property
    def info_url(self) -> str:
        return self._url(INFO)

    @property
    def poster_url(self) -> str:
        return self._url(POSTER)

    @property
    def thumbnail_url(self) -> str:
        return self._url(THUMBNAIL)

    def _url(self, name: str) -> str:
        return f"{quote(self.folder)}/{name}?v={quote(self.info.revision)}"


@dataclass(frozen=True)
class Exhibit:
    item: Item
    pictures: list[Picture]

    @classmethod
    def of(cls, item: Item, encoded: Path, stored: dict[str, Info]) -> "Exhibit":
        names = [item.stored_name(layer) for layer in item.layers]
        relit = sum(stored[name].encoding != "image" for name in names)
        # The size is published with the picture, so that it is measured wherever it is embedded.
        measured = {"pixel_size": item.values.pixel_size} if item.values.pixel_size else {}
        pictures = [
            Picture(
                layer.title or _title(layer, stored[name], relit),
                stored[name].model_copy(update={} if layer.name else measured),
                encoded / name,
                f"items/{item.id}/" + (f"layers/{layer.name}" if layer.name else "object"),
            )
            for layer, name in zip(item.layers, names, strict=True)
        ]
        return cls(item, pictures)

    @property
    def first(self) -> Picture:
        return self.pictures[0]

    @property
    def url(self) -> str:
        return quote(f"items/{self.item.id}/")


def _title(layer: Layer, info: Info, relit: int) -> str:
    """Encodings are named only where a visitor has several to tell apart."""
    if info.encoding == "image":
        return PurePath(layer.source).stem.capitalize() if layer.name else "Photograph"
    if relit == 1:
        return "Relightable"
    named = {"neural": "Neural", "neural-rti": "NeuralRTI", "bilinear": "Bilinear"}
    return named.get(info.encoding, info.encoding.upper())

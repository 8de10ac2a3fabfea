"""An object, its sides, and the layers of each."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from relightsite.collection.annotations import Annotation, Line
from relightsite.collection.dates import year_of
from relightsite.collection.documents import RawDocument
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.item_file import ItemFile
from relightsite.collection.texts import Text
from relightsite.core.errors import Place


@dataclass(frozen=True)
class Rendering:
    """What a picture of surface maps in a room is made from."""

    # The encoded folder of the maps, and its revision.
    maps: Path
    revision: str
    room: str
    # None for a room that is shipped.
    panorama: Path | None


@dataclass(frozen=True)
class PhotographCheck:
    """Which of a side's photographs are published beside its picture, and how much of each."""

    # The stored name of that picture.
    of: str
    count: int
    # Boxes, as fractions. None for whole photographs.
    regions: tuple[tuple[float, ...], ...] | None
    # Those of its annotations and lines. The photographs nearest to them are chosen first.
    lights: tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Layer:
    """One picture. `name` is empty for a side's first, and `source` is within `folder`."""

    folder: Path
    # The folder under encoded/. No id has an @ or a plus sign.
    stored: str
    source: str
    settings: FitSettings
    name: str = ""
    # Whether it is a second fit of its side's photographs.
    repeats: bool = False
    # The files and folders of the item's other pictures.
    others: tuple[str, ...] = ()
    # Where files that serve many items are, if the item is part of a site.
    content: Path | None = None
    # A layer that has this is made from another's stored result, and not from files in `folder`.
    rendering: Rendering | None = None
    # A layer that has this holds some of its side's photographs, and is not a fit of them.
    check: PhotographCheck | None = None
    # Its side's millimetres to a pixel, where a dome's diameter makes that part of the fit.
    dome_scale: float | None = None
    # Millimetres to a pixel of its photographs, as the curator wrote it.
    pixel_size: float | None = field(default=None, compare=False)
    # Whether items.csv has a row for its item.
    is_listed: bool = field(default=False, compare=False)
    title: Text = field(default=Text(), compare=False)
    # The keys that were written for it alone, and that no other layer takes from it.
    own_keys: frozenset[str] = field(default=frozenset(), compare=False)
    # Where each of its keys was written.
    places: Mapping[str, Place] = field(default_factory=dict, compare=False)

    @property
    def label(self) -> str:
        """What messages call it."""
        if rendering := self.rendering:
            return f'{rendering.maps.name} in the room "{rendering.room}"'
        return f"the photograph check of {self.check.of}" if self.check else self.stored

    @property
    def address(self) -> str:
        """Where it is published, below its side's address."""
        if self.rendering:
            return f"rooms/{self.name}"
        if self.check:
            return "photographs"
        return f"layers/{self.name}" if self.name else "object"

    @property
    def own_paths(self) -> list[Path]:
        """The curator's files and folders that it is made from, apart from shared lights."""
        return list(filter(None, [self.rendering.panorama])) if self.rendering else [self.folder]

    def place(self, key: str) -> Place:
        return self.places.get(key, Place(self.folder))

    def inherits(self, key: str) -> bool:
        """Whether the key is the site's default, which need not suit every item."""
        return self.place(key).path.name == "site.yaml"


@dataclass(frozen=True)
class Side:
    """`name` is empty where the object has only one."""

    name: str
    title: Text
    alt: Text
    annotations: tuple[Annotation, ...]
    transcription: tuple[Line, ...]
    layers: tuple[Layer, ...]
    # The file to add its keys to. None if that is its entry under "sides".
    home: Path | None
    # The photographs that it publishes, if any.
    check: Layer | None = None

    @property
    def all_layers(self) -> tuple[Layer, ...]:
        """All that have an encoded folder."""
        return (*self.layers, self.check) if self.check else self.layers


@dataclass(frozen=True)
class Item:
    """`values` have the site's defaults filled in. `facts` are names and values, by field."""

    id: str
    folder: Path
    title: Text
    values: ItemFile
    facts: dict[str, tuple[str, Text]]
    sides: tuple[Side, ...]
    # Its row of the spreadsheet.
    row: RawDocument | None = field(default=None, compare=False)

    @property
    def layers(self) -> list[Layer]:
        return [layer for side in self.sides for layer in side.all_layers]

    @property
    def year(self) -> float | None:
        """By which it sorts, from whichever language its date is understood in."""
        dates = self.facts["date"][1].versions if "date" in self.facts else ()
        years = (self.values.sort_year, *(year_of(words) for _, words in dates))
        return next((year for year in years if year is not None), None)

    def address(self, side: Side) -> str:
        own = "" if side is self.sides[0] else f"sides/{side.name}/"
        return f"items/{self.id}/{own}"

    def reference(self, side: Side) -> str:
        """What stories and light tables call a side."""
        return self.id if side is self.sides[0] else f"{self.id}/{side.name}"


def item_id_of(stored: str) -> str:
    """From the name of a folder under encoded/, which may go on with a side and a layer."""
    return stored.replace("+", "@").partition("@")[0]

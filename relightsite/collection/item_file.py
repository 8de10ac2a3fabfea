"""The keys of item.yaml, which are also the columns of items.csv."""

from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from relightsite.collection.annotations import Annotation, Line
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.strict import Number, OwnName
from relightsite.collection.texts import Entries, Markdown, Text, Words

PixelSize = Annotated[Number, Field(gt=0)]


class LayerFile(FitSettings):
    title: Words = Text()
    """The layer's name in the viewer."""
    source: OwnName = ""
    """An image, an import or a subfolder. By default, the item's own photographs."""


def _no_as_zero(value: object) -> object:
    return 0 if str(value).lower() in ("no", "false", "off") else value


class SideDefaults(FitSettings):
    """The keys that a side takes from its item, and an item from site.yaml."""

    pixel_size: PixelSize | None = None
    """Millimetres to a pixel of the photographs."""
    photograph_check: Annotated[int, Field(ge=0, le=20), BeforeValidator(_no_as_zero)] = 0
    """How many of the photographs to publish, for visitors to check the picture against."""
    photograph_extent: Literal["whole", "annotations"] = "whole"
    """Whether to publish those whole, or only around annotations and transcribed lines."""


class SideFile(SideDefaults):
    title: Words = Text()
    """The side's name, such as Obverse."""
    source: OwnName
    """The subfolder or file that holds this side."""
    alt: Words = Text()
    """What the picture shows, for those who cannot see it."""
    annotations: tuple[Annotation, ...] = ()
    """Annotations on parts of this side."""
    transcription: tuple[Line, ...] = ()
    """The lines of text on this side."""
    layers: tuple[LayerFile, ...] = ()
    """Further pictures of this side."""


def _side(value: object) -> object:
    return {"source": value} if isinstance(value, str) else value


class ItemDefaults(SideDefaults):
    """The keys of an item that site.yaml may set for all items."""

    metadata: dict[str, Entries] = Field(default_factory=dict)
    """Your own fields, as "Name: value" lines."""
    credit: Markdown = Text()
    """The credit line: one line of Markdown."""
    rights: Markdown = Text()
    """How the pictures may be used, such as CC BY 4.0."""


class ItemFile(ItemDefaults):
    title: Words = Text()
    """By default, the folder's name."""
    summary: Words = Text()
    """One line under the title, and in grids."""
    description: Markdown = Text()
    """The text of the item's page, in Markdown."""
    alt: Words = Text()
    """What the picture shows, for those who cannot see it."""
    order: int | None = None
    """Items that have a number come first. The rest are sorted by name."""
    sort_year: int | None = None
    """The year to sort by, if the date is not understood. Years BC are negative."""
    draft: bool = False
    """A draft is shown in the preview only."""
    source: OwnName = ""
    """The file or subfolder to show, where the folder offers several."""
    annotations: tuple[Annotation, ...] = ()
    """Annotations on parts of the object."""
    transcription: tuple[Line, ...] = ()
    """The lines of text on the object."""
    layers: tuple[LayerFile, ...] = ()
    """Further pictures of the same frame."""
    sides: tuple[
        Annotated[SideFile, BeforeValidator(_side, json_schema_input_type=SideFile | str)], ...
    ] = ()
    """For an object that was photographed from several sides, each in its own subfolder."""

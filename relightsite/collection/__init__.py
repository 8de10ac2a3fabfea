"""What the curator wrote, read and validated."""

from relightsite.collection.load import (
    Collection,
    Item,
    Layer,
    content_folder,
    load_collection,
    read_item,
)
from relightsite.collection.models import FitSettings, Options
from relightsite.collection.overrides import overridden

__all__ = [
    "Collection",
    "FitSettings",
    "Item",
    "Layer",
    "Options",
    "content_folder",
    "load_collection",
    "overridden",
    "read_item",
]

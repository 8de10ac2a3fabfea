"""What the curator wrote, read and validated."""

from relightsite.collection.fit_settings import FitSettings, Options
from relightsite.collection.items import Item, Layer, Side
from relightsite.collection.load import Collection, content_folder, load_collection, load_item
from relightsite.collection.overrides import overridden

__all__ = [
    "Collection",
    "FitSettings",
    "Item",
    "Layer",
    "Options",
    "Side",
    "content_folder",
    "load_collection",
    "load_item",
    "overridden",
]

"""What the curator wrote, read and validated."""

from relightsite.collection.command_options import overridden
from relightsite.collection.fit_settings import FitSettings
from relightsite.collection.load import Collection, content_folder, load_collection, load_item
from relightsite.collection.model import Item, Layer, Side
from relightsite.collection.options import Options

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

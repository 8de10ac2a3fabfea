"""What the curator wrote, read and validated."""

from relightsite.collection.load import Collection, Item, content_folder, load_collection, read_item
from relightsite.collection.models import FitSettings

__all__ = ["Collection", "FitSettings", "Item", "content_folder", "load_collection", "read_item"]

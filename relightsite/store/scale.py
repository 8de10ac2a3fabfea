"""An object's scale, which its curator may give or correct without a new fit."""

import os
from pathlib import Path

from relightsite.collection import Layer, load_collection
from relightsite.core.errors import Problems, RelightError
from relightsite.store.info import INFO, Info
from relightsite.store.reader import Encoded


def with_scale(info: Info, layer: Layer) -> Info:
    """An item's own scale comes before that of its capture's files, and a site's default after."""
    if not layer.pixel_size or (info.pixel_size and layer.inherits("pixel_size")):
        return info
    return info.model_copy(update={"pixel_size": layer.pixel_size * (info.reduction or 1)})


def open_with_scale(path: Path) -> Encoded:
    """From an encoded folder or its info.json, with the scale that its site publishes."""
    folder = path.parent if path.name == INFO and not path.is_dir() else path
    encoded = Encoded.open(folder)
    place = Path(os.path.normpath(folder.absolute()))
    if place.parent.name == "encoded" and ((root := place.parents[1]) / "content").is_dir():
        problems = Problems()
        items = load_collection(root, problems, with_drafts=True).items
        layers = [each for item in items for each in item.layers if each.stored == place.name]
        # A fault in the object's own text could hide its scale.
        homes = [layer.folder for layer in layers] or [root / "content"]
        if own := [p for p in problems.found if any(map(p.path.is_relative_to, homes))]:
            raise RelightError(*own)
        for layer in layers:
            encoded.info = with_scale(encoded.info, layer)
    return encoded

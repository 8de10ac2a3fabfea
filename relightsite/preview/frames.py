"""A capture's whole frame as one picture, on which to mark a crop or a sphere before any fit."""

import hashlib
from pathlib import Path

import numpy as np

from relightsite.capture.file_names import series
from relightsite.capture.frame import Frame
from relightsite.capture.listing import Listing, pictures_among
from relightsite.capture.orientation import orientations_of
from relightsite.capture.photograph import Photograph
from relightsite.capture.recognition import best_folder, sphere_photographs
from relightsite.collection import Layer
from relightsite.core.errors import error
from relightsite.core.progress import Reporter
from relightsite.store.info import INFO, Fingerprint
from relightsite.store.writer import Planes, write_encoded

_SIDE = 2400
_MOST_PHOTOGRAPHS = 8


def whole_frame(layer: Layer, of_sphere: bool, cache: Path) -> Path:
    """An encoded folder within `cache`. It is brightened, so that a black sphere shows."""
    listing = Listing(layer)
    path = listing.path
    pictures = pictures_among(listing.files or [path])
    if not pictures:
        raise error(path, "there are no photographs here to mark. Put them in this folder.")
    paths = series((of_sphere and sphere_photographs(layer)) or best_folder(path, pictures, None))
    stamps = [(str(each), each.stat().st_mtime_ns) for each in paths]
    folder = cache / hashlib.sha256(repr(stamps).encode()).hexdigest()[:16]
    if not (folder / INFO).exists():
        upright = list(zip(paths, orientations_of(paths, False, []), strict=True))
        upright = upright[:: -(-len(upright) // _MOST_PHOTOGRAPHS)]
        small = [Photograph(p, orientation=o, frame=Frame(max_size=_SIDE)) for p, o in upright]
        mean = sum(photograph.whole().astype(np.uint16) for photograph in small) // len(small)
        curve = ((np.arange(256) / 255) ** 0.7 * 255).astype(np.uint8)
        planes = Planes.of_image(small[0].size, [curve[mean]])
        write_encoded(folder, planes, Fingerprint(kind="image", source="", settings={}), Reporter())
    return folder

"""A capture's whole frame as one picture, on which to mark a crop or a sphere before any fit."""

import hashlib
from dataclasses import replace
from pathlib import Path

import numpy as np

from relightsite.capture.exposure import development_of
from relightsite.capture.listing import Listing
from relightsite.capture.orientation import orientations_of
from relightsite.capture.photograph import Photograph
from relightsite.capture.sphere_offer import photographs_to_mark
from relightsite.collection import Layer
from relightsite.core.errors import error
from relightsite.core.progress import Reporter
from relightsite.store.info import INFO, Fingerprint
from relightsite.store.planes import Planes
from relightsite.store.writer import write_encoded

_SIDE = 2400
_MOST_PHOTOGRAPHS = 8


def whole_frame(layer: Layer, of_sphere: bool, cache: Path) -> Path:
    """An encoded folder within `cache`. It is brightened, so that a black sphere shows."""
    if not (paths := photographs_to_mark(layer, of_sphere)):
        raise error(
            Listing(layer).path, "there are no photographs here to mark. Put them in this folder."
        )
    stamps = [(str(each), each.stat().st_mtime_ns) for each in paths]
    folder = cache / hashlib.sha256(repr(stamps).encode()).hexdigest()[:16]
    if not (folder / INFO).exists():
        upright = list(zip(paths, orientations_of(paths, False, []), strict=True))
        upright = upright[:: -(-len(upright) // _MOST_PHOTOGRAPHS)]
        found = development_of([path for path, _ in upright], layer.settings.colour_space)
        development = replace(found, is_deep=False)
        small = [
            Photograph(p, orientation=o, development=development).glance(_SIDE) for p, o in upright
        ]
        mean = np.sum(small, 0, np.uint16) // len(small)
        curve = ((np.arange(256) / 255) ** 0.7 * 255).astype(np.uint8)
        planes = Planes.of_image((mean.shape[1], mean.shape[0]), [curve[mean]])
        write_encoded(folder, planes, Fingerprint(kind="image", source="", settings={}), Reporter())
    return folder

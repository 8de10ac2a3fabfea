"""A capture's whole frame as one picture, on which to mark a crop or a sphere before any fit."""

import hashlib
from pathlib import Path

import numpy as np

from relightsite.capture.finding import best_folder, pictures_among, sphere_photographs
from relightsite.capture.frame import Frame
from relightsite.capture.orientation import orientations_of
from relightsite.capture.pairing import series
from relightsite.capture.photograph import Photograph
from relightsite.capture.sources import own_files
from relightsite.collection import Layer
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.errors import error
from relightsite.progress import unreported
from relightsite.store.info import INFO, Fingerprint
from relightsite.store.writer import Planes, write_encoded

_SIDE = 2400
_MOST_PHOTOGRAPHS = 8


def whole_frame(layer: Layer, of_sphere: bool, cache: Path) -> Path:
    """An encoded folder within `cache`. It is brightened, so that a black sphere shows."""
    path, files = own_files(layer)
    pictures = pictures_among(files or [path])
    if not pictures:
        raise error(path, "there are no photographs here to mark. Put them in this folder.")
    paths = series((of_sphere and sphere_photographs(layer)) or best_folder(path, pictures, None))
    stamps = [(str(each), each.stat().st_mtime_ns) for each in paths]
    folder = cache / hashlib.sha256(repr(stamps).encode()).hexdigest()[:16]
    if not (folder / INFO).exists():
        shots = list(zip(paths, orientations_of(paths, False, []), strict=True))
        shots = shots[:: -(-len(shots) // _MOST_PHOTOGRAPHS)]
        small = [Photograph(p, orientation=o, frame=Frame(max_size=_SIDE)) for p, o in shots]
        mean = sum(photograph.whole().astype(np.uint16) for photograph in small) // len(small)
        curve = ((np.arange(256) / 255) ** 0.7 * 255).astype(np.uint8)
        planes = Planes("image", small[0].size, LinearDecoder.of_image(), [curve[mean]], None)
        write_encoded(folder, planes, Fingerprint(kind="image", source="", settings={}), unreported)
    return folder

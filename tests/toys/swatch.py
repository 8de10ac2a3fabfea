"""A toy import format: a .swatch file has a width, a height and the three values of one colour."""

import numpy as np

from relightsite.formats.declaration import IMPORT_FORMATS, ImportFormat
from relightsite.formats.validation import refused
from relightsite.store.planes import Planes


def read(path, report):
    try:
        width, height, red, green, blue = map(int, path.read_text().split())
    except ValueError:
        raise refused(path, "this swatch does not have five whole numbers") from None
    pixels = np.full((height, width, 3), (red, green, blue), np.uint8)
    return Planes.of_image((width, height), [pixels])


IMPORT_FORMATS.register(ImportFormat("swatch", read, ".swatch"))

"""The curator's masks: pictures of the whole frame that are white on what matters."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from relightsite.capture.frame import Frame, Size, upright_size
from relightsite.capture.photograph import Photograph
from relightsite.core.errors import error

# The largest texture that WebGL2 guarantees.
MASK_SIDE = 2048
# Low, so that a mask's soft edge is all kept.
_ON_THE_OBJECT = 40


def _alike(first: Size, second: Size) -> bool:
    return abs(first[0] * second[1] / (first[1] * second[0]) - 1) <= 0.02


def read_mask(path: Path, stored: Size, orientation: int, frame: Frame) -> Image.Image:
    """For photographs of the `stored` size, oriented and framed as they are."""
    whole, own = upright_size(stored, orientation), Photograph(path, "colours").size
    width, height = frame.turned_size(whole)
    fractions = tuple(value / (width, height)[n % 2] for n, value in enumerate(frame.box(whole)))
    scaled = Frame(frame.rotate, fractions if frame.crop else None, MASK_SIDE)
    if _alike(own, whole):
        picture = Photograph(path, "colours", frame=scaled)
    elif _alike(own, frame.size(whole)):
        picture = Photograph(path, "colours", frame=Frame(max_size=MASK_SIDE))
    elif _alike(own, stored):
        picture = Photograph(path, "colours", orientation, scaled)
    else:
        raise error(
            path,
            f"this mask is {own[0]} × {own[1]} pixels, which is not the shape of the picture "
            f"({whole[0]} × {whole[1]}). Draw it over the whole frame.",
        )
    mask = np.concatenate([strip.max(2) for strip in picture.strips()])
    if mask.max() <= 127:
        raise error(path, "this mask is all dark. Paint the object white, and the rest black.")
    return Image.fromarray(mask)


def kept_by(mask_image: Image.Image, size: Size, top: int, rows: int) -> NDArray[np.bool_]:
    """[row, column], for these rows of a picture of `size`."""
    scale = mask_image.height / size[1]
    box = 0, top * scale, mask_image.width, min(mask_image.height, (top + rows) * scale)
    part = mask_image.resize((size[0], rows), Image.Resampling.BILINEAR, box)
    return np.asarray(part) > _ON_THE_OBJECT

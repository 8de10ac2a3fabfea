"""Turns, steadies, crops and reduces a picture."""

import math

import pyvips

from relightsite.capture.frame import ORIENTATIONS, Frame
from relightsite.capture.motion import Motion


def oriented(image: pyvips.Image, orientation: int) -> pyvips.Image:
    quarters, mirrored = ORIENTATIONS[orientation]
    image = image.rot(f"d{90 * quarters}") if quarters else image
    return image.fliphor() if mirrored else image


def _turned(
    image: pyvips.Image, radians: float, size: tuple[int, int], shift: tuple[float, float] = (0, 0)
) -> pyvips.Image:
    """Clockwise about the point that is `shift` from its middle, which becomes the new middle."""
    cos, sin = math.cos(radians), math.sin(radians)
    return image.affine(
        [cos, -sin, sin, cos],
        interpolate=pyvips.Interpolate.new("bicubic"),
        idx=(1 - image.width) / 2 - shift[0],
        idy=(1 - image.height) / 2 - shift[1],
        odx=(size[0] - 1) / 2,
        ody=(size[1] - 1) / 2,
        oarea=[0, 0, *size],
    )


def steadied(image: pyvips.Image, motion: Motion) -> pyvips.Image:
    """Where the photograph does not reach, its edge is repeated."""
    if not motion:
        return image
    size = image.width, image.height
    margin = math.ceil(math.hypot(motion.right, motion.down) + abs(motion.turn) * max(size)) + 2
    wider = image.embed(margin, margin, *(side + 2 * margin for side in size), extend="copy")
    return _turned(wider, -motion.turn, size, (motion.right, motion.down))


def framed(image: pyvips.Image, frame: Frame) -> pyvips.Image:
    size = image.width, image.height
    if frame.rotate % 90:
        image = _turned(image, math.radians(frame.rotate), frame.turned_size(size))
    elif frame.rotate % 360:
        image = image.rot(f"d{round(frame.rotate) % 360}")
    if frame.crop:
        image = image.crop(*frame.box(size))
    return resized(image, frame.size(size))


def resized(image: pyvips.Image, size: tuple[int, int]) -> pyvips.Image:
    if size == (image.width, image.height):
        return image
    return image.resize(size[0] / image.width, vscale=size[1] / image.height)

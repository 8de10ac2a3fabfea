"""Turns a picture of any depth, profile or number of channels into sRGB."""

from functools import cache

import numpy as np
import pyvips

from relightsite.capture.development import Development
from relightsite.core.arrays import srgb_from_linear

_PALE = 225
_ADOBE_PRIMARIES = [[1.39836, -0.39836, 0], [0, 1, 0], [0, -0.04293, 1.04293]]


def is_floating(image: pyvips.Image) -> bool:
    return image.format in ("float", "double")


def has_profile(image: pyvips.Image) -> bool:
    return bool(image.get_typeof("icc-profile-data"))


def as_srgb(
    image: pyvips.Image, managed: bool, development: Development, is_linear: bool
) -> pyvips.Image:
    """In 16 bits if the development is deep. Unless it is `managed`, its profile is ignored."""
    deep = development.is_deep
    if is_floating(image) or development.exposure != 1:
        image = _exposed(image, development.exposure)
    if managed and image.hasalpha():
        black = [0, 0, 0, 65535 if image.format == "ushort" else 255]
        image = image.flatten(background=black if image.interpretation == "cmyk" else 0)
    is_described = managed and development.colour_space == "auto"
    if is_linear and image.interpretation != "cmyk":
        image = _from_linear(image)
    elif is_described and has_profile(image) and not _is_srgb(image.get("icc-profile-data")):
        image = image.icc_transform(
            "srgb", embedded=True, intent="relative", depth=16 if deep else 8
        )
    elif is_described and _is_tagged_adobe(image):
        curve = ((pyvips.Image.identity() / 255) ** (563 / 256)).cast("float")
        image = image.maplut(curve).recomb(_ADOBE_PRIMARIES).copy(interpretation="scrgb")
        image = image.colourspace("srgb")
    elif image.interpretation == "cmyk":
        # With no profile, these are the inks' plain complements, as editors write them.
        inks = image.cast("float") / (65535 if image.format == "ushort" else 255)
        plain = (1 - inks[:3]) * (1 - inks[3]) * 255 + 0.5
        image = plain.cast("uchar").copy(interpretation="srgb")
    space, kind = ("rgb16", "ushort") if deep else ("srgb", "uchar")
    if (image.interpretation, image.bands, image.format) == (space, 3, kind):
        return image
    return image.colourspace(space)[:3].cast(kind)


def on_paper(image: pyvips.Image) -> pyvips.Image:
    """sRGB with transparency, on white. What would not show there is put on black."""
    alpha = image[3].cast("float")
    is_pale = (image[:3].bandmean() * alpha).avg() > _PALE * alpha.avg()
    return image.flatten(background=0 if is_pale else 255).cast("uchar")


def _exposed(image: pyvips.Image, exposure: float) -> pyvips.Image:
    """In 16 bits, without transparency. What is not a number is black."""
    white = 1 if is_floating(image) else 65535 if image.format == "ushort" else 255
    colours = image[:3] if image.bands >= 3 else image[0]
    levels = (colours > 0).ifthenelse(colours * (exposure * 65535 / white) + 0.5, 0)
    return levels.cast("ushort").copy(interpretation="rgb16" if image.bands >= 3 else "grey16")


@cache
def _curve(levels: int) -> pyvips.Image:
    curve = srgb_from_linear(np.linspace(0, 1, levels, dtype=np.float32)) * 65535
    return pyvips.Image.new_from_array(curve.round().astype(np.uint16)[None])


def _from_linear(image: pyvips.Image) -> pyvips.Image:
    curved = image.maplut(_curve(65536 if image.format == "ushort" else 256))
    return curved.copy(interpretation="rgb16" if image.bands >= 3 else "grey16")


def _is_srgb(profile: bytes) -> bool:
    """Spares most camera files a conversion that costs more than decoding them."""
    return b"sRGB IEC61966-2.1" in profile and b"linear" not in profile.lower()


def _is_tagged_adobe(image: pyvips.Image) -> bool:
    """A camera set to Adobe RGB says so in its EXIF, and embeds no profile."""
    name = "exif-ifd4-InteroperabilityIndex"
    if image.bands != 3 or image.format != "uchar" or has_profile(image):
        return False
    return bool(image.get_typeof(name)) and str(image.get(name)).startswith("R03")

"""One photograph, read from top to bottom as 8-bit sRGB."""

import math
import mmap
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal

import numpy as np
import pyvips

from relightsite.capture.frame import ORIENTATIONS, Frame, Size, upright_size
from relightsite.capture.libvips import configure
from relightsite.core.arrays import Bytes, Floats
from relightsite.core.errors import error, explained_os_errors
from relightsite.core.limits import check_size

configure()

# Every step of libvips' pipeline keeps a buffer this tall.
_ROWS_AT_ONCE = 8
_ROWS_HELD = 128
_JPEG, _PNG = b"\xff\xd8\xff", b"\x89PNG"
_SIGNATURES = (_JPEG, _PNG, b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_REMEDY = 'Copy or export it again, or list it under "exclude" in item.yaml.'
_WHOLE = Frame()

# Planes, maps and depths are numbers, so their profile and orientation are ignored.
Role = Literal["photograph", "image", "planes", "map", "depth"]


class Photograph:
    """Opening one reads only its header. `orientation` stands in for that of its EXIF."""

    def __init__(
        self,
        path: Path,
        role: Role = "photograph",
        orientation: int | None = None,
        frame: Frame = _WHOLE,
    ) -> None:
        self.path = path
        self._remedy = _REMEDY if role == "photograph" else "Copy or export it again."
        with explained_os_errors(path):
            if path.exists() and not path.is_file():
                raise error(path, f"this is not a file. {self._remedy}")
            with path.open("rb") as file:
                self._signature = file.read(4)
                # libvips would map a JPEG itself, and hold every page that it has read.
                self._mapped = None
                if self._signature.startswith(_JPEG) and hasattr(mmap, "MADV_DONTNEED"):
                    with suppress(OSError):
                        self._mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        # libvips knows many more formats, whose loaders should not see a stray file.
        if not self._signature.startswith(_SIGNATURES):
            raise error(path, f"this is not a JPEG, PNG or TIFF picture. {self._remedy}")
        with self._explained():
            image = self._header = self._load("sequential")
            self.stored_size: Size = (image.width, image.height)
            self._check(role)
            is_colour = role in ("photograph", "image")
            tagged = image.get("orientation") if image.get_typeof("orientation") else 1
            self.tagged: int = tagged if tagged in ORIENTATIONS and is_colour else 1
            orientation = orientation or self.tagged
            self.upright_size = upright_size(self.stored_size, orientation)
            self.size = frame.size(self.upright_size)
            in_order = orientation == 1 and not frame.rotate % 360
            in_order &= frame.reduction(self.upright_size) == 1
            # A progressive JPEG or an interlaced PNG is decoded whole to give its first row.
            self.streams = in_order and not image.get_typeof("interlaced")
            image = _as_srgb(image if in_order else self._load("random"), is_colour)
            self._image = _framed(_oriented(image, orientation), frame)
        self._frame = frame
        self._region: pyvips.Region | None = None
        self._spool: Path | None = None

    def _load(self, access: str) -> pyvips.Image:
        if self._mapped:
            source = pyvips.Source.new_from_memory(self._mapped)
        else:
            source = pyvips.Source.new_from_file(os.fsencode(self.path))
        return pyvips.Image.new_from_source(source, "", access=access, fail_on="error")

    def _check(self, role: Role) -> None:
        check_size(self.path, *self.stored_size)
        has_white = self._header.format in ("uchar", "ushort")
        if not (has_white or role == "depth") or self._header.bands > 8:
            raise error(
                self.path,
                "this picture has floating-point, signed or 32-bit values, or too many channels, "
                "so it cannot be read. Export it as RGB with 8 or 16 bits per channel.",
            )
        if role == "planes" and self._header.bands < 3:
            raise error(self.path, f"this plane image does not have three channels. {self._remedy}")

    @property
    def focal_length(self) -> float | None:
        """In pixels, where the camera recorded it."""
        name = "exif-ifd2-FocalLengthIn35mmFilm"
        digits = str(self._header.get(name)).split()[0] if self._header.get_typeof(name) else ""
        millimetres = int(digits) if digits.isdecimal() else 0
        return millimetres * math.hypot(*self.stored_size) / 43.27 if millimetres else None

    def check_whole(self) -> None:
        """Quick for a file that ends as its kind does. Any other is decoded, to be sure."""
        with explained_os_errors(self.path), self.path.open("rb") as file:
            size = file.seek(0, os.SEEK_END)
            file.seek(max(0, size - 16))
            end = file.read()
        if self._signature.startswith(_JPEG):
            looks_whole = b"\xff\xd9" in end
        elif self._signature.startswith(_PNG):
            looks_whole = b"IEND" in end
        else:
            with self._explained():
                looks_whole = _tiff_end(self.path) <= size
        for _ in () if looks_whole else self.strips():
            pass

    def spool(self, path: Path) -> None:
        """Decodes into the file `path`, unless that has been done, and reads from there."""
        if not path.exists():
            with path.open("wb") as file:
                file.writelines(strip.data for strip in self.strips())
        self._spool, self._image, self._region = path, None, None

    def rows(self, top: int, count: int) -> Bytes:
        """[count, width, 3]. No call may start above the end of the last."""
        rows = np.empty((count, self.size[0], 3), np.uint8)
        self.read_into(rows, top)
        return rows

    def read_into(self, rows: Bytes, top: int) -> None:
        """As `rows`, into an array that the caller has."""
        if self._spool:
            with self._spool.open("rb") as file:
                file.seek(top * self.size[0] * 3)
                file.readinto(rows.data)
            return
        with self._explained():
            self._region = self._region or pyvips.Region.new(self._image)
            for start in range(0, len(rows), _ROWS_AT_ONCE):
                part = rows[start : start + _ROWS_AT_ONCE]
                data = self._region.fetch(0, top + start, self.size[0], len(part))
                part[:] = np.frombuffer(data, np.uint8).reshape(part.shape)
        if self._mapped and top % _ROWS_HELD < len(rows):
            self._mapped.madvise(mmap.MADV_DONTNEED)

    def strips(self, rows: int = 64) -> Iterator[Bytes]:
        for top in range(0, self.size[1], rows):
            yield self.rows(top, min(rows, self.size[1] - top))

    def whole(self) -> Bytes:
        return self.rows(0, self.size[1])

    def precise(self) -> Floats:
        """The first channel of a map with all of its bits, as [row, column].

        Where it has no number, or the huge one that some tools put for none, it is at its lowest.
        """
        with self._explained():
            image = self._load("random")[0].cast("float")
            if self._header.format in ("float", "double"):
                is_known = abs(image) < 1e9
                lowest = is_known.ifthenelse(image, 1e9).min()
                image = is_known.ifthenelse(image - lowest, 0).cast("float")
            image = _framed(image, self._frame)
            return np.frombuffer(image.write_to_memory(), np.float32).reshape(self.size[::-1])

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except pyvips.Error:
            raise error(
                self.path, f"this picture is damaged or cut short. {self._remedy}"
            ) from None


def _tiff_end(path: Path) -> float:
    """The byte at which a TIFF's first picture ends, by its directory."""
    from PIL.TiffImagePlugin import TiffImageFile

    try:
        with TiffImageFile(path) as image:
            tags = image.tag_v2
            starts, lengths = tags.get(273) or tags[324], tags.get(279) or tags[325]
            return float(max(map(sum, zip(starts, lengths, strict=True))))
    except (OSError, SyntaxError, ValueError, KeyError, TypeError):
        return math.inf


def _oriented(image: pyvips.Image, orientation: int) -> pyvips.Image:
    quarters, mirrored = ORIENTATIONS[orientation]
    image = image.rot(f"d{90 * quarters}") if quarters else image
    return image.fliphor() if mirrored else image


def _framed(image: pyvips.Image, frame: Frame) -> pyvips.Image:
    size = image.width, image.height
    if frame.rotate % 90:
        width, height = frame.turned_size(size)
        cos, sin = (part(math.radians(frame.rotate)) for part in (math.cos, math.sin))
        image = image.affine(
            [cos, -sin, sin, cos],
            interpolate=pyvips.Interpolate.new("bicubic"),
            idx=(1 - size[0]) / 2,
            idy=(1 - size[1]) / 2,
            odx=(width - 1) / 2,
            ody=(height - 1) / 2,
            oarea=[0, 0, width, height],
        )
    elif frame.rotate % 360:
        image = image.rot(f"d{round(frame.rotate) % 360}")
    if frame.crop:
        image = image.crop(*frame.box(size))
    width, height = frame.size(size)
    if (width, height) != (image.width, image.height):
        image = image.resize(width / image.width, vscale=height / image.height)
    return image


def _as_srgb(image: pyvips.Image, managed: bool) -> pyvips.Image:
    if managed and image.hasalpha():
        black = [0, 0, 0, 65535 if image.format == "ushort" else 255]
        image = image.flatten(background=black if image.interpretation == "cmyk" else 0)
    if (
        managed
        and image.get_typeof("icc-profile-data")
        and not _is_srgb(image.get("icc-profile-data"))
    ):
        image = image.icc_transform("srgb", embedded=True, intent="relative")
    elif managed and _is_tagged_adobe(image):
        image = _from_adobe(image)
    elif image.interpretation == "cmyk":
        # With no profile, these are the inks' plain complements, as editors write them.
        inks = image.cast("float") / (65535 if image.format == "ushort" else 255)
        plain = (1 - inks[:3]) * (1 - inks[3]) * 255 + 0.5
        image = plain.cast("uchar").copy(interpretation="srgb")
    if (image.interpretation, image.bands, image.format) == ("srgb", 3, "uchar"):
        return image
    return image.colourspace("srgb")[:3].cast("uchar")


def _is_srgb(profile: bytes) -> bool:
    """Spares most camera files a conversion that costs more than decoding them."""
    return b"sRGB IEC61966-2.1" in profile and b"linear" not in profile.lower()


def _is_tagged_adobe(image: pyvips.Image) -> bool:
    """A camera set to Adobe RGB says so in its EXIF, and embeds no profile."""
    name = "exif-ifd4-InteroperabilityIndex"
    if image.bands != 3 or image.format != "uchar" or image.get_typeof("icc-profile-data"):
        return False
    return bool(image.get_typeof(name)) and str(image.get(name)).startswith("R03")


def _from_adobe(image: pyvips.Image) -> pyvips.Image:
    curve = ((pyvips.Image.identity() / 255) ** (563 / 256)).cast("float")
    primaries = [[1.39836, -0.39836, 0], [0, 1, 0], [0, -0.04293, 1.04293]]
    return image.maplut(curve).recomb(primaries).copy(interpretation="scrgb").colourspace("srgb")

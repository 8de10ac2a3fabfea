"""One photograph, read from top to bottom as sRGB."""

import mmap
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any, Literal

import numpy as np
import pyvips
from numpy.typing import NDArray

from relightsite.capture import tiff
from relightsite.capture.colour import as_srgb, has_profile, is_floating, on_paper
from relightsite.capture.development import Development
from relightsite.capture.exif import CameraRecord, camera_record
from relightsite.capture.file_names import RAW_SUFFIXES
from relightsite.capture.frame import ORIENTATIONS, Frame, Size, upright_size
from relightsite.capture.framing import framed, oriented, resized, steadied
from relightsite.capture.libvips import configure
from relightsite.capture.motion import Motion
from relightsite.core.arrays import Floats
from relightsite.core.errors import Problem, Remedy, error, explained_os_errors
from relightsite.core.limits import check_size
from relightsite.core.stand_ins import check_present

configure()

# Every step of libvips' pipeline keeps a buffer this tall.
_ROWS_AT_ONCE = 8
_ROWS_HELD = 128
_GLANCED_SIDE = 400
_JPEG, _PNG = b"\xff\xd8\xff", b"\x89PNG"
_TIFF = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_REMEDY = 'Copy or export it again, or list it under "exclude" in item.yaml.'
_CORRUPT = re.compile(r"Corrupt JPEG data: (?!\d+ extraneous bytes before marker 0x(?!d[0-7]))")
_PARTLY_DAMAGED = (
    "this picture is damaged in the middle, so part of it may be shifted or discoloured."
)
_WHOLE, _AS_SAVED, _STILL = Frame(), Development(), Motion()
# The chunk by which a PNG says that it is in linear light.
_GAMMA_OF_ONE = b"\0\0\0\4gAMA\0\1\x86\xa0"

# sRGB in 8 bits, or in 16 if the development is deep.
Levels = NDArray[Any]

# Planes, maps and depths are numbers, so their profile and orientation are ignored. Where it is
# transparent, an image is put on paper, and a photograph, a mask or a map of colours on black.
Role = Literal["photograph", "image", "colours", "planes", "map", "depth"]


class Photograph:
    """Opening one reads only its header. `orientation` stands in for that of its EXIF."""

    def __init__(
        self,
        path: Path,
        role: Role = "photograph",
        orientation: int | None = None,
        frame: Frame = _WHOLE,
        development: Development = _AS_SAVED,
        motion: Motion = _STILL,
        on_damage: Callable[[Problem], None] | None = None,
    ) -> None:
        self.path, self._frame, self._development, self._motion = path, frame, development, motion
        self._remedy = _REMEDY if role == "photograph" else "Copy or export it again."
        self._is_colour = role in ("photograph", "image", "colours")
        self._is_on_paper = role == "image"
        self._mapped: mmap.mmap | None = None
        self._start = self._opened()
        self._is_tiff = self._start.startswith(_TIFF)
        is_webp = role == "image" and self._start[:4] + self._start[8:12] == b"RIFFWEBP"
        self._bands: list[int] | None = None
        # libjpeg only warns of damage in mid-file, so warnings stop it until one has been seen.
        self._on_damage = on_damage if self._start.startswith(_JPEG) else None
        self.raw = None
        if role == "photograph" and path.suffix.lower() in RAW_SUFFIXES:
            from relightsite.capture.raw import read_raw_header

            self.raw = read_raw_header(path)
            self._header = pyvips.Image.black(*self.raw.size, bands=3).cast("ushort")
            tagged = self.raw.orientation
        # libvips knows many more formats, whose loaders should not see a stray file.
        elif not (self._start.startswith((_JPEG, _PNG)) or self._is_tiff or is_webp):
            raise error(path, f"this is not a JPEG, PNG or TIFF picture. {self._remedy}")
        else:
            with self._explained():
                self._header = self._load("sequential")
                is_rgb = self._header.bands == 3 and "rgb" in self._header.interpretation
                if self._is_tiff and self._header.bands > 1 and not is_rgb:
                    self._bands = tiff.shown_bands(path, self._header.bands)
                    self._header = self._load("sequential")
            tagged = (
                self._header.get("orientation") if self._header.get_typeof("orientation") else 1
            )
        self.stored_size: Size = (self._header.width, self._header.height)
        self._check(role)
        self.tagged: int = tagged if tagged in ORIENTATIONS and self._is_colour else 1
        self._orientation = orientation or self.tagged
        self.upright_size = upright_size(self.stored_size, self._orientation)
        self.size = frame.size(self.upright_size)
        self._in_order = self._orientation == 1 and not (frame.rotate % 360 or motion or self.raw)
        self._in_order &= frame.reduction(self.upright_size) == 1
        # A progressive JPEG or an interlaced PNG is decoded whole to give its first row.
        self.streams = self._in_order and not self._header.get_typeof("interlaced")
        self.dtype = np.dtype(np.uint16 if development.is_deep else np.uint8)
        self._image: pyvips.Image | None = None
        self._region: pyvips.Region | None = None
        self._spool: Path | None = None

    def _opened(self) -> bytes:
        """The start of the file."""
        with explained_os_errors(self.path):
            check_present(self.path)
            if self.path.exists() and not self.path.is_file():
                raise error(self.path, f"this is not a file. {self._remedy}")
            with self.path.open("rb") as file:
                start = file.read(256)
                # libvips would map a JPEG itself, and hold every page that it has read.
                if start.startswith(_JPEG) and hasattr(mmap, "MADV_DONTNEED"):
                    with suppress(OSError):
                        self._mapped = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
        return start

    def _load(self, access: str, fail_on: str = "error", **options: int) -> pyvips.Image:
        if self._mapped:
            source = pyvips.Source.new_from_memory(self._mapped)
        else:
            source = pyvips.Source.new_from_file(os.fsencode(self.path))
        if self._is_tiff and pyvips.at_least_libvips(8, 17):
            # Photoshop's layers, or one long strip, exceed libtiff's allowance. Ours is `_check`.
            options["unlimited"] = True
        image = pyvips.Image.new_from_source(source, "", access=access, fail_on=fail_on, **options)
        if not self._bands or len(self._bands) == image.bands:
            return image
        first, *others = (image[band] for band in self._bands)
        return first.bandjoin(others) if others else first

    def _decoded(self, access: str, shrink: int = 1) -> pyvips.Image:
        """With the file's own numbers, and up to `shrink` times smaller where that saves time."""
        if self.raw:
            from relightsite.capture.raw import developed

            balance = self._development.white_balance or self.raw.white_balance
            image = developed(self.path, balance, shrink > 1)
            return image if shrink > 1 else resized(image, self.stored_size)
        if shrink > 1 and self._start.startswith(_JPEG):
            return self._load(access, shrink=min(8, 1 << shrink.bit_length() - 1))
        return self._load(access)

    def _in_srgb(self, image: pyvips.Image) -> pyvips.Image:
        if self._is_on_paper and image.hasalpha():
            return on_paper(self._with_alpha())
        return as_srgb(image, self._is_colour, self._development, self.is_linear)

    def _picture(self) -> pyvips.Image:
        access = "sequential" if self._in_order else "random"
        decoded = self._load(access, "warning") if self._on_damage else self._decoded(access)
        image = oriented(self._in_srgb(decoded), self._orientation)
        return framed(steadied(image, self._motion), self._frame)

    def _with_alpha(self) -> pyvips.Image:
        image = self._load("random")
        alpha = image[-1] >> 8 if image.format == "ushort" else image[-1]
        colours = as_srgb(image[:-1], True, self._development, self.is_linear)
        return colours.bandjoin(alpha.cast("uchar"))

    def rgba(self) -> Levels | None:
        """[row, column, 4], if it has transparency."""
        if not self._header.hasalpha():
            return None
        with self._explained():
            image = oriented(self._with_alpha(), self._orientation).premultiply()
            levels: Levels = (
                (framed(image, self._frame).unpremultiply() + 0.5).cast("uchar").numpy()
            )
        return levels.reshape(*self.size[::-1], 4)

    def _check(self, role: Role) -> None:
        check_size(self.path, *self.stored_size)
        has_white = self._header.format in ("uchar", "ushort") or (
            role == "photograph" and self.needs_exposure
        )
        if not (has_white or role == "depth") or self._header.bands > 8:
            raise error(
                self.path,
                "this picture has floating-point, signed or 32-bit values, or too many channels, "
                "so it cannot be read. Export it as RGB with 8 or 16 bits per channel.",
            )
        if role == "planes" and self._header.bands < 3:
            raise error(self.path, f"this plane image does not have three channels. {self._remedy}")

    @property
    def needs_exposure(self) -> bool:
        """Whether its numbers leave open which of them is white."""
        return bool(self.raw) or is_floating(self._header)

    @property
    def is_linear(self) -> bool:
        """Whether its numbers are in proportion to the light, with no profile to say more."""
        if self.raw or self._development.colour_space != "auto":
            return bool(self.raw) or self._development.colour_space == "linear"
        is_tagged = self._start.startswith(_PNG) and _GAMMA_OF_ONE in self._start
        return (
            self._is_colour and (self.needs_exposure or is_tagged) and not has_profile(self._header)
        )

    @property
    def is_deep(self) -> bool:
        return self._header.format != "uchar" or self.is_linear

    @property
    def camera(self) -> CameraRecord:
        has_block = self._header.get_typeof("exif-data")
        if not has_block and self._start.startswith((_JPEG, _PNG)):
            return CameraRecord()
        record = camera_record(
            self._header.get("exif-data") if has_block else self.path, self.stored_size
        )
        return replace(record, exposure=self.raw.exposure) if self.raw else record

    def highlight(self) -> float:
        """Of a picture that needs an exposure: what a hundredth of it is brighter than."""
        with self._explained():
            image = self._decoded("sequential", 2)
            step = max(1, max(image.width, image.height) // _GLANCED_SIDE)
            values = image.subsample(
                *(min(step, side) for side in (image.width, image.height))
            ).numpy()
        colours = np.nan_to_num(np.atleast_3d(values)[..., : 3 if image.bands >= 3 else 1])
        return float(np.percentile(colours.max(2), 99)) / (65535 if self.raw else 1)

    def glance(self, side: int) -> Levels:
        """All of its frame, at most `side` pixels across, as quickly as can be."""
        size = replace(self._frame, max_size=min(side, max(self.size))).size(self.upright_size)
        box, turned = self._frame.box(self.upright_size), self._frame.turned_size(self.upright_size)
        shrink = max(1, max(box[2:]) // max(size))
        fractions = tuple(value / turned[n % 2] for n, value in enumerate(box))
        with self._explained():
            image = self._in_srgb(self._decoded("sequential", shrink))
            small = tuple(max(1, length // shrink) for length in self.stored_size)
            image = resized(image, (small[0], small[1])).copy_memory()
            image = framed(oriented(image, self._orientation), Frame(self._frame.rotate, fractions))
            levels: Levels = resized(image, size).numpy()
        return levels.reshape(size[1], size[0], 3)

    def check_whole(self) -> None:
        """Quick for a file that ends as its kind does. Any other is decoded, to be sure."""
        if self.raw:
            return
        with explained_os_errors(self.path), self.path.open("rb") as file:
            size = file.seek(0, os.SEEK_END)
            file.seek(max(0, size - 16))
            end = file.read()
        if self._start.startswith(_JPEG):
            looks_whole = b"\xff\xd9" in end
        elif self._start.startswith(_PNG):
            looks_whole = b"IEND" in end
        else:
            looks_whole = self._is_tiff and tiff.end_of_pixels(self.path) <= size
            looks_whole = looks_whole and not tiff.unread_compression(self.path)
        for _ in () if looks_whole else self.strips():
            pass

    def spool(self, path: Path) -> None:
        """Decodes into the file `path`, unless that has been done, and reads from there."""
        if not path.exists():
            with path.open("wb") as file:
                file.writelines(strip.data for strip in self.strips())
        self._spool, self._image, self._region = path, None, None

    def rows(self, top: int, count: int) -> Levels:
        """[count, width, 3]. No call may start above the end of the last."""
        rows = np.empty((count, self.size[0], 3), self.dtype)
        self.read_into(rows, top)
        return rows

    def read_into(self, rows: Levels, top: int) -> None:
        """As `rows`, into an array that the caller has."""
        if self._spool:
            with self._spool.open("rb") as file:
                file.seek(top * self.size[0] * 3 * self.dtype.itemsize)
                file.readinto(rows.data)
            return
        with self._explained():
            try:
                self._fetch(rows, top)
            except pyvips.Error as failure:
                if not (on_damage := self._on_damage):
                    raise
                self._on_damage = self._region = None
                self._fetch(rows, top)
                if _CORRUPT.search(str(failure)):
                    remedy = Remedy("exclude", (self.path.name,))
                    on_damage(Problem(self.path, f"{_PARTLY_DAMAGED} {self._remedy}", None, remedy))
        if self._mapped and top % _ROWS_HELD < len(rows):
            self._mapped.madvise(mmap.MADV_DONTNEED)

    def _fetch(self, rows: Levels, top: int) -> None:
        if not self._region:
            # The picture is kept too: a region alone lets go of the memory that it reads.
            self._image = self._picture()
            self._region = pyvips.Region.new(self._image)
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            part = rows[start : start + _ROWS_AT_ONCE]
            data = self._region.fetch(0, top + start, self.size[0], len(part))
            part[:] = np.frombuffer(data, self.dtype).reshape(part.shape)

    def strips(self, rows: int = 64) -> Iterator[Levels]:
        for top in range(0, self.size[1], rows):
            yield self.rows(top, min(rows, self.size[1] - top))

    def whole(self) -> Levels:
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
            image = framed(image, self._frame)
            return np.frombuffer(image.write_to_memory(), np.float32).reshape(self.size[::-1])

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except pyvips.Error:
            if self._is_tiff and (name := tiff.unread_compression(self.path)):
                raise error(
                    self.path,
                    f"this TIFF is compressed with {name}, which cannot be read. Save it again "
                    "with LZW or ZIP compression, or with none.",
                ) from None
            raise error(
                self.path, f"this picture is damaged or cut short. {self._remedy}"
            ) from None

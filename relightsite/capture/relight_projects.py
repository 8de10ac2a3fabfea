"""Relight's .dome and .relight files, read as light files."""

import math
import re
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Annotated, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError, model_validator

from relightsite.capture.frame import Frame
from relightsite.capture.lights import LightFile, LightRow, checked_direction
from relightsite.core.errors import Place, error
from relightsite.core.limits import LONGEST_SIDE, check_lights
from relightsite.core.text_files import read_text

_Length = Annotated[float, Field(ge=0, le=1e9)]
_Coordinate = Annotated[float, Field(ge=-1e9, le=1e9)]


class _Json(BaseModel):
    model_config = ConfigDict(allow_inf_nan=False, defer_build=True)


class _Vector(_Json):
    x: _Coordinate
    y: _Coordinate
    z: _Coordinate


class _Dome(_Json):
    lightConfiguration: Literal["directional", "spherical", "lights3d"] = "directional"
    directions: list[_Vector] = []
    positionsSphere: list[_Vector] = []
    positions3d: list[_Vector] = []
    imageWidth: _Length = 0
    domeDiameter: _Length = 0
    verticalOffset: _Coordinate = 0

    @model_validator(mode="before")
    @classmethod
    def _in_millimetres(cls, given: object) -> object:
        """Up to release 2024.11 a dome had "positions", and its lengths were in centimetres."""
        if not isinstance(given, dict) or "positions" not in given or "positionsSphere" in given:
            return given
        lengths = {}
        for key in ("imageWidth", "domeDiameter", "verticalOffset"):
            with suppress(KeyError, TypeError, ValueError, OverflowError):
                lengths[key] = 10 * float(given[key])
        return {**given, **lengths, "directions": given.get("directions") or given["positions"]}

    @cached_property
    def positions(self) -> list[tuple[float, ...]]:
        """In millimetres from the middle of the picture. Empty if none is known."""
        kinds = {"spherical": self.positionsSphere, "lights3d": self.positions3d}
        return _known(kinds.get(self.lightConfiguration, []))

    @property
    def vectors(self) -> list[tuple[float, ...]]:
        return self.positions or _known(self.directions)

    def distance(self, vector: tuple[float, ...]) -> float | None:
        """To the lamp that one of `vectors` points at."""
        length = math.hypot(*vector)
        if self.positions or not length:
            return length
        radius, lift, z = self.domeDiameter / 2, self.verticalOffset, vector[2] / length
        return (
            z * lift + math.sqrt(radius**2 - lift**2 * (1 - z * z)) if radius > abs(lift) else None
        )


def _known(vectors: list[_Vector]) -> list[tuple[float, ...]]:
    return [(v.x, v.y, v.z) for v in vectors] if any(v.x or v.y or v.z for v in vectors) else []


class _Image(_Json):
    filename: str
    skip: bool = False
    visible: bool = True
    # Where releases up to 2024.11 keep the lights of a .lp file.
    direction: _Vector = _Vector(x=0, y=0, z=0)


class _Crop(_Json):
    left: _Coordinate = 0
    top: _Coordinate = 0
    width: _Coordinate = 0
    height: _Coordinate = 0
    angle: _Coordinate = 0


class _Sphere(_Json):
    center: tuple[_Coordinate, _Coordinate] = (0, 0)
    radius: _Length = 0
    lights: list[tuple[_Coordinate, _Coordinate]] = []


class _Align(_Json):
    offsets: list[tuple[_Coordinate, _Coordinate]] = []


class _Project(_Json):
    width: int = Field(default=0, ge=0, le=LONGEST_SIDE)
    height: int = Field(default=0, ge=0, le=LONGEST_SIDE)
    images: list[_Image]
    dome: _Dome = _Dome()
    crop: _Crop | None = None
    spheres: list[_Sphere] = []
    aligns: list[_Align] = []
    pixelSize: _Length = 0
    scale: _Length = 0
    pixelSizeInMM: _Length = 0

    @property
    def vectors(self) -> list[tuple[float, ...]]:
        """For every image, or for those that are not skipped."""
        return (
            self.dome.vectors
            or _known([image.direction for image in self.images])
            or [_from_highlights(self, index) for index in range(len(self.images))]
        )


Model = TypeVar("Model", bound=_Json)


def read_dome(path: Path) -> LightFile:
    dome = _read(path, _Dome)
    if not dome.vectors:
        raise error(path, "this dome has no directions. Measure its lights, and save it again.")
    check_lights(path, len(dome.vectors))
    rows = [_row(path, "", vector, number, dome) for number, vector in enumerate(dome.vectors, 1)]
    return LightFile(path, rows, field_width=dome.imageWidth or None)


def reflected(x: float, y: float) -> tuple[float, float, float]:
    """The light whose highlight a distant camera sees here on a sphere of radius 1, with y up."""
    z = math.sqrt(max(0, 1 - x * x - y * y))
    return 2 * z * x, 2 * z * y, 2 * z * z - 1


def _read(path: Path, model: type[Model]) -> Model:
    try:
        return model.model_validate_json(read_text(path, 20_000_000))
    except ValidationError as failure:
        detail = failure.errors()[0]
        line = re.search(r"line (\d+)", detail["msg"])
        key = ".".join(map(str, detail["loc"]))
        cause = (
            f'"{key}" is missing or not usable'
            if key
            else "this file is not valid JSON of the kind that Relight writes"
        )
        message = f"{cause}. Save it again from Relight, or export its lights as a .lp file."
        raise error(path, message, int(line[1]) if line else None) from None


def _row(path: Path, name: str, vector: tuple[float, ...], number: int, dome: _Dome) -> LightRow:
    if not any(vector):
        raise error(
            path,
            f"light {number} {f'({name}) ' if name else ''}has no direction. Measure it in "
            "Relight, or skip its photograph there.",
        )
    *folders, bare = re.split(r"[\\/]", name)
    direction = checked_direction(vector, Place(path))
    return LightRow(bare, direction, None, "".join(folders[-1:]), distance=dome.distance(vector))


def has_directions(path: Path) -> bool:
    return any(map(any, _read(path, _Project).vectors))


def read_project(path: Path) -> LightFile:
    project = _read(path, _Project)
    used = {index: image for index, image in enumerate(project.images) if not image.skip}
    check_lights(path, len(used))
    vectors = project.vectors
    if len(vectors) == len(project.images):
        vectors = [vectors[index] for index in used]
    if len(vectors) != len(used) or not any(map(any, vectors)):
        raise error(
            path,
            f"this project uses {len(used)} photographs, but has directions for "
            f"{sum(map(any, vectors))}. Find its lights in Relight, and save it again.",
        )
    rows = [
        replace(
            _row(path, image.filename, vector, index + 1, project.dome),
            offset=_offset(path, project, index),
        )
        for (index, image), vector in zip(used.items(), vectors, strict=True)
        if image.visible
    ]
    skipped = (image.filename for image in project.images if image.skip or not image.visible)
    pixel_size = project.pixelSize or project.scale or project.pixelSizeInMM
    return LightFile(
        path,
        rows,
        skips=tuple(re.split(r"[\\/]", name)[-1] for name in skipped),
        frame=_frame(path, project),
        pixel_size=pixel_size or None,
        field_width=(pixel_size * project.width if pixel_size else project.dome.imageWidth) or None,
        width=project.width or None,
    )


def _offset(path: Path, project: _Project, index: int) -> tuple[float, float] | None:
    """The mean over the patches that have been aligned."""
    patches = [patch.offsets for patch in project.aligns if patch.offsets]
    if any(len(offsets) != len(project.images) for offsets in patches):
        raise error(
            path,
            'its "aligns" do not have one offset for each photograph. Align them again in Relight, '
            "or remove the alignment there.",
        )
    if not patches:
        return None
    right, down = (sum(offsets[index][axis] for offsets in patches) for axis in (0, 1))
    return right / len(patches), down / len(patches)


def _from_highlights(project: _Project, index: int) -> tuple[float, ...]:
    lights = [
        reflected((x - ball.center[0]) / ball.radius, (ball.center[1] - y) / ball.radius)
        for ball in project.spheres
        for x, y in ball.lights[index : index + 1]
        if ball.radius >= 1 and (x or y)
    ]
    return tuple(sum(light[axis] for light in lights) for axis in range(3))


def _frame(path: Path, project: _Project) -> Frame:
    """In fractions where possible, so that it suits exports of another size too."""
    crop = project.crop or _Crop()
    frame = Frame(crop.angle % 360, place=Place(path))
    left, top = max(0, crop.left), max(0, crop.top)
    right, bottom = crop.left + crop.width, crop.top + crop.height
    width, height = frame.turned_size((project.width, project.height))
    if project.width and project.height:
        left, top = left / width, top / height
        right, bottom = min(1, right / width), min(1, bottom / height)
    if right <= left or bottom <= top:
        return frame
    return Frame(frame.rotate, (left, top, right - left, bottom - top), place=frame.place)

"""The keys that change a fit. Any other edit leaves stored results alone."""

import re
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from relightsite.collection.options import AllOptions, MapOptions, joined_options, options_model
from relightsite.collection.shapes import list_of
from relightsite.collection.strict import Number, OneOrMore, OwnName, SharedName, Strict, one_of
from relightsite.core.choices import ENCODING_CHOICES, Quality


def _fractions_or_pixels(values: tuple[float, ...]) -> tuple[float, ...]:
    if min(values) < 0 or not all(values[2:]):
        raise ValueError("is empty or starts outside the photographs. Write numbers above 0.")
    if max(values) > 1 and min(values[2:]) < 2:
        raise ValueError(
            "mixes pixels and fractions. Write all the numbers in pixels, or all as fractions of "
            "the width and height, from 0 to 1."
        )
    if len(values) == 4 and max(values) <= 1 and max(sum(values[::2]), sum(values[1::2])) > 1.001:
        raise ValueError("goes outside the photographs. Write it as [left, top, width, height].")
    return values


_SWITCHES = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}
ColourSpace = Literal["auto", "srgb", "linear"]
_Numbers = tuple[Number, ...]
Crop = Annotated[
    _Numbers, list_of(4, "left, top, width, height"), AfterValidator(_fractions_or_pixels)
]
Circle = Annotated[_Numbers, list_of(3, "x, y, radius"), AfterValidator(_fractions_or_pixels)]


class Sphere(Strict):
    circle: Circle | None = None
    """[x, y, radius] in pixels, or as fractions of the photograph's width, height and width."""
    circles: tuple[Circle, ...] = ()
    """One circle for each of several spheres, which also show how near the lamps are."""
    mask: SharedName = ""
    """A picture of the whole frame that is white on the sphere."""
    photographs: SharedName = ""
    """A folder of photographs of the sphere under the same lights, if it is not in the item's."""

    @model_validator(mode="after")
    def _is_marked_once(self) -> Self:
        if (
            len(
                given := [f'"{key}"' for key in ("circle", "circles", "mask") if getattr(self, key)]
            )
            > 1
        ):
            raise ValueError(f"marks the sphere twice. Keep the {given[0]} or the {given[1]}.")
        return self

    @property
    def all_circles(self) -> tuple[tuple[float, ...], ...]:
        return (self.circle,) if self.circle else self.circles


class Corrections(Strict):
    brightness: bool = True
    """Even out lamps of different strengths, and exposures that change."""
    white_balance: bool = True
    """Even out a white balance that changes between photographs."""
    alignment: bool = True
    """Undo small movements of the camera or the object."""
    near_lamps: bool = True
    """Allow for lamps that are near the object, where their distance is known."""
    gaps: bool = True
    """Keep a neural encoding's colours true where no light was photographed."""
    small_object: bool = True
    """Fit a small object in a large frame as if it had been cropped."""


def _all_or_none(value: object) -> object:
    """Also as the words that YAML once took for true and false."""
    if isinstance(value, str):
        value = _SWITCHES.get(value.lower(), value)
    return dict.fromkeys(Corrections.model_fields, value) if isinstance(value, bool) else value


def _apart(names: tuple[str, ...]) -> tuple[str, ...]:
    """A list that was written without its brackets."""
    return tuple(
        part for name in names for part in re.split(r"(?<=\.\w{3})\s*[,;]\s*", name) if part
    )


def _marked(value: object) -> object:
    if isinstance(value, list) and value and all(isinstance(each, list) for each in value):
        return {"circles": value}
    if isinstance(value, str | list):
        return {"mask" if isinstance(value, str) else "circle": value}
    return value


class FitSettings(Strict):
    encoding: Annotated[str, one_of(ENCODING_CHOICES)] = "neural"
    """How the photographs are turned into a relightable picture."""
    options: AllOptions = Field(default_factory=lambda: joined_options()())
    """The encoding's own settings."""
    quality: Quality = "standard"
    """How long to train a neural encoding."""
    exclude: Annotated[OneOrMore[str], AfterValidator(_apart)] = ()
    """Photographs to leave out, such as one whose flash failed."""
    mask: OwnName = ""
    """A picture of the whole frame that is white on the object."""
    lights: SharedName = ""
    """The .lp, .dome or .relight file: in the item's folder, or in content/ for many items."""
    sphere: Annotated[
        Sphere | None,
        BeforeValidator(
            _marked, json_schema_input_type=Sphere | list[float] | list[list[float]] | str
        ),
    ] = None
    """A reflective sphere from which to find the lights: its circle, or a mask of it."""
    rotate: Number = Field(default=0, ge=-360, le=360)
    """Degrees clockwise by which to turn the photographs, and their lights with them."""
    crop: Crop | None = None
    """[left, top, width, height] of the turned photographs, in pixels or as fractions."""
    max_size: int | None = Field(default=None, ge=16)
    """The most pixels along the longer side. Larger pictures are reduced."""
    colour_space: ColourSpace = "auto"
    """What the photographs' numbers mean, if their files do not say or say it wrongly."""
    corrections: Annotated[
        Corrections, BeforeValidator(_all_or_none, json_schema_input_type=Corrections | bool)
    ] = Field(default_factory=Corrections)
    """The corrections that are made where a capture needs them. False turns them all off."""
    intensities: SharedName = ""
    """A text file with the strength of each photograph's lamp, as one number or as three."""
    grey_patch: Crop | None = None
    """[left, top, width, height] of something grey or white, on the whole, upright photograph."""
    dome_diameter: Number | None = Field(default=None, gt=0, le=100_000)
    """Millimetres across the dome, or twice the distance from the object to the lamps."""
    flat_field: SharedName = ""
    """A photograph of a plain card that fills the frame, or a folder of them."""

    def fit_settings(self) -> "FitSettings":
        """Without the keys that a subclass adds."""
        return FitSettings.model_construct(**{key: getattr(self, key) for key in FIT_KEYS})

    @property
    def misplaced_options(self) -> dict[str, str]:
        """A message for each option that this encoding does not have."""
        own = list(options_model(self.encoding).model_fields)
        remedy = (
            f"Its options are: {', '.join(own)}."
            if own
            else ("That encoding has no options, so remove this one.")
        )
        return {
            key: f'"{key}" is not an option of {self.encoding}. {remedy}'
            for key in sorted(self.options.model_fields_set - {*own, *MapOptions.model_fields})
        }


FIT_KEYS = tuple(FitSettings.model_fields)

"""A capture as its files describe it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from relightsite.capture.development import Development
from relightsite.capture.frame import Frame, Size
from relightsite.core.arrays import Floats
from relightsite.core.errors import Place, Problem, RelightError

FEWEST_LIGHTS = 4
# Kept with a fit whose lights came from a sphere, and never published.
FOUND_LIGHTS, CONTACT_SHEET = "sphere.lp", "sphere.jpg"


class SourceMissing(RelightError):
    """The pictures are not here. That is fine where their result is already stored."""


class LightsUnknown(RelightError):
    """There is no light file and no marked sphere, though the photographs may show one."""


@dataclass(frozen=True)
class SpherePhotographs:
    """One photograph of a reflective sphere for each of a capture's, and where it is in them."""

    photographs: list[Path]
    circles: tuple[tuple[float, ...], ...]
    mask: Path | None
    place: Place


@dataclass(frozen=True)
class Measurements:
    """What is known of how a capture was made. Arrays have a row for each photograph."""

    # The strength of each lamp's red, green and blue, in linear light.
    intensities: Floats | None = None
    # From the middle of the picture to each lamp: in millimetres, or in pixels if from spheres.
    distances: Floats | None = None
    # Those units to a pixel, if that is not the light file's scale.
    pixel_size: float | None = None
    # A Relight project's alignment: x and y, in pixels of stored photographs of `offsets_width`.
    offsets: Floats | None = None
    offsets_width: int | None = None
    # Photographs of a plain card: one for each light if they are paired, or else any number.
    cards: tuple[Path, ...] = ()
    are_cards_paired: bool = False
    grey_patch: Frame | None = None

    def only(self, chosen: list[int]) -> "Measurements":
        def rows(values: Floats | None) -> Floats | None:
            return None if values is None else values[chosen]

        return replace(
            self,
            intensities=rows(self.intensities),
            distances=rows(self.distances),
            offsets=rows(self.offsets),
            cards=tuple(self.cards[n] for n in chosen) if self.are_cards_paired else self.cards,
        )


@dataclass(frozen=True)
class PhotographSet:
    """Photographs in the order of `lights` [N, 3], and remarks for the curator.

    While there is a `sphere`, the lights are still to be found. Until there are `orientations`,
    the lights are as their file gives them; from then on they are turned like the photographs.
    """

    folder: Path
    photographs: list[Path]
    lights: Floats
    warnings: tuple[Problem, ...] = ()
    frame: Frame = field(default_factory=Frame)
    sphere: SpherePhotographs | None = None
    # Whether a light file names each photograph, so that the pairs are the curator's own word.
    are_named: bool = True
    # The EXIF orientation to apply to each photograph.
    orientations: tuple[int, ...] = ()
    # A Relight project measures its crop on the pixels as they are stored.
    ignores_exif: bool = False
    # Millimetres, to a pixel or across the stored frame, where the light file tells.
    pixel_size: float | None = None
    field_width: float | None = None
    # Files for the curator, by name, that show what was found on a sphere.
    reports: Mapping[str, bytes] = field(default_factory=dict)
    development: Development = field(default_factory=Development)
    measurements: Measurements = field(default_factory=Measurements)

    def millimetres(self, stored_size: Size) -> float | None:
        """To a pixel of the photographs, by the light file."""
        return self.field_width / stored_size[0] if self.field_width else self.pixel_size

    def only(self, indices: Iterable[int]) -> "PhotographSet":
        chosen = list(indices)
        return replace(
            self,
            photographs=[self.photographs[index] for index in chosen],
            lights=self.lights[chosen],
            warnings=(),
            reports={},
            measurements=self.measurements.only(chosen),
            orientations=self.orientations and tuple(self.orientations[index] for index in chosen),
        )

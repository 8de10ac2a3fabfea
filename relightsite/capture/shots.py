"""A capture as its files describe it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from relightsite.arrays import Floats
from relightsite.capture.frame import Frame
from relightsite.errors import Place, Problem, RelightError

PHOTOGRAPH_SUFFIXES = {".jpg", ".jpeg", ".png", ".tif", ".tiff"}
FEWEST_LIGHTS = 4
# Kept with a fit whose lights came from a sphere, and never published.
FOUND_LIGHTS, CONTACT_SHEET = "sphere.lp", "sphere.jpg"


class Absent(RelightError):
    """The pictures are not here. That is fine where their result is already stored."""


@dataclass(frozen=True)
class SphereShots:
    """One photograph of a reflective sphere for each of a capture's, and where it is in them."""

    photographs: list[Path]
    circle: tuple[float, ...] | None
    mask: Path | None
    place: Place


@dataclass(frozen=True)
class Shots:
    """Photographs in the order of `lights` [N, 3], and remarks for the curator.

    While there is a `sphere`, the lights are still to be found. Until there are `orientations`,
    the lights are as their file gives them; from then on they are turned like the photographs.
    """

    folder: Path
    photographs: list[Path]
    lights: Floats
    notes: tuple[Problem, ...] = ()
    frame: Frame = field(default_factory=Frame)
    sphere: SphereShots | None = None
    # Whether a light file names each photograph, so that the pairs are the curator's own word.
    are_named: bool = True
    # The EXIF orientation to apply to each photograph.
    orientations: tuple[int, ...] = ()
    # A Relight project measures its crop on the pixels as they are stored.
    ignores_exif: bool = False
    # Millimetres, to a pixel or across the stored frame, where the light file tells.
    pixel_size: float | None = None
    field_width: float | None = None

    def only(self, indices: Iterable[int]) -> "Shots":
        chosen = list(indices)
        return replace(
            self,
            photographs=[self.photographs[index] for index in chosen],
            lights=self.lights[chosen],
            notes=(),
            orientations=self.orientations and tuple(self.orientations[index] for index in chosen),
        )

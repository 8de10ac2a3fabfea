"""A capture as its files describe it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from relightsite.capture.frame import Frame
from relightsite.core.arrays import Floats
from relightsite.core.errors import Place, Problem, RelightError

FEWEST_LIGHTS = 4
# Kept with a fit whose lights came from a sphere, and never published.
FOUND_LIGHTS, CONTACT_SHEET = "sphere.lp", "sphere.jpg"


class SourceMissing(RelightError):
    """The pictures are not here. That is fine where their result is already stored."""


@dataclass(frozen=True)
class SpherePhotographs:
    """One photograph of a reflective sphere for each of a capture's, and where it is in them."""

    photographs: list[Path]
    circle: tuple[float, ...] | None
    mask: Path | None
    place: Place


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
    # Files for the curator, by name, that show what calibration found.
    reports: Mapping[str, bytes] = field(default_factory=dict)

    def only(self, indices: Iterable[int]) -> "PhotographSet":
        chosen = list(indices)
        return replace(
            self,
            photographs=[self.photographs[index] for index in chosen],
            lights=self.lights[chosen],
            warnings=(),
            reports={},
            orientations=self.orientations and tuple(self.orientations[index] for index in chosen),
        )

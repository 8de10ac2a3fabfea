"""info.json: what an encoded folder holds, and what it was made from."""

import json
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import BaseModel, ConfigDict, Field, JsonValue, ValidationError, field_validator

from relightsite.core.errors import RelightError, error, explained_os_errors
from relightsite.core.folders import files_below
from relightsite.core.limits import LONGEST_SIDE, MOST_PIXELS
from relightsite.core.stand_ins import check_present, stand_in
from relightsite.encodings.declaration import ENCODINGS

VERSION = 1
INFO = "info.json"
POSTER = "poster.jpg"
THUMBNAIL = "thumbnail.jpg"
# The thumbnail again, lit from the other side.
RELIT_THUMBNAIL = "thumbnail-right.jpg"
STILL_SIDES = {POSTER: 1280, THUMBNAIL: 640, RELIT_THUMBNAIL: 640}
MASK = "mask.png"
DEPTH = "depth.png"
NORMALS = "normals"
_MOST_TILES = 3_000_000

# The "encoding" of a picture that cannot be relit.
IMAGE = "image"

SourceKind = Literal["photographs", "import", "maps", "image", "rendering", "check"]
Tilt = tuple[tuple[float, float, float], tuple[float, float, float]]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Fingerprint(Record):
    """A digest of the source's files, and the settings that are not at their default."""

    kind: SourceKind
    source: str
    settings: dict[str, JsonValue]
    # A digest of what corrections are made from, such as the lamps' distances. None in a fit from
    # before they were read, which therefore stays current whatever they are.
    measurements: str | None = None
    # The start of the digest of each photograph or other file, to tell whether they still exist.
    originals: tuple[str, ...] | None = None

    def matches(self, now: "Fingerprint") -> bool:
        """Whether a result with this fingerprint is the right one for a source with `now`."""
        is_same = (self.kind, self.source, self.settings) == (now.kind, now.source, now.settings)
        return is_same and self.measurements in (now.measurements, None)


class Tiling(Record):
    size: int = Field(default=512, ge=1, le=LONGEST_SIDE)
    # One shared pixel lets the viewer interpolate across a tile's edge.
    overlap: int = Field(default=1, ge=0)


class Reduction(NamedTuple):
    """Of a smaller copy: how many times it is halved, and the factor on its usual steps."""

    halvings: int = 0
    coarseness: float = 1


class Info(Record):
    version: int = VERSION
    encoding: str
    width: int = Field(gt=0, le=LONGEST_SIDE)
    height: int = Field(gt=0, le=LONGEST_SIDE)
    planes: int = Field(gt=0, le=64)
    tiles: Tiling
    # Empty where they are not known.
    lights: list[tuple[float, float, float]]
    # The light of the poster, and of the viewer when it opens.
    light: tuple[float, float]
    # Whether there is a pyramid of normals, and a mask.
    normals: bool = False
    mask: bool = False
    # The mean over the photographs that were fitted. Other lights come out less well.
    psnr_on_fitted_lights: float | None = None
    # In millimetres.
    pixel_size: float | None = None
    # How many of the photographs' pixels make one of these along a side, if they were reduced.
    reduction: float | None = None
    # The names of the corrections that were made to the photographs.
    corrections: list[str] | None = None
    # What to take from the normals' slopes, to the right and down, to level the object: each has a
    # constant, a term in x and a term in y, where the picture's longer side runs from -1 to 1.
    tilt: Tilt | None = None
    # For surface maps: the height from the depth map's black to white, as a fraction of the width.
    relief: float | None = None
    # The factor on the usual quantisation steps. None unless the tiles are compact.
    coarseness: float | None = None
    # A digest of the other files. The viewer adds it to addresses, so caches never mix two fits.
    revision: str = Field(default="", pattern=r"^[0-9a-f]*$")
    fingerprint: Fingerprint

    @field_validator("encoding")
    @classmethod
    def _is_known(cls, name: str) -> str:
        if name != IMAGE and name not in ENCODINGS:
            raise ValueError(name)
        return name

    @property
    def relights(self) -> bool:
        return self.encoding != IMAGE

    @property
    def is_photographs(self) -> bool:
        """Whether each of its images is a photograph, taken under the light of that number."""
        return self.fingerprint.kind == "check"

    @property
    def is_surface_maps(self) -> bool:
        return self.relights and ENCODINGS[self.encoding].is_surface_maps

    @property
    def images(self) -> int:
        """The number of pyramids of planes: each holds three."""
        return -(-self.planes // 3)

    @property
    def dots_per_inch(self) -> tuple[float, float] | None:
        """The scale as a picture file records it, if it can."""
        density = 25.4 / self.pixel_size if self.pixel_size else 0
        return (density, density) if 0 < density < 1e8 else None

    def still_size(self, name: str) -> tuple[int, int]:
        scale = min(1, STILL_SIDES[name] / max(self.width, self.height))
        return max(1, round(self.width * scale)), max(1, round(self.height * scale))

    @property
    def pyramids(self) -> list[str]:
        return [f"plane_{image}" for image in range(self.images)] + [NORMALS] * self.normals


def info_bytes(info: Info) -> bytes:
    return info.model_dump_json(exclude_none=True).encode() + b"\n"


def write_info(folder: Path, info: Info) -> None:
    (folder / INFO).write_bytes(info_bytes(info))


def read_info(folder: Path) -> Info:
    path = folder / INFO
    if not path.is_file():
        check_present(folder, path)
        raise error(
            folder,
            f"this is not an encoded folder: it has no {INFO}. Name a folder made by "
            '"relightsite encode", or one inside a site\'s "encoded" folder.',
        )
    with explained_os_errors(path):
        data = path.read_bytes()
    try:
        fields = json.loads(data)
        if isinstance(fields, dict) and int(fields.get("version", 0)) > VERSION:
            raise error(path, "this was made by a newer relightsite. Upgrade to open it.")
        info = Info.model_validate(fields)
        if info.width * info.height > min(MOST_PIXELS, _MOST_TILES * info.tiles.size**2):
            raise damaged(path)
        return info
    except (ValueError, TypeError, OverflowError, RecursionError, ValidationError):
        raise damaged(path) from None


def damaged(path: Path) -> RelightError:
    """`path` is a stored file, or the whole folder."""
    files = files_below(path) if path.is_dir() else [path, *path.parents[:2]]
    if problem := next(filter(None, map(stand_in, files)), None):
        return RelightError(problem)
    return error(
        path,
        "this stored result is damaged or incomplete. Restore its folder from git or a backup, or "
        "delete the folder and build again with its photographs or other source in place.",
    )

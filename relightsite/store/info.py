"""info.json: what an encoded folder holds, and what it was made from."""

import json
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, JsonValue, PositiveInt, ValidationError

from relightsite.choices import EncodingName
from relightsite.errors import RelightError, error, explained_os_errors

VERSION = 1
INFO = "info.json"
POSTER = "poster.jpg"
THUMBNAIL = "thumbnail.jpg"
MASK = "mask.png"
NORMALS = "normals"

StoredEncoding = Literal[EncodingName, "image"]
SourceKind = Literal["photographs", "import", "image"]


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, allow_inf_nan=False)


class Fingerprint(Record):
    """A digest of the source's files, and the settings that are not at their default."""

    kind: SourceKind
    source: str
    settings: dict[str, JsonValue]


class Tiling(Record):
    size: PositiveInt = 512
    # One shared pixel lets the viewer interpolate across a tile's edge.
    overlap: int = Field(default=1, ge=0)


class Info(Record):
    version: int = VERSION
    encoding: StoredEncoding
    width: PositiveInt
    height: PositiveInt
    planes: PositiveInt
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
    # A digest of the other files. The viewer adds it to addresses, so caches never mix two fits.
    revision: str = ""
    fingerprint: Fingerprint

    @property
    def images(self) -> int:
        """The number of pyramids of planes: each holds three."""
        return -(-self.planes // 3)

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
        return Info.model_validate(fields)
    except (ValueError, TypeError, ValidationError):
        raise damaged(path) from None


def damaged(path: Path) -> RelightError:
    return error(
        path,
        "this stored result is damaged or incomplete. Restore its folder from git or a backup, or "
        "delete the folder and fit the photographs again.",
    )

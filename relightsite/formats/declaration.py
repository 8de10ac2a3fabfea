"""All that the rest of the program knows about an import format."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from relightsite.core.choices import IMPORT_CHOICES
from relightsite.core.progress import Reporter
from relightsite.core.registry import Registry
from relightsite.store.planes import Planes
from relightsite.store.reader import Encoded


@dataclass(frozen=True)
class ImportFormat:
    """It is recognised by its main file: by the `suffix`, or else by the whole `file_name`."""

    name: str
    # Checks all that headers can tell. The pixels are read, and checked, as the strips are.
    read: Callable[[Path, Reporter], Planes | Encoded]
    suffix: str = ""
    file_name: str = ""
    # A quicker check than `read`, for a format whose `read` does go through the pixels.
    check: Callable[[Path], object] | None = None
    # From the main file to all the files that are read, for a format that has several.
    files: Callable[[Path], tuple[Path, ...]] | None = None
    # Whether a file, given all those in its source, is only a part of another import.
    is_part: Callable[[Path, list[Path]], bool] | None = None
    order: int = 100

    @property
    def is_single_file(self) -> bool:
        return bool(self.suffix) and not self.files

    def matches(self, path: Path) -> bool:
        return path.suffix.lower() == self.suffix if self.suffix else path.name == self.file_name


IMPORT_FORMATS = cast(Registry[ImportFormat], IMPORT_CHOICES)

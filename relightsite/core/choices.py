"""The names that a user chooses among. It imports little, so that `--help` starts at once.

The three tables are filled by higher parts. Each protocol is what lower parts may know of an entry.
"""

from typing import Literal, Protocol

from relightsite.core.registry import Declaration, Registry

Quality = Literal["draft", "standard", "best"]
ExportFormat = Literal["openlime", "tarzoom", "itarzoom", "ptm", "rti", "maps", "height", "gltf"]


class EncodingChoice(Declaration, Protocol):
    @property
    def options(self) -> type:
        """The model of the keys under "options" that it reads."""

    @property
    def is_compared(self) -> bool:
        """Whether `compare` includes it when no encoding is named."""


class ImportChoice(Declaration, Protocol):
    @property
    def suffix(self) -> str:
        """Of its main file, in lower case. Empty if that file is known by its whole name."""

    @property
    def is_single_file(self) -> bool: ...


class ModeChoice(Declaration, Protocol):
    @property
    def uses_normals(self) -> bool: ...


ENCODING_CHOICES: Registry[EncodingChoice] = Registry()
IMPORT_CHOICES: Registry[ImportChoice] = Registry()
MODE_CHOICES: Registry[ModeChoice] = Registry()


def single_file_suffixes() -> list[str]:
    """Of the imports that are whole in one file, such as .ptm."""
    return [each.suffix for each in IMPORT_CHOICES.values() if each.is_single_file]

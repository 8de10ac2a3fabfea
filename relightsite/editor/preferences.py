"""What the editor remembers of its user, outside any site: recent sites, and their language."""

from contextlib import suppress
from pathlib import Path

from platformdirs import user_config_path
from pydantic import BaseModel, ValidationError

from relightsite.core.errors import RelightError
from relightsite.editor.files.site_folder import save

_MOST_RECENT = 12


def _path() -> Path:
    return user_config_path("relightsite", appauthor=False) / "editor.json"


class Preferences(BaseModel):
    """They are a convenience, so a file that cannot be read or written is no fault."""

    recent: list[Path] = []
    language: str = ""

    @classmethod
    def read(cls) -> "Preferences":
        with suppress(OSError, ValidationError):
            return cls.model_validate_json(_path().read_bytes())
        return cls()

    def write(self) -> None:
        with suppress(RelightError, ValueError):
            save(_path(), self.model_dump_json(indent=1).encode())

    def remember(self, root: Path) -> None:
        # Another editor may have added to them.
        self.recent = list(dict.fromkeys([root, *self.read().recent]))[:_MOST_RECENT]
        self.write()

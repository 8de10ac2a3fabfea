"""The files beside content/ that git, hosts and editors read."""

import json
from pathlib import Path

from relightsite.capture.file_names import PHOTOGRAPH_SUFFIXES, RAW_SUFFIXES
from relightsite.collection import content_folder
from relightsite.collection.schema import SCHEMAS, schema_text
from relightsite.core.choices import single_file_suffixes
from relightsite.core.errors import Problem, explained_os_errors
from relightsite.core.folders import write_file
from relightsite.publishing.wheel import wheel, wheel_name

_FILES = Path(__file__).with_name("files")
_WORKFLOW = ".github/workflows/pages.yml"
_SOURCES = {*PHOTOGRAPH_SUFFIXES, *RAW_SUFFIXES, ".heic", ".psd", ".tzb", ".npy"}


def _ignored() -> str:
    def any_case(ending: str) -> str:
        return "".join(f"[{sign}{sign.upper()}]" if sign.isalpha() else sign for sign in ending)

    return "\n".join(
        [
            "/public/\n/.relightsite/\n/.venv/\n.DS_Store\nThumbs.db\n",
            "# Photographs are too large for git. Commit encoded/: the site builds from that.",
            *(
                f"/content/**/*{any_case(ending)}"
                for ending in sorted({*_SOURCES, *single_file_suffixes()})
            ),
            "\n# The pictures of pages and themes, and masks, are part of the site.",
            *(
                f"!/content/{name}/**"
                for name in ("media", "pages", "stories", "overrides", "themes")
            ),
            "!/content/items/**/*[mM]ask*.png\n",
        ]
    )


def write_ignored(root: Path) -> None:
    """Keeps photographs out of git, if the site is ever put there."""
    if not (root / ".gitignore").exists():
        write_file(root / ".gitignore", _ignored().encode())


def write_hosting(root: Path, with_workflow: bool = True) -> None:
    """Renews tools/, which is ours. The rest is written only where it is missing."""
    content_folder(root)
    schemas = {f"./tools/{name}.schema.json": pattern for name, (_, pattern) in SCHEMAS.items()}
    files = {
        **({_WORKFLOW: (_FILES / "pages.yml").read_bytes()} if with_workflow else {}),
        "netlify.toml": (_FILES / "netlify.toml").read_bytes(),
        ".vscode/settings.json": json.dumps({"yaml.schemas": schemas}, indent=2).encode() + b"\n",
    }
    with explained_os_errors(root):
        write_ignored(root)
        for name, data in files.items():
            if not (root / name).exists():
                write_file(root / name, data)
        write_file(root / "tools" / wheel_name(), wheel())
        for copy in _other_copies(root):
            copy.unlink()
        for name in SCHEMAS:
            write_file(root / "tools" / f"{name}.schema.json", schema_text(name).encode())


def _other_copies(root: Path) -> list[Path]:
    copies = sorted((root / "tools").glob("relightsite-*+site-*.whl"))
    return [copy for copy in copies if copy.name != wheel_name()]


def outdated_copies(root: Path) -> list[Problem]:
    message = (
        "a host would build the site with this copy of relightsite, which is another version. To "
        'update it, run "relightsite new --tools ." in the site\'s folder.'
    )
    return [Problem(copy, message) for copy in _other_copies(root)]


def competing_workflow(root: Path) -> list[Problem]:
    """An earlier release's workflow does not ask first how the site is published."""
    if not (path := root / _WORKFLOW).is_file() or b"build_type" in path.read_bytes():
        return []
    message = (
        "this workflow is another way to publish the site, and it would fail at every push. "
        "You can delete it."
    )
    return [Problem(path, message)]

"""Tells the files that a build wrote from those that somebody else put among them."""

import json
import os
import re
from collections.abc import Collection, Iterator
from pathlib import Path

from relightsite.core.conflict_copies import is_conflict_copy, original_name
from relightsite.core.errors import Problem
from relightsite.core.folders import files_below

# Lists our files and pictures' folders. It marks the output folder as ours, and nothing that it
# omits is ever replaced or deleted.
MANIFEST = ".relightsite.json"

_IN_A_PICTURE = re.compile(
    r"(plane_\d+|normals)(\.dzi|_files/\d+/\d+_\d+\.jpg)|info\.json|decoder\.(json|onnx)"
    r"|(poster|thumbnail|thumbnail-right|pack_\d+)\.jpg|(mask|depth)\.png"
)


def manifest_bytes(names: Collection[str]) -> bytes:
    return json.dumps(sorted(names), indent=0).encode()


def parse_manifest(data: bytes) -> set[str]:
    try:
        return {str(name) for name in json.loads(data)}
    except (ValueError, TypeError):
        return set()


def read_manifest(output: Path) -> set[str]:
    try:
        return parse_manifest((output / MANIFEST).read_bytes())
    except OSError:
        return set()


def is_ours(name: str, manifest: Collection[str]) -> bool:
    """`name` is the path of a file within the site."""
    folders = (name.rsplit("/", depth)[0] for depth in (1, 3))
    return name in manifest or any(
        folder in manifest and _IN_A_PICTURE.fullmatch(name, len(folder) + 1) for folder in folders
    )


def names_below(output: Path, folder: str = "") -> list[str]:
    return [path.relative_to(output).as_posix() for path in files_below(output / folder)]


def built_names(output: Path) -> list[str]:
    """Those of its files that a build wrote."""
    manifest = {MANIFEST, *read_manifest(output)}
    names = (name for name in names_below(output) if is_ours(name, manifest))
    return [name for name in names if not (output / name).is_symlink()]


def conflict_copies(output: Path) -> list[Problem]:
    """They would go to a host along with the site, if its folder were uploaded by hand."""
    message = (
        "this looks like a sync tool's copy, which may show something that has been withdrawn. "
        '"deploy" leaves it out. Delete it before you upload this folder in any other way.'
    )
    return [Problem(output / name, message) for name in _copies(output, "", read_manifest(output))]


def _copies(output: Path, folder: str, manifest: set[str]) -> Iterator[str]:
    """Pictures' folders are not entered, since there may be thousands."""
    with os.scandir(f"{output}/{folder}") as listing:
        entries = [each for each in listing if folder + each.name not in manifest]
    for entry in (entry for entry in entries if entry.name[0] != "."):
        name, original = folder + entry.name, original_name(entry.name)
        # The original may have been withdrawn, but no page's folder is named like a copy.
        is_among_pages = not name.startswith(("media/", "assets/"))
        is_page = is_among_pages and (entry.is_dir() or original == "index.html")
        if is_conflict_copy(entry.name) or (
            original != entry.name and (is_page or folder + original in manifest)
        ):
            yield name
        elif entry.is_dir(follow_symlinks=False):
            yield from _copies(output, f"{name}/", manifest)

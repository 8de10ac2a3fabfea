"""Brings the output folder up to date, touching only what changed."""

import json
import shutil
from contextlib import suppress
from pathlib import Path, PurePosixPath

from relightsite.errors import error
from relightsite.folders import recover, scratch_beside, swap_in, visible_entries, write_file
from relightsite.site.exhibits import Picture
from relightsite.site.packing import loose_files, packed_files
from relightsite.store.info import INFO, damaged
from relightsite.store.inventory import revision_of
from relightsite.text import listed

# Lists what we wrote. It marks the folder as ours, and nothing that it omits is ever deleted.
MANIFEST = ".relightsite.json"


def check_output(output: Path, root: Path) -> None:
    place = output.resolve()
    for name in ("content", "encoded"):
        source = (root / name).resolve()
        if place.is_relative_to(source) or source.is_relative_to(place):
            raise error(output, f'this overlaps the site\'s "{name}" folder. Name another output.')
    if output.is_file():
        raise error(output, "this is a file. Name a new or empty folder for the site.")
    entries = [entry.name for entry in visible_entries(output)]
    if entries and not (output / MANIFEST).exists():
        raise error(
            output,
            f"this folder holds files that relightsite did not write ({listed(entries)}). Name a "
            "new or empty folder for the site, or move them away.",
        )


def publish(output: Path, files: dict[str, bytes], pictures: list[Picture], packed: bool) -> None:
    """Writes all changes aside first, where a full disk harms nothing, and then moves them in."""
    names = sorted([*files, *(picture.folder for picture in pictures)])
    with scratch_beside(output) as stage:
        staged = [p.folder for p in pictures if _stage_picture(p, packed, output, stage)]
        staged += [name for name, data in files.items() if _stage_file(name, data, output, stage)]

        output.mkdir(exist_ok=True)
        earlier = _read_manifest(output)
        _write_manifest(output, stage, sorted({*earlier, *names}))
        for name in staged:
            (output / name).parent.mkdir(parents=True, exist_ok=True)
            if (stage / name).is_dir():
                swap_in(stage / name, output / name)
            else:
                (stage / name).replace(output / name)
        for name in sorted(set(earlier) - set(names)):
            _remove(output, name)
        _write_manifest(output, stage, names)


def _holds(path: Path, data: bytes) -> bool:
    return path.is_file() and path.read_bytes() == data


def _stage_file(name: str, data: bytes, output: Path, stage: Path) -> bool:
    if _holds(output / name, data):
        return False
    write_file(stage / name, data)
    return True


def _stage_picture(picture: Picture, packed: bool, output: Path, stage: Path) -> bool:
    published = output / picture.folder
    recover(published)
    info, files = (packed_files if packed else loose_files)(picture.encoded, picture.info)
    if _holds(published / INFO, info) and all((published / name).is_file() for name in files):
        return False
    if revision_of(picture.encoded, picture.info) != picture.info.revision:
        raise damaged(picture.encoded)
    write_file(stage / picture.folder / INFO, info)
    for name, parts in files.items():
        data = b"".join((picture.encoded / part).read_bytes() for part in parts)
        write_file(stage / picture.folder / name, data)
    return True


def _read_manifest(output: Path) -> list[str]:
    try:
        return [str(name) for name in json.loads((output / MANIFEST).read_bytes())]
    except (OSError, ValueError, TypeError):
        return []


def _write_manifest(output: Path, stage: Path, names: list[str]) -> None:
    if _stage_file(MANIFEST, json.dumps(names, indent=0).encode(), output, stage):
        (stage / MANIFEST).replace(output / MANIFEST)


def _remove(output: Path, name: str) -> None:
    path = output / name
    if output.resolve() not in path.resolve().parents:
        return
    if path.is_dir():
        shutil.rmtree(path)
    else:
        path.unlink(missing_ok=True)
    with suppress(OSError):
        for parent in PurePosixPath(name).parents[:-1]:
            (output / parent).rmdir()

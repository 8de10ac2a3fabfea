"""Brings the output folder up to date, touching only what changed."""

import json
import shutil
from contextlib import suppress
from pathlib import Path, PurePosixPath

from relightsite.core.errors import Problems, error
from relightsite.core.folders import visible_entries, write_file
from relightsite.core.safe_writes import recover, scratch_beside, swap_in
from relightsite.core.stamps import JsonCache, file_stamps, folder_stamps, stamp_of
from relightsite.core.text import listed
from relightsite.site.host_limits import PublishedSize
from relightsite.site.packing import loose_files, packed_files
from relightsite.site.pictures import Picture
from relightsite.store.info import INFO, damaged, info_bytes
from relightsite.store.inventory import folder_names, revision_of

# Lists what we wrote. It marks the folder as ours, and nothing that it omits is ever deleted.
MANIFEST = ".relightsite.json"


def check_output(output: Path, root: Path) -> None:
    place = output.resolve()
    for name in ("content", "encoded", ".relightsite"):
        source = (root / name).resolve()
        if place.is_relative_to(source) or source.is_relative_to(place):
            raise error(
                output, f'this overlaps the site\'s "{name}" folder. Name another output folder.'
            )
    if output.is_file():
        raise error(output, "this is a file. Name a new or empty folder for the site.")
    entries = [entry.name for entry in visible_entries(output)]
    if entries and not (output / MANIFEST).exists():
        raise error(
            output,
            f"this folder holds files that relightsite did not write ({listed(entries)}). Name a "
            "new or empty folder for the site, or move them away.",
        )


def publish(
    output: Path, files: dict[str, bytes], pictures: list[Picture], packed: bool, memo: JsonCache
) -> dict[str, PublishedSize]:
    """Writes all changes aside first, where a full disk harms nothing, and then moves them in.

    `memo` spares the next call a look at every tile.
    """
    weights = {name: PublishedSize(len(data)) for name, data in files.items()}
    problems, examined = Problems(), []
    with scratch_beside(output) as scratch:
        stage, staged = scratch / "site", []
        for picture in pictures:
            match memo.get(picture.folder):
                case [stamp, int(size), int(count)] if stamp == _stamp(picture, packed, output):
                    weights[picture.folder] = PublishedSize(size, count)
                    continue
            with problems.gather():
                weights[picture.folder], moves = _stage_picture(picture, packed, output, stage)
                staged += moves
                examined.append(picture)
        problems.raise_any()
        staged += [name for name, data in files.items() if _stage_file(name, data, output, stage)]
        _move_in(staged, sorted(weights), stage, output)
    for picture in examined:
        weight = weights[picture.folder]
        memo.put(picture.folder, [_stamp(picture, packed, output), weight.bytes, weight.files])
    return weights


def _move_in(staged: list[str], names: list[str], stage: Path, output: Path) -> None:
    """New files go first and deletions last, so at no moment does a page link to nothing."""
    write_file(stage / MANIFEST, _manifest(names))
    if not output.exists():
        stage.rename(output.resolve())
        return
    earlier, meanwhile = set(_read_manifest(output)), stage.with_name(MANIFEST)
    meanwhile.write_bytes(_manifest(sorted({*earlier, *names})))
    meanwhile.replace(output / MANIFEST)
    # Folders take room too, so they are made before anything is replaced.
    for name in staged:
        (output / name).parent.mkdir(parents=True, exist_ok=True)
    for name in sorted(staged, key=lambda name: (name.endswith(".html"), name in earlier)):
        if (stage / name).is_dir():
            swap_in(stage / name, output / name)
        else:
            (stage / name).replace(output / name)
    for name in sorted(earlier - set(names), key=lambda name: not name.endswith(".html")):
        _remove(output, name)
    (stage / MANIFEST).replace(output / MANIFEST)


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.read_bytes() == data
    except (FileNotFoundError, NotADirectoryError):
        return False


def _stage_file(name: str, data: bytes, output: Path, stage: Path) -> bool:
    if _holds(output / name, data):
        return False
    write_file(stage / name, data)
    return True


def _stage_picture(
    picture: Picture, packed: bool, output: Path, stage: Path
) -> tuple[PublishedSize, list[str]]:
    """Its weight, and what was staged: nothing, its info.json alone, or its whole folder."""
    published, described = output / picture.folder, f"{picture.folder}/{INFO}"
    recover(published)
    info, files = (packed_files if packed else loose_files)(picture.encoded, picture.info)
    with suppress(OSError, ValueError, TypeError):
        if _tiles_of((published / INFO).read_bytes()) == _tiles_of(info):
            sizes = [(published / name).stat().st_size for name in files]
            if all(sizes):
                moves = [described] if _stage_file(described, info, output, stage) else []
                return PublishedSize(len(info) + sum(sizes), 1 + len(sizes)), moves
    if revision_of(picture.encoded, picture.info) != picture.info.revision:
        raise damaged(picture.encoded)
    write_file(stage / described, info)
    total = len(info)
    for name, parts in files.items():
        data = b"".join((picture.encoded / part).read_bytes() for part in parts)
        write_file(stage / picture.folder / name, data)
        total += len(data)
    return PublishedSize(total, 1 + len(files)), [picture.folder]


def _stamp(picture: Picture, packed: bool, output: Path) -> str:
    """Of what should be there, and of the folders that are."""
    published = output / picture.folder
    folders = folder_stamps(published, [""] if packed else folder_names(picture.info))
    return stamp_of(info_bytes(picture.info), packed, file_stamps(published / INFO), folders)


def _tiles_of(info: bytes) -> object:
    """What of a published info.json tells which files go with it."""
    fields = dict(json.loads(info))
    return fields.get("revision"), fields.get("packs")


def _manifest(names: list[str]) -> bytes:
    return json.dumps(names, indent=0).encode()


def _read_manifest(output: Path) -> list[str]:
    try:
        return [str(name) for name in json.loads((output / MANIFEST).read_bytes())]
    except (OSError, ValueError, TypeError):
        return []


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

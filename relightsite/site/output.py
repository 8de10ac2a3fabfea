"""Brings the output folder up to date, touching only what changed."""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path, PurePosixPath

from relightsite.core.errors import Problems, error
from relightsite.core.folders import visible_entries, write_file
from relightsite.core.retrying import move, remove
from relightsite.core.safe_writes import SYSTEM_FILES, recover, scratch_beside, swap_in
from relightsite.core.stamps import JsonCache, file_stamps, folder_stamps, stamp_of
from relightsite.core.stand_ins import check_present
from relightsite.core.text import folded, listed
from relightsite.site.host_limits import PublishedSize
from relightsite.site.manifest import MANIFEST, is_ours, manifest_bytes, names_below, read_manifest
from relightsite.site.packing import loose_files, packed_files
from relightsite.site.pictures import Picture
from relightsite.store.info import INFO, damaged, info_bytes
from relightsite.store.inventory import folder_names, revision_of


def check_output(output: Path, root: Path) -> None:
    check_present(output)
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
    problems, examined, earlier = Problems(), [], read_manifest(output)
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
        # On a disk that ignores case, such a file seems to be there already.
        recased = _recased(earlier - files.keys(), files)
        staged += [
            name
            for name, data in files.items()
            if _stage_file(name, data, output, stage, always=name in recased)
        ]
        _check_free(staged, earlier | recased.keys(), stage, output)
        _move_in(staged, set(weights), earlier, stage, output)
    for picture in examined:
        weight = weights[picture.folder]
        memo.put(picture.folder, [_stamp(picture, packed, output), weight.bytes, weight.files])
    return weights


def _recased(old: Iterable[str], new: Iterable[str]) -> dict[str, str]:
    """Each of the `new` names that is one of the `old` in another case, and that old one."""
    gone = {folded(name): name for name in old}
    return {name: gone[folded(name)] for name in new if folded(name) in gone} if gone else {}


def _check_free(staged: list[str], ours: set[str], stage: Path, output: Path) -> None:
    message = (
        "relightsite did not write this file, and the site now needs its name. Move or delete it, "
        "and build again."
    )
    problems = Problems()
    for entry in (name for name in staged if not is_ours(name, ours)):
        for name in names_below(stage, entry) or [entry]:
            path = output / name
            if os.path.lexists(path) and not _holds(path, (stage / name).read_bytes()):
                problems.add(path, message)
    problems.raise_any()


def _move_in(
    staged: list[str], names: set[str], earlier: set[str], stage: Path, output: Path
) -> None:
    """New files go first and deletions last, so at no moment does a page link to nothing."""
    write_file(stage / MANIFEST, manifest_bytes(names))
    if not output.exists():
        move(stage, output.resolve())
        return
    meanwhile = stage.with_name(MANIFEST)
    meanwhile.write_bytes(manifest_bytes(earlier | names))
    move(meanwhile, output / MANIFEST)
    # Removing these afterwards would, where case is ignored, remove their successors.
    recased = set(_recased(earlier - names, names).values())
    for name in recased:
        _remove(output, name)
    # Folders take room too, so they are made before anything is replaced.
    for name in staged:
        (output / name).parent.mkdir(parents=True, exist_ok=True)
    for name in sorted(staged, key=lambda name: (name.endswith(".html"), name in earlier)):
        if (stage / name).is_dir():
            for other in (each for each in names_below(output, name) if not is_ours(each, {name})):
                write_file(stage / other, (output / other).read_bytes())
            swap_in(stage / name, output / name)
        else:
            move(stage / name, output / name)
    for name in sorted(earlier - names - recased, key=lambda name: not name.endswith(".html")):
        _remove(output, name)
    move(stage / MANIFEST, output / MANIFEST)


def _holds(path: Path, data: bytes) -> bool:
    try:
        return path.read_bytes() == data
    except (FileNotFoundError, NotADirectoryError, IsADirectoryError):
        return False


def _stage_file(name: str, data: bytes, output: Path, stage: Path, always: bool = False) -> bool:
    if not always and _holds(output / name, data):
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


def _remove(output: Path, entry: str) -> None:
    """A file, or our files in a picture's folder, and then the folders that this leaves empty."""
    if output.resolve() not in (output / entry).resolve().parents:
        return
    names = names_below(output, entry) if (output / entry).is_dir() else [entry]
    for name in names:
        if is_ours(name, {entry}) or Path(name).name in SYSTEM_FILES:
            remove(output / name)
    inner = [path for path in (output / entry).rglob("*") if path.is_dir()]
    outer = [output / parent for parent in PurePosixPath(entry).parents[:-1]]
    for folder in (*sorted(inner, reverse=True), output / entry, *outer):
        with suppress(OSError):
            folder.rmdir()

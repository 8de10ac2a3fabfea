"""Finds a capture's photographs and its lights among a folder's files, opening no picture."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from relightsite.capture.frame import Frame
from relightsite.capture.lights import LightFile, directions
from relightsite.capture.pairing import (
    RAW_SUFFIXES,
    Exclusions,
    gap_places,
    gap_remark,
    in_order,
    matches,
    pair,
    series,
)
from relightsite.capture.pairing import stem as stem_of
from relightsite.capture.projects import LIGHT_SUFFIXES, read_lights
from relightsite.capture.shots import (
    FEWEST_LIGHTS,
    PHOTOGRAPH_SUFFIXES,
    Absent,
    Shots,
    SphereShots,
)
from relightsite.collection import FitSettings, Layer
from relightsite.errors import Problem, error, shown
from relightsite.folders import entry_named, is_litter, visible_entries
from relightsite.limits import check_lights
from relightsite.text import counted, folded, listed, natural_key

_DEEPEST_SUBFOLDER = 3
_UNREAD_SUFFIXES = {".heic", ".heif", ".avif", ".webp", ".bmp", ".psd", ".exr", ".jp2", ".jxl"}
# RTIBuilder's folders: the photographs that its lights were measured on, and its working files.
_EXPORTS, _ASSEMBLY = "jpeg-exports", "assembly-files"


def files_in(folder: Path, depth: int = _DEEPEST_SUBFOLDER) -> list[Path]:
    """In natural order, following links, and passing over litter and tile pyramids."""
    if not folder.is_dir():
        return []
    with os.scandir(folder) as listing:
        entries = sorted((e for e in listing if not is_litter(e.name)), key=lambda e: e.name)
    found = []
    for entry in sorted(entries, key=lambda entry: natural_key(entry.name)):
        if not entry.is_dir():
            found.append(folder / entry.name)
        elif depth and not entry.name.endswith("_files"):
            # A link to a folder above would show the same files again, or another item's.
            leads_up = entry.is_symlink() and folder.resolve().is_relative_to(Path(entry).resolve())
            if not leads_up:
                found.extend(files_in(folder / entry.name, depth - 1))
    return found


def pictures_among(files: Sequence[Path]) -> list[Path]:
    return [path for path in files if path.suffix.lower() in PHOTOGRAPH_SUFFIXES]


def light_files_among(files: Sequence[Path]) -> list[Path]:
    return [path for path in files if path.name.lower().endswith((*LIGHT_SUFFIXES, ".lp.txt"))]


def frame_of(layer: Layer) -> Frame:
    settings = layer.settings
    return Frame(settings.rotate, settings.crop, settings.max_size, layer.place("crop"))


def shared_path(layer: Layer, name: str) -> Path | None:
    """In the item's folder, or else beside it or in content/."""
    places = [layer.folder / layer.source, layer.folder]
    places += [layer.content / "items", layer.content] if layer.content else []
    top = Path(os.path.normpath((layer.content or layer.folder).absolute()))
    for place in places:
        wanted = Path(os.path.normpath(place.absolute() / name))
        if wanted.is_relative_to(top):
            base = layer.content or layer.folder
            if found := entry_named(base, wanted.relative_to(top).as_posix()):
                return found
    return None


def find_shots(folder: Path, layer: Layer | None = None, files: list[Path] | None = None) -> Shots:
    """`files` are the ones to choose among: by default, all in the folder."""
    layer = layer or Layer(folder, "", "", FitSettings())
    files = files_in(folder) if files is None else files
    pictures = pictures_among(files)
    if not pictures:
        raise _no_photographs(folder, files)
    excluded = Exclusions(
        layer.settings.exclude, layer.place("exclude"), not layer.inherits("exclude")
    )
    if path := light_path(folder, layer, files):
        shots = _lit(folder, pictures, read_lights(path), layer, excluded)
    else:
        shots = _with_sphere(folder, pictures, layer, excluded)
        message = 'this is not used while the item has a "sphere". Remove that key to use it.'
        shots = replace(
            shots, notes=(*shots.notes, *(Problem(p, message) for p in light_files_among(files)))
        )

    used = {*shots.photographs, *(shots.sphere.photographs if shots.sphere else ())}
    homes = {path.parent for path in shots.photographs}
    spare = [p for p in pictures if p not in used and p.name not in excluded]
    names = [p.name for p in spare if p.parent in homes]
    names += dict.fromkeys(
        f"{p.parent.relative_to(folder).as_posix()}/" if p.parent != folder else p.name
        for p in spare
        if p.parent not in homes
    )
    names += [p.name for p in files if p.suffix.lower() in _UNREAD_SUFFIXES]
    names += ["camera RAW files"] * any(p.suffix.lower() in RAW_SUFFIXES for p in files)
    if not names:
        return shots
    note = Problem(folder, f"not part of the capture, and left out: {listed(names, 12)}.")
    return replace(shots, notes=(*shots.notes, note))


def _no_photographs(folder: Path, files: list[Path]) -> Absent:
    endings = {path.suffix.lower() for path in files}
    if endings & RAW_SUFFIXES:
        message = (
            "these are camera RAW files, which cannot be read. Export them all as JPEG or TIFF, "
            "with the same settings and no automatic exposure, into this folder."
        )
    elif unread := endings & _UNREAD_SUFFIXES:
        message = f"{min(unread)} pictures cannot be read. Export them as JPEG, PNG or TIFF."
    else:
        message = (
            "this folder has no photographs. Add the object's JPEG, PNG or TIFF files and their "
            ".lp light file."
        )
    return Absent(Problem(folder, message))


def light_path(folder: Path, layer: Layer, files: list[Path]) -> Path | None:
    """None if a sphere gives the lights. A capture's own file comes before a site's default."""
    own, settings = light_files_among(files), layer.settings
    if settings.sphere and not (own and layer.inherits("sphere")):
        return None
    if settings.lights:
        named = shared_path(layer, settings.lights)
        if named and (named in own or not (own and layer.inherits("lights"))):
            return named
        if not (own and layer.inherits("lights")):
            raise layer.place("lights").error(
                f'there is no "{settings.lights}" in the item\'s folder or in content/. Put it '
                "there, or correct its name."
            )
    if not own:
        raise _no_lights(folder, layer)
    # A project knows more than the files that were exported from it.
    by_kind = ([p for p in own if p.suffix.lower() == ending] for ending in LIGHT_SUFFIXES)
    own = next(filter(None, by_kind), own)
    if len(own) > 1 and not _agree(own):
        own.sort(key=lambda path: len(path.name))
        names = [path.relative_to(layer.folder).as_posix() for path in own]
        remedy = f'Name the right one in item.yaml, as "lights: {names[0]}".'
        if (
            len(parents := dict.fromkeys(name.partition("/")[0] for name in names if "/" in name))
            > 1
        ):
            remedy += f' If these are sides of one object, write "sides: [{", ".join(parents)}]".'
        raise error(folder, f"there are several light files ({listed(names)}). {remedy}")
    return min(own, key=lambda path: len(path.name))


def _agree(paths: list[Path]) -> bool:
    """RTIBuilder writes the same lights again for each crop and fit."""
    homes = {path.parent for path in paths}
    projects = {home.parent if home.name in (_ASSEMBLY, _EXPORTS) else home for home in homes}
    if len(projects) > 1 or paths[0].suffix.lower() != ".lp":
        return False
    names = {tuple(stem_of(row.name) for row in read_lights(path).rows) for path in paths}
    if len(names) > 1 and all(home.name != _ASSEMBLY for home in homes):
        return False
    first, *others = (directions(read_lights(path).rows) for path in paths)
    return all(o.shape == first.shape and np.allclose(o, first, atol=1e-3) for o in others)


def _no_lights(folder: Path, layer: Layer) -> Exception:
    near = [layer.content, layer.content / "items"] if layer.content else []
    shared = light_files_among([path for place in near for path in visible_entries(place)])
    if shared:
        remedy = (
            f'If {shown(shared[0])} is its dome\'s, write "lights: {shared[0].name}" in item.yaml, '
            'or under "defaults:" in site.yaml.'
        )
    else:
        remedy = (
            'Add the .lp file from your dome or capture software, with a line "name x y z" for '
            'each photograph. Or mark a reflective sphere: "relightsite serve" helps with that.'
        )
    return error(
        folder, f"there is no .lp file here, so the lights' directions are unknown. {remedy}"
    )


def by_folder(pictures: list[Path]) -> list[list[Path]]:
    folders: dict[Path, list[Path]] = {}
    for path in pictures:
        folders.setdefault(path.parent, []).append(path)
    return list(folders.values())


def best_folder(folder: Path, pictures: list[Path], light_file: LightFile | None) -> list[Path]:
    """The pictures of the one subfolder that is the capture."""
    rows = light_file.rows if light_file else []
    names, homes = {folded(row.name) for row in rows}, {folded(row.folder) for row in rows}

    def merit(group: list[Path]) -> tuple[int, ...]:
        home, count = group[0].parent, len(series(group))
        return (
            matches(group, light_file) if light_file else 0,
            count == len(rows),
            count >= FEWEST_LIGHTS,
            folded(home.name) in homes,
            sum(folded(path.name) in names for path in group),
            home.name == _EXPORTS,
            home == (light_file.path.parent if light_file else folder),
            home == folder,
        )

    if len(groups := by_folder(pictures)) == 1:
        return pictures
    # A camera starts a new folder now and then.
    stems = {stem_of(row.name) for row in rows}
    named = [path for path in pictures if stem_of(path.name) in stems]
    if len(named) == len({stem_of(path.name) for path in named}) and len(by_folder(named)) > 1:
        return named
    best, second, *_ = sorted(groups, key=merit, reverse=True)
    if merit(best) == merit(second) and len(best) >= FEWEST_LIGHTS:
        first, other = (group[0].parent.relative_to(folder).as_posix() for group in (best, second))
        raise error(
            folder,
            f'both "{first}" and "{other}" could be the capture. Write "source: {first}" in '
            f'item.yaml to choose one, or "sides: [{first}, {other}]" to show both.',
        )
    return best


def _lit(
    folder: Path, pictures: list[Path], light_file: LightFile, layer: Layer, excluded: Exclusions
) -> Shots:
    skipped = {stem_of(name) for name in light_file.skips}
    pictures = [
        p for p in best_folder(folder, pictures, light_file) if stem_of(p.name) not in skipped
    ]
    notes: list[Problem] = []
    is_shared = not light_file.path.is_relative_to(layer.folder)
    pairs = pair(pictures, light_file, excluded, is_shared, notes)
    lights = directions([row for _, row in pairs])
    if (different := len(set(map(tuple, lights.round(3).tolist())))) < FEWEST_LIGHTS:
        raise error(
            light_file.path,
            f"this capture has {counted(different, 'light direction')}. Relighting needs at least "
            f"{FEWEST_LIGHTS}, and 24 or more work best: add photographs under other lights.",
        )
    frame = frame_of(layer)
    is_projects = light_file.frame != Frame() and not (frame.rotate or frame.crop)
    return Shots(
        folder,
        [path for path, _ in pairs],
        lights,
        tuple(notes),
        replace(light_file.frame, max_size=frame.max_size) if is_projects else frame,
        are_named=all(stem_of(path.name) == stem_of(row.name) for path, row in pairs),
        ignores_exif=is_projects,
        pixel_size=light_file.pixel_size,
        field_width=light_file.field_width,
    )


def sphere_photographs(layer: Layer) -> list[Path]:
    """Of a separate calibration. Empty if the sphere is in the capture's own frames."""
    sphere = layer.settings.sphere
    if not sphere or not sphere.photographs:
        return []
    found = shared_path(layer, sphere.photographs)
    mask = shared_path(layer, sphere.mask) if sphere.mask else None
    if not found or not (pictures := [p for p in pictures_among(files_in(found)) if p != mask]):
        message = (
            f'there are no photographs of the sphere in "{sphere.photographs}". Put that folder in '
            "the item's folder or in content/, or correct its name."
        )
        raise Absent(layer.place("sphere").problem(message))
    return best_folder(found, pictures, None)


def _with_sphere(folder: Path, pictures: list[Path], layer: Layer, excluded: Exclusions) -> Shots:
    sphere, place = layer.settings.sphere, layer.place("sphere")
    assert sphere
    pictures = best_folder(folder, pictures, None)
    if len(own := series(pictures)) < FEWEST_LIGHTS:
        raise Absent(Problem(folder, f"relighting needs {FEWEST_LIGHTS} photographs. Add more."))
    check_lights(folder, len(own))
    if not (sphere.circle or sphere.mask):
        raise place.error(
            'the sphere is not marked. Give it a "mask", or a "circle": the preview can copy one.'
        )
    mask = None
    if sphere.mask:
        within = f"{sphere.photographs}/{sphere.mask}".lstrip("/")
        if not (mask := shared_path(layer, sphere.mask) or shared_path(layer, within)):
            raise place.error(f'there is no "{sphere.mask}". Add it, or correct its name.')

    calibration, notes = own, []
    if apart := series([path for path in sphere_photographs(layer) if path != mask]):
        if not (ordered := in_order(pictures, len(apart), excluded)):
            raise place.error(
                f"there are {len(apart)} photographs of the sphere and {len(own)} of the object, "
                'so they cannot be paired. Keep one for each light, or use "exclude".'
            )
        own, calibration = ordered, apart
        if gap_places(own) and gap_places(apart) and gap_places(own) != gap_places(apart):
            raise place.error(
                "the numbers of the sphere's photographs and of the object's skip in different "
                f"places (after {apart[gap_places(apart)[0] - 1].name} and "
                f"{own[gap_places(own)[0] - 1].name}). Keep the same lights in both sets."
            )
        message = (
            f"paired in order with the photographs of the sphere, from {own[0].name} with "
            f"{apart[0].name} to {own[-1].name} with {apart[-1].name}."
            f"{gap_remark(own) or gap_remark(apart)}"
        )
        notes.append(Problem(folder, message))
    excluded.check([path.name for path in (*pictures, *own)])
    kept = [index for index, path in enumerate(own) if path.name not in excluded]
    if len(kept) < FEWEST_LIGHTS:
        raise excluded.place.error(f"relighting needs {FEWEST_LIGHTS} photographs. Exclude fewer.")
    return Shots(
        folder,
        [own[index] for index in kept],
        np.zeros((len(kept), 3), np.float32),
        tuple(notes),
        frame_of(layer),
        SphereShots([calibration[index] for index in kept], sphere.circle, mask, place),
        are_named=False,
    )

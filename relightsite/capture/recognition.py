"""Step 2: recognises which pictures are the capture, and what gives their lights."""

import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from relightsite.capture.file_names import UNREAD_SUFFIXES, series, stem
from relightsite.capture.light_files import LIGHT_SUFFIXES, read_lights
from relightsite.capture.lights import LightFile, directions
from relightsite.capture.listing import files_in, light_files_among, photographs_among, shared_path
from relightsite.capture.photograph_set import FEWEST_LIGHTS, LightsUnknown, SourceMissing
from relightsite.capture.relight_projects import has_directions
from relightsite.collection.model import Layer
from relightsite.core.errors import Problem, Remedy, error, shown
from relightsite.core.folders import visible_entries
from relightsite.core.limits import check_lights
from relightsite.core.text import folded, listed

# RTIBuilder's folders: the photographs that its lights were measured on, and its working files.
_EXPORTS, _ASSEMBLY = "jpeg-exports", "assembly-files"
_COPIES = re.compile(r"jpeg_\d+|cropped-files")


@dataclass(frozen=True)
class CaptureFiles:
    """A capture whose photographs are not yet paired with their lights.

    `pictures` are those of the one subfolder that holds it. `files` are all that were looked at.
    """

    folder: Path
    files: list[Path]
    pictures: list[Path]
    # A light file, or else a sphere: its mask, and its photographs if it has a set of its own.
    light_file: LightFile | None = None
    sphere_mask: Path | None = None
    sphere_pictures: list[Path] = field(default_factory=list)


def recognise_capture(folder: Path, files: list[Path], layer: Layer) -> CaptureFiles:
    if not (pictures := photographs_among(files)):
        raise _no_photographs(folder, files)
    if path := light_path(folder, layer, files):
        light_file = read_lights(path)
        return CaptureFiles(folder, files, best_folder(folder, pictures, light_file), light_file)
    pictures = best_folder(folder, pictures, None)
    if (count := len(series(pictures))) < FEWEST_LIGHTS:
        message = f"relighting needs at least {FEWEST_LIGHTS} photographs. Add more."
        raise SourceMissing(Problem(folder, message))
    check_lights(folder, count)
    mask = _sphere_mask(layer)
    of_sphere = [path for path in sphere_photographs(layer) if path != mask]
    return CaptureFiles(folder, files, pictures, None, mask, of_sphere)


def _sphere_mask(layer: Layer) -> Path | None:
    sphere, place = layer.settings.sphere, layer.place("sphere")
    assert sphere
    if not (sphere.all_circles or sphere.mask):
        message = (
            'the sphere is not marked. Give it a "mask" or a "circle". In the preview you can draw '
            "the circle and copy its numbers."
        )
        raise LightsUnknown(place.problem(message, Remedy("sphere")))
    if not sphere.mask:
        return None
    within = f"{sphere.photographs}/{sphere.mask}".lstrip("/")
    if mask := shared_path(layer, sphere.mask) or shared_path(layer, within):
        return mask
    raise place.error(f'there is no "{sphere.mask}". Add it, or correct its name.')


def _no_photographs(folder: Path, files: list[Path]) -> SourceMissing:
    endings = {path.suffix.lower() for path in files}
    if unread := endings & UNREAD_SUFFIXES:
        message = f"{min(unread)} pictures cannot be read. Export them as JPEG, PNG or TIFF."
    else:
        message = (
            "this folder has no photographs. Add the object's JPEG, PNG, TIFF or RAW files and "
            "their .lp light file."
        )
    return SourceMissing(Problem(folder, message))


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
    if len(own) > 1:
        own = [p for p in own if p.suffix.lower() != ".relight" or has_directions(p)] or own
    # RTIBuilder's other light files are for its reduced and cropped copies.
    if any(path.parent.name == _EXPORTS for path in photographs_among(files)):
        own = [path for path in own if path.stem.endswith("_OriginalSet")] or own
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
    names = {tuple(stem(row.name) for row in read_lights(path).rows) for path in paths}
    if len(names) > 1 and all(home.name != _ASSEMBLY for home in homes):
        return False
    first, *others = (directions(read_lights(path).rows) for path in paths)
    return all(o.shape == first.shape and np.allclose(o, first, atol=1e-3) for o in others)


def _no_lights(folder: Path, layer: Layer) -> Exception:
    near = [layer.content, layer.content / "items"] if layer.content else []
    shared = light_files_among([path for place in near for path in visible_entries(place)])
    if shared:
        remedy = (
            f'If {shown(shared[0])} is the light file of the dome that was used, write "lights: '
            f'{shared[0].name}" in item.yaml, or under "defaults:" in site.yaml.'
        )
    else:
        remedy = (
            'Add the .lp file from your dome or capture software, with a line "name x y z" for '
            "each photograph. If the photographs show a reflective sphere, you can run "
            '"relightsite serve" and mark the sphere instead.'
        )
    message = f"there is no .lp file here, so the lights' directions are unknown. {remedy}"
    return LightsUnknown(Problem(folder, message, remedy=Remedy("sphere")))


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
            not _COPIES.fullmatch(home.name),
            folded(home.name) in homes,
            sum(folded(path.name) in names for path in group),
            home.name == _EXPORTS,
            home == (light_file.path.parent if light_file else folder),
            home == folder,
        )

    if len(groups := by_folder(pictures)) == 1:
        return pictures
    # A camera starts a new folder now and then.
    stems = {stem(row.name) for row in rows}
    named = [path for path in pictures if stem(path.name) in stems]
    if len(named) == len({stem(path.name) for path in named}) and len(by_folder(named)) > 1:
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


def sphere_photographs(layer: Layer) -> list[Path]:
    """Of a separate calibration. Empty if the sphere is in the capture's own frames."""
    sphere = layer.settings.sphere
    if not sphere or not sphere.photographs:
        return []
    found = shared_path(layer, sphere.photographs)
    mask = shared_path(layer, sphere.mask) if sphere.mask else None
    if not found or not (pictures := [p for p in photographs_among(files_in(found)) if p != mask]):
        message = (
            f'there are no photographs of the sphere in "{sphere.photographs}". Put that folder in '
            "the item's folder or in content/, or correct its name."
        )
        raise SourceMissing(layer.place("sphere").problem(message))
    return best_folder(found, pictures, None)


def matches(pictures: list[Path], light_file: LightFile) -> int:
    return len({stem(path.name) for path in pictures} & {stem(r.name) for r in light_file.rows})

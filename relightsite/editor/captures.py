"""What the editor shows of a side's source: what was recognised, its photographs, their lights."""

from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from relightsite.capture.frame import Frame, Size
from relightsite.capture.lights import read_light_file
from relightsite.capture.listing import Listing
from relightsite.capture.matching import Exclusions
from relightsite.capture.photograph_set import FOUND_LIGHTS
from relightsite.capture.sphere_offer import photographs_to_mark
from relightsite.collection import Layer
from relightsite.core.errors import Problem, RelightError
from relightsite.core.text import natural_key
from relightsite.pipeline.sources import SOURCES, Source


@dataclass(frozen=True)
class ListedPhotograph:
    path: Path
    # x and y, where it is known.
    light: tuple[float, ...] | None
    is_excluded: bool
    is_suspect: bool


@dataclass(frozen=True)
class Recognised:
    """`kind` is a source's, or for photographs where their lights come from, or "nothing"."""

    kind: str
    name: str
    photographs: list[ListedPhotograph]


def _source(layer: Layer) -> Source | None:
    """Without the search for a sphere that a capture with no lights would start."""
    listing = Listing(layer)
    with suppress(RelightError, OSError):
        for name, kind in SOURCES.items():
            if (name != "photographs" or listing.has_lights) and (found := kind.recognise(listing)):
                return found
    return None


def recognised(layer: Layer, encoded: Path, warnings: list[Problem]) -> Recognised:
    complete = replace(layer, settings=layer.settings.model_copy(update={"exclude": ()}))
    source = _source(complete) or _source(layer)
    if source and not source.photo_set:
        return Recognised(source.kind, source.main_file.name, [])
    paths, lights, kind = list[Path](), dict[str, tuple[float, ...]](), "unlit"
    with suppress(RelightError, OSError):
        paths = photographs_to_mark(layer, of_sphere=False)
    excluded = Exclusions(layer.settings.exclude)
    if photo_set := source and source.photo_set:
        own, kind = photo_set.photographs, "sphere" if photo_set.sphere else "photographs"
        paths = [*own, *(path for path in paths if path.name in excluded and path not in own)]
        if photo_set.sphere:
            with suppress(RelightError):
                rows = read_light_file(encoded / layer.stored / FOUND_LIGHTS).rows
                lights = {row.name: row.direction[:2] for row in rows}
        else:
            pairs = zip(own, photo_set.lights.tolist(), strict=True)
            lights = {path.name: tuple(light[:2]) for path, light in pairs}
    remedies = [each.remedy for each in warnings if each.remedy and each.remedy.key == "exclude"]
    suspects = {name for remedy in remedies for name in remedy.value}
    listed = [
        ListedPhotograph(path, lights.get(path.name), path.name in excluded, path.name in suspects)
        for path in sorted(paths, key=lambda path: natural_key(path.name))
    ]
    return Recognised(kind if listed else "nothing", "", listed)


def frame_size(layer: Layer, of_sphere: bool) -> Size | None:
    """Of the upright photographs on which a tool marks. None if there are none."""
    from relightsite.capture.photograph import Photograph

    with suppress(RelightError, OSError):
        for path in photographs_to_mark(layer, of_sphere):
            return Photograph(path).upright_size
    return None


def marked(layer: Layer, tool: str, size: Size, problems: list[Problem]) -> list[list[float]]:
    """The shapes that a tool starts with, as fractions: those that are set, or else those found."""
    settings, (width, height) = layer.settings, size
    if tool == "sphere":
        circles = settings.sphere.all_circles if settings.sphere else ()
        for remedy in (each.remedy for each in problems if each.remedy and not circles):
            numbers = [float(each) for each in remedy.value if remedy.key == "sphere"]
            circles = tuple(tuple(numbers[n : n + 3]) for n in range(0, len(numbers), 3))
        return [
            [x / width, y / height, r / width] if max(x, y, r) > 1 else [x, y, r]
            for x, y, r in circles
        ]
    frame = (
        Frame(settings.rotate, settings.crop) if tool == "crop" else Frame(0, settings.grey_patch)
    )
    with suppress(RelightError):
        if frame.crop and tool != "scale":
            turned = frame.turned_size(size)
            return [[value / turned[n % 2] for n, value in enumerate(frame.box(size))]]
    return []

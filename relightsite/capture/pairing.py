"""Step 3: pairs each photograph with its row of the light file, or its picture of the sphere."""

from dataclasses import replace

import numpy as np

from relightsite.capture.development import Development
from relightsite.capture.file_names import (
    RAW_SUFFIXES,
    UNREAD_SUFFIXES,
    gap_places,
    gap_warning,
    series,
    stem,
)
from relightsite.capture.frame import Frame, frame_of
from relightsite.capture.lights import LightFile, directions
from relightsite.capture.listing import light_files_among, photographs_among
from relightsite.capture.matching import Exclusions, in_order, match_rows
from relightsite.capture.measuring import measurements_of
from relightsite.capture.photograph_set import FEWEST_LIGHTS, PhotographSet, SpherePhotographs
from relightsite.capture.recognition import CaptureFiles
from relightsite.collection.model import Layer
from relightsite.core.errors import Problem, error
from relightsite.core.text import counted, listed


def pair(capture: CaptureFiles, layer: Layer) -> PhotographSet:
    excluded = Exclusions(
        layer.settings.exclude, layer.place("exclude"), not layer.inherits("exclude")
    )
    if capture.light_file:
        photo_set = _with_light_file(capture, capture.light_file, layer, excluded)
        used = capture.light_file.path
        message = f"this project has no lights, so {used.name} is used. Its crop and scale are not."
        projects = (path for path in capture.files if path.suffix.lower() == ".relight")
        unused = [Problem(p, message) for p in projects if p != used and not layer.settings.lights]
    else:
        photo_set = _with_sphere(capture, layer, excluded)
        message = 'this file is not used, because the item has a "sphere". Remove that to use it.'
        unused = [Problem(path, message) for path in light_files_among(capture.files)]
    if names := _left_out(capture, photo_set, excluded):
        message = f"these files are not part of the capture, and are left out: {listed(names, 12)}."
        unused.append(Problem(capture.folder, message))
    return replace(photo_set, warnings=(*photo_set.warnings, *unused))


def _left_out(capture: CaptureFiles, photo_set: PhotographSet, excluded: Exclusions) -> list[str]:
    """The names of pictures, or folders of them, that the curator may expect to be used."""
    folder, files, sphere = capture.folder, capture.files, photo_set.sphere
    used = {*photo_set.photographs, *(sphere.photographs if sphere else ())}
    homes = {path.parent for path in photo_set.photographs}
    spare = [p for p in photographs_among(files) if p not in used and p.name not in excluded]
    names = [p.name for p in spare if p.parent in homes]
    names += dict.fromkeys(
        f"{p.parent.relative_to(folder).as_posix()}/" if p.parent != folder else p.name
        for p in spare
        if p.parent not in homes
    )
    names += [p.name for p in files if p.suffix.lower() in UNREAD_SUFFIXES]
    has_raw = [any(p.suffix.lower() in RAW_SUFFIXES for p in each) for each in (files, used)]
    return names + ["camera RAW files"] * (has_raw == [True, False])


def _with_light_file(
    capture: CaptureFiles, light_file: LightFile, layer: Layer, excluded: Exclusions
) -> PhotographSet:
    skipped = {stem(name) for name in light_file.skips}
    pictures = [path for path in capture.pictures if stem(path.name) not in skipped]
    warnings: list[Problem] = []
    is_shared = not light_file.path.is_relative_to(layer.folder)
    pairs = match_rows(pictures, light_file, excluded, is_shared, warnings)
    lights = directions([row for _, row in pairs])
    if (different := len(set(map(tuple, lights.round(3).tolist())))) < FEWEST_LIGHTS:
        raise error(
            light_file.path,
            f"this capture has {counted(different, 'light direction')}. Relighting needs at least "
            f"{FEWEST_LIGHTS}, and works best with 24 or more. Add photographs under other lights.",
        )
    frame = frame_of(layer)
    is_projects = light_file.frame != Frame() and not (frame.rotate or frame.crop)
    photographs = [path for path, _ in pairs]
    return PhotographSet(
        capture.folder,
        photographs,
        lights,
        tuple(warnings),
        replace(light_file.frame, max_size=frame.max_size) if is_projects else frame,
        are_named=all(stem(path.name) == stem(row.name) for path, row in pairs),
        ignores_exif=is_projects,
        pixel_size=light_file.pixel_size,
        field_width=light_file.field_width,
        development=Development(layer.settings.colour_space),
        measurements=measurements_of(
            layer, photographs, series(pictures), light_file, [row for _, row in pairs]
        ),
    )


def _with_sphere(capture: CaptureFiles, layer: Layer, excluded: Exclusions) -> PhotographSet:
    sphere, place = layer.settings.sphere, layer.place("sphere")
    assert sphere
    folder, pictures, own = capture.folder, capture.pictures, series(capture.pictures)
    calibration, warnings = own, []
    if apart := series(capture.sphere_pictures):
        if not (ordered := in_order(pictures, len(apart), excluded)):
            raise place.error(
                f"there are {len(apart)} photographs of the sphere and {len(own)} of the object, "
                "so they cannot be paired. Keep one photograph for each light, or list the extra "
                'ones under "exclude".'
            )
        own, calibration = ordered, apart
        if gap_places(own) and gap_places(apart) and gap_places(own) != gap_places(apart):
            raise place.error(
                "the photographs of the sphere and those of the object have gaps in their numbers "
                f"at different places (after {apart[gap_places(apart)[0] - 1].name} and "
                f"{own[gap_places(own)[0] - 1].name}). Keep the same lights in both sets."
            )
        message = (
            "these photographs are paired in order with the photographs of the sphere, from "
            f"{own[0].name} with {apart[0].name} to {own[-1].name} with "
            f"{apart[-1].name}.{gap_warning(own) or gap_warning(apart)}"
        )
        warnings.append(Problem(folder, message))
    excluded.check([path.name for path in (*pictures, *own)])
    kept = [index for index, path in enumerate(own) if path.name not in excluded]
    if len(kept) < FEWEST_LIGHTS:
        raise excluded.place.error(
            f"relighting needs at least {FEWEST_LIGHTS} photographs. Exclude fewer of them."
        )
    return PhotographSet(
        folder,
        [own[index] for index in kept],
        np.zeros((len(kept), 3), np.float32),
        tuple(warnings),
        frame_of(layer),
        SpherePhotographs(
            [calibration[index] for index in kept], sphere.all_circles, capture.sphere_mask, place
        ),
        are_named=False,
        development=Development(layer.settings.colour_space),
        measurements=measurements_of(layer, [own[index] for index in kept], own),
    )

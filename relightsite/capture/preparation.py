"""Step 4: settles which way is up, how the files become sRGB, and where a sphere has the lights."""

from dataclasses import replace

import numpy as np

from relightsite.capture.exposure import development_of
from relightsite.capture.frame import turning, upright_size
from relightsite.capture.lights import light_file_text
from relightsite.capture.orientation import greys, orientations_of, upright_lights
from relightsite.capture.photograph import Photograph
from relightsite.capture.photograph_set import (
    CONTACT_SHEET,
    FEWEST_LIGHTS,
    FOUND_LIGHTS,
    PhotographSet,
)
from relightsite.core.arrays import unit
from relightsite.core.errors import Problem, Remedy
from relightsite.core.text import listed


def prepared(photo_set: PhotographSet) -> PhotographSet:
    """The same photographs with their orientations, and with lights that are turned like them."""
    if photo_set.orientations:
        return photo_set
    warnings = list(photo_set.warnings)
    orientations = orientations_of(photo_set.photographs, photo_set.ignores_exif, warnings)
    development = development_of(photo_set.photographs, photo_set.development.colour_space)
    photo_set = replace(photo_set, orientations=tuple(orientations), development=development)
    if photo_set.sphere:
        photo_set = _lit_by_sphere(photo_set, warnings)
        lights = photo_set.lights
    else:
        lights = upright_lights(
            photo_set.photographs, orientations, photo_set.lights, development, warnings
        )
    lights = lights @ turning(photo_set.frame.rotate)
    return replace(photo_set, lights=lights, warnings=tuple(warnings), sphere=None)


def _lit_by_sphere(photo_set: PhotographSet, warnings: list[Problem]) -> PhotographSet:
    from relightsite.capture.contact_sheet import contact_sheet
    from relightsite.capture.sphere import detect_highlights, find_circles
    from relightsite.capture.triangulation import lamps_from_spheres

    sphere, own = photo_set.sphere, list(photo_set.orientations)
    assert sphere
    is_apart = sphere.photographs != photo_set.photographs
    orientations = orientations_of(sphere.photographs, False, warnings) if is_apart else own
    first = Photograph(sphere.photographs[0], orientation=1)
    shading = (
        greys(photo_set.photographs, own, 128, photo_set.development).reshape(len(own), -1) ** 2.2
    )
    circles = find_circles(sphere, first.stored_size, orientations[0])
    development = photo_set.development
    if is_apart:
        development = development_of(sphere.photographs, development.colour_space)
    development = replace(development, is_deep=False)
    by_sphere = [
        detect_highlights(sphere, orientations, development, circle, shading) for circle in circles
    ]

    lights = np.zeros_like(photo_set.lights)
    uncertain = []
    for index, detections in enumerate(zip(*by_sphere, strict=True)):
        clear = [each for each in detections if each.highlight and not each.is_uncertain]
        lights[index] = sum(each.highlight.light for each in clear or detections if each.highlight)
        if not clear and lights[index].any():
            uncertain.append(index)
    found = np.flatnonzero(lights.any(1))
    if len(found) < max(FEWEST_LIGHTS, len(own) / 2) or len(uncertain) == len(found):
        raise sphere.place.error(
            f"a clear, moving highlight was found in {len(found) - len(uncertain)} of the "
            f"{len(own)} photographs. Check that this line marks the reflective sphere. In the "
            "preview you can draw its circle and copy the numbers."
        )
    if (
        len(circles) > 1
        and photo_set.measurements.distances is None
        and (
            near := lamps_from_spheres(
                circles, by_sphere, upright_size(first.stored_size, orientations[0])
            )
        )
    ):
        lights, distances = near
        own_size = Photograph(photo_set.photographs[0], orientation=1).stored_size
        scale = max(first.stored_size) / max(own_size)
        measured = replace(photo_set.measurements, distances=distances, pixel_size=scale)
        photo_set = replace(photo_set, measurements=measured)

    def named(indices: list[int]) -> str:
        return listed([sphere.photographs[index].name for index in indices])

    def excluding(indices: list[int]) -> Remedy:
        return Remedy("exclude", tuple(photo_set.photographs[index].name for index in indices))

    if missing := [index for index in range(len(own)) if index not in found]:
        message = (
            f"the sphere has no highlight in {named(missing)}. A photograph without a highlight "
            "is left out."
        )
        warnings.append(sphere.place.problem(message, excluding(missing)))
    if uncertain:
        message = (
            f"the lamp's highlight is uncertain in {named(uncertain)}. Look at {CONTACT_SHEET}. "
            'If the wrong point is marked in a photograph, list that photograph under "exclude".'
        )
        warnings.append(sphere.place.problem(message, excluding(uncertain)))

    lights = unit(lights[found])
    stored_alike = (
        Photograph(photo_set.photographs[0], orientation=1).stored_size == first.stored_size
    )
    if is_apart and stored_alike:
        # One camera took both, whichever way up it thought it was.
        lights = lights @ turning(orientation=orientations[0]).T @ turning(orientation=own[0])
    photo_set = replace(photo_set.only(found.tolist()), lights=lights)
    names = [path.name for path in sphere.photographs]
    as_stored = lights @ turning(orientation=max(set(own), key=own.count)).T
    text = light_file_text([path.name for path in photo_set.photographs], as_stored)
    reports = {
        FOUND_LIGHTS: text.encode(errors="surrogateescape"),
        CONTACT_SHEET: contact_sheet(names * len(circles), [s for each in by_sphere for s in each]),
    }
    return replace(photo_set, reports=reports)

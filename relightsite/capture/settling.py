"""Settles what takes a look at the pixels: which way is up, and the lights on a sphere."""

from dataclasses import replace

import numpy as np

from relightsite.arrays import unit
from relightsite.capture.frame import turning
from relightsite.capture.lights import light_file_text
from relightsite.capture.orientation import greys, orientations_of, upright_lights
from relightsite.capture.photograph import Photograph
from relightsite.capture.shots import CONTACT_SHEET, FEWEST_LIGHTS, FOUND_LIGHTS, Shots
from relightsite.errors import Problem
from relightsite.text import listed


def settled(shots: Shots) -> tuple[Shots, dict[str, bytes]]:
    """With orientations and turned lights; and, by name, files that show what a sphere gave."""
    if shots.orientations:
        return shots, {}
    notes, record = list(shots.notes), dict[str, bytes]()
    orientations = orientations_of(shots.photographs, shots.ignores_exif, notes)
    shots = replace(shots, orientations=tuple(orientations))
    if shots.sphere:
        shots, record = _lit_by_sphere(shots, notes)
        lights = shots.lights
    else:
        lights = upright_lights(shots.photographs, orientations, shots.lights, notes)
    lights = lights @ turning(shots.frame.rotate)
    return replace(shots, lights=lights, notes=tuple(notes), sphere=None), record


def _lit_by_sphere(shots: Shots, notes: list[Problem]) -> tuple[Shots, dict[str, bytes]]:
    from relightsite.capture.contact_sheet import contact_sheet
    from relightsite.capture.sphere import find_circles, sight

    sphere, own = shots.sphere, list(shots.orientations)
    assert sphere
    is_apart = sphere.photographs != shots.photographs
    orientations = orientations_of(sphere.photographs, False, notes) if is_apart else own
    first = Photograph(sphere.photographs[0], orientation=1)
    shading = greys(shots.photographs, own, 128).reshape(len(own), -1) ** 2.2
    circles = find_circles(sphere, first.stored_size, orientations[0])
    by_sphere = [sight(sphere, orientations, circle, shading) for circle in circles]

    lights = np.zeros_like(shots.lights)
    doubtful = []
    for index, sightings in enumerate(zip(*by_sphere, strict=True)):
        clear = [each for each in sightings if each.spot and not each.is_doubtful]
        lights[index] = sum(each.spot.light for each in clear or sightings if each.spot)
        if not clear and lights[index].any():
            doubtful.append(sphere.photographs[index].name)
    found = np.flatnonzero(lights.any(1))
    if len(found) < max(FEWEST_LIGHTS, len(own) / 2) or len(doubtful) == len(found):
        raise sphere.place.error(
            f"a clear, moving highlight was found in {len(found) - len(doubtful)} of the "
            f"{len(own)} photographs. Check that this marks the reflective sphere: the preview can "
            "copy its circle."
        )
    if missing := [
        path.name for index, path in enumerate(sphere.photographs) if index not in found
    ]:
        message = f"the sphere has no highlight in {listed(missing)}: left out."
        notes.append(sphere.place.problem(message))
    if doubtful:
        message = (
            f"the lamp's highlight is in doubt in {listed(doubtful)}. Look at {CONTACT_SHEET}, and "
            'list any wrong one under "exclude".'
        )
        notes.append(sphere.place.problem(message))

    lights = unit(lights[found])
    stored_alike = Photograph(shots.photographs[0], orientation=1).stored_size == first.stored_size
    if is_apart and stored_alike:
        # One camera took both, whichever way up it thought it was.
        lights = lights @ turning(orientation=orientations[0]).T @ turning(orientation=own[0])
    shots = replace(shots.only(found.tolist()), lights=lights)
    names = [path.name for path in sphere.photographs]
    as_stored = lights @ turning(orientation=max(set(own), key=own.count)).T
    text = light_file_text([path.name for path in shots.photographs], as_stored)
    return shots, {
        FOUND_LIGHTS: text.encode(errors="surrogateescape"),
        CONTACT_SHEET: contact_sheet(names * len(circles), [s for each in by_sphere for s in each]),
    }

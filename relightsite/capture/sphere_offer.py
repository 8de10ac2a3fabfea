"""Offers the curator a sphere that was found in photographs which have no lights yet."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from relightsite.capture.file_names import series
from relightsite.capture.listing import Listing, photographs_among
from relightsite.capture.photograph_set import FEWEST_LIGHTS, LightsUnknown
from relightsite.capture.recognition import best_folder, sphere_photographs
from relightsite.collection.model import Layer
from relightsite.core.errors import RelightError, Remedy


def photographs_to_mark(layer: Layer, of_sphere: bool) -> list[Path]:
    """Those of the object, or those `of_sphere` if it has its own. No lights are needed."""
    listing = Listing(layer)
    pictures = photographs_among(listing.files or [listing.path])
    if not pictures:
        return []
    return series(
        (of_sphere and sphere_photographs(layer)) or best_folder(listing.path, pictures, None)
    )


def spheres_of(layer: Layer) -> list[tuple[float, float, float]]:
    """Empty if there is no clear one, or if the photographs have faults of their own."""
    from relightsite.capture.sphere_search import find_spheres

    with suppress(RelightError, OSError):
        if len(paths := photographs_to_mark(layer, of_sphere=True)) >= FEWEST_LIGHTS:
            return find_spheres(paths, layer.settings.colour_space)
    return []


def with_offer(failure: LightsUnknown, layer: Layer) -> LightsUnknown:
    """A wrong circle would make every light wrong, so it is never used unconfirmed."""
    if not (circles := [list(circle) for circle in spheres_of(layer)]):
        return failure
    (problem,), is_one = failure.problems, len(circles) == 1
    line = f"sphere: {circles[0] if is_one else circles}"
    where = "in item.yaml"
    if layer.settings.sphere:
        line, where = f"circle: {circles[0]}" if is_one else f"circles: {circles}", 'under "sphere"'
    found = "A reflective sphere was" if is_one else f"{len(circles)} reflective spheres were"
    cause = problem.message.partition(". ")[0]
    message = (
        f'{cause}. {found} found in the photographs. To confirm that, write "{line}" {where}. To '
        'see the circle first, run "relightsite serve".'
    )
    remedy = Remedy("sphere", tuple(value for circle in circles for value in circle))
    return LightsUnknown(replace(problem, message=message, remedy=remedy))

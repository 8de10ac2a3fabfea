"""The layer that holds the photographs against which visitors can check a side's picture."""

import cmath
import math
from dataclasses import replace

from relightsite.collection.annotations import Part
from relightsite.collection.item_file import SideDefaults
from relightsite.collection.model import PhotographCheck, Side
from relightsite.core.errors import Problems

# No layer's own name has a plus sign.
CHECK_SUFFIX = "+check+photographs"
# How much is published around a box or a polygon, and around a point, as fractions of the picture.
_MARGIN, _AROUND_A_POINT = 0.02, 0.07


def with_check(side: Side, values: SideDefaults, problems: Problems) -> Side:
    if not values.photograph_check:
        return side
    first = side.layers[0]
    parts: list[Part] = [*side.transcription, *side.annotations]
    regions = None
    if values.photograph_extent == "annotations":
        boxes = (part.with_margin(_AROUND_A_POINT if part.point else _MARGIN) for part in parts)
        regions = tuple(tuple(round(value, 4) for value in box) for box in boxes)
    if regions == ():
        if not first.inherits("photograph_check"):
            message = (
                f"no photographs of {first.label} are published, since it has no annotations or "
                'transcription. Add some, or write "photograph_extent: whole".'
            )
            problems.warnings.append(first.place("photograph_extent").problem(message))
        return side
    lights = tuple(dict.fromkeys(_on_the_object(part) for part in parts if part.light))
    check = PhotographCheck(first.stored, values.photograph_check, regions, lights)
    layer = replace(
        first,
        stored=first.stored + CHECK_SUFFIX,
        name="photographs",
        check=check,
        own_keys=frozenset(),
    )
    return replace(side, check=layer)


def _on_the_object(part: Part) -> tuple[float, float]:
    """Its light is written as it is on the screen, where the object may be turned."""
    light = complex(*(part.light or ())) * cmath.rect(1, math.radians(part.rotation))
    return round(light.real, 3), round(light.imag, 3)

"""Places on a picture, as fractions of it from its top left, and directions of light."""

import math
from typing import Annotated

from pydantic import AfterValidator

from relightsite.collection.strict import Number


def _within_the_picture(values: tuple[float, ...]) -> tuple[float, ...]:
    if not all(0 <= value <= 1 for value in values):
        raise ValueError(
            "is outside the picture. Write fractions of the width and height from 0 to 1, not "
            "pixels, and use a decimal point. [0.5, 0.5] is the middle."
        )
    return values


Fractions = Annotated[tuple[Number, ...], AfterValidator(_within_the_picture)]


def list_of(count: int, meaning: str) -> AfterValidator:
    def check(values: tuple[float, ...]) -> tuple[float, ...]:
        if len(values) != count:
            raise ValueError(f"should have {count} numbers. Write it as [{meaning}].")
        return values

    return AfterValidator(check)


def _with_area(box: tuple[float, ...]) -> tuple[float, ...]:
    if not (box[2] and box[3]) or max(box[0] + box[2], box[1] + box[3]) > 1.001:
        raise ValueError(
            "is empty or goes outside the picture. Write it as [left, top, width, height]."
        )
    return box


def _above_the_horizon(light: tuple[float, ...]) -> tuple[float, ...]:
    if math.hypot(*light) > 1.001:
        raise ValueError(
            "is below the horizon. It must be at most 1 away from [0, 0], which is overhead. For "
            "a low light, write for example [-0.7, 0.7]."
        )
    return light


Point = Annotated[Fractions, list_of(2, "x, y")]
Box = Annotated[Fractions, list_of(4, "left, top, width, height"), AfterValidator(_with_area)]
Light = Annotated[tuple[Number, ...], list_of(2, "x, y"), AfterValidator(_above_the_horizon)]

"""Notes on parts of an object. Places are shares of the picture, from its top left."""

import math
from typing import Annotated, Self

from pydantic import AfterValidator, model_validator

from relightsite.collection.strict import Strict


def _within_the_picture(values: tuple[float, ...]) -> tuple[float, ...]:
    if not all(0 <= value <= 1 for value in values):
        raise ValueError(
            "is outside the picture. Write shares of it from 0 to 1, not pixels, with a decimal "
            "point: [0.5, 0.5] is the middle."
        )
    return values


Shares = Annotated[tuple[float, ...], AfterValidator(_within_the_picture)]


def _counted(count: int, meaning: str) -> AfterValidator:
    def check(values: tuple[float, ...]) -> tuple[float, ...]:
        if len(values) != count:
            raise ValueError(f"should have {count} numbers. Write it as [{meaning}].")
        return values

    return AfterValidator(check)


def _with_area(box: tuple[float, ...]) -> tuple[float, ...]:
    if not (box[2] and box[3]) or max(box[0] + box[2], box[1] + box[3]) > 1.001:
        raise ValueError("is empty or leaves the picture. Write it as [left, top, width, height].")
    return box


def _above_the_horizon(light: tuple[float, ...]) -> tuple[float, ...]:
    if math.hypot(*light) > 1.001:
        raise ValueError("is below the horizon. Use smaller numbers: [0, 0] is overhead.")
    return light


Point = Annotated[Shares, _counted(2, "x, y")]
Box = Annotated[Shares, _counted(4, "left, top, width, height"), AfterValidator(_with_area)]
Light = Annotated[tuple[float, ...], _counted(2, "x, y"), AfterValidator(_above_the_horizon)]


class Annotation(Strict):
    title: str = ""
    text: str = ""
    point: Point | None = None
    box: Box | None = None
    polygon: tuple[Point, ...] | None = None
    light: Light | None = None
    region: Box | None = None
    rotation: float = 0

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if sum(shape is not None for shape in (self.point, self.box, self.polygon)) != 1:
            raise ValueError('needs one place. Give it a "point", a "box" or a "polygon".')
        if self.polygon is not None and len(self.polygon) < 3:
            raise ValueError("has a polygon with too few corners. Give it three or more.")
        if not self.title:
            raise ValueError('has no name. Give it a "title".')
        return self

    @property
    def corners(self) -> list[float]:
        """Its x, y pairs: one for a point."""
        if self.box:
            left, top, width, height = self.box
            right, bottom = round(left + width, 6), round(top + height, 6)
            return [left, top, right, top, right, bottom, left, bottom]
        return [value for corner in self.polygon or [self.point or ()] for value in corner]

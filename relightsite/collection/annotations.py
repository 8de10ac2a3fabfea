"""Annotations on parts of an object, and the lines of its transcription."""

from typing import Self

from pydantic import model_validator

from relightsite.collection.shapes import Box, Light, Point
from relightsite.collection.story_file import ModeName, View
from relightsite.collection.strict import Number, Strict
from relightsite.collection.texts import Language, Markdown, Text, Words

# Without a region of its own, an annotation is shown with this much around it, as in the viewer.
_SURROUND = 0.14


class Part(Strict):
    """A place on an object, and the way to look at it."""

    point: Point | None = None
    """[x, y], as fractions of the width and height, from the top left."""
    box: Box | None = None
    """[left, top, width, height], as fractions of the width and height."""
    polygon: tuple[Point, ...] | None = None
    """Three or more corners, each [x, y]."""
    light: Light | None = None
    """[x, y], with x to the right and y up. [0, 0] is overhead."""
    region: Box | None = None
    """The box to keep in view. By default, the place and its surroundings."""
    rotation: Number = 0
    """Degrees clockwise."""
    mode: ModeName | None = None
    """How the surface is shown. By default, as the visitor has chosen."""

    @model_validator(mode="after")
    def _has_a_position(self) -> Self:
        if sum(shape is not None for shape in (self.point, self.box, self.polygon)) != 1:
            raise ValueError(
                'needs exactly one position. Give it a "point", a "box" or a "polygon".'
            )
        if self.polygon is not None and len(self.polygon) < 3:
            raise ValueError("has a polygon with too few corners. Give it three or more.")
        return self

    @property
    def corners(self) -> list[float]:
        """Its x, y pairs: one for a point."""
        if self.box:
            left, top, width, height = self.box
            right, bottom = round(left + width, 6), round(top + height, 6)
            return [left, top, right, top, right, bottom, left, bottom]
        return [value for corner in self.polygon or [self.point or ()] for value in corner]

    def with_margin(self, margin: float) -> tuple[float, ...]:
        """The box around it, kept within the picture."""
        xs, ys = self.corners[0::2], self.corners[1::2]
        left, top = (max(0, min(values) - margin) for values in (xs, ys))
        right, bottom = (min(1, max(values) + margin) for values in (xs, ys))
        return left, top, right - left, bottom - top

    @property
    def surroundings(self) -> tuple[float, ...]:
        """The box that is in view when it is open."""
        return self.region or self.with_margin(_SURROUND)

    @property
    def view(self) -> View:
        return View.model_construct(
            region=self.surroundings,
            light=self.light,
            rotation=self.rotation,
            mode=self.mode or "colour",
        )


class Annotation(Part):
    title: Words = Text()
    """The annotation's title."""
    text: Markdown = Text()
    """More about it, in Markdown."""

    @model_validator(mode="after")
    def _has_a_title(self) -> Self:
        if not self.title:
            raise ValueError('has no name. Give it a "title".')
        return self


class Line(Part):
    reading: str
    """The line as it is read. Brackets and other signs are shown as they are typed."""
    translation: Words = Text()
    """What it means."""
    number: str = ""
    """The line's own number, such as "r 3". By default, lines are counted from 1."""
    language: Language | None = None
    """The code of its language, such as grc or he. By default, that of the line before."""

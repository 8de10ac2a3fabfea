"""The keys of a story, of a page's front matter, and of the blocks that Markdown can embed."""

from typing import Annotated

from relightsite.collection.shapes import Box, Light
from relightsite.collection.strict import Number, Strict, one_of
from relightsite.collection.texts import Markdown, Text, Words
from relightsite.core.choices import MODE_CHOICES

ModeName = Annotated[str, one_of(MODE_CHOICES)]


class View(Strict):
    """A way of looking at an object."""

    object: str = ""
    """The item's id, with a side after a slash: coin/reverse."""
    region: Box | None = None
    """[left, top, width, height] as fractions of the width and height. By default, all of it."""
    light: Light | None = None
    """[x, y], with x to the right and y up. [0, 0] is overhead."""
    rotation: Number = 0
    """Degrees clockwise."""
    mode: ModeName = "colour"
    """How the surface is shown."""
    layer: str = ""
    """The name or title of one of the object's further layers. For maps, a room's name."""
    room: str = ""
    """A room light in place of the lamp. Its main side is where "light" would put the lamp."""


class Step(View):
    title: Words = Text()
    """The step's heading."""
    text: Markdown = Text()
    """What to notice, in Markdown."""
    alt: Words = Text()
    """What the picture shows at this step, for those who cannot see it."""


class ViewerBlock(View):
    caption: Markdown = Text()
    """One line of Markdown under the picture."""


class TableBlock(Strict):
    pieces: str
    """The arrangement, or a link copied from the light table."""
    light: Light | None = None
    """[x, y], with x to the right and y up. [0, 0] is overhead."""
    mode: ModeName = "colour"
    """How the surfaces are shown."""
    room: str = ""
    """A room light in place of the lamp."""
    caption: Markdown = Text()
    """One line of Markdown under the table."""


class Heading(Strict):
    title: Words = Text()
    """By default, the file's name."""
    summary: Words = Text()
    """One line under the title."""
    order: int | None = None
    """Those that have a number come first. The rest are sorted by name."""
    draft: bool = False
    """A draft is shown in the preview only."""


class PageFile(Heading):
    menu: bool = True
    """Whether the site's menu lists the page."""


class StoryFile(Heading):
    description: Markdown = Text()
    """An introduction, in Markdown."""
    steps: tuple[Step, ...]
    """Each stays on the object of the one before, unless it names another."""

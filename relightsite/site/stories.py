"""Stories and pages as templates see them, in one language."""

from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from relightsite.collection.articles import Page, Story
from relightsite.collection.story_file import Step, TableBlock, View
from relightsite.collection.theme_settings import room_key
from relightsite.site.objects import ObjectView, SideView
from relightsite.site.page_context import PageContext
from relightsite.site.pictures import Image


def _numbers(values: tuple[float, ...]) -> str:
    return " ".join(f"{value:g}" for value in values)


def opening(view: View | TableBlock) -> dict[str, str]:
    """The viewer's attributes that open it so."""
    attributes = {"light": _numbers(view.light or ()), "mode": view.mode * (view.mode != "colour")}
    attributes["room"] = room_key(view.room)
    if isinstance(view, View):
        attributes["region"] = _numbers(view.region or ())
        attributes["rotation"] = f"{view.rotation:g}" if view.rotation else ""
    return {name: value for name, value in attributes.items() if value}


@dataclass(frozen=True)
class ShownView:
    """One side of an object, seen in a certain way. `layer` counts those that are ready."""

    context: PageContext
    object: ObjectView
    side: SideView
    layer: int
    view: View

    @property
    def attributes(self) -> dict[str, str]:
        return opening(self.view) | ({"layer": str(self.layer)} if self.layer else {})

    @property
    def still(self) -> Image | None:
        if not self.side.picture or not self.attributes:
            return self.side.poster
        return self.context.derived.still(self.side.layers[self.layer].picture, self.view)

    @property
    def alt(self) -> str:
        if isinstance(self.view, Step) and self.view.alt:
            return self.context.of(self.view.alt)
        if self.view.region:
            return self.context.say("story.detail", name=self.side.full_title)
        return self.side.alt


@dataclass(frozen=True)
class StepView:
    title: str
    text: Markup
    shows: ShownView


class StoryView:
    def __init__(self, context: PageContext, story: Story, views: list[ShownView]) -> None:
        self._context, self._story, self._views = context, story, views
        self.id, self.draft, self.address = story.id, story.values.draft, story.address
        self.url = context.url(story.address)
        self.title, self.summary = context.of(story.title), context.of(story.values.summary)
        self.objects = list(dict.fromkeys(view.object for view in views))
        self.cover = views[0]

    @property
    def description(self) -> Markup:
        return self._context.markdown.text(self._context.of(self._story.values.description))

    @cached_property
    def steps(self) -> list[StepView]:
        context = self._context
        return [
            StepView(context.of(step.title), context.markdown.text(context.of(step.text), 3), view)
            for step, view in zip(self._story.steps, self._views, strict=True)
        ]

    @property
    def openings(self) -> list[ShownView]:
        """The first view of each side that the story shows."""
        firsts: dict[str, ShownView] = {}
        for view in self._views:
            firsts.setdefault(view.side.reference, view)
        return list(firsts.values())


class PageView:
    def __init__(self, context: PageContext, page: Page) -> None:
        self._context, self._page = context, page
        self.id, self.draft, self.address = page.id, page.values.draft, page.address
        self.url, self.in_menu = context.url(page.address), page.values.menu
        self.title, self.summary = context.of(page.title), context.of(page.values.summary)

    @property
    def body(self) -> Markup:
        return self._context.markdown.text(self._context.of(self._page.body))

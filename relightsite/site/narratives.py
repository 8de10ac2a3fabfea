"""Stories and pages as templates see them, in one language."""

from dataclasses import dataclass
from functools import cached_property

from markupsafe import Markup

from relightsite.collection.articles import Page, Story
from relightsite.collection.looks import room_key
from relightsite.collection.story_file import Sight, Step, TableBlock
from relightsite.site.objects import ObjectView, SideView
from relightsite.site.pictures import Image
from relightsite.site.voice import Voice


def _numbers(values: tuple[float, ...]) -> str:
    return " ".join(f"{value:g}" for value in values)


def opening(look: Sight | TableBlock) -> dict[str, str]:
    """The viewer's attributes that open it so."""
    attributes = {"light": _numbers(look.light or ()), "mode": look.mode * (look.mode != "colour")}
    attributes["room"] = room_key(look.room)
    if isinstance(look, Sight):
        attributes["region"] = _numbers(look.region or ())
        attributes["rotation"] = f"{look.rotation:g}" if look.rotation else ""
    return {name: value for name, value in attributes.items() if value}


@dataclass(frozen=True)
class SightView:
    """One side of an object, seen in a certain way. `layer` counts those that are ready."""

    voice: Voice
    object: ObjectView
    side: SideView
    layer: int
    sight: Sight

    @property
    def attributes(self) -> dict[str, str]:
        return opening(self.sight) | ({"layer": str(self.layer)} if self.layer else {})

    @property
    def still(self) -> Image | None:
        if not self.side.picture or not self.attributes:
            return self.side.poster
        return self.voice.extras.still(self.side.layers[self.layer].picture, self.sight)

    @property
    def alt(self) -> str:
        if isinstance(self.sight, Step) and self.sight.alt:
            return self.voice.of(self.sight.alt)
        if self.sight.region:
            return self.voice.say("story.detail", name=self.side.full_title)
        return self.side.alt


@dataclass(frozen=True)
class StepView:
    title: str
    text: Markup
    shows: SightView


class StoryView:
    def __init__(self, voice: Voice, story: Story, sights: list[SightView]) -> None:
        self._voice, self._story, self._sights = voice, story, sights
        self.id, self.draft, self.address = story.id, story.values.draft, story.address
        self.url = voice.url(story.address)
        self.title, self.summary = voice.of(story.title), voice.of(story.values.summary)
        self.objects = list(dict.fromkeys(sight.object for sight in sights))
        self.cover = sights[0]

    @property
    def description(self) -> Markup:
        return self._voice.prose.text(self._voice.of(self._story.values.description))

    @cached_property
    def steps(self) -> list[StepView]:
        voice = self._voice
        return [
            StepView(voice.of(step.title), voice.prose.text(voice.of(step.text), 3), sight)
            for step, sight in zip(self._story.steps, self._sights, strict=True)
        ]

    @property
    def openings(self) -> list[SightView]:
        """The first sight of each side that the story shows."""
        firsts: dict[str, SightView] = {}
        for sight in self._sights:
            firsts.setdefault(sight.side.reference, sight)
        return list(firsts.values())


class PageView:
    def __init__(self, voice: Voice, page: Page) -> None:
        self._voice, self._page = voice, page
        self.id, self.draft, self.address = page.id, page.values.draft, page.address
        self.url, self.in_menu = voice.url(page.address), page.values.menu
        self.title, self.summary = voice.of(page.title), voice.of(page.values.summary)

    @property
    def body(self) -> Markup:
        return self._voice.prose.text(self._voice.of(self._page.body))

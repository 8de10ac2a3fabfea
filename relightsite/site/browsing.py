"""What the collection's page searches, narrows down and sorts: static files for each language."""

import json
import re
from collections.abc import Callable

from relightsite.collection import Collection
from relightsite.collection.fields import USUAL_FACETS, field_key
from relightsite.collection.locales import without_article
from relightsite.site.html_text import plain
from relightsite.site.objects import ObjectView
from relightsite.site.page_context import PageContext
from relightsite.site.stories import PageView, StoryView


def facet_keys(collection: Collection) -> list[str]:
    """Unless site.yaml names them, the usual ones in which the items differ."""
    if collection.site.facets is not None:
        return list(dict.fromkeys(map(field_key, collection.site.facets)))
    return [
        key
        for key in USUAL_FACETS
        if len({str(item.facts[key][1]) for item in collection.items if key in item.facts}) > 1
    ]


def sort_keys(collection: Collection) -> list[str]:
    if collection.site.sort is not None:
        return list(dict.fromkeys(map(field_key, collection.site.sort)))
    used = {key for item in collection.items for key in item.facts}
    used |= {"date" for item in collection.items if item.values.sort_year is not None}
    return ["title", *(key for key in ("date", "inventory") if key in used)]


def labelled(context: PageContext, keys: list[str]) -> dict[str, str]:
    def label(key: str) -> str:
        names = (item.facts[key][0] for item in context.collection.items if key in item.facts)
        return context.say("sort.title") if key == "title" else context.label(key, next(names, key))

    return {key: label(key) for key in keys}


def _amount(value: str) -> float | None:
    """Of a measure such as "17.2 g", "17,2 g" or "1,200 g", whatever its unit."""
    found = re.fullmatch(
        r"(?:ca?\.? *)?([0-9]+(?:[.,][0-9]+)?) *\D{0,12}",
        re.sub(r"(?<=[0-9])(?<!\b0)[,\s](?=[0-9]{3}\b)", "", value),
    )
    return float(found[1].replace(",", ".")) if found else None


def search_index(
    objects: list[ObjectView],
    facets: list[str],
    sorts: list[str],
    card: Callable[[ObjectView], str],
    main_language: str,
) -> str:
    """`card` is the theme's own markup, so that results look like the page's first cards."""

    measured = {
        key
        for key in set(sorts) - {"title", "date", "inventory"}
        if all(_amount(view.fields[key]) is not None for view in objects if view.fields.get(key))
    }

    def rank(view: ObjectView, key: str) -> str | float | None:
        if key == "title":
            language = next(
                (each for each, words in view.item.title.versions if words == view.title), ""
            )
            return without_article(view.title, language or main_language)
        if key == "date":
            return view.item.year
        value = view.fields.get(key)
        return _amount(value) if value and key in measured else value

    def words(view: ObjectView) -> str:
        annotations = (
            f"{annotation.title} {plain(annotation.text)}"
            for side in view.sides
            for annotation in side.notes
        )
        lines = (line for side in view.sides for line in side.lines)
        parts = [view.id, view.summary, view.words, *view.fields.values(), *annotations]
        parts += [words for line in lines for words in (line.reading, line.translation)]
        return " ".join(filter(None, parts))

    entries = [
        {
            "card": card(view),
            "title": view.title,
            "words": words(view),
            "facets": {key: view.values_of(key) for key in facets},
            "ranks": {key: rank(view, key) for key in sorts},
        }
        for view in objects
    ]
    return json.dumps(entries, ensure_ascii=False, separators=(",", ":"))


def text_index(context: PageContext, stories: list[StoryView], pages: list[PageView]) -> str:
    """Of the stories and pages. Each has parts, so that a result can lead to its step."""

    def entry(view: StoryView | PageView, kind: str, parts: dict[str, str]) -> dict[str, object]:
        own = {at: " ".join(text.split()) for at, text in parts.items()}
        return {"title": view.title, "kind": context.say(kind), "url": view.url, "parts": own}

    entries = [
        entry(
            story,
            "story",
            {"": f"{story.summary} {plain(story.description)}"}
            | {
                f"#step-{number}": f"{step.title}{': ' * bool(step.title)}{plain(step.text)}"
                for number, step in enumerate(story.steps, 1)
            },
        )
        for story in stories
    ]
    entries += [
        entry(page, "search.page", {"": f"{page.summary} {plain(page.body)}"}) for page in pages
    ]
    return json.dumps(entries, ensure_ascii=False, separators=(",", ":"))

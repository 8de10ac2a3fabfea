"""An item as templates see it, in one language. docs/themes.md lists what they may rely on."""

import math
import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import PurePath
from unicodedata import bidirectional
from urllib.parse import urlencode

from markupsafe import Markup

from relightsite.collection import Item, Side
from relightsite.collection.annotations import Annotation, Line
from relightsite.collection.locales import isolated
from relightsite.collection.references import Target
from relightsite.collection.texts import SEPARATOR, Text
from relightsite.encodings.declaration import ENCODINGS
from relightsite.site.html_text import plain
from relightsite.site.links import link
from relightsite.site.page_context import PageContext
from relightsite.site.pictures import Image, Picture
from relightsite.site.rights import rights_address
from relightsite.store.info import POSTER, RELIT_THUMBNAIL, THUMBNAIL


@dataclass(frozen=True)
class Fact:
    """Each of `entries` is a part of `value`, and where it leads, if anywhere."""

    key: str
    label: str
    value: str
    entries: list[tuple[str, str]]


@dataclass(frozen=True)
class AnnotationView:
    title: str
    text: Markup
    place: Annotation

    @property
    def repeated(self) -> Markup:
        """The text for a second place on the page. Links to its parts lead to the first."""
        return Markup(re.sub(r'(<[^<>]*) id="[^"]*"', r"\1", str(self.text)))


@dataclass(frozen=True)
class LineView:
    """`language` is empty if it is not known."""

    number: str
    reading: str
    language: str
    translation: str
    place: Line

    @property
    def direction(self) -> str:
        """That of most of its letters. Its language cannot tell, as it may be transliterated."""
        kinds = Counter(map(bidirectional, self.reading))
        return "rtl" if kinds["R"] + kinds["AL"] > kinds["L"] else "ltr"


@dataclass(frozen=True)
class LayerView:
    context: PageContext
    title: str
    picture: Picture

    @property
    def relights(self) -> bool:
        return self.picture.info.relights

    @property
    def is_of_maps(self) -> bool:
        return self.picture.info.fingerprint.kind == "maps"

    @property
    def kind(self) -> str:
        """The key of the words that say what sort of picture this is."""
        if self.picture.room:
            return "made.room"
        if self.picture.info.is_surface_maps:
            return "made.rendering"
        return "made.reconstruction" if self.relights else "made.photograph"

    @property
    def making(self) -> list[tuple[str, str]]:
        """Labels and sentences on how the picture was made."""
        info, say, number = self.picture.info, self.context.say, self.context.number
        rows = {}
        if self.relights:
            key = f"method.{info.encoding}"
            method = say(key) if self.context.has_word(key) else ENCODINGS[info.encoding].label
            is_foreign = info.fingerprint.kind == "import" and not info.psnr_on_fitted_lights
            rows["method"] = say("made.imported", method=method) if is_foreign else method
            if heights := [math.degrees(math.asin(min(1, max(0, z)))) for _, _, z in info.lights]:
                span = {"lowest": round(min(heights)), "highest": round(max(heights))}
                rows["lights"] = say("made.lights.text", count=len(heights), **span)
            made = [
                key
                for name in info.corrections or ()
                if self.context.has_word(key := f"corrected.{name}")
            ]
            if made:
                rows["corrections"] = " ".join(map(say, made))
            if not self.is_of_maps:
                rows["error"] = say("made.error.unknown")
            if psnr := info.psnr_on_fitted_lights:
                percent = number(100 * 10 ** (-psnr / 20), 1)
                rows["error"] = say("made.error.text", percent=percent, psnr=number(psnr, 1))
        if not self.picture.room:
            rows["size"] = say("made.size.text", width=info.width, height=info.height)
        return [(say(f"made.{key}"), text) for key, text in rows.items()]

    @property
    def light_map(self) -> str:
        """An SVG path of dots within a circle of radius 100."""
        return _dots(tuple(self.picture.info.lights))


@lru_cache(16)
def _dots(lights: tuple[tuple[float, float, float], ...]) -> str:
    """Most of a collection was taken under one dome."""
    return "".join(f"M{100 * x:.0f} {-100 * y:.0f}h0" for x, y, _ in lights)


class SideView:
    """`picture` is None while the preview is still fitting it."""

    def __init__(self, context: PageContext, item: Item, side: Side) -> None:
        self._context, self._item, self._side = context, item, side
        self.stored = side.layers[0].stored
        pictures = context.pictures.get(self.stored, [])
        self._pictures = [each for each in pictures if not each.layer.check]
        self.photographs = next((each for each in pictures if each.layer.check), None)
        self.picture = next((each for each in self._pictures if not each.layer.name), None)
        self.reference = item.reference(side)
        self.address = item.address(side)
        self.url = context.url(self.address)
        self.title = context.of(side.title) or (
            context.say(f"side.{side.name}") if side.name else ""
        )
        name = context.of(item.title)
        self.full_title = (
            f"{isolated(name)} ({isolated(self.title)})" if len(item.sides) > 1 else name
        )
        self.alt = context.of(side.alt) or self.full_title

    @property
    def poster(self) -> Image | None:
        return self.picture.still(POSTER) if self.picture else None

    @property
    def thumbnail(self) -> Image | None:
        return self.picture.still(THUMBNAIL) if self.picture else None

    @property
    def relit_thumbnail(self) -> Image | None:
        if self.picture and self.picture.info.relights:
            return self.picture.still(RELIT_THUMBNAIL)
        return None

    @cached_property
    def notes(self) -> list[AnnotationView]:
        context = self._context
        return [
            AnnotationView(
                context.of(annotation.title),
                context.markdown.text(context.of(annotation.text), 3, blocks=False),
                annotation,
            )
            for annotation in self._side.annotations
        ]

    @cached_property
    def lines(self) -> list[LineView]:
        lines, language = [], ""
        for count, line in enumerate(self._side.transcription, 1):
            language, translation = line.language or language, self._context.of(line.translation)
            lines.append(
                LineView(line.number or str(count), line.reading, language, translation, line)
            )
        return lines

    @property
    def credit_line(self) -> str:
        """For the caption of a figure."""
        context, values = self._context, self._item.values
        _, inventory = self._item.facts.get("inventory", ("", Text()))
        parts = [self.full_title, context.of(inventory)]
        parts += [plain(context.line(text)) for text in (values.credit, values.rights)]
        return " · ".join(map(isolated, filter(None, parts)))

    @cached_property
    def layers(self) -> list[LayerView]:
        relit = sum(each.info.relights and not each.info.is_surface_maps for each in self._pictures)
        return [
            LayerView(self._context, self._layer_title(each, relit), each)
            for each in self._pictures
        ]

    def layer_number(self, target: Target) -> int:
        """Among those that are ready. The first stands in for one that is not."""
        ready = [layer.picture for layer in self.layers]
        if target.room:
            is_wanted = [each.room == target.room for each in ready]
        else:
            stored = self._side.layers[target.layer].stored
            is_wanted = [each.encoded.name == stored for each in ready]
        return is_wanted.index(True) if any(is_wanted) else 0

    def _layer_title(self, picture: Picture, relit: int) -> str:
        """Encodings are named only where a visitor has several to tell apart."""
        layer, info, say = picture.layer, picture.info, self._context.say
        if layer.title:
            return self._context.of(layer.title)
        if picture.room or info.is_surface_maps:
            name = say(f"viewer.room.{picture.room}" if picture.room else "layer.relightable")
            return say("layer.rendering", name=name)
        if not info.relights:
            return (
                PurePath(layer.source).stem.capitalize() if layer.name else say("layer.photograph")
            )
        return say("layer.relightable") if relit == 1 else ENCODINGS[info.encoding].label


class ObjectView:
    def __init__(self, context: PageContext, item: Item, number: int, facets: list[str]) -> None:
        self._context, self.item, self._facets = context, item, facets
        self.id, self.number, self.draft = item.id, number, item.values.draft
        self.title, self.summary = context.of(item.title), context.of(item.values.summary)
        self.url = context.url(f"items/{item.id}/")

    @cached_property
    def sides(self) -> list[SideView]:
        return [SideView(self._context, self.item, side) for side in self.item.sides]

    @cached_property
    def description(self) -> Markup:
        return self._context.markdown.text(self._context.of(self.item.values.description))

    @cached_property
    def words(self) -> str:
        """The description as plain text, without what it embeds."""
        if "<figure" not in self.description:
            return plain(self.description)
        return plain(
            self._context.markdown.text(
                self._context.of(self.item.values.description), blocks=False
            )
        )

    @property
    def credit(self) -> Markup:
        return self._context.line(self.item.values.credit)

    @property
    def rights(self) -> Markup:
        html = self._context.line(self.item.values.rights)
        if self.rights_url and "<a" not in html:
            address = self.rights_url.replace("http:", "https:")
            return Markup('<a rel="license" href="{}">{}</a>').format(address, html)
        return html

    @property
    def rights_url(self) -> str:
        versions = self.item.values.rights.versions
        return next(filter(None, (rights_address(words) for _, words in versions)), "")

    @cached_property
    def fields(self) -> dict[str, str]:
        return {key: self._context.of(text) for key, (_, text) in self.item.facts.items()}

    @cached_property
    def facts(self) -> list[Fact]:
        return [
            Fact(key, self._context.label(key, name), self.fields[key], self._entries(key))
            for key, (name, _) in self.item.facts.items()
        ]

    def values_of(self, key: str) -> list[str]:
        parts = self.fields.get(key, "").split(SEPARATOR.strip())
        return list(dict.fromkeys(filter(None, (" ".join(part.split()) for part in parts))))

    def _entries(self, key: str) -> list[tuple[str, str]]:
        value = self.fields[key]
        if key in self._facets:
            listing = self._context.url("items/")
            return [
                (each, f"{listing}?{urlencode({f'by.{key}': each})}")
                for each in self.values_of(key)
            ]
        return [(value, value if re.fullmatch(r"https?://\S+", value) else "")]

    @property
    def manifest_url(self) -> str:
        return link(f"items/{self.id}/manifest.json")

    def citation(self, side: SideView) -> str:
        """Without the address, which the page adds."""
        site, fields = self._context.collection.site, self.fields
        groups = (
            [fields.get("creator"), side.full_title, fields.get("date")],
            [fields.get("repository"), fields.get("inventory")],
            [self._context.of(site.title), self._context.of(site.publisher)],
        )
        parts = (", ".join(map(isolated, filter(None, group))) for group in groups)
        return " ".join(part + "." * (part[-1] not in ".?!") for part in parts if part)

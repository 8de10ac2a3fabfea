"""An item as templates see it, in one language. docs/themes.md lists what they may rely on."""

import math
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import PurePath
from urllib.parse import urlencode

from markupsafe import Markup

from relightsite.collection import Item, Layer, Side
from relightsite.collection.annotations import Annotation
from relightsite.collection.references import Target
from relightsite.collection.texts import SEPARATOR
from relightsite.renderings import rendering_name
from relightsite.site.links import link
from relightsite.site.markdown import plain
from relightsite.site.pictures import Image, Picture
from relightsite.site.rights import rights_address
from relightsite.site.voice import Voice
from relightsite.store.info import POSTER, RELIT_THUMBNAIL, THUMBNAIL

_SHORT_NAMES = {"neural": "Neural", "neural-rti": "NeuralRTI", "bilinear": "Bilinear"}


@dataclass(frozen=True)
class Fact:
    """Each of `entries` is a part of `value`, and where it leads, if anywhere."""

    key: str
    label: str
    value: str
    entries: list[tuple[str, str]]


@dataclass(frozen=True)
class Note:
    title: str
    text: Markup
    place: Annotation


@dataclass(frozen=True)
class LayerView:
    voice: Voice
    title: str
    picture: Picture

    @property
    def relights(self) -> bool:
        return self.picture.info.encoding != "image"

    @property
    def is_of_maps(self) -> bool:
        return self.picture.info.fingerprint.kind == "maps"

    @property
    def kind(self) -> str:
        """The key of the words that say what sort of picture this is."""
        if self.picture.room:
            return "made.room"
        if self.picture.info.encoding == "brdf":
            return "made.rendering"
        return "made.reconstruction" if self.relights else "made.photograph"

    @property
    def making(self) -> list[tuple[str, str]]:
        """Labels and sentences on how the picture was made."""
        info, say, number = self.picture.info, self.voice.say, self.voice.number
        rows = {}
        if self.relights:
            method = say(f"method.{info.encoding}")
            is_foreign = info.fingerprint.kind == "import" and not info.psnr_on_fitted_lights
            rows["method"] = say("made.imported", method=method) if is_foreign else method
            if heights := [math.degrees(math.asin(min(1, max(0, z)))) for _, _, z in info.lights]:
                span = {"lowest": round(min(heights)), "highest": round(max(heights))}
                rows["lights"] = say("made.lights.text", count=len(heights), **span)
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

    def __init__(self, voice: Voice, item: Item, side: Side) -> None:
        self._voice, self._side = voice, side
        self.stored = side.layers[0].stored
        self.picture = voice.pictures.get(self.stored)
        self.reference = item.reference(side)
        self.address = item.address(side)
        self.url = voice.url(self.address)
        self.title = voice.of(side.title) or (voice.say(f"side.{side.name}") if side.name else "")
        name = voice.of(item.title)
        self.full_title = f"{name} ({self.title})" if len(item.sides) > 1 else name
        self.alt = voice.of(side.alt) or self.full_title

    @property
    def poster(self) -> Image | None:
        return self.picture.still(POSTER) if self.picture else None

    @property
    def thumbnail(self) -> Image | None:
        return self.picture.still(THUMBNAIL) if self.picture else None

    @property
    def relit_thumbnail(self) -> Image | None:
        if self.picture and self.picture.info.encoding != "image":
            return self.picture.still(RELIT_THUMBNAIL)
        return None

    @cached_property
    def notes(self) -> list[Note]:
        voice = self._voice
        return [
            Note(voice.of(note.title), voice.prose.text(voice.of(note.text), 3, blocks=False), note)
            for note in self._side.annotations
        ]

    @cached_property
    def layers(self) -> list[LayerView]:
        pictures = self._voice.pictures
        ready = [
            (each, pictures[each.stored]) for each in self._side.layers if each.stored in pictures
        ]
        relit = sum(picture.info.encoding not in ("image", "brdf") for _, picture in ready)
        return [
            LayerView(self._voice, self._layer_title(layer, picture, relit), picture)
            for layer, picture in ready
        ] + [
            LayerView(self._voice, self._rendering_title(room), rendering)
            for layer, _ in ready
            for room in self._voice.collection.look.rooms
            if (rendering := pictures.get(rendering_name(layer.stored, room)))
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

    def _rendering_title(self, room: str) -> str:
        return self._voice.say("layer.rendering", name=self._voice.say(f"viewer.room.{room}"))

    def _layer_title(self, layer: Layer, picture: Picture, relit: int) -> str:
        """Encodings are named only where a visitor has several to tell apart."""
        encoding, say = picture.info.encoding, self._voice.say
        if layer.title:
            return self._voice.of(layer.title)
        if encoding == "brdf":
            return say("layer.rendering", name=say("layer.relightable"))
        if encoding == "image":
            return (
                PurePath(layer.source).stem.capitalize() if layer.name else say("layer.photograph")
            )
        return (
            say("layer.relightable") if relit == 1 else _SHORT_NAMES.get(encoding, encoding.upper())
        )


class ObjectView:
    def __init__(self, voice: Voice, item: Item, number: int, facets: list[str]) -> None:
        self._voice, self.item, self._facets = voice, item, facets
        self.id, self.number, self.draft = item.id, number, item.values.draft
        self.title, self.summary = voice.of(item.title), voice.of(item.values.summary)
        self.url = voice.url(f"items/{item.id}/")

    @cached_property
    def sides(self) -> list[SideView]:
        return [SideView(self._voice, self.item, side) for side in self.item.sides]

    @cached_property
    def description(self) -> Markup:
        return self._voice.prose.text(self._voice.of(self.item.values.description))

    @cached_property
    def words(self) -> str:
        """The description as plain text, without what it embeds."""
        if "<figure" not in self.description:
            return plain(self.description)
        return plain(
            self._voice.prose.text(self._voice.of(self.item.values.description), blocks=False)
        )

    @property
    def credit(self) -> Markup:
        return self._voice.line(self.item.values.credit)

    @property
    def rights(self) -> Markup:
        html = self._voice.line(self.item.values.rights)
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
        return {key: self._voice.of(text) for key, (_, text) in self.item.facts.items()}

    @cached_property
    def facts(self) -> list[Fact]:
        return [
            Fact(key, self._voice.label(key, name), self.fields[key], self._entries(key))
            for key, (name, _) in self.item.facts.items()
        ]

    def values_of(self, key: str) -> list[str]:
        parts = self.fields.get(key, "").split(SEPARATOR.strip())
        return list(dict.fromkeys(filter(None, (" ".join(part.split()) for part in parts))))

    def _entries(self, key: str) -> list[tuple[str, str]]:
        value = self.fields[key]
        if key in self._facets:
            listing = self._voice.url("items/")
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
        site, fields = self._voice.collection.site, self.fields
        groups = (
            [fields.get("creator"), side.full_title, fields.get("date")],
            [fields.get("repository"), fields.get("inventory")],
            [self._voice.of(site.title), self._voice.of(site.publisher)],
        )
        parts = (", ".join(filter(None, group)) for group in groups)
        return " ".join(part + "." * (part[-1] not in ".?!") for part in parts if part)

"""Speaking one of a site's languages."""

from dataclasses import dataclass

from markupsafe import Markup

from relightsite.collection import Collection
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.texts import Text, Written
from relightsite.collection.words import filled, shipped_words
from relightsite.site.extras import Extras
from relightsite.site.links import link
from relightsite.site.markdown import Prose
from relightsite.site.pictures import Picture


def prefix_of(collection: Collection, language: str) -> str:
    """The main language's pages are at the root."""
    return "" if language == collection.site.languages[0] else f"{language.lower()}/"


def name_of(collection: Collection, language: str) -> str:
    """What a language calls itself, or else its code."""
    name = collection.words[language]["language"]
    names = [words["language"] for words in collection.words.values()]
    is_borrowed = name == shipped_words("en")["language"] and not language.startswith("en")
    return language.upper() if is_borrowed or (names.count(name) > 1 and "-" in language) else name


@dataclass(frozen=True)
class Voice:
    """What every part of a page needs: its language, and the site's pictures."""

    collection: Collection
    language: str
    pictures: dict[str, Picture]
    extras: Extras
    prose: Prose

    def say(self, key: str, **values: object) -> str:
        words = self.collection.words[self.language]
        if key not in words and "count" in values:
            key += ".one" if values["count"] == 1 else ".other"
        return filled(words[key], values) if values else words[key]

    def of(self, text: Text) -> Written:
        return text.of(self.language, self.collection.site.languages[0])

    def line(self, text: Text) -> Markup:
        return self.prose.line(self.of(text))

    def number(self, value: float, places: int) -> str:
        return f"{value:.{places}f}".replace(".", self.say("decimal"))

    def url(self, address: str) -> str:
        return link(prefix_of(self.collection, self.language) + address)

    def label(self, key: str, written: str) -> str:
        """Of a field: the site's own, or a usual one's translation, or as it was written."""
        for name, label in self.collection.site.fields.items():
            if field_key(name) == key:
                return self.of(label)
        if key in USUAL_FIELDS:
            return self.say(f"field.{key}")
        return (written[:1].upper() + written[1:]).replace("_", " ")

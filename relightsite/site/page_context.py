"""What every part of a page needs: its language, its words and the site's pictures."""

from dataclasses import dataclass

from markupsafe import Markup

from relightsite.collection import Collection
from relightsite.collection.fields import USUAL_FIELDS, field_key
from relightsite.collection.locales import PLURAL_FORMS, decimal_text, plural_form
from relightsite.collection.texts import LocatedText, Text
from relightsite.collection.words import filled, shipped_words
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.links import link
from relightsite.site.markdown import MarkdownRenderer
from relightsite.site.pictures import SidePictures


def prefix_of(collection: Collection, language: str) -> str:
    """The main language's pages are at the root."""
    return "" if language == collection.site.languages[0] else f"{language.lower()}/"


@dataclass(frozen=True)
class PageContext:
    collection: Collection
    language: str
    pictures: SidePictures
    derived: DerivedFiles
    markdown: MarkdownRenderer

    def say(self, key: str, **values: object) -> str:
        words = self.collection.words[self.language]
        if key not in words and "count" in values:
            count = values["count"]
            form = plural_form(self.plural_language(key), count) if isinstance(count, int) else ""
            key += f".{form}" if f"{key}.{form}" in words else ".other"
        return filled(words[key], values) if values else words[key]

    def plural_language(self, key: str) -> str:
        """Words that have not been translated follow the rules of English."""
        is_english = self.say(f"{key}.other") == shipped_words("en")[f"{key}.other"]
        return "en" if is_english else self.language

    def plurals(self, key: str) -> dict[str, str]:
        """What a script needs to word a count: each form that is given, and whose rules apply."""
        forms = (form for form in PLURAL_FORMS if self.has_word(f"{key}.{form}"))
        words = {form: self.say(f"{key}.{form}") for form in forms}
        return words | {"rules": self.plural_language(key)}

    def has_word(self, key: str) -> bool:
        return key in self.collection.words[self.language]

    def of(self, text: Text) -> LocatedText:
        return text.of(self.language, self.collection.site.languages[0])

    def line(self, text: Text) -> Markup:
        return self.markdown.line(self.of(text))

    def number(self, value: float, places: int) -> str:
        return decimal_text(self.language, value, places, self.say("decimal"))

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

"""What is known of a language without any translation, from Unicode's CLDR through Babel."""

import re
from contextlib import suppress
from functools import cache
from unicodedata import bidirectional

from babel import Locale, UnknownLocaleError
from babel.numbers import format_decimal, get_decimal_symbol

PLURAL_FORMS = ("zero", "one", "two", "few", "many", "other")
# CLDR has no list of these. One that ends in a hyphen or an apostrophe is joined to its word.
_ARTICLES = {
    "ar": "al- el-",
    "ca": "el la els les l' un una",
    "da": "den det de en et",
    "de": "der die das ein eine",
    "el": "\u03bf \u03b7 \u03c4\u03bf \u03bf\u03b9 \u03c4\u03b1",
    "en": "the a an",
    "es": "el la lo los las un una unos unas",
    "fr": "le la les l' un une",
    "hu": "a az egy",
    "it": "il lo la i gli le l' un uno una un'",
    "nb": "den det de en ei et",
    "nl": "de het een",
    "pt": "o a os as um uma",
    "sv": "den det de en ett",
}


@cache
def _locale(language: str) -> Locale | None:
    """For an unknown region or script, that of the language alone."""
    for code in (language, language.partition("-")[0]):
        with suppress(UnknownLocaleError, ValueError):
            return Locale.parse(code, sep="-")
    return None


def _locale_or_english(language: str) -> Locale:
    return _locale(language) or Locale("en")


def locale_words(language: str, with_region: bool = False) -> dict[str, str]:
    """The words of the interface that no translation needs to give."""
    locale = _locale(language)
    name = locale and (locale.display_name if with_region else locale.language_name)
    return {
        "language": name[0].upper() + name[1:] if name else language.upper(),
        "decimal": get_decimal_symbol(_locale_or_english(language)),
    }


def plural_form(language: str, count: float) -> str:
    """One of `PLURAL_FORMS`."""
    return _locale_or_english(language).plural_form(count)


def decimal_text(language: str, value: float, places: int, point: str) -> str:
    """`point` is the word "decimal", which a site may replace."""
    locale = _locale_or_english(language)
    text = format_decimal(value, "0." + "0" * places, locale)
    return text.replace(get_decimal_symbol(locale), point)


def text_direction(language: str) -> str:
    """Either "ltr" or "rtl"."""
    return _locale_or_english(language).text_direction


def without_article(title: str, language: str) -> str:
    """As a catalogue files it: also without the quotes or signs that it starts with."""
    articles = _ARTICLES.get(language.partition("-")[0], "").split()
    words = "|".join(each.replace("'", "['’]") + r"\s" * each[-1].isalpha() for each in articles)
    signs = r"[\W\u02bb-\u02bf]*"
    return re.sub(rf"^{signs}(?:{words})?{signs}", "", title, count=1, flags=re.I) or title


def has_right_to_left(text: str) -> bool:
    return not text.isascii() and any(bidirectional(each) in ("R", "AL") for each in text)


def isolated(text: str) -> str:
    """For joining to other text, whose punctuation and numbers it would otherwise reorder."""
    return f"\u2068{text}\u2069" if has_right_to_left(text) else text

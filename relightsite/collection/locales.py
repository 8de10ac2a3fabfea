"""What is known of a language without any translation, from Unicode's CLDR through Babel."""

from contextlib import suppress
from functools import cache

from babel import Locale, UnknownLocaleError
from babel.numbers import format_decimal, get_decimal_symbol

PLURAL_FORMS = ("zero", "one", "two", "few", "many", "other")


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

"""The interface's words: those that are shipped, and the site's own in their place."""

import re
from functools import cache
from pathlib import Path

from relightsite.collection.documents import Document, RawDocument, ReadContext
from relightsite.collection.locales import PLURAL_FORMS, locale_words
from relightsite.collection.site_file import SiteFile
from relightsite.collection.texts import LocatedText, language_code
from relightsite.collection.theme_settings import room_key
from relightsite.collection.yaml_file import read_yaml
from relightsite.core.choices import MODE_CHOICES
from relightsite.core.errors import Place, suggestion
from relightsite.core.folders import visible_entries
from relightsite.core.resources import WORDS
from relightsite.core.text import title_of

_PLACEHOLDER = re.compile(r"\{(\w+)\}")


def shipped_languages() -> list[str]:
    return [path.stem for path in visible_entries(WORDS)]


@cache
def shipped_words(language: str) -> dict[str, str]:
    typed = read_yaml(WORDS / f"{language}.yaml", ReadContext())
    return {key: str(words) for key, words in typed.data.items()}


def known_words() -> dict[str, str]:
    """Every key that a site may set, with its English."""
    english = shipped_words("en")
    counts = {
        k.removesuffix("other"): words for k, words in english.items() if k.endswith(".other")
    }
    plurals = {start + form: words for start, words in counts.items() for form in PLURAL_FORMS}
    return locale_words("en") | plurals | english


def filled(words: str, values: dict[str, object]) -> str:
    return _PLACEHOLDER.sub(lambda name: str(values.get(name[1], name[0])), words)


def read_words(
    content: Path, site: Document[SiteFile], reading: ReadContext
) -> dict[str, dict[str, str]]:
    """Every word in each of the site's languages. English stands in for any that is missing."""
    languages = site.values.languages
    files = {
        language_code(path.stem): path
        for path in visible_entries(content / "words")
        if path.suffix.lower() in (".yaml", ".yml")
    }
    for language in files.keys() - languages:
        message = f'"language" in site.yaml does not list "{language}", so this file is not used.'
        reading.problems.warn(files[language], message)

    found = {}
    rooms = {f"viewer.room.{room}": title_of(room) for room in map(room_key, site.values.rooms)}
    # These are named after their keys until they are given words.
    unnamed = rooms | {f"viewer.mode.{mode}": title_of(mode) for mode in MODE_CHOICES}
    english = unnamed | known_words()
    families = [language.partition("-")[0] for language in languages]
    for language in languages:
        typed = RawDocument(content)
        with reading.problems.gather():
            typed = read_yaml(files[language], reading) if language in files else typed
        own = {key: (words, typed.place(key)) for key, words in typed.data.items()}
        for key, text in site.values.words.items():
            for tag, words in text.versions:
                if (tag or languages[0]) == language:
                    own[key] = words, site.place("words", key)

        family = language.partition("-")[0]
        is_shipped = family in shipped_languages()
        found[language] = dict(shipped_words(family if is_shipped else "en"))
        missing = len(found[language].keys() - own.keys())
        found[language] |= locale_words(language, with_region=families.count(family) > 1)
        for key, (given, place) in own.items():
            with reading.problems.gather():
                found[language][key] = _checked(key, given, place, english)
        if missing and not is_shipped:
            message = (
                f'{missing} of the interface\'s words are in English on the "{language}" pages. '
                f"To translate them, copy {WORDS / 'en.yaml'} to content/words/{language}.yaml."
            )
            reading.problems.warnings.append(site.place("language").problem(message))
        found[language] = unnamed | found[language]
    return found


def _checked(key: str, words: object, place: Place, english: dict[str, str]) -> str:
    if key not in english:
        remedy = suggestion(key, english)
        if not remedy.endswith("?"):
            remedy = f"The words are listed in {WORDS / 'en.yaml'}."
        raise place.error(f'the interface has no word "{key}". {remedy}')
    if not isinstance(words, LocatedText):
        raise place.error(f'"{key}" should be text. If it starts with a brace, put it in quotes.')
    allowed = _PLACEHOLDER.findall(english[key])
    if unknown := [name for name in _PLACEHOLDER.findall(words) if name not in allowed]:
        raise place.error(
            f'"{key}" has nothing to put in place of {{{unknown[0]}}}. Use only the placeholders '
            f'of the English text, "{english[key]}".'
        )
    return str(words)

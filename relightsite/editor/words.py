"""The editor's own words, in the language of whoever uses it."""

import re
from functools import cache
from pathlib import Path

from relightsite.collection.documents import ReadContext
from relightsite.collection.locales import locale_words
from relightsite.collection.words import filled, shipped_languages, shipped_words
from relightsite.collection.yaml_file import read_yaml

WORDS = Path(__file__).with_name("words")


@cache
def own_words(language: str) -> dict[str, str]:
    paths = (WORDS / f"{start}-{language}.yaml" for start in ("editor", "editor-keys"))
    files = [read_yaml(path, ReadContext()) for path in paths]
    return {key: str(words) for typed in files for key, words in typed.data.items()}


def chosen_language(preferred: str, accepted: str) -> str:
    """`accepted` is the browser's Accept-Language."""
    wanted = [preferred, *re.findall(r"(?:^|,)\s*([a-z]{2,3})", accepted.lower())]
    return next((each for each in wanted if each in shipped_languages()), "en")


class Words:
    """A site's words are among them, for the names of fields, sides and modes."""

    def __init__(self, language: str) -> None:
        self.language = language
        self.all = locale_words(language) | shipped_words(language) | own_words(language)

    def __call__(self, key: str, **values: object) -> str:
        return filled(self.all[key], values)

    def first(self, *keys: str) -> str:
        """Empty if it has none of them."""
        return next((self.all[key] for key in keys if key in self.all), "")

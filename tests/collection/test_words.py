import re

import pytest

from relightsite.collection.words import shipped_languages, shipped_words
from relightsite.resources import VIEWER, WORDS

ENGLISH = shipped_words("en")


def placeholders(words):
    return {key: sorted(re.findall(r"\{\w+\}", text)) for key, text in words.items()}


@pytest.mark.parametrize("language", ["it", "fr", "de", "es"])
def test_a_translation_has_every_word_and_says_how_it_was_made(language):
    assert language in shipped_languages()
    words = shipped_words(language)
    assert placeholders(words) == placeholders(ENGLISH)
    assert sum(words[key] == ENGLISH[key] for key in words) < len(words) / 8
    assert "model-translated" in (WORDS / f"{language}.yaml").read_text("utf-8").split("\n")[0]


def test_every_word_that_the_viewer_asks_for_is_there():
    code = "".join(path.read_text("utf-8") for path in VIEWER.rglob("*.js"))
    asked = {f"viewer.{key}" for key in re.findall(r'say\("([\w.]+)"', code)}
    assert len(asked) > 20 and asked <= ENGLISH.keys()

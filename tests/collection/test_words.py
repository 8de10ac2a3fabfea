import re

import pytest

from relightsite.collection.load import load_collection
from relightsite.collection.words import shipped_languages, shipped_words
from relightsite.core.errors import Problems
from relightsite.core.resources import VIEWER, WORDS
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.edition import Edition
from tests.support import write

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


def page_context(tmp_path, settings, language):
    write(tmp_path / "content", {"site.yaml": settings})
    problems = Problems()
    collection = load_collection(tmp_path, problems)
    assert problems.found == []
    return Edition(collection, language, {}, DerivedFiles(collection.content, None)).context


POLISH = """
  objects.one: "{count} obiekt"
  objects.few: "{count} obiekty"
  objects.other: "{count} obiektów"
"""


@pytest.mark.parametrize(
    ("language", "words", "said"),
    [
        ("en", "{}", ["0 objects", "1 object", "22 objects"]),
        ("fr", "{}", ["0 objet", "1 objet", "22 objets"]),
        ("pl", POLISH, ["0 obiektów", "1 obiekt", "22 obiekty"]),
        # Hindi has the singular for 0, but these words are still English.
        ("hi", "{}", ["0 objects", "1 object", "22 objects"]),
    ],
)
def test_a_count_follows_the_plural_rules_of_its_language(tmp_path, language, words, said):
    context = page_context(tmp_path, f"language: {language}\nwords: {words}", language)
    assert [context.say("objects", count=count) for count in (0, 1, 22)] == said


@pytest.mark.parametrize(
    ("languages", "words", "name", "number"),
    [
        (["it", "en"], "{}", "Italiano", "2,5"),
        (["pt"], "{}", "Português", "2,5"),
        (["de-CH"], "{}", "Deutsch", "2.5"),
        (["en-GB", "en-US"], "{}", "English (United Kingdom)", "2.5"),
        (["qaa"], "{}", "QAA", "2.5"),
        (["it"], "{language: Toscano, decimal: ·}", "Toscano", "2·5"),
    ],
)
def test_a_language_has_its_own_name_and_decimal_sign(tmp_path, languages, words, name, number):
    context = page_context(tmp_path, f"language: {languages}\nwords: {words}", languages[0])
    assert (context.say("language"), context.number(2.49, 1)) == (name, number)

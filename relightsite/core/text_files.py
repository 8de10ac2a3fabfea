"""Reads the text of files that people, Windows and spreadsheets have saved."""

import codecs
import re
import stat
import unicodedata
from contextlib import suppress
from itertools import pairwise
from pathlib import Path

from relightsite.core.errors import Problem, error, explained_os_errors
from relightsite.core.stand_ins import POINTER, check_present
from relightsite.core.text import size_in_words

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN = "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœšžðþý"
# For each code page: the languages whose computers save in it, and the letters that they use.
_PAGES = {
    "cp1252": ("", _WESTERN),
    "cp1250": ("bs cs hr hu pl ro sk sl sq", "áäąăâćčďđéëęěíîĺľłńňóôöőŕřśšşťţúůüűýźžżçß"),
    "cp1254": ("az tr", "çğıi̇öşüâîû"),
    "cp1257": ("et lt lv", "āąäčēęėģīįķļņõöšūųüž"),
    "cp1251": ("be bg mk ru sr uk", "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўђјљњћџ"),
    "cp1253": ("el", "αβγδεζηθικλμνξοπρςστυφχψωάέήίόύώϊϋΐΰ"),
    # Excel on a Mac, and the Windows console.
    "mac_roman": ("", _WESTERN[:-5]),
    "cp850": ("", _WESTERN[:-6]),
}
# These cannot be told by their letters, so they are read only where the site has the language.
_BY_LANGUAGE = {
    "ar": "cp1256",
    "fa": "cp1256",
    "he": "cp1255",
    "ja": "cp932",
    "ko": "cp949",
    "th": "cp874",
    "zh": "gbk",
}
CODE_PAGES = (*_PAGES, *_BY_LANGUAGE.values())
_ANYWHERE = "\xa0\xad–—‘’“”…×·´µ°"
_BESIDE_WORDS = "«»‹›„‚•€£¥§©®™†‡‰±÷¼½¾¹²³ºª¡¿¶№"


def read_text(
    path: Path,
    most_bytes: int = 4_000_000,
    language: str = "",
    warnings: list[Problem] | None = None,
) -> str:
    """With `\\n` line ends. `language` tells the code page of a file that is not Unicode."""
    with explained_os_errors(path):
        if not path.exists():
            check_present(path)
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise error(path, "this is not a file. Put a text file under this name.")
        if status.st_size > most_bytes:
            raise error(
                path,
                f"this file is {size_in_words(status.st_size)}, and the limit for its kind is "
                f"{size_in_words(most_bytes)}. Check that it is the right file, or shorten it.",
            )
        return text_of(path.read_bytes(), path, language, warnings)


def text_of(
    data: bytes, path: Path, language: str = "", warnings: list[Problem] | None = None
) -> str:
    """As `read_text`, of the bytes of the file `path`."""
    if data.startswith(POINTER):
        check_present(path)
    if data and not data.strip(b"\0"):
        message = (
            "this file holds only zeros, as a crash or an unfinished sync leaves one. Restore it "
            "from git or a backup."
        )
        raise error(path, message)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in data[:2]:
        encoding = "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        if encoding != "utf-8-sig":
            message = 'this file is cut short or is not text. Save it again as "UTF-8".'
            raise error(path, message) from None
        text = _from_code_page(data.removeprefix(codecs.BOM_UTF8), path, language, warnings)
    return normalised(text)


def normalised(text: str) -> str:
    # Files that were joined have marks inside them, and DOS ends a file with Ctrl+Z.
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    return unicodedata.normalize("NFC", re.sub(r"\r{1,3}\n|\r", "\n", text))


def _from_code_page(data: bytes, path: Path, language: str, warnings: list[Problem] | None) -> str:
    """Line by line, since a file that two programs have written to can be UTF-8 in part."""
    lines = data.splitlines(keepends=True)
    others = {}
    for index, line in enumerate(lines):
        try:
            line.decode()
        except UnicodeDecodeError:
            others[index] = line
    first = next(iter(others))
    page = _code_page(b"\n".join(others.values())[:200_000], language.partition("-")[0].lower())
    try:
        texts = [line.decode(page if n in others else "utf-8") for n, line in enumerate(lines)]
    except (UnicodeDecodeError, LookupError):
        raise error(
            path,
            "this line is not UTF-8, and its character encoding cannot be detected. Save the file "
            'again with the encoding "UTF-8".',
            first + 1,
        ) from None
    if warnings is not None:
        word = next(word for word in texts[first].split(" ") if not word.isascii())
        message = (
            f'this file is not UTF-8, and was read as {page}. If "{word.strip()[:40]}" is '
            'misspelt, save it again with the encoding "UTF-8".'
        )
        warnings.append(Problem(path, message, first + 1))
    return "".join(texts)


def _code_page(data: bytes, language: str) -> str:
    """Empty if no page, or more than one, makes words of `data`."""
    if language in _BY_LANGUAGE:
        return _BY_LANGUAGE[language]
    readings = {}
    for page, (_, letters) in _PAGES.items():
        with suppress(UnicodeDecodeError):
            if _is_writing(text := data.decode(page), letters):
                readings[page] = text
    for page in [*(page for page in readings if language in _PAGES[page][0].split()), "cp1252"]:
        if page in readings:
            return page
    return next(iter(readings)) if len(set(readings.values())) == 1 else ""


def _is_writing(text: str, letters: str) -> bool:
    signs = set(text.lower()) - set(letters) - set(_ANYWHERE + _BESIDE_WORDS)
    if not "".join(signs).isascii():
        return False
    if re.search(rf"[A-Za-z{letters}][{_BESIDE_WORDS}]+[A-Za-z{letters}]|£[a-z]{{2}}|ς\w", text):
        return False
    latin = unicodedata.name(letters[0]).startswith("LATIN")
    for word in set(re.findall(f"[A-Za-z{letters}{letters.upper()}]+", text)):
        plain = sum(letter.isascii() for letter in word)
        if plain == len(word):
            continue
        if any(a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(word)):
            return False
        if (not plain and len(word) > 3) if latin else plain:
            return False
    return True

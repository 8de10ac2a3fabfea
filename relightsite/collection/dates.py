"""Puts dates in order as catalogues write them. They are always shown as they were typed.

A date that could mean several years, or that is in a calendar we do not know, gets none.
"""

import math
import re
from functools import cache, lru_cache

from babel.dates import get_month_names

from relightsite.core.text import unaccented

_EDTF = re.compile(
    r"[\[{]?(?:\.\./?|/)?(?P<year>Y-?\d{1,12}(?:E\d)?|-?\d[\dXu]{3})(?:S\d)?"
    r"(?:-(?P<month>[0-4X][\dX])(?:-(?P<day>[0-3X][\dX])(?:T[\d:Z+-]+)?)?)?"
    r"(?:(?:/|\.\.|, ?)[-\dXuYE.,/ ]*)?[\]}]?"
)
_DAY_FIRST = re.compile(r"([0-3]?\d)([./-]) ?(0?\d|1[0-2])\2 ?(\d{4})")
# Each becomes one word, in capitals so that no word of the text is taken for it.
_PHRASES = {
    "CENTURY": r"centur\w+|secol[oi]|siecles?|siglos?|jahrhunderts?|cent|sec|jh|jhd?t?|"
    r"(?:(?<=th )|(?<=\dst )|(?<=\d[nr]d ))c",
    "BC": r"b ?c(?: ?e)?|a ?(?:de ?|e ?)?c|av(?:ant)? (?:j ?c|notre ere)|v(?:or)? ?(?:chr\w*|u ?z)",
    "AD": r"a ?d|c ?e|d ?c|d de ?c|ap(?:r|res)? j ?c|n(?:ach)? ?chr\w*|u ?z|e ?c",
    "BP": r"(?:cal )?(?:b ?p|ybp)|years? (?:ago|old|before present)|ago|anni fa",
    "AH": r"a ?h|d ?h|h|hijra|hijri|hegire|egira",
    "MILLENNIUM": r"mill[ae]nn?\w+|milenio|jahrtausends?|jt",
}
_ERAS = ("BC", "AD", "BP", "AH")
_SPANS = {"CENTURY": 100, "s": 100, "MILLENNIUM": 1000}
_MULTIPLES = {"ka": 1e3, "kya": 1e3, "ma": 1e6, "mya": 1e6, "million": 1e6, "thousand": 1e3}
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twentyfirst"
)
# How far into a century each of these starts.
_PARTS = {
    r"(?:last|4\w*|fourth|ultimo|dernier|letztes) (?:quart\w*|viertel|cuarto)": 0.75,
    r"(?:3\w*|third|terzo|troisieme|drittes|tercer) (?:quart\w*|viertel|cuarto)": 0.5,
    r"(?:2\w*|se[cg][ou]nd\w*|deuxieme|zweites) (?:quart\w*|viertel|cuarto)": 0.25,
    r"(?:2\w*|se[cg][ou]nd\w*|deuxieme|zweite|latter) (?:half|meta|moitie|halfte|mitad)": 0.5,
    r"(?:1\w*|first|pr[ie]m\w+|erste\w?) (?:half|meta|moitie|halfte|mitad)": 0,
    r"(?:1\w*|first|pr[ie]m\w+|erstes) (?:quart\w*|viertel|cuarto)": 0,
    r"(?:last|dernier|letztes|ultimo) (?:third|tiers|drittel|terzo|tercio)": 0.67,
    r"(?:second|middle) third": 0.33,
    r"first third|early|beginning|inizi\w|debut|anfang|fruhes|principios": 0,
    r"mid|middle|meta|milieu|mitte|mediados": 0.33,
    r"late|end|fine|tardo|fin|ende|spates|finales": 0.67,
}
_BESIDE_A_YEAR = re.compile(
    r"ca?|circa|about|around|approx\w*|before|after|from|to|until|between|and|or|in|by|probably"
    r"|possibly|dated|made|struck|vers|um|hacia|verso|entre|tra|zwischen|e|et|und|y|a|bis|al|-|/|,"
)
# A number beside one of these counts something else, or the years of another calendar.
_NOT_A_YEAR = re.compile(
    r"d[yi]nast\w*|dyn|reign|regnal|year|no|nr|inv|level|layer|stratum|phase|tomb|am|auc|se|be|sh|ap"
    r"|vs|saka|shaka|samvat|vikram\w*|seleucid|buddhist|coptic|ethiopi\w+|mundi|jalali|era"
    r"|olympiad|rumi|hebrew|jewish|persian|solar|mm|cm|g"
)
_UNKNOWN = re.compile(
    r"|undated|unknown|uncertain|no date|n ?d|s ?d|o ?[jd]|s ?f|(?:senza|sans|sin) \w+|undatiert"
    r"|inconnue?|unbekannt|sconosciut[ao]|desconocid[ao]|[xu]{4}"
)
_TOKEN = re.compile(
    r"\d+[.,]\d+(?= ?(?:ka|ma\b|mil|mya))|\d+(?:st|nd|rd|th|er|eme|e|o)\b|\d+|[a-z]+|\S"
)
_LATEST = 2100
_ROMAN = {"i": 1, "v": 5, "x": 10, "l": 50, "c": 100, "d": 500, "m": 1000}


def says_undated(date: str) -> bool:
    return _UNKNOWN.fullmatch(" ".join(re.findall(r"\w+", unaccented(date)))) is not None


@lru_cache(4096)
def year_of(date: str) -> float | None:
    """The year in which it starts, negative before the common era. A fraction orders days."""
    date = date.strip().replace("−", "-")[:300]
    # Where the month is in doubt, as in 03/04/1890, only the year counts.
    if (found := _DAY_FIRST.fullmatch(date)) and (found[2] == "." or int(found[1]) > 12):
        date = f"{found[4]}-{found[3]:0>2}-{found[1]:0>2}"
    if found := _EDTF.fullmatch(re.sub("[?~%]", "", date)):
        return _edtf_year(found)
    # What is in brackets is a remark, unless nothing else is a date.
    remarks = re.findall(r"\(([^()]*)\)", date)
    for part in (re.sub(r"\([^()]*\)", ",", date), *remarks):
        if (year := _first_year(_words(part))) is not None:
            return year
    return None


def _edtf_year(found: re.Match[str]) -> float | None:
    written = found["year"]
    year = int(float(re.sub("[Xu]", "9" if written[0] == "-" else "0", written.lstrip("Y"))))
    month, day = (int((found[part] or "0").replace("X", "0")) for part in ("month", "day"))
    if written[0] != "Y" and year > _LATEST:
        return None
    # The seasons are the months 21 to 24.
    return _with_day(year, month if month < 13 else 3 * (month - 20) * (20 < month < 25), day)


def _with_day(year: int, month: int, day: int) -> float:
    return year + (32 * month + day) / 1e6 if month else year


def _words(date: str) -> list[str]:
    text = re.sub(r"(?:±|\+/?-) ?\d+", "", unaccented(date))
    text = re.sub(r"(?<=\d)[,.](?=\d{3}(?!\d))|(?<=\d) (?=\d00\b)", "", text)
    text = re.sub(r"^(ca?\.? *)?-(\d+)\b.*", r"\2 bc", text)
    text = re.sub(r"\b(\d\d)--|\b(\d{3})-(?=[?\]]|$)", lambda n: (n[1] or n[2]).ljust(4, "0"), text)
    text = re.sub(r"\bc([12]?\d)(th|st|nd|rd|$)\b", r"\1th century", text)
    text = re.sub(r"(?<=[a-z])-(?=[a-z])|(?<=mid)-", " ", text).replace(
        "twenty first", "twentyfirst"
    )
    tokens = _TOKEN.findall(text)
    signs = {"–": "-", "—": "-", ";": ",", "=": ",", ":": ","}
    text = " ".join(signs.get(each, each) for each in tokens if each not in ".?[]~°+")
    text = text.replace("j - c", "j c")
    text = re.sub(r"\b(?:anni|annees|anos) (?:['’] )?([1-9])0 d", r"+0.\1 d", text)
    for pattern, fraction in _PARTS.items():
        text = re.sub(rf"\b(?:{pattern})\b", f"+{fraction}", text)
    for name, pattern in _PHRASES.items():
        text = re.sub(rf"\b(?:{pattern})\b", name, text)
    return text.split()


@cache
def _months() -> dict[str, int]:
    return {
        unaccented(name).rstrip("."): number
        for language in ("en", "it", "fr", "de", "es")
        for width in ("wide", "abbreviated")
        for number, name in get_month_names(width, locale=language).items()
    }


def _first_year(words: list[str]) -> float | None:
    years = [(_year_at(words, index), _era(words, index)) for index in range(len(words))]
    known = [(year, era) for year, era in years if year is not None]
    if not known:
        return None
    (first, era), *others = known
    # A Hijri year is often given with its equivalent, as in 77/696.
    converted = first if era == "AH" else _from_hijri(first)
    return next((year for year, own in others if own != "AH" and abs(year - converted) < 2), first)


def _from_hijri(year: float) -> int:
    return math.floor(621.57 + 0.970229 * year)


def _era(words: list[str], index: int) -> str:
    """The one before the number, or else the next that belongs to it or to the end of its range."""
    if (
        index
        and words[index - 1] in ("AD", "AH")
        and not (index > 1 and words[index - 2].isdigit())
    ):
        return words[index - 1]
    for word in words[index + 1 :]:
        if word in _ERAS:
            return word
        if not (_continues(word) or word.isdigit() or word in (*_SPANS, *_months(), "cal")):
            break
    return next((word for word in words[:index][-3:] if word in ("AD", "AH", "BC")), "")


def _ordinal(word: str) -> int | None:
    if digits := re.fullmatch(r"(\d\d?)[a-z]{0,3}", word):
        return int(digits[1])
    if word in _ORDINALS.split():
        return _ORDINALS.split().index(word) + 1
    numeral = re.fullmatch(r"([ivx]+)(e|er|eme|th)?", word)
    return _roman(numeral[1]) if numeral else None


def _roman(numeral: str) -> int:
    values = [_ROMAN[letter] for letter in numeral]
    return sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))


def _span(words: list[str], index: int) -> int:
    """The length of what an ordinal counts, as in "3rd or early 4th century". Otherwise 0."""
    if index and words[index - 1] in _SPANS and not words[index].isdigit():
        return _SPANS[words[index - 1]]
    for word in words[index + 1 :]:
        if word in _SPANS and (word != "s" or not words[index].isdigit()):
            return _SPANS[word]
        if not _continues(word):
            break
    return (
        _SPANS[words[index - 1]] if index and words[index - 1] in ("CENTURY", "MILLENNIUM") else 0
    )


def _year_at(words: list[str], index: int) -> float | None:
    word, era = words[index], _era(words, index)
    before, after = "".join(words[:index][-1:]), "".join(words[index + 1 :][:1])
    if (count := _ordinal(word)) and (span := _span(words, index)):
        if era != "BC" and count * span > _LATEST + 900 * (span > 100):
            return None
        parts = [float(each) for each in words[:index][-4:] if re.fullmatch(r"\+[\d.]+", each)]
        start = round(((-count if era == "BC" else count - 1) + sum(parts[:1])) * span)
        return _from_hijri(start) if era == "AH" else None if era == "BP" else start
    if re.fullmatch(r"m{1,2}(cm|cd|d?c{0,4})(xc|xl|l?x{0,4})(ix|iv|v?i{0,4})", word) and word[2:]:
        return _roman(word) if len(words) == 1 else None
    if not re.fullmatch(r"\d{1,9}([.,]\d+)?", word):
        return None
    number = float(word.replace(",", "."))
    unit = next((each for each in words[index + 1 :][:3] if each in _MULTIPLES), None)
    if unit or era == "BP":
        return round(1950 - number * _MULTIPLES.get(unit or "", 1))
    if _NOT_A_YEAR.fullmatch(before) or _NOT_A_YEAR.fullmatch(after):
        return None
    months = _months()
    is_day = number < 32 and (
        any(each in months for each in words[index + 1 :][:3]) or sum(map(str.isdigit, words)) > 2
    )
    # In Feb-23, the number is a day or the end of a year.
    is_day |= number < 100 and not era and any(each in months for each in words)
    is_plain = all(not each or _BESIDE_A_YEAR.fullmatch(each) for each in (before, after))
    is_marked = era and (before in _ERAS or after in (*_ERAS, "s", "cal") or _is_link(after))
    if (is_day and after not in _ERAS and before not in _ERAS) or not (
        is_marked or is_plain or number >= 1000
    ):
        return None
    if era in ("BC", "AH"):
        year = -int(number) if era == "BC" else _from_hijri(number)
    elif number > _LATEST or (number < 100 and not era and _are_parts_of_a_day(words)):
        return None
    else:
        year = int(number)
    near = words[:index][-4:]
    month = next((months[each] for each in near if each in months), 0)
    return _with_day(year, month, next((n for n in map(_ordinal, near) if n and n < 32), 0))


def _continues(word: str) -> bool:
    """Whether it can stand within a range, as all of these do in "3rd or early 4th"."""
    return word[0] == "+" or word == "the" or _is_link(word) or bool(_ordinal(word))


def _is_link(word: str) -> bool:
    return word != "," and _BESIDE_A_YEAR.fullmatch(word) is not None


def _are_parts_of_a_day(words: list[str]) -> bool:
    """As in 12/03/90, 03/1890 and 1890-95, where a short number is not a year of its own."""
    numbers = [word for word in words if word.isdigit()]
    return len(numbers) > 2 or any(len(each) > 3 for each in numbers) or "'" in words

"""Puts dates in order as catalogues write them. They are always shown as they were typed."""

import re

from relightsite.core.text import address_of

_BEFORE = r"\b(b-?c(-?e)?|a-?c|a-?de-?c|av(ant)?-?(j-?c|notre)|v(or)?-?chr|v-?u-?z|a-?e-?c)\b"
_SPANS = (
    (1000, r"mill[ae]n|milenio|jahrtausend|\bjt\b"),
    (100, r"centur|secolo|siecle|siglo|jahrhundert|\b(cent|sec|jh|s)\b|\d(st|nd|rd|th)-c\b"),
)
_NUMERALS = {"i": 1, "v": 5, "x": 10}
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth "
    "fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
# "The second half of the third century" is in the third.
_PART = r"[^-]+-(half|quarter|third(?=-of)|meta|quarto|moitie|quart|halfte|viertel|mitad)\b"


def year_of(date: str) -> float | None:
    """The year in which it starts, negative before the common era. None if it names none."""
    plain = re.sub(r"(?<=\d)[,.\xa0 ](?=000\b)", "", date)
    text = re.sub("-+", "-", address_of(plain.replace(".", " ")))
    is_before = bool(re.search(_BEFORE, re.sub(r"(?<=\d)(?=[ab])", "-", text)))
    is_before |= bool(re.match(r"(ca?\.? *)?[-−]\d", plain))
    for years, pattern in _SPANS:
        if re.search(pattern, text) and (count := _ordinal(text)):
            return -count * years if is_before else (count - 1) * years
    if iso := re.fullmatch(r"(\d{4})-(0\d|1[0-2])-([0-3]\d)", text):
        return int(iso[1]) + (int(iso[2]) * 31 + int(iso[3])) / 1000
    numbers = re.findall(r"[0-9]{1,7}", text)
    # A day may come before its year, as in 12 March 1890, but not in a range such as 50-120.
    is_range = re.search(r"^\D*\d+\D{0,6}[-–—/]\D{0,6}\d+\D*$", plain)
    year = next((n for n in numbers if len(n) > 2 or is_range), "".join(numbers[:1]))
    return (-int(year) if is_before else int(year)) if year else None


def _ordinal(text: str) -> int | None:
    text = re.sub(f"{_PART}|{_BEFORE}", "", text)
    for word in text.split("-"):
        if digits := re.fullmatch(r"([0-9]{1,2})[a-z]{0,4}", word):
            return int(digits[1])
        if word in _ORDINALS.split():
            return _ORDINALS.split().index(word) + 1
        if numeral := re.fullmatch(r"([ivx]+)(e|er|eme)?", word):
            values = [_NUMERALS[letter] for letter in numeral[1]]
            return sum(-a if a < b else a for a, b in zip(values, [*values[1:], 0], strict=True))
    return None

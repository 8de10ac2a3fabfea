"""Writes a cell's value in its Excel number format, such as 0000, #,##0.0 "mm" or d mmm yyyy."""

import re
import unicodedata
from datetime import date, datetime, time, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from babel.dates import get_day_names, get_month_names

_TOKEN = re.compile(
    r'"[^"]*"|\\.|[_*].|\[[^]]*]|General|AM/PM|A/P|E[+-]0+|y+|m+|d+|h+|s+|.', re.I | re.DOTALL
)
# Excel shows these in each computer's own way. We show them so that nobody mistakes the month.
_OF_THE_COMPUTER = {"mm-dd-yy": "yyyy-mm-dd", "m/d/yy h:mm": "yyyy-mm-dd hh:mm"}
_DIGITS = ("0", "#", "?")


def formatted(value: object, form: str) -> str:
    if value is None:
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(_OF_THE_COMPUTER.get(form, form)):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if isinstance(value, date | time):
        return _date(value, sections[0])
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02}" + f":{seconds:02}" * ("s" in form)
    if isinstance(value, int | float):
        index = 1 if value < 0 else 2 if value == 0 else 0
        if index < len(sections) and "@" not in sections[index]:
            return _number(abs(value), sections[index])
        return "-" * (value < 0) + _number(abs(value), sections[0])
    text = unicodedata.normalize("NFC", re.sub(r"(_x000D_|\r)\n?", "\n", str(value)))
    section = next((each for each in sections if "@" in each), ["@"])
    return "".join(text if token == "@" else _literal(token) for token in section)


def _literal(token: str) -> str:
    if currency := re.fullmatch(r"\[\$([^-\]]*).*", token):
        return currency[1]
    if len(token) > 1 and token[0] in "[*_":
        return " " * (token[0] == "_")
    return token[1:-1] if token[0] == '"' else token.removeprefix("\\")


def _number(value: float, tokens: list[str]) -> str:
    general = Decimal(f"{value:.15g}")
    places = [index for index, token in enumerate(tokens) if token in _DIGITS]
    if not places:
        whole = {"general", "@"}
        return "".join(f"{general:f}" if t.lower() in whole else _literal(t) for t in tokens)
    if fraction := re.search(r"\?/(\?+|\d+)", "".join(tokens)):
        return _fraction(value, fraction[1])
    point = tokens.index(".") if "." in tokens else len(tokens)
    decimals = [tokens[index] for index in places if index > point]
    if any(token.upper().startswith(("E+", "E-")) for token in tokens):
        return f"{value:.{len(decimals)}E}"
    rest = "".join(tokens[places[-1] + 1 :])
    thousands = len(rest) - len(rest.lstrip(","))
    scaled = general.scaleb(2 * tokens.count("%") - 3 * thousands)
    rounded = scaled.quantize(Decimal(10) ** -len(decimals), ROUND_HALF_UP, Context(999))
    before, _, after = f"{rounded:f}".partition(".")
    digits = list(before.lstrip("0").zfill(tokens[:point].count("0")))
    if "," in tokens[places[0] : places[-1]]:
        digits = list(re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", "".join(digits)))
    # Digits fill their places from the point leftwards, and the first place takes the rest.
    written, first = [], min(places[0], point)
    for index in reversed(range(min(point + 1, len(tokens)))):
        token = tokens[index]
        if index == point:
            written.append("." + after.rstrip("0").ljust(decimals.count("0"), "0"))
        elif token in _DIGITS:
            written.append(digits.pop() if digits else "")
        elif token != ",":
            written.append(_literal(token))
        if index == first:
            written.append("".join(digits))
    ending = (_literal(token) for token in tokens[point + 1 :] if token not in (*_DIGITS, ","))
    return "".join([*reversed(written), *ending])


def _fraction(value: float, denominator: str) -> str:
    if denominator.isdigit():
        near = Fraction(round(value * int(denominator)), int(denominator))
    else:
        near = Fraction(value).limit_denominator(10 ** len(denominator) - 1)
    whole, part = divmod(near, 1)
    return " ".join(str(each) for each in (whole, part) if each) or "0"


def _date(value: date | time, tokens: list[str]) -> str:
    day = value if isinstance(value, date) else date(1900, 1, 1)
    clock = value.time() if isinstance(value, datetime) else value
    clock = clock if isinstance(clock, time) else time()
    letters = [token.lower() for token in tokens]
    has_noon = not {"am/pm", "a/p"}.isdisjoint(letters)
    fields = [index for index, each in enumerate(letters) if each[0] in "ymdhs"]
    numbers = {
        "y": day.year % 100,
        "m": day.month,
        "d": day.day,
        "h": (clock.hour - 1) % 12 + 1 if has_noon else clock.hour,
        "s": clock.second,
    }
    written = []
    for index, token in enumerate(letters):
        if index not in fields:
            is_noon = token in ("am/pm", "a/p")
            written.append(("AM", "PM")[clock.hour >= 12] if is_noon else _literal(tokens[index]))
            continue
        at, kind = fields.index(index), token[0]
        earlier, later = ("".join(letters[n] for n in fields[k:][:1]) for k in (at - 1, at + 1))
        if kind == "m" and len(token) < 3 and ((at and "h" in earlier) or "s" in later):
            written.append(f"{clock.minute:0{len(token)}}")
        elif len(token) < 3 or kind in "hs":
            written.append(f"{numbers[kind]:0{len(token)}}")
        elif kind == "y":
            written.append(str(day.year))
        else:
            names = get_month_names if kind == "m" else get_day_names
            number = day.month if kind == "m" else day.weekday()
            written.append(names("abbreviated" if len(token) == 3 else "wide", locale="en")[number])
    return "".join(written)

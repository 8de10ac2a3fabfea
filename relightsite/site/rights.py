"""The standard address of a licence or rights statement that a curator has named."""

import re
from functools import cache

from babel import Locale

_COMMONS = "http://creativecommons.org"
_STATEMENTS = {
    "in copyright": "InC",
    "in copyright - educational use permitted": "InC-EDU",
    "in copyright - non-commercial use permitted": "InC-NC",
    "no known copyright": "NKC",
    "copyright not evaluated": "CNE",
    "copyright undetermined": "UND",
}


@cache
def rights_address(rights: str) -> str:
    """With http, by which IIIF knows them. Empty unless the text names exactly one."""
    text = rights.strip().lower()
    # A licence that covers only a part, or that is denied, must not be passed on for the whole.
    if re.search(
        r"all rights reserved|\b(not|except|excluding)\b.*\bcc|\bcc.*\b(except|excluding)\b", text
    ):
        return ""
    given = re.findall(
        r"https?://(?:www\.)?((?:creativecommons|rightsstatements)\.org/[\w/-]+\d\.\d"
        r"(?:/(?:[a-z]{2}|igo|scotland)\b)?)",
        rights,
    )
    found = {f"http://{address.replace('/page/', '/vocab/')}/" for address in given}
    for named in re.finditer(
        r"(?i)\bcc[ -](by(?:[ -](?:nc|nd|sa))*)[ -]([1-4]\.0|2\.[15])", rights
    ):
        port = _port(rights[named.end() :]) if named[2] < "4" else ""
        terms = "-".join(each for each in ("by", "nc", "nd", "sa") if each in named[1].lower())
        address = f"{_COMMONS}/licenses/{terms}/{named[2]}/{port}"
        if not any(each.startswith(address) for each in found):
            found.add(address)
    if re.search(r"\bcc ?0\b", text):
        found.add(f"{_COMMONS}/publicdomain/zero/1.0/")
    if text in ("public domain", "public domain mark", "public domain mark 1.0"):
        found.add(f"{_COMMONS}/publicdomain/mark/1.0/")
    if text in _STATEMENTS:
        found.add(f"http://rightsstatements.org/vocab/{_STATEMENTS[text]}/1.0/")
    return found.pop() if len(found) == 1 else ""


def _port(rest: str) -> str:
    """The jurisdiction that follows a licence's version, as the end of its address."""
    rest = re.sub(r"^[ /-]*\(?", "", rest)
    # In lower case, "de" or "at" may be a word of the sentence.
    if code := re.match(r"(?:[A-Z]{2}|IGO)\b|(?:[a-z]{2}|igo)(?=\W*$)", rest):
        return f"{code[0].lower().replace('gb', 'uk')}/"
    names = {"Scotland": "scotland", "England": "uk"} | {
        name: code.lower().replace("gb", "uk")
        for language in ("en", "it", "fr", "de", "es", "nl", "pt", "pl")
        for code, name in Locale(language).territories.items()
        if code.isalpha()
    }
    return next(
        (f"{code}/" for name, code in names.items() if re.match(rf"{re.escape(name)}\b", rest)), ""
    )

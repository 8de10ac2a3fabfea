"""The standard address of a licence or rights statement that a curator has named."""

import re
from functools import cache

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
    given = re.findall(
        r"https?://((?:creativecommons|rightsstatements)\.org/[\w/-]+\d\.\d)", rights
    )
    found = {f"http://{address.replace('/page/', '/vocab/')}/" for address in given}
    for terms, version in re.findall(r"\bcc[ -](by(?:[ -](?:nc|nd|sa))*)[ -](\d\.\d)", text):
        found.add(f"{_COMMONS}/licenses/{terms.replace(' ', '-')}/{version}/")
    if re.search(r"\bcc ?0\b", text):
        found.add(f"{_COMMONS}/publicdomain/zero/1.0/")
    if text in ("public domain", "public domain mark", "public domain mark 1.0"):
        found.add(f"{_COMMONS}/publicdomain/mark/1.0/")
    if text in _STATEMENTS:
        found.add(f"http://rightsstatements.org/vocab/{_STATEMENTS[text]}/1.0/")
    return found.pop() if len(found) == 1 else ""

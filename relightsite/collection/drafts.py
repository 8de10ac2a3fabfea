"""Finds attempts to mark a draft that would not work. "draft: no" says that none is meant."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import chain
from pathlib import Path

from relightsite.collection.documents import Location, RawDocument
from relightsite.core.errors import Problems
from relightsite.core.text import address_of

REMEDY = 'Write "draft: yes" {where}, or "draft: no" if it is meant to be published.'

_YES = "yes|y|true|1|on|x|t|si|sì|sí|oui|ja|vero|vrai|wahr|verdadero|[✓✔☑]"
_NO = "no|n|false|0|off|not yet|non|nein|falso|faux|falsch"
_DRAFT = "drafts?|darft|draf|drat|drfat|bozza|brouillon|entwurf|borrador"
_HIDDEN = f"{_DRAFT}|unpublished|hidden|hide|private|protected|withdrawn|embargo(?:ed)?"
# Names of fields, and the values with which each holds something back.
_MARKS = (
    (rf"(?:is-?)?(?:{_HIDDEN})(?:-(?:status|[a-z]{{2}}))?|(?:do-not|no)-?publish", f"{_YES}|draft"),
    (r"(?:is-?)?(?:publish(?:ed)?|public|visible|show|live|online)", _NO),
    (
        r"(?:\w+-)?(?:status|state|stato|statut|estado|visibility)|publish(?:ed)?",
        f"{_DRAFT}|hidden|private|withdrawn",
    ),
    ("status", "unpublished"),
)
_LINE = re.compile(
    r"""^[ \t\xa0]*(?:<!--|[-—–+*>]*)[ \t]*["'*]*([\w -]{1,24}?)["'*]*"""
    r"[ \t\xa0]*[:=\uff1a][* \t\xa0]*"
    r"""["']?(\w+(?: yet)?|[✓✔☑])["',.*]*[ \t]*(?:-->|[-—–]+|#.*)?[ \t]*$""",
    re.MULTILINE,
)
# A stamp on a line of its own, or on a title.
_STAMP = re.compile(
    r"^[^\w\n]*(?-i:DRAFT)[^\w\n]*$|<!--\s*draft\s*-->|^[^\w\n]*(draft\W+)?do not publish[^\w\n]*$",
    re.IGNORECASE | re.MULTILINE,
)
_IN_A_TITLE = re.compile(r"[(\[]\s*(?i:draft)\s*[)\]]|^DRAFT\s*[:–—-]|[:–—-]\s*DRAFT$")
# In every such line, and much quicker to look for.
_HINT = re.compile("[:=\uff1a]|draft|publish")
_FENCED = re.compile(r"^(```|~~~).*?^\1", re.DOTALL | re.MULTILINE)
# "Draft treaty" is an object's name, but these are not.
_IN_A_NAME = re.compile(
    r"[(\[{]\s*draft\s*[)\]}]|[._]draft(?=\.|$)|^_draft|^draft_|^drafts$|^draft\s+-|-\s+draft(?=\.|$)"
    r"|(?-i:(?<![A-Za-z])DRAFT(?![A-Za-z]))",
    re.IGNORECASE,
)


def is_yes(value: object) -> bool:
    return re.fullmatch(_YES, str(value), re.IGNORECASE) is not None


@lru_cache(4096)
def is_mark(name: str, value: str) -> bool:
    key = re.sub(r"[-_.]+", "-", address_of(name))
    return any(
        re.fullmatch(values, value, re.IGNORECASE) and re.fullmatch(names, key)
        for names, values in _MARKS
    )


def mark_in(text: str) -> tuple[str, int] | None:
    """The first line that reads like a draft's key, and how many lines are above it."""
    if not _HINT.search(text.lower()):
        return None
    prose = _FENCED.sub(lambda block: "\n" * block[0].count("\n"), text)
    found: Iterator[re.Match[str]] = (
        line for line in _LINE.finditer(prose) if is_mark(line[1], line[2])
    )
    found = chain(found, _STAMP.finditer(prose))
    return next(((line[0].strip(), prose.count("\n", 0, line.start())) for line in found), None)


def check_marks(typed: RawDocument, owner: Path, where: str, problems: Problems) -> None:
    """Among the keys of an item, a story or a page, or in the name of its file or folder."""
    if "draft" in typed.data:
        return
    remedy = REMEDY.format(where=where)
    if place := typed.places.get(("draft",)):
        problems.found.append(place.problem(f'"draft" has no value. {remedy}'))
    if _IN_A_NAME.search(owner.name):
        problems.add(owner, f"a name does not make a draft, so this would be published. {remedy}")
    elif re.search(r"^_|(?<![a-z])draft(?![a-z])", owner.name, re.IGNORECASE):
        problems.warn(owner, f"a name does not make a draft, so this is published. {remedy}")
    for at, value in _texts(typed.data, ()):
        if at[0] == "metadata" and at[1:] and is_mark(str(at[1]), value):
            written = f"{at[1]}: {value}"
        elif at[0] == "title" and _IN_A_TITLE.search(value):
            written = value
        # YAML joins a line that is indented by mistake to the text above it.
        elif found := mark_in(re.sub(r" (?=draft: \w+$)", "\n", value)):
            written = found[0]
        else:
            continue
        message = f'"{written}" would be published as text, and hides nothing. {remedy}'
        problems.found.append(typed.place(*at).problem(message))


def _texts(value: object, at: Location) -> Iterator[tuple[Location, str]]:
    if isinstance(value, str):
        yield at, value
    elif isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _texts(inner, (*at, key))

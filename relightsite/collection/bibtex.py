"""Reads a BibTeX or BibLaTeX file as CSL entries."""

import logging
import re
from pathlib import Path

from bibtexparser.entrypoint import parse_string
from bibtexparser.middlewares.names import (
    InvalidNameError,
    parse_single_name_into_parts,
    split_multiple_persons_names,
)
from bibtexparser.model import DuplicateBlockKeyBlock, DuplicateFieldKeyBlock
from pylatexenc.latex2text import LatexNodes2Text, MacroTextSpec, get_default_latex_context_db

from relightsite.core.errors import Problems

_TYPES = {
    "article": "article-journal",
    **dict.fromkeys(["book", "mvbook", "collection", "proceedings", "manual", "booklet"], "book"),
    **dict.fromkeys(["inbook", "incollection", "inreference"], "chapter"),
    **dict.fromkeys(["inproceedings", "conference"], "paper-conference"),
    **dict.fromkeys(["thesis", "phdthesis", "mastersthesis"], "thesis"),
    **dict.fromkeys(["report", "techreport"], "report"),
    **dict.fromkeys(["online", "electronic", "www"], "webpage"),
    "unpublished": "manuscript",
}
_WORDS = {
    **{name: name for name in ("title", "volume", "edition")},
    **dict.fromkeys(["journal", "journaltitle", "booktitle"], "container-title"),
    **dict.fromkeys(["publisher", "institution", "school", "organization"], "publisher"),
    **dict.fromkeys(["address", "location"], "publisher-place"),
    "series": "collection-title",
    "number": "issue",
    "pages": "page",
}
_VERBATIM = {"doi": "DOI", "url": "URL", "isbn": "ISBN"}
# What CSL writes as tags.
_TAGS = {
    r"\\(?:emph|textit|mkbibemph)\{((?:[^{}]|\{[^{}]*\})*)\}": "i",
    r"\\textsuperscript\{([^{}]*)\}": "sup",
    r"\$\^\{?(\w+)\}?\$": "sup",
}
# pylatexenc drops or mistakes these.
_SIGNS = {"textbraceleft": "{", "textbraceright": "}", "textasciicircum": "^"}
_MACROS = get_default_latex_context_db()
_MACROS.add_context_category(
    "signs", [MacroTextSpec(*pair) for pair in _SIGNS.items()], prepend=True
)
_DECODER = LatexNodes2Text(_MACROS)
# We report what matters of what they would print.
for _library in ("bibtexparser", "pylatexenc"):
    logging.getLogger(_library).setLevel(logging.CRITICAL)


def _decoded(latex: str) -> str:
    """A bare per cent sign or ampersand is meant as itself."""
    escaped = re.sub(r"(?<!\\)[%&]", r"\\\g<0>", latex)
    for pattern, tag in _TAGS.items():
        escaped = re.sub(pattern, rf"<{tag}>\1</{tag}>", escaped)
    try:
        return " ".join(_DECODER.latex_to_text(escaped).split())
    except (IndexError, KeyError, TypeError, ValueError, AttributeError, RecursionError):
        return re.sub(r"[{}]", "", latex)


def _names(text: str) -> list[dict[str, str]]:
    names = []
    for name in split_multiple_persons_names(" ".join(text.split())):
        try:
            parts = parse_single_name_into_parts(name)
        except InvalidNameError:
            names.append({"family": _decoded(name)})
            continue
        given = {"given": parts.first, "family": [*parts.von, *parts.last], "suffix": parts.jr}
        names.append({key: _decoded(" ".join(words)) for key, words in given.items() if words})
    return names


def _entry(key: str, kind: str, fields: dict[str, str]) -> dict[str, object]:
    entry: dict[str, object] = {"id": key, "type": _TYPES.get(kind.lower(), "document")}
    for name, value in fields.items():
        if name in _WORDS:
            entry.setdefault(_WORDS[name], _decoded(value))
        elif name in _VERBATIM:
            entry[_VERBATIM[name]] = re.sub(r"\\(?=[_%&#])", "", value.strip())
        elif name in ("author", "editor", "translator"):
            entry[name] = _names(value)
    for name, own in (("issued", ("date", "year")), ("accessed", ("urldate",))):
        if date := next((_decoded(fields[each]) for each in own if fields.get(each)), None):
            entry[name] = {"raw": date}
    return entry


def read_bibtex(text: str, path: Path, problems: Problems) -> list[dict[str, object]]:
    library = parse_string(text)
    for block in library.failed_blocks:
        if isinstance(block, DuplicateBlockKeyBlock):
            message = f'an earlier entry has the key "{block.key}" too. Rename or remove one.'
        elif isinstance(block, DuplicateFieldKeyBlock):
            message = f'this entry has "{min(block.duplicate_keys)}" twice. Remove one.'
        else:
            message = (
                "this entry cannot be read. Check its braces and its commas, or export the file "
                "again."
            )
        problems.add(path, message, (block.start_line or 0) + 1)
    for each in library.entries:
        # The library takes all that stands before an equals sign for a name.
        for field in (field for field in each.fields if len(field.key.split()) > 1):
            message = 'a field here is not written as "name = {value},". Correct it.'
            problems.add(path, message, (field.start_line or 0) + 1)
    return [
        _entry(each.key, each.entry_type, {f.key.lower(): str(f.value) for f in each.fields})
        for each in library.entries
    ]

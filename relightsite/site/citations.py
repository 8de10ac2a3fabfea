"""Citations and the bibliography, as a CSL style sets them in one language."""

import io
import json
import re
import warnings
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import nh3
from markupsafe import Markup

from relightsite.collection.bibliography import Bibliography, Work
from relightsite.collection.markdown import Cite
from relightsite.core.errors import error
from relightsite.core.text import address_of, unaccented
from relightsite.site.html_text import plain

_USUAL_STYLE = str(Path(__file__).with_name("author-date.csl"))
# The library escapes some text and not the rest, so it is given none that needs escaping.
_DISGUISES = str.maketrans("<>&", "\ufdd1\ufdd2\ufdd3")
_ENTITIES = str.maketrans({"\ufdd1": "&lt;", "\ufdd2": "&gt;", "\ufdd3": "&amp;"})
_CLEANER = nh3.Cleaner(
    tags={"i", "b", "u", "sup", "sub", "span"},
    attributes={"span": {"style"}},
    filter_style_properties={"font-variant"},
)


@dataclass(frozen=True)
class Reference:
    """`short` is how a text cites it, without the brackets."""

    anchor: str
    short: Markup
    full: Markup


def _disguised(work: Work) -> Work:
    text = json.dumps(work, ensure_ascii=False).translate(_DISGUISES)
    # This tag is for the library itself.
    text = re.sub(
        "\ufdd1(span class=..nocase..)\ufdd2(.*?)\ufdd1/span\ufdd2", r"<\1>\2</span>", text
    )
    disguised: Work = json.loads(text.replace('{"family": "others"}', '{"family": "\ufdd4"}'))
    return disguised


def _safe(html: object) -> Markup:
    """CSL JSON may have a few tags of its own in a title."""
    # CSL has no way to write BibTeX's "and others".
    escaped = re.sub(",? [^\\s,]+ \ufdd4|,? ?\ufdd4", " et al.", str(html)).translate(_ENTITIES)
    return Markup(_CLEANER.clean(re.sub(r"&lt;(/?(?:i|b|sup|sub))&gt;", r"<\1>", escaped)))


def _filed(reference: Reference) -> list[str]:
    return re.findall(r"\w+", unaccented(plain(reference.full)))


def _linked(html: Markup) -> Markup:
    address = r"""https?://(?:[^\s<>"&]|&amp;)*[\w/]"""
    return Markup(re.sub(address, r'<a href="\g<0>">\g<0></a>', str(html)))


@contextmanager
def _blaming(path: Path, message: str) -> Iterator[None]:
    """citeproc-py raises whatever it comes upon, and warns of every field that it does not use."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except Exception:
        raise error(path, message) from None


def _style(bibliography: Bibliography, language: str) -> Any:
    from citeproc import PRIMARY_DIALECTS, CitationStylesStyle

    locale = PRIMARY_DIALECTS.get(language.partition("-")[0], "en-US").replace("en-US", "en-GB")
    if not bibliography.style:
        return CitationStylesStyle(_USUAL_STYLE, locale, validate=False)
    path, text = bibliography.style
    with _blaming(
        path, 'this is not a whole CSL style. Download it again, or remove "citation_style".'
    ):
        # An entity could bring in another file of this computer.
        source = io.BytesIO(text.replace("<!ENTITY", "<").encode())
        style = CitationStylesStyle(source, locale, validate=False)
        # A dependent style only names another, and has neither part.
        assert style.root.citation.layout is not None and style.has_bibliography()
    return style


class Citations:
    """`references` are by key, in the bibliography's order. `url` is that of its page."""

    def __init__(self, bibliography: Bibliography, language: str, url: str) -> None:
        from citeproc import Citation, CitationItem, CitationStylesBibliography, formatter
        from citeproc.source.json import CiteProcJSON

        style, source = _style(bibliography, language), CiteProcJSON([])
        layout = style.root.citation.layout
        self._url = url
        self._opening, self._closing = (layout.attrib.pop(n, "") for n in ("prefix", "suffix"))
        self._between = layout.get("delimiter", "; ")
        listing = CitationStylesBibliography(style, source, formatter.html)
        citations = {key: Citation([CitationItem(key)]) for key in bibliography.works}

        def blaming(what: str) -> Any:
            other = ', or try another "citation_style"' * bool(bibliography.style)
            message = f"{what} cannot be set. Check the names and dates{other}."
            return _blaming(bibliography.path, message)

        for key, work in bibliography.works.items():
            with blaming(f'the entry "{key}"'):
                source.update(CiteProcJSON([_disguised(work) | {"id": key}]))
                listing.register(citations[key])
        with blaming("these entries"):
            listing.sort()
        self.references: dict[str, Reference] = {}
        anchors: Counter[str] = Counter()
        for item in listing.items:
            with blaming(f'the entry "{item.key}"'):
                short = style.render_citation(citations[item.key], [], lambda _: None)
                full = "".join(map(str, style.render_bibliography([item])))
            anchors[anchor := f"ref-{address_of(item.key)}"] += 1
            anchor += f"--{anchors[anchor]}" * (anchors[anchor] > 1)
            self.references[item.key] = Reference(anchor, _safe(short), _linked(_safe(full)))
        if not bibliography.style:
            # The library would sort by accents and tags.
            by_words = sorted(self.references.items(), key=lambda pair: _filed(pair[1]))
            self.references = dict(by_words)
        self._tell_apart()

    def _tell_apart(self) -> None:
        """Two works that would be cited alike become 2001a and 2001b, which the library omits."""
        alike = sorted(self.references.items(), key=lambda pair: pair[1].short)
        for short, run in groupby(alike, lambda pair: pair[1].short):
            group, year = list(run), re.search(r"\b\d{4}\b", short)
            for letter, (key, own) in zip(ascii_lowercase, group, strict=False):
                if year and len(group) > 1:
                    marked = (t.replace(year[0], year[0] + letter, 1) for t in (short, own.full))
                    self.references[key] = Reference(own.anchor, *marked)

    def cited(self, cites: Sequence[Cite]) -> Markup:
        parts = [
            Markup('{}<a href="{}#{}" title="{}">{}</a>{}').format(
                before, self._url, own.anchor, plain(own.full), own.short, after
            )
            for before, key, after in cites
            if (own := self.references.get(key))
        ]
        within = Markup.escape(self._between).join(parts)
        return Markup("{}{}{}").format(self._opening, within, self._closing)

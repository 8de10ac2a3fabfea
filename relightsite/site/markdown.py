"""The curator's Markdown as safe HTML."""

import hashlib
import re
from collections.abc import Callable
from functools import cached_property
from itertools import groupby, pairwise
from pathlib import Path

import nh3
from markdown_it.token import Token
from markupsafe import Markup

from relightsite.collection import Collection
from relightsite.collection.documents import ReadContext
from relightsite.collection.locales import has_right_to_left
from relightsite.collection.markdown import PARSER, Block, as_meant, is_block, read_block, tokens_of
from relightsite.collection.references import PageLink
from relightsite.collection.texts import LocatedText
from relightsite.core.text import address_of
from relightsite.site.citations import Citations
from relightsite.site.derived_files import DerivedFiles
from relightsite.site.links import link

_CLEANER = nh3.Cleaner(
    attributes={
        "a": {"href", "title", "id", "class"},
        "li": {"id"},
        "sup": {"class"},
        "hr": {"class"},
        "span": {"style"},
        "img": {"src", "alt", "title", "width", "height", "loading"},
        "ol": {"start", "class"},
        **{tag: {"style"} for tag in ("td", "th")},
        **{f"h{level}": {"id"} for level in range(2, 7)},
    },
    filter_style_properties={"text-align", "font-variant"},
    link_rel=None,
)


class MarkdownRenderer:
    """For one language, whose pages start with `prefix`. `embed` renders a viewer or a table."""

    def __init__(
        self,
        collection: Collection,
        language: str,
        prefix: str,
        derived: DerivedFiles,
        embed: Callable[[Block], str],
    ) -> None:
        self._collection = collection
        self._language, self._prefix = language, prefix
        self._cites = bool(collection.bibliography)
        self._derived = derived
        self._embed = embed
        self._lines: dict[tuple[str, Path], Markup] = {}

    @cached_property
    def citations(self) -> Citations | None:
        """None if nothing is cited."""
        bibliography, url = self._collection.bibliography, link(f"{self._prefix}bibliography/")
        if bibliography and bibliography.works:
            return Citations(bibliography, self._language, url)
        return None

    def line(self, text: LocatedText) -> Markup:
        """Links and emphasis, but no paragraphs."""
        if (key := (text, text.place.path)) not in self._lines:
            tokens = PARSER.parseInline(as_meant(text), {"cites": self._cites})
            self._lines[key] = Markup(self._html(tokens, text))
        return self._lines[key]

    def text(self, text: LocatedText, top: int = 2, blocks: bool = True) -> Markup:
        """Its highest headings get the level `top`."""
        tokens = tokens_of(text, self._cites) if text else []
        headings = [token for token in tokens if token.type.startswith("heading_")]
        shift = top - min((int(token.tag[1]) for token in headings), default=top)
        for token in headings:
            token.tag = f"h{min(6, int(token.tag[1]) + shift)}"
        names = {"main"}
        for token, words in pairwise(tokens):
            if token.type == "heading_open" and (name := address_of(words.content)) not in names:
                token.attrs["id"] = name
                names.add(name)
        parts = []
        for are_blocks, run in groupby(tokens, is_block):
            if not are_blocks:
                parts.append(self._html(list(run), text))
            elif blocks:
                parts += [self._embed(read_block(token, text, ReadContext())) for token in run]
        return Markup("".join(parts))

    def _html(self, tokens: list[Token], text: LocatedText) -> str:
        for token in tokens:
            if token.children:
                token.children = [new for old in token.children for new in self._placed(old, text)]
        # A page may have several texts, each with its own first footnote.
        own = {"docId": hashlib.sha256(text.encode(errors="replace")).hexdigest()[:4]}
        html = _CLEANER.clean(PARSER.renderer.render(tokens, PARSER.options, own))
        html = re.sub(r'(<sup class="footnote-ref"><a [^>]*>)\[(\d+)(?::\d+)?\]', r"\1\2", html)
        # A picture that stands alone has its title as a caption.
        alone = r'<p>(<img [^>]*?) title="([^"<>]*)"([^>]*>)</p>'
        html = re.sub(
            alone, r'<figure class="picture">\1\3<figcaption>\2</figcaption></figure>', html
        )
        # What scrolls sideways must be within the keyboard's reach.
        html = re.sub(r"<(pre|table)>", r'<\1 tabindex="0">', html)
        # Styles give each line its own direction, but not a list's bullets or a table's columns.
        if has_right_to_left(html):
            html = re.sub(r"<(ul|ol|blockquote|table)\b", r'<\1 dir="auto"', html)
        return html

    def _placed(self, token: Token, text: LocatedText) -> list[Token]:
        if token.type == "citation":
            html = self.citations.cited(token.meta["cites"]) if self.citations else ""
            return [Token("html_inline", "", 0, content=html)]
        if token.type not in ("link_open", "image"):
            return [token]
        references, is_picture = self._collection.references, token.type == "image"
        address = str(token.attrs.get("src" if is_picture else "href", ""))
        target = references.link(address, text.place, is_picture)
        if isinstance(target, PageLink):
            token.attrs["href"] = link(self._prefix + target.address) + target.rest
            if references.addresses[target.address] and not self._collection.with_drafts:
                del token.attrs["href"]
        elif target and is_picture:
            image = self._derived.medium(target)
            token.attrs |= {"src": image.url, "loading": "lazy"}
            token.attrs |= {"width": image.width, "height": image.height} if image.width else {}
        elif target:
            token.attrs["href"] = self._derived.medium(target).url + "".join(
                address.partition("#")[1:]
            )
        elif is_picture:
            # A page loads nothing from other hosts, so their pictures become links.
            words = Token("text", "", 0, content=token.content or address)
            return [
                Token("link_open", "a", 1, {"href": address}),
                words,
                Token("link_close", "a", -1),
            ]
        return [token]

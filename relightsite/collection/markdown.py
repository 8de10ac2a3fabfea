"""Markdown as tokens, with the viewers and light tables that it embeds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple
from urllib.parse import unquote

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin

from relightsite.collection.documents import Document, ReadContext
from relightsite.collection.story_file import TableBlock, ViewerBlock
from relightsite.collection.texts import LocatedText
from relightsite.collection.yaml_file import parse_yaml
from relightsite.core.errors import Place

_CITATION = re.compile(r"\[[^\[\]]*@[^\[\]]+\](?![(\[])")
_KEY = r"\w(?:[\w:./+-]*\w)?"
_CITE = re.compile(rf"\s*((?:[^@]*\s)?)@({_KEY})(.*?)\s*", re.DOTALL)


class Cite(NamedTuple):
    """One work in a citation, with the words around it: [see @key, p. 4]."""

    before: str
    key: str
    after: str


def _citation(state: StateInline, silent: bool) -> bool:
    found = state.env.get("cites") and _CITATION.match(state.src, state.pos, state.posMax)
    parts = [_CITE.fullmatch(part) for part in found[0][1:-1].split(";")] if found else []
    if not found or not all(parts) or state.linkLevel:
        return False
    if not silent:
        token = state.push("citation", "", 0)
        token.content = found[0]
        token.meta["cites"] = [Cite(p[1], p[2].lower(), p[3]) for p in parts if p]
    state.pos = found.end()
    return True


# HTML in the text is shown as it was typed.
PARSER = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
PARSER.use(footnote_plugin, inline=False).inline.ruler.after("link", "citation", _citation)


def tokens_of(text: str, cites: bool) -> list[Token]:
    """Without a bibliography to cite from, [@this] is only text."""
    return PARSER.parse(as_meant(text), {"cites": cites})


Block = Document[ViewerBlock] | Document[TableBlock]


@dataclass(frozen=True)
class Mention:
    """An address that a text links to, or shows as a picture."""

    address: str
    is_picture: bool
    place: Place


def as_meant(text: str) -> str:
    """With the same lines. A comment is left out, and a file's name may have spaces in it."""
    text = re.sub(r"<!--.*?-->", lambda found: "\n" * found[0].count("\n"), text, flags=re.DOTALL)
    return re.sub(
        r"""\]\(([^()<>"\n]{1,200} [^()<>"\n]{1,200}\.\w{3,5})( "[^"\n]*")?\)""", r"](<\1>\2)", text
    )


def may_refer(text: str) -> bool:
    """False spares most texts a second parse."""
    return re.search(r"\]\(|\]:|@|\[\^|```|~~~", text) is not None


def is_block(token: Token) -> bool:
    return token.type == "fence" and token.info.strip().lower() in ("viewer", "table")


def read_block(token: Token, text: LocatedText, reading: ReadContext) -> Block:
    start = _place(token, text, 1)
    if token.level:
        raise start.error(
            "this block is inside a list or a quotation. Move it out, so that its lines are not "
            "indented."
        )
    typed = parse_yaml(token.content, start)
    if token.info.strip().lower() == "viewer":
        return reading.validated(typed, ViewerBlock)
    return reading.validated(typed, TableBlock)


def _inline(tokens: list[Token], text: LocatedText) -> Iterator[tuple[Token, Place]]:
    for token in tokens:
        line = 0
        for child in token.children or ():
            line += child.type in ("softbreak", "hardbreak")
            yield child, _place(token, text, line)


def mentions(tokens: list[Token], text: LocatedText) -> Iterator[Mention]:
    for child, place in _inline(tokens, text):
        if child.type in ("link_open", "image"):
            address = str(child.attrs.get("href") or child.attrs.get("src") or "")
            yield Mention(address, child.type == "image", place)


def cited_keys(tokens: list[Token], text: LocatedText) -> Iterator[tuple[str, Place]]:
    for child, place in _inline(tokens, text):
        yield from ((cite.key, place) for cite in child.meta.get("cites", ()))


def strays(tokens: list[Token], text: LocatedText) -> Iterator[tuple[str, Place]]:
    """What is shown as typed, though it looks like a footnote's mark or a work's key."""
    for child, place in _inline(tokens, text):
        found = re.findall(rf"\[\^[^\]\s]+\]|(?<!\w)@{_KEY}", child.content)
        yield from ((each, place) for each in found if child.type == "text")


def _place(token: Token, text: LocatedText, lines: int) -> Place:
    place = text.place
    if place.path.suffix == ".csv" or not token.map:
        return place
    return Place(place.path, (place.line or 1) + token.map[0] + lines)


def pieces_of(table: TableBlock) -> list[list[str]]:
    """Each piece's name, and its numbers if it has been placed."""
    link = re.search(r"[#&]pieces=([^&]*)", table.pieces)
    text = unquote(link[1]) if link else table.pieces
    return [[word.strip() for word in part.split(",")] for part in text.split(";") if part.strip()]

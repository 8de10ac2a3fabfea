"""The curator's Markdown as safe HTML."""

from collections.abc import Sequence

import nh3
from markdown_it import MarkdownIt
from markdown_it.renderer import RendererHTML
from markdown_it.token import Token
from markupsafe import Markup, escape


def _image_as_link(renderer: RendererHTML, tokens: Sequence[Token], index: int, *_: object) -> str:
    """A page loads nothing from other hosts, so a picture named in text becomes a link to it."""
    address = str(tokens[index].attrs["src"])
    text = escape(tokens[index].content or address)
    return f'<a href="{escape(address)}">{text}</a>' if "//" in address else text


_PARSER = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
_PARSER.add_render_rule("image", _image_as_link)


def markdown(text: str) -> Markup:
    return Markup(nh3.clean(_PARSER.render(text)))


def inline_markdown(text: str) -> Markup:
    """For a line of text: links and emphasis, but no paragraphs."""
    return Markup(nh3.clean(_PARSER.renderInline(text)))

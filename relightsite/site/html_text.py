"""The words of our own HTML."""

import re
from html import unescape

# A footnote's mark, and the way back from it.
_APPARATUS = r'<sup class="footnote-ref">.*?</sup>|<a [^>]*class="footnote-backref".*?</a>'


def plain(html: str) -> str:
    """The words alone."""
    return " ".join(unescape(re.sub(rf"{_APPARATUS}|<[^>]*>", "", str(html))).split())

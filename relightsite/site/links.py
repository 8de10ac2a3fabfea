"""Addresses within the site. Every link is relative, so a site works under any path."""

from functools import lru_cache
from urllib.parse import quote

# Stands for the way from a page to the site's root, until the page is finished. Unicode keeps this
# character for a program's own use.
ROOT = "\ufdd0"


@lru_cache(1024)
def link(address: str) -> str:
    return ROOT + quote(address, "/@+")


def root_of(path: str) -> str:
    return "../" * path.count("/") or "./"


def resolved(text: str, root: str) -> str:
    return text.replace(ROOT, root)

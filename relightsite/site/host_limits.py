"""Warns when a site is more than the usual free hosts take."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from relightsite.core.errors import Problem
from relightsite.core.text import listed, size_in_words

GITHUB_BYTES = 10**9
_SLOW_BYTES = 6 * 10**8
CLOUDFLARE_FILES = 20_000
FILE_BYTES = {"GitHub": 100 << 20, "Cloudflare Pages": 25 << 20}


@dataclass(frozen=True)
class PublishedSize:
    """Of a file or a picture's folder, as published."""

    bytes: int
    files: int = 1


def over_limits(output: Path, weights: Mapping[str, PublishedSize], packed: bool) -> list[Problem]:
    """`weights` are by path within the site."""
    sizes, counts = Counter[str](), Counter[str]()
    for name, weight in weights.items():
        parts = name.split("/")
        owner = parts[1] if parts[0] == "items" and len(parts) > 2 else name
        sizes[owner] += weight.bytes
        counts[owner] += weight.files

    messages = []
    if sizes.total() > GITHUB_BYTES:
        largest = ", ".join(
            f"{name} ({size_in_words(size)})" for name, size in sizes.most_common(3)
        )
        messages.append(
            f"this site is {size_in_words(sizes.total())}, and GitHub Pages allows "
            f"{size_in_words(GITHUB_BYTES)}. The largest objects are {largest}. Write "
            '"max_site_size: 1 GB" in site.yaml, give them a "crop" or a "mask", or use '
            "another host."
        )
    elif sizes.total() > _SLOW_BYTES:
        messages.append(
            f"this site is {size_in_words(sizes.total())}. GitHub Pages gives up on a deployment "
            "after 10 minutes, which sites of this size can reach. On Netlify's free plan, deploys "
            "and visits use up monthly credits, and then all your sites are paused."
        )
    if counts.total() > CLOUDFLARE_FILES:
        most = ", ".join(f"{name} ({count:,})" for name, count in counts.most_common(3))
        remedy = "split it into several sites" if packed else 'write "tiles: packed" in site.yaml'
        messages.append(
            f"this site has {counts.total():,} files, and Cloudflare Pages allows "
            f"{CLOUDFLARE_FILES:,}. Most of them belong to {most}. To publish there, {remedy}."
        )
    for host, limit in FILE_BYTES.items():
        if large := [name for name, w in weights.items() if w.files == 1 and w.bytes > limit]:
            messages.append(
                f"{host} allows no file over {limit >> 20} MiB, so it would refuse "
                f"{listed(large)}. Make it smaller, or keep it elsewhere and link to it."
            )
    return [Problem(output, message) for message in messages]

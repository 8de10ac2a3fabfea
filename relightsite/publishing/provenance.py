"""Which state of a site a deploy was made from, and whether this computer has caught up with it.

A deploy's message names its source commit. For each file that differed from that commit it also
has a digest, which does not give away the file's name.
"""

import hashlib
import re
from pathlib import Path

from relightsite.publishing.git import Git

SUBJECT = "Publish the site"
_SOURCES = ("content", "encoded/*/info.json")


def deploy_message(git: Git, root: Path) -> str:
    head = git.maybe("rev-parse", "--verify", "--quiet", "HEAD") or "none"
    changes = "".join(f"Uncommitted: {mark}\n" for mark in sorted(_uncommitted(git, root)))
    return f"{SUBJECT}\n\nSource: {head}\n{changes}"


def _mark(name: str, blob: str) -> str:
    """The blob of a file that was deleted is empty, or all zeros."""
    return hashlib.sha256(f"{name} {blob.strip('0')}".encode(errors="replace")).hexdigest()[:12]


def _uncommitted(git: Git, root: Path) -> set[str]:
    names = git.entries("ls-files", "-z", "--others", "--exclude-standard", "--", *_SOURCES)
    if git.maybe("rev-parse", "--verify", "--quiet", "HEAD"):
        options = "-z", "--name-only", "--no-renames", "--relative"
        names += git.entries("diff", *options, "HEAD", "--", *_SOURCES)
    else:
        names += git.entries("ls-files", "-z", "--", *_SOURCES)
    present = [name for name in names if (root / name).is_file()]
    blobs = dict(zip(present, git.blobs_of([root / name for name in present]), strict=True))
    return {_mark(name, blobs.get(name, "")) for name in names}


def _committed(git: Git, commits: str) -> set[str]:
    options = "-z", "--raw", "--no-abbrev", "--no-renames", "--relative", "--format="
    parts = git.entries("log", *options, commits, "--", *_SOURCES)
    return {_mark(name, row.split()[3]) for row, name in zip(parts[::2], parts[1::2], strict=True)}


def has_caught_up(git: Git, root: Path, remote: str, deploy: str) -> bool:
    """Whether every change that went into the commit `deploy` has reached this copy of the site."""
    message = git("log", "-1", "--format=%B", deploy)
    found = re.search(r"^Source: ([0-9a-f]+|none)$", message, re.MULTILINE)
    source = found[1] if found else ""
    if source == "none" or (source and git.has_in_history(source)):
        changes = set(re.findall(r"^Uncommitted: (\w+)$", message, re.MULTILINE))
        since = "HEAD" if source == "none" else f"{source}..HEAD"
        return not changes or changes <= _uncommitted(git, root) | _committed(git, since)
    if source and git("rev-parse", "--is-shallow-repository") != "true":
        return False
    # The deploy names no source, or a script's clone lacks the history. The remote must then tell.
    branch = git.maybe("symbolic-ref", "--quiet", "HEAD")
    tips = dict(line.split()[::-1] for line in git("ls-remote", "--heads", remote).splitlines())
    if branch in tips:
        return git.has_in_history(tips[branch])
    return not source or git.maybe("rev-parse", "HEAD") in tips.values()

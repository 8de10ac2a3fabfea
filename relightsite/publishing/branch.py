"""The branch gh-pages of a remote repository: what a deploy must know of it, and do to it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

from relightsite.site.manifest import MANIFEST, is_ours, parse_manifest

BRANCH = "gh-pages"
DOMAIN = "CNAME"
# This computer's last deploy, which is kept so that the next push sends only what has changed.
DEPLOYED = "refs/relightsite/deployed"


class Branch(ABC):
    # The repository's address.
    url: str
    # Commits. Each is empty if there is none yet.
    tip: str
    last_deploy: str
    # For each file: its mode, kind and blob, as `git ls-tree` lists them.
    files: dict[str, str]

    @abstractmethod
    def text(self, name: str) -> str:
        """Empty if it has no such file."""

    @abstractmethod
    def edited_since_deploy(self) -> set[str]: ...

    @abstractmethod
    def was_last_deployed(self, name: str) -> bool:
        """Whether the last commit to change this file was a deploy."""

    @abstractmethod
    def undone_deploy(self) -> str | None:
        """The objection, if its last deploy has changes that this copy of the site may lack."""

    @abstractmethod
    def store(self, paths: list[Path]) -> list[str]:
        """Gives their blobs. No filter, ignore rule or change of line ends applies."""

    @abstractmethod
    def store_text(self, text: str) -> str: ...

    @abstractmethod
    def push(self, files: Mapping[str, str]) -> str:
        """Adds one commit that has exactly these `files`, and returns it. It never forces."""

    @cached_property
    def manifest(self) -> set[str]:
        return {MANIFEST, *parse_manifest(self.text(MANIFEST).encode())}

    def written_by_others(self, names: Iterable[str]) -> list[str]:
        """Those of its files that no deploy wrote, or that have been edited since the last."""
        edited = self.edited_since_deploy()
        return [name for name in names if name in edited or not self._is_deployed(name)]

    def _is_deployed(self, name: str) -> bool:
        return self.was_last_deployed(name) if name == DOMAIN else is_ours(name, self.manifest)

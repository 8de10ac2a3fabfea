"""Runs git in a site's folder, and explains its failures."""

import os
import re
import subprocess
from collections.abc import Mapping
from pathlib import Path

from relightsite.core.errors import error


class Git:
    def __init__(self, root: Path) -> None:
        self._root = root

    def run(
        self, *words: str, given: str = "", environment: Mapping[str, str] | None = None
    ) -> subprocess.CompletedProcess[bytes]:
        try:
            return subprocess.run(
                ["git", "-C", self._root, *words],
                input=os.fsencode(given),
                capture_output=True,
                env={**os.environ, **(environment or {})},
            )
        except FileNotFoundError:
            message = "deploying needs git. Install it, or copy the public folder to your host."
            raise error(self._root, message) from None

    def maybe(self, *words: str) -> str:
        done = self.run(*words)
        return "" if done.returncode else done.stdout.decode(errors="replace").strip()

    def __call__(
        self, *words: str, given: str = "", environment: Mapping[str, str] | None = None
    ) -> str:
        done = self.run(*words, given=given, environment=environment)
        if done.returncode:
            said = re.sub(
                r"//[^/@\s]+@", "//", " ".join(done.stderr.decode(errors="replace").split())
            )
            raise error(
                self._root,
                f'git stopped with "{said[:400]}". Check the network, and that you may push to '
                "this repository, then deploy again.",
            )
        return done.stdout.decode(errors="replace").strip()

    def entries(self, *words: str) -> list[str]:
        """What a command lists when it is given -z. Nothing, if it fails."""
        done = self.run(*words)
        return [] if done.returncode else os.fsdecode(done.stdout).split("\0")[:-1]

    def has_in_history(self, commit: str) -> bool:
        return not self.run("merge-base", "--is-ancestor", commit, "HEAD").returncode

    def blobs_of(self, paths: list[Path], *options: str) -> list[str]:
        given = "".join(f"{path.absolute().as_posix()}\n" for path in paths)
        return self("hash-object", *options, "--stdin-paths", given=given).split()

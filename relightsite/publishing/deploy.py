"""Pushes a built site to gh-pages. No file, index or branch of the curator's is touched."""

import os
import re
import subprocess
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

from relightsite.collection import content_folder, load_collection
from relightsite.core.errors import Problem, Problems, error, explained_os_errors, suggestion
from relightsite.core.folders import files_below, is_junk_file
from relightsite.core.progress import Reporter
from relightsite.pipeline.building import build_site
from relightsite.pipeline.workspace import Workspace
from relightsite.publishing.hosting import outdated_copies
from relightsite.site.output import MANIFEST

BRANCH = "gh-pages"
# Keeps the last commit, so that the next push sends only what has changed.
_KEPT = "refs/relightsite/deployed"


@dataclass(frozen=True)
class Deployed:
    remote: str
    url: str | None
    is_changed: bool
    is_first: bool


class _Git:
    def __init__(self, root: Path) -> None:
        self._root = root

    def run(
        self, *words: str, given: str = "", environment: Mapping[str, str] | None = None
    ) -> subprocess.CompletedProcess[bytes]:
        try:
            return subprocess.run(
                ["git", "-C", self._root, *words],
                input=given.encode(),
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


def pages_address(remote: str) -> str | None:
    """Where GitHub Pages serves the repository at `remote`, unless it has a domain of its own."""
    found = re.fullmatch(
        r"(?:\w+://)?(?:[^@/]+@)?github\.com(?::\d+)?[:/]([\w-]+)/([\w.-]+?)(?:\.git)?/?", remote
    )
    if not found:
        return None
    host = f"{found[1].lower()}.github.io"
    return f"https://{host}/" + ("" if found[2].lower() == host else f"{found[2]}/")


def _remote(git: _Git, root: Path, wanted: str | None) -> str:
    if git.run("rev-parse", "--git-dir").returncode:
        raise error(
            root,
            'this site is not in a git repository. Run "git init" here, make an empty repository '
            'on GitHub, and run "git remote add origin" with its address.',
        )
    remotes = git("remote").split()
    if not remotes:
        raise error(
            root,
            'this repository has no remote. Make an empty repository on GitHub, and run "git '
            'remote add origin" with its address.',
        )
    name = wanted or (remotes[0] if len(remotes) == 1 else "origin")
    if name not in remotes:
        raise error(root, f'there is no remote "{name}" for --remote. {suggestion(name, remotes)}')
    return name


def deploy_site(root: Path, remote: str | None, base_url: str | None, report: Reporter) -> Deployed:
    """Builds the site first. The branch's history is kept, and nothing is forced."""
    content_folder(root)
    git = _Git(root)
    remote = _remote(git, root, remote)
    parent = "".join(git("ls-remote", remote, f"refs/heads/{BRANCH}").split()[:1])
    if parent and git.run("cat-file", "-e", parent).returncode:
        report.say(f"Fetching {BRANCH} from {remote}.")
        git("fetch", "--no-tags", "--refmap=", remote, f"+refs/heads/{BRANCH}:{_KEPT}")
        parent = git("rev-parse", _KEPT)

    # GitHub writes this file when a domain is set on its own pages.
    domain = git.maybe("cat-file", "blob", f"{parent}:CNAME") if parent else ""
    with explained_os_errors(root):
        url = load_collection(root, Problems(), base_url).site.url
    if url and not url.startswith("/"):
        host = urlsplit(url).hostname or ""
        domain = host if urlsplit(url).path == "/" and not host.endswith(".github.io") else ""
    elif not url:
        url = (
            f"https://{domain}/" if domain else pages_address(git("config", f"remote.{remote}.url"))
        )
    output = build_site(root, None, url, report).output
    report.warn_of(outdated_copies(root))

    # Another build must not change the files while they are read.
    with explained_os_errors(root), Workspace(root).locked(report):
        tree = _tree(git, output, {".nojekyll": ""} | ({"CNAME": f"{domain}\n"} if domain else {}))
    if parent and tree == git("rev-parse", f"{parent}^{{tree}}"):
        return Deployed(remote, url, is_changed=False, is_first=False)
    if parent and git.run("cat-file", "-e", f"{parent}:{MANIFEST}").returncode:
        message = (
            f"{BRANCH} held other files. They are replaced, but they stay in the branch's history."
        )
        report.warn(Problem(root, message))

    if (workflow := root / ".github/workflows/pages.yml").exists() and not parent:
        message = (
            "this workflow is another way to publish the site, and it would fail at every push. "
            "You can delete it."
        )
        report.warn(Problem(workflow, message))

    nameless = (
        ()
        if git.maybe("var", "GIT_COMMITTER_IDENT")
        else ("-c", "user.name=relightsite", "-c", "user.email=relightsite@localhost")
    )
    commit = git(
        *nameless,
        "commit-tree",
        tree,
        *(("-p", parent) if parent else ()),
        "-m",
        "Publish the site",
    )
    report.say(f"Pushing to {BRANCH} on {remote}.")
    git("push", remote, f"{commit}:refs/heads/{BRANCH}")
    git("update-ref", _KEPT, commit)
    return Deployed(remote, url, is_changed=True, is_first=not parent)


def _tree(git: _Git, output: Path, added: dict[str, str]) -> str:
    """Through an index of its own, with no filter, ignore rule or change of line ends."""
    files = [
        path
        for path in files_below(output)
        if not path.is_symlink() and not any(map(_is_private, path.relative_to(output).parts))
    ]
    paths = "".join(f"{path.absolute()}\n" for path in files)
    hashes = git("hash-object", "-w", "--no-filters", "--stdin-paths", given=paths).split()
    blobs = {p.relative_to(output).as_posix(): each for p, each in zip(files, hashes, strict=True)}
    blobs |= {name: git("hash-object", "-w", "--stdin", given=text) for name, text in added.items()}
    with TemporaryDirectory() as scratch:
        index = {"GIT_INDEX_FILE": str(Path(scratch) / "index")}
        entries = "".join(f"100644 {blob}\t{name}\0" for name, blob in blobs.items())
        git("update-index", "-z", "--index-info", given=entries, environment=index)
        return git("write-tree", environment=index)


def _is_private(name: str) -> bool:
    return is_junk_file(name) and name not in (MANIFEST, ".well-known")

"""Pushes a built site to gh-pages. No file, index or branch of the curator's is touched."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from urllib.parse import urlsplit

from relightsite.collection import content_folder, load_collection
from relightsite.core.errors import (
    Problem,
    Problems,
    RelightError,
    error,
    explained_os_errors,
    suggestion,
)
from relightsite.core.folders import is_junk_file
from relightsite.core.progress import Reporter
from relightsite.core.text import listed
from relightsite.pipeline.building import build_site
from relightsite.pipeline.workspace import Workspace
from relightsite.publishing.changes import Changes, in_words
from relightsite.publishing.git import Git
from relightsite.publishing.hosting import outdated_copies
from relightsite.publishing.provenance import SUBJECT, deploy_message, has_caught_up
from relightsite.site.manifest import MANIFEST, is_ours, names_below, parse_manifest, read_manifest

BRANCH = "gh-pages"
# This computer's last deploy, which is kept so that the next push sends only what has changed.
_DEPLOYED = "refs/relightsite/deployed"
_FETCHED = "refs/relightsite/fetched"
_DEPLOYS = f"--grep=^{SUBJECT}$"
_DOMAIN, _NO_JEKYLL = "CNAME", ".nojekyll"
_FILE = "100644 blob "


@dataclass(frozen=True)
class Deployed:
    remote: str
    url: str | None
    is_changed: bool
    is_first: bool


def pages_address(remote: str) -> str | None:
    """Where GitHub Pages serves the repository at `remote`, unless it has a domain of its own."""
    found = re.fullmatch(
        r"(?:\w+://)?(?:[^@/]+@)?github\.com(?::\d+)?[:/]([\w-]+)/([\w.-]+?)(?:\.git)?/?", remote
    )
    if not found:
        return None
    host = f"{found[1].lower()}.github.io"
    return f"https://{host}/" + ("" if found[2].lower() == host else f"{found[2]}/")


def _remote(git: Git, root: Path, wanted: str | None) -> str:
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


class _Branch:
    """gh-pages as it is on the remote. `tip` is empty if there is no such branch yet."""

    def __init__(self, git: Git, remote: str, report: Reporter) -> None:
        self._git = git
        self.tip = "".join(git("ls-remote", remote, f"refs/heads/{BRANCH}").split()[:1])
        if self.tip and git.run("cat-file", "-e", self.tip).returncode:
            report.say(f"Fetching {BRANCH} from {remote}.")
            git("fetch", "--no-tags", "--refmap=", remote, f"+refs/heads/{BRANCH}:{_FETCHED}")
            self.tip = git("rev-parse", _FETCHED)
        rows = git.entries("ls-tree", "-r", "-z", "--full-tree", self.tip) if self.tip else []
        # For each file, its mode, kind and blob.
        self.files = {name: entry for entry, _, name in (row.partition("\t") for row in rows)}
        self.manifest = {MANIFEST, *parse_manifest(self.text(MANIFEST).encode())}
        self.last_deploy = self.tip and git("log", "-1", "--format=%H", _DEPLOYS, self.tip, "--")

    def text(self, name: str) -> str:
        return self._git("cat-file", "blob", f"{self.tip}:{name}") if name in self.files else ""

    def written_by_others(self, names: Iterable[str]) -> list[str]:
        """Those of its files that no deploy wrote, or that have been edited since the last."""
        options = "-r", "-z", "--name-only", "--no-renames"
        edited = set(self._git.entries("diff-tree", *options, self.last_deploy, self.tip))
        return [name for name in names if name in edited or not self._is_deployed(name)]

    def _is_deployed(self, name: str) -> bool:
        if name == _DOMAIN:
            return self._git("log", "-1", "--format=%s", self.tip, "--", f":/{name}") == SUBJECT
        return is_ours(name, self.manifest)


def deploy_site(
    root: Path,
    remote: str | None,
    base_url: str | None,
    report: Reporter,
    *,
    is_dry_run: bool = False,
    is_forced: bool = False,
) -> Deployed:
    """Builds the site first. The branch's history is kept, even when the deploy `is_forced`."""
    content_folder(root)
    git = Git(root)
    remote = _remote(git, root, remote)
    branch = _Branch(git, remote, report)
    url, new_domain = _address(git, root, remote, base_url, branch.text(_DOMAIN), report)
    output = build_site(root, None, url, report).output
    report.warn_of(outdated_copies(root))

    # Another build must not change the files while they are read.
    with explained_os_errors(root), Workspace(root).locked(report):
        built = _built_files(git, output, report)
    texts = {} if _NO_JEKYLL in branch.files else {_NO_JEKYLL: ""}
    for name, text in (texts | ({_DOMAIN: f"{new_domain}\n"} if new_domain else {})).items():
        built[name] = _FILE + git("hash-object", "-w", "--stdin", given=text)
    others = _others_files(branch, built)
    changes = Changes(branch.files, others | built)
    if changes.before == changes.after:
        return Deployed(remote, url, is_changed=False, is_first=False)

    report.say(changes.summary())
    if kept := others.keys() - {_DOMAIN, _NO_JEKYLL}:
        report.say(f"Left on {BRANCH}, since relightsite did not write them: {in_words(kept)}.")
    objections = _objections(git, root, remote, branch, changes)
    if objections and not (is_forced or is_dry_run):
        remedy = "Nothing was published. To deploy all the same, add --force."
        raise RelightError(*(Problem(root, f"{each} {remedy}") for each in objections))
    for each in objections if not is_forced else ():
        report.warn(Problem(root, f"{each} A deploy would stop here, unless given --force."))
    if (workflow := root / ".github/workflows/pages.yml").exists() and not branch.tip:
        message = (
            "this workflow is another way to publish the site, and it would fail at every push. "
            "You can delete it."
        )
        report.warn(Problem(workflow, message))
    if not is_dry_run:
        commit = _commit(git, changes.after, branch.tip, deploy_message(git, root))
        report.say(f"Pushing to {BRANCH} on {remote}.")
        git("push", remote, f"{commit}:refs/heads/{BRANCH}")
        git("update-ref", _DEPLOYED, commit)
    return Deployed(remote, url, is_changed=True, is_first=not branch.tip)


def _address(
    git: Git, root: Path, remote: str, base_url: str | None, domain: str, report: Reporter
) -> tuple[str | None, str]:
    """The site's address, and the domain that it needs if that is not the branch's `domain`."""
    with explained_os_errors(root):
        url = load_collection(root, Problems(), base_url).site.url
    if not url:
        remote_url = git("config", f"remote.{remote}.url")
        return f"https://{domain}/" if domain else pages_address(remote_url), ""
    host = urlsplit(url).hostname or ""
    if not host or host == domain.lower():
        return url, ""
    if urlsplit(url).path == "/" and not host.endswith(".github.io"):
        return url, host
    if domain:
        message = (
            f"the domain {domain} is set on GitHub and is kept, but the site's address is given as "
            f'{url}. Write "url: https://{domain}/" in site.yaml, or remove the domain in the '
            "repository's settings."
        )
        report.warn(Problem(root, message))
    return url, ""


def _built_files(git: Git, output: Path, report: Reporter) -> dict[str, str]:
    """Stores them in git, with no filter, ignore rule or change of line ends."""
    manifest, names = {MANIFEST, *read_manifest(output)}, names_below(output)
    ours = [name for name in names if is_ours(name, manifest) and not (output / name).is_symlink()]
    others = set(names) - set(ours)
    if others := {name for name in others if not is_junk_file(name.rpartition("/")[2])}:
        message = (
            f"{listed(sorted(others))} will not be sent, since the build did not write that. To "
            f"publish a file of your own, commit it to the branch {BRANCH}, where it is left alone."
        )
        report.warn(Problem(output, message))
    blobs = git.blobs_of([output / name for name in ours], "-w", "--no-filters")
    return {name: _FILE + blob for name, blob in zip(ours, blobs, strict=True)}


def _others_files(branch: _Branch, built: Mapping[str, str]) -> dict[str, str]:
    """Those that can stay: none can be in place of one of our folders, or below our files."""
    folders = {parent for name in built for parent in _parents(name)}
    return {
        name: entry
        for name, entry in branch.files.items()
        if not is_ours(name, branch.manifest)
        and name not in folders
        and built.keys().isdisjoint([name, *_parents(name)])
    }


def _parents(name: str) -> list[str]:
    return [name[:index] for index, sign in enumerate(name) if sign == "/"]


def _objections(git: Git, root: Path, remote: str, branch: _Branch, changes: Changes) -> list[str]:
    objections = []
    deploy = branch.last_deploy
    is_own = deploy == git.maybe("rev-parse", "--verify", "--quiet", _DEPLOYED)
    if deploy and not is_own and not has_caught_up(git, root, remote, deploy):
        who = git("log", "-1", "--format=%an on %ad", "--date=short", deploy)
        objections.append(
            f"the site was last deployed by {who}, with changes that this copy does not have. This "
            'deploy would undo them. Get those changes first, usually with "git pull".'
        )
    if names := branch.written_by_others([*changes.changed, *changes.removed]):
        objections.append(
            f"this would replace or remove {listed(names)} on {BRANCH}, which somebody else wrote "
            "or edited."
        )
    return [*objections, *filter(None, [changes.large_removal()])]


def _commit(git: Git, files: Mapping[str, str], parent: str, message: str) -> str:
    """Through an index of its own."""
    with TemporaryDirectory() as scratch:
        index = {"GIT_INDEX_FILE": str(Path(scratch) / "index")}
        entries = "".join(f"{entry}\t{name}\0" for name, entry in files.items())
        git("update-index", "-z", "--index-info", given=entries, environment=index)
        tree = git("write-tree", environment=index)
    nameless = (
        ()
        if git.maybe("var", "GIT_COMMITTER_IDENT")
        else ("-c", "user.name=relightsite", "-c", "user.email=relightsite@localhost")
    )
    return git(*nameless, "commit-tree", tree, *(("-p", parent) if parent else ()), given=message)

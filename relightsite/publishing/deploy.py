"""Builds a site, works out what publishing it would change, and pushes it to gh-pages."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import urlsplit

from relightsite.collection import content_folder, load_collection
from relightsite.core.errors import Problem, Problems, RelightError, explained_os_errors
from relightsite.core.folders import is_junk_file
from relightsite.core.progress import Reporter
from relightsite.core.text import listed
from relightsite.pipeline.building import build_site
from relightsite.pipeline.workspace import Workspace
from relightsite.publishing.branch import BRANCH, DOMAIN, Branch
from relightsite.publishing.changes import Changes, in_words
from relightsite.publishing.git_branch import GitBranch
from relightsite.publishing.hosting import competing_workflow, outdated_copies
from relightsite.site.manifest import built_names, is_ours, names_below

_NO_JEKYLL = ".nojekyll"
_FILE = "100644 blob "


@dataclass(frozen=True)
class Proposal:
    """A site that is built and ready to be pushed. `objections` need the curator's consent."""

    url: str | None
    size: int
    changes: Changes
    # Files on the branch that relightsite did not write, and leaves there.
    kept: set[str]
    objections: list[str]

    @property
    def is_changed(self) -> bool:
        return self.changes.before != self.changes.after


@dataclass(frozen=True)
class Deployed:
    remote: str
    url: str | None
    is_changed: bool
    is_first: bool


def github_repository(remote: str) -> str | None:
    """As owner/name, if `remote` is an address on GitHub."""
    found = re.fullmatch(
        r"(?:\w+://)?(?:[^@/]+@)?github\.com(?::\d+)?[:/]([\w-]+/[\w.-]+?)(?:\.git)?/?", remote
    )
    return found[1] if found else None


def pages_address(remote: str) -> str | None:
    """Where GitHub Pages serves the repository at `remote`, unless it has a domain of its own."""
    owner, _, name = (github_repository(remote) or "").partition("/")
    host = f"{owner.lower()}.github.io"
    return f"https://{host}/" + ("" if name.lower() == host else f"{name}/") if name else None


def propose(root: Path, branch: Branch, base_url: str | None, report: Reporter) -> Proposal:
    url, new_domain = _address(root, branch, base_url, report)
    site = build_site(root, None, url, report)
    # Another build must not change the files while they are read.
    with explained_os_errors(root), Workspace(root).locked(report):
        built = _built_files(branch, site.output, report)
        texts = {} if _NO_JEKYLL in branch.files else {_NO_JEKYLL: ""}
        for name, text in (texts | ({DOMAIN: f"{new_domain}\n"} if new_domain else {})).items():
            built[name] = _FILE + branch.store_text(text)
    others = _others_files(branch, built)
    changes = Changes(branch.files, others | built)
    objections = [] if changes.before == changes.after else _objections(branch, changes)
    return Proposal(url, site.size, changes, others.keys() - {DOMAIN, _NO_JEKYLL}, objections)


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
    branch = GitBranch(root, remote, report)
    proposal = propose(root, branch, base_url, report)
    report.warn_of(outdated_copies(root))
    if not proposal.is_changed:
        return Deployed(branch.remote, proposal.url, is_changed=False, is_first=False)

    report.say(proposal.changes.summary())
    if kept := proposal.kept:
        report.say(f"Left on {BRANCH}, since relightsite did not write them: {in_words(kept)}.")
    objections = [] if is_forced else proposal.objections
    if objections and not is_dry_run:
        remedy = "Nothing was published. To deploy all the same, add --force."
        raise RelightError(*(Problem(root, f"{each} {remedy}") for each in objections))
    for each in objections:
        report.warn(Problem(root, f"{each} A deploy would stop here, unless given --force."))
    report.warn_of([] if branch.tip else competing_workflow(root))
    if not is_dry_run:
        report.say(f"Pushing to {BRANCH} on {branch.remote}.")
        branch.push(proposal.changes.after)
    return Deployed(branch.remote, proposal.url, is_changed=True, is_first=not branch.tip)


def _address(
    root: Path, branch: Branch, base_url: str | None, report: Reporter
) -> tuple[str | None, str]:
    """The site's address, and the domain that it needs if the branch does not have that one."""
    domain = branch.text(DOMAIN)
    with explained_os_errors(root):
        url = load_collection(root, Problems(), base_url).site.url
    if not url:
        return f"https://{domain}/" if domain else pages_address(branch.url), ""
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


def _built_files(branch: Branch, output: Path, report: Reporter) -> dict[str, str]:
    ours = built_names(output)
    others = set(names_below(output)) - set(ours)
    if others := {name for name in others if not is_junk_file(name.rpartition("/")[2])}:
        message = (
            f"{listed(sorted(others))} will not be sent, since the build did not write that. To "
            f"publish a file of your own, commit it to the branch {BRANCH}, where it is left alone."
        )
        report.warn(Problem(output, message))
    blobs = branch.store([output / name for name in ours])
    return {name: _FILE + blob for name, blob in zip(ours, blobs, strict=True)}


def _others_files(branch: Branch, built: Mapping[str, str]) -> dict[str, str]:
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


def _objections(branch: Branch, changes: Changes) -> list[str]:
    objections = [branch.undone_deploy()]
    if names := branch.written_by_others([*changes.changed, *changes.removed]):
        objections.append(
            f"this would replace or remove {listed(names)} on {BRANCH}, which somebody else wrote "
            "or edited."
        )
    return list(filter(None, [*objections, changes.large_removal()]))

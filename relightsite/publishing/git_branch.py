"""gh-pages through the curator's own git repository, with their own git and their own sign-in.

No file, index or branch of theirs is touched.
"""

from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from relightsite.core.errors import error, suggestion
from relightsite.core.progress import Reporter
from relightsite.publishing.branch import BRANCH, DEPLOYED, Branch
from relightsite.publishing.git import Git
from relightsite.publishing.provenance import SUBJECT, deploy_message, has_caught_up

_FETCHED = "refs/relightsite/fetched"
_DEPLOYS = f"--grep=^{SUBJECT}$"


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


class GitBranch(Branch):
    def __init__(self, root: Path, wanted: str | None, report: Reporter) -> None:
        self._root, self._git = root, (git := Git(root))
        self.remote = remote = _remote(git, root, wanted)
        self.url = git.maybe("config", f"remote.{remote}.url")
        self.tip = "".join(git("ls-remote", remote, f"refs/heads/{BRANCH}").split()[:1])
        if self.tip and git.run("cat-file", "-e", self.tip).returncode:
            report.say(f"Fetching {BRANCH} from {remote}.")
            git("fetch", "--no-tags", "--refmap=", remote, f"+refs/heads/{BRANCH}:{_FETCHED}")
            self.tip = git("rev-parse", _FETCHED)
        rows = git.entries("ls-tree", "-r", "-z", "--full-tree", self.tip) if self.tip else []
        self.files = {name: entry for entry, _, name in (row.partition("\t") for row in rows)}
        self.last_deploy = self.tip and git("log", "-1", "--format=%H", _DEPLOYS, self.tip, "--")

    def text(self, name: str) -> str:
        return self._git("cat-file", "blob", f"{self.tip}:{name}") if name in self.files else ""

    def edited_since_deploy(self) -> set[str]:
        options = "-r", "-z", "--name-only", "--no-renames"
        return set(self._git.entries("diff-tree", *options, self.last_deploy, self.tip))

    def was_last_deployed(self, name: str) -> bool:
        return self._git("log", "-1", "--format=%s", self.tip, "--", f":/{name}") == SUBJECT

    def undone_deploy(self) -> str | None:
        git, deploy = self._git, self.last_deploy
        is_own = deploy == git.maybe("rev-parse", "--verify", "--quiet", DEPLOYED)
        if not deploy or is_own or has_caught_up(git, self._root, self.remote, deploy):
            return None
        who = git("log", "-1", "--format=%an on %ad", "--date=short", deploy)
        return (
            f"the site was last deployed by {who}, with changes that this copy does not have. This "
            'deploy would undo them. Get those changes first, usually with "git pull".'
        )

    def store(self, paths: list[Path]) -> list[str]:
        return self._git.blobs_of(paths, "-w", "--no-filters")

    def store_text(self, text: str) -> str:
        return self._git("hash-object", "-w", "--stdin", given=text)

    def push(self, files: Mapping[str, str]) -> str:
        git = self._git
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
        parent, message = ("-p", self.tip) if self.tip else (), deploy_message(git, self._root)
        commit = git(*nameless, "commit-tree", tree, *parent, given=message)
        git("push", self.remote, f"{commit}:refs/heads/{BRANCH}")
        git("update-ref", DEPLOYED, commit)
        return commit

"""gh-pages over HTTPS with a token. It needs no git, and keeps its objects in the workspace."""

import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any

from dulwich.client import AbstractHttpGitClient, HTTPUnauthorized, Urllib3HttpGitClient
from dulwich.diff_tree import tree_changes
from dulwich.errors import GitProtocolError, NotGitRepository
from dulwich.index import commit_tree
from dulwich.object_store import iter_tree_contents
from dulwich.objects import Blob, Commit, ObjectID
from dulwich.refs import Ref
from dulwich.repo import Repo
from urllib3.exceptions import HTTPError

from relightsite.core.errors import error
from relightsite.core.progress import Reporter
from relightsite.core.safe_writes import replacing
from relightsite.pipeline.workspace import Workspace
from relightsite.publishing.branch import BRANCH, DEPLOYED, Branch
from relightsite.publishing.github import Repository
from relightsite.publishing.provenance import SUBJECT

_HEAD = Ref(f"refs/heads/{BRANCH}".encode())
_DEPLOYED = Ref(DEPLOYED.encode())
_SUBMODULE = 0o160000


class TokenBranch(Branch):
    """Unless the `remote` exists, nothing is asked of it before the push."""

    def __init__(
        self, root: Path, remote: Repository, login: str, token: str, report: Reporter
    ) -> None:
        self.remote, self.url = remote, f"https://github.com/{remote.name}"
        self._root, self._login, self._token = root, login, token
        self._repository = _opened(Workspace(root))
        self._objects = self._repository.object_store
        self.tip = self._fetched(report) if remote.exists else ""
        tree = self._commit(self.tip).tree if self.tip else None
        self.files = {
            each.path.decode(errors="surrogateescape"): (
                f"{each.mode:06o} {'commit' if each.mode == _SUBMODULE else 'blob'} "
                f"{each.sha.decode()}"
            )
            for each in iter_tree_contents(self._objects, tree)
        }
        deploys = (commit.id.decode() for commit in self._history() if _is_deploy(commit))
        self.last_deploy = next(deploys, "")

    @contextmanager
    def _connected(self) -> Iterator[tuple[AbstractHttpGitClient, str]]:
        """Gives the repository's path too. The token is sent in a header, never in an address."""
        host, _, path = self.remote.url.partition("//")[2].partition("/")
        base = self.remote.url.removesuffix(path)
        try:
            yield Urllib3HttpGitClient(base, username=self._login, password=self._token), path
        except (GitProtocolError, NotGitRepository, HTTPUnauthorized, HTTPError) as failure:
            said = " ".join(str(failure).replace(self._token, "…").split())[:300]
            raise error(
                self._root,
                f'the exchange with {host} stopped with "{said}". Check the network, and that you '
                "may write to this repository, then publish again.",
            ) from None

    def _fetched(self, report: Reporter) -> str:
        def wanted(refs: Mapping[Ref, ObjectID], depth: int | None = None) -> list[ObjectID]:
            if _HEAD not in refs or refs[_HEAD] in self._objects:
                return []
            report.say("Fetching the published site.")
            return [refs[_HEAD]]

        with self._connected() as (client, path):
            tip = client.fetch(path, self._repository, wanted).refs.get(_HEAD)
        if tip:
            self._repository.refs[_HEAD] = tip
        return tip.decode() if tip else ""

    def _commit(self, name: str) -> Commit:
        commit = self._objects[ObjectID(name.encode())]
        assert isinstance(commit, Commit)
        return commit

    def _history(self, name: str = "") -> Iterator[Commit]:
        """The latest first. With a file's `name`, only those that changed it."""
        if self.tip:
            paths = [name.encode()] if name else None
            walker = self._repository.get_walker([ObjectID(self.tip.encode())], paths=paths)
            yield from (entry.commit for entry in walker)

    def text(self, name: str) -> str:
        if name not in self.files:
            return ""
        blob = self._objects[ObjectID(self.files[name].split()[2].encode())]
        return blob.as_raw_string().decode(errors="replace").strip()

    def edited_since_deploy(self) -> set[str]:
        if not self.last_deploy:
            return set()
        before, after = (self._commit(each).tree for each in (self.last_deploy, self.tip))
        return {
            entry.path.decode(errors="surrogateescape")
            for change in tree_changes(self._objects, before, after)
            for entry in (change.old, change.new)
            if entry
        }

    def was_last_deployed(self, name: str) -> bool:
        return next(map(_is_deploy, self._history(name)), False)

    def undone_deploy(self) -> str | None:
        own = self._repository.refs.as_dict().get(_DEPLOYED, b"").decode()
        if self.last_deploy in ("", own):
            return None
        commit = self._commit(self.last_deploy)
        who = commit.author.decode(errors="replace").partition(" <")[0]
        return (
            f"the site was last published by {who} on {date.fromtimestamp(commit.author_time)}, "
            "from another copy of it. This would undo any changes that were made only there."
        )

    def store(self, paths: list[Path]) -> list[str]:
        return [self._stored(path.read_bytes()) for path in paths]

    def store_text(self, text: str) -> str:
        return self._stored(text.encode())

    def _stored(self, data: bytes) -> str:
        blob = Blob.from_string(data)
        if blob.id not in self._objects:
            self._objects.add_object(blob)
        return blob.id.decode()

    def push(self, files: Mapping[str, str]) -> str:
        commit, rows = Commit(), {name: entry.split() for name, entry in files.items()}
        commit.tree = commit_tree(
            self._objects,
            [
                (name.encode(errors="surrogateescape"), ObjectID(blob.encode()), int(mode, 8))
                for name, (mode, _, blob) in rows.items()
            ],
        )
        commit.parents = [ObjectID(self.tip.encode())] if self.tip else []
        author = f"{self._login} <{self._login}@users.noreply.github.com>"
        commit.author = commit.committer = author.encode()
        commit.author_time = commit.commit_time = int(time.time())
        commit.author_timezone = commit.commit_timezone = 0
        commit.message = f"{SUBJECT}\n".encode()
        self._objects.add_object(commit)

        def updated(refs: dict[Ref, ObjectID]) -> dict[Ref, ObjectID]:
            if refs.get(_HEAD, b"").decode() != self.tip:
                message = "the published site has changed meanwhile. Look at the changes again."
                raise error(self._root, message)
            return {_HEAD: commit.id}

        packing: Any = self._repository.generate_pack_data
        with self._connected() as (client, path):
            result = client.send_pack(path, updated, packing)
            if refusal := (result.ref_status or {}).get(_HEAD):
                raise GitProtocolError(refusal)
        self._repository.refs[_HEAD] = self._repository.refs[_DEPLOYED] = commit.id
        return commit.id.decode()


def _is_deploy(commit: Commit) -> bool:
    return bool(commit.message.partition(b"\n")[0] == SUBJECT.encode())


def _opened(workspace: Workspace) -> Repo:
    workspace.prepare()
    if not (folder := workspace.folder / "published.git").exists():
        with replacing(folder) as scratch, Repo.init_bare(scratch) as repository:
            config = repository.get_config()
            # Nearly all of a site is JPEG, which more effort would not make smaller.
            config.set((b"core",), b"compression", b"1")
            config.write_to_path()
    return Repo(folder)

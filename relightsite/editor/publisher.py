"""Publishes from the editor, in the background: first a review, and then what was reviewed."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from relightsite.collection.site_file import checked_repository
from relightsite.core.errors import Problem, RelightError, error, explained_os_errors
from relightsite.core.progress import Advance, Reporter
from relightsite.core.stamps import file_stamps
from relightsite.pipeline.workspace import Workspace
from relightsite.publishing.archive import write_archive
from relightsite.publishing.deploy import Proposal, propose
from relightsite.publishing.github import GitHub, Repository, SignedOut
from relightsite.publishing.token_branch import TokenBranch
from relightsite.publishing.tokens import Tokens

_OTHER_SOURCE = (
    "this repository's website is now published in another way. Publishing from here would replace "
    "that."
)


@dataclass(frozen=True)
class Review:
    repository: Repository
    branch: TokenBranch
    proposal: Proposal
    objections: list[str]
    # How the content stood. What is published must be what was reviewed, and be up to date.
    stamps: object
    # Whether it takes the place of one that was out of date when it was to be published.
    is_renewed: bool


class Publisher(Reporter):
    def __init__(self, root: Path, tokens: Tokens) -> None:
        self._root, self._tokens = root, tokens
        self._lock = threading.Lock()
        self.archive = Workspace(root).folder / "site.zip"
        # The token's owner, and the repository that was last asked for.
        self.login = self.wanted = ""
        # A key of the editor's words while there is work, and how far its present part is.
        self.activity = ""
        self.done: float | None = None
        self._clear()

    def _clear(self) -> None:
        self.problems: list[Problem] = []
        self.warnings: list[Problem] = []
        self.notes: list[str] = []
        self.review: Review | None = None
        self.address = ""
        self.has_archive = False

    @property
    def state(self) -> object:
        outcome = len(self.problems), id(self.review), self.address, self.has_archive
        return self.login, self.activity, round(self.done or 0, 2), outcome

    def note(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, problem: Problem) -> None:
        self.warnings.append(problem)

    @contextmanager
    def task(self, label: str) -> Iterator[Advance]:
        yield lambda done: setattr(self, "done", done)
        self.done = None

    def sign_in(self, token: str) -> None:
        if not (token.isascii() and token.replace("_", "").isalnum()):
            message = "this is not a token. Copy all of the line that GitHub shows, and paste it."
            raise error(Path("GitHub"), message)
        self.login = GitHub(token).login()
        self._tokens.set(token)
        self._clear()

    def sign_out(self) -> None:
        self._tokens.forget()
        self.login, self.review = "", None

    def _start(self, activity: str, work: Callable[[], None]) -> None:
        def run() -> None:
            try:
                with explained_os_errors(self._root):
                    work()
            except RelightError as failure:
                self.problems = list(failure.problems)
                if isinstance(failure, SignedOut):
                    self.sign_out()
            finally:
                self.activity, self.done = "", None

        with self._lock:
            if not self.activity:
                self._clear()
                self.activity = activity
                threading.Thread(target=run, daemon=True).start()

    def make_archive(self) -> None:
        def work() -> None:
            write_archive(self._root, self.archive, self)
            self.has_archive = True

        self._start("building", work)

    def prepare(self, name: str, is_renewal: bool = False) -> None:
        """Changes nothing on GitHub. A `name` without an owner is the curator's own."""

        def work() -> None:
            github = GitHub(token := self._tokens.get())
            self.login = github.login()
            try:
                whole = checked_repository(name if "/" in name else f"{self.login}/{name}")
            except ValueError as failure:
                raise error(Path("GitHub"), f'"{name}" {failure}') from None
            found = github.repository(whole)
            branch = TokenBranch(self._root, found, self.login, token, self)
            self.activity, stamps = "building", file_stamps(self._root / "content")
            proposal = propose(self._root, branch, None, self)
            is_other = found.exists and github.publishes_otherwise(found.name)
            objections = [*proposal.objections, *[_OTHER_SOURCE] * is_other]
            self.review = Review(found, branch, proposal, objections, stamps, is_renewal)

        self.wanted = name
        self._start("asking", work)

    def publish(self, has_consent: bool, remember: Callable[[str], None]) -> None:
        """`remember` is given the repository's name, once that exists."""
        if not (review := self.review):
            return
        if review.objections and not has_consent:
            raise error(self._root, review.objections[0])
        if review.stamps != file_stamps(self._root / "content"):
            return self.prepare(review.repository.name, is_renewal=True)

        def work() -> None:
            github, name = GitHub(self._tokens.get()), review.repository.name
            if not review.repository.exists:
                review.branch.remote = github.create(name, self.login)
            remember(name)
            commit = review.branch.tip
            if review.proposal.is_changed:
                commit = review.branch.push(review.proposal.changes.after)
            self.activity = "waiting"
            address = github.turn_pages_on(name)
            github.wait_until_built(name, commit)
            self.address = address

        self._start("sending", work)

"""The page that publishes, and its buttons."""

import re
from contextlib import suppress

from dulwich.errors import NotGitRepository
from dulwich.repo import Repo
from pydantic import BaseModel
from starlette.responses import FileResponse, Response

from relightsite.collection import Item
from relightsite.collection.articles import Page, Story
from relightsite.core.errors import RelightError
from relightsite.core.text import address_of, title_of
from relightsite.editor.files.documents import Change
from relightsite.editor.routes.call import Call, NotFound, Routes
from relightsite.editor.routes.changes import apply
from relightsite.editor.scopes import site_scope
from relightsite.editor.state import OpenSite
from relightsite.publishing.changes import Changes, owners
from relightsite.publishing.deploy import github_repository
from relightsite.publishing.github import NEW_TOKEN


def _repository(site: OpenSite) -> str:
    """The one that site.yaml names, or that of the site's own git remote, or else a new one."""
    if site.live.latest and site.live.latest.site.repository:
        return site.live.latest.site.repository
    with suppress(NotGitRepository, KeyError, ValueError, OSError), Repo(site.root) as repository:
        remote = repository.get_config().get((b"remote", b"origin"), b"url").decode()
        if found := github_repository(remote):
            return found
    return re.sub(r"[^a-z0-9._-]", "", address_of(site.root.name)).strip("-") or "exhibition"


def _by_title(call: Call, changes: Changes) -> dict[str, list[str]]:
    """The objects, stories and pages that are new, changed and removed."""
    titles = {}
    if latest := call.site.live.latest:
        titles = {f"items/{item.id}/": item.title for item in latest.items}
        titles |= {story.address: story.title for story in latest.stories}
        titles |= {page.address: page.title for page in latest.pages}
    before, after = set(owners(changes.before)), set(owners(changes.after))
    found: dict[str, list[str]] = {"added": [], "changed": [], "removed": []}
    for name in owners([*changes.added, *changes.changed, *changes.removed]):
        if name.count("/") == 2 and name.endswith("/"):
            kind = "added" if name not in before else "changed" if name in after else "removed"
            found[kind].append(
                call.words_of(titles[name]) if name in titles else title_of(name.split("/")[1])
            )
    return found


def page(call: Call) -> Response:
    site, publisher, tokens = call.site, call.site.publisher, call.editor.tokens
    review, latest = publisher.review, site.live.latest
    everything: list[Item | Story | Page] = (
        [*latest.items, *latest.stories, *latest.pages] if latest else []
    )
    return call.page(
        "publish",
        publisher=publisher,
        review=review,
        titles=_by_title(call, review.proposal.changes) if review else {},
        drafts=[call.words_of(each.title) for each in everything if each.values.draft],
        is_signed_in=bool(tokens.get()),
        is_remembered=tokens.is_remembered,
        new_token=NEW_TOKEN,
        repository=review.repository.name if review else publisher.wanted or _repository(site),
        failures=call.notices.all(publisher.problems),
        warnings=call.notices.all([], publisher.warnings),
        archive_size=publisher.archive.stat().st_size if publisher.has_archive else 0,
    )


class _Answers(BaseModel):
    token: str = ""
    repository: str = ""
    consent: bool = False


def sign_in(call: Call) -> None:
    call.site.publisher.sign_in(call.given(_Answers).token.strip())


def sign_out(call: Call) -> None:
    call.site.publisher.sign_out()


def prepare(call: Call) -> None:
    call.site.publisher.prepare(call.given(_Answers).repository.strip())


def publish(call: Call) -> None:
    site = call.site

    def remember(name: str) -> None:
        with suppress(RelightError):
            scope = site_scope(site)
            change = Change.model_validate(scope.target("repository") | {"value": name})
            apply(site, scope.document.name, [change])

    site.publisher.publish(call.given(_Answers).consent, remember)


def cancel(call: Call) -> None:
    call.site.publisher.review = None


def make_archive(call: Call) -> None:
    call.site.publisher.make_archive()


def archive(call: Call) -> Response:
    if not call.site.publisher.has_archive:
        raise NotFound
    return FileResponse(call.site.publisher.archive, filename=f"{call.site.root.name}.zip")


ROUTES: Routes = {
    ("GET", "/publish"): page,
    ("POST", "/publish/sign-in"): sign_in,
    ("POST", "/publish/sign-out"): sign_out,
    ("POST", "/publish/review"): prepare,
    ("POST", "/publish/cancel"): cancel,
    ("POST", "/publish"): publish,
    ("POST", "/publish/zip"): make_archive,
    ("GET", "/publish/site.zip"): archive,
}

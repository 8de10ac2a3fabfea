"""The few calls to GitHub's REST API that publishing needs, with its refusals explained."""

import json
import time
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from dulwich.client import default_urllib3_manager
from urllib3.exceptions import HTTPError

from relightsite.core.errors import RelightError, error
from relightsite.publishing.branch import BRANCH

API = "https://api.github.com"
# GitHub's form for a token, filled in. Pages can be turned on only with the scope "repo".
NEW_TOKEN = "https://github.com/settings/tokens/new?scopes=repo&description=relightsite"
POLL_SECONDS = 3.0
# GitHub gives up on a deployment after ten minutes.
_LONGEST_WAIT = 12 * 60
_PAGES = {"build_type": "legacy", "source": {"branch": BRANCH, "path": "/"}}
_PLACE = Path("GitHub")


class SignedOut(RelightError):
    """GitHub does not know the token."""


@dataclass(frozen=True)
class Repository:
    """`name` is "owner/name". `url` is where to push, and is empty until it has been created."""

    name: str
    url: str = ""

    @property
    def exists(self) -> bool:
        return bool(self.url)


class GitHub:
    def __init__(self, token: str) -> None:
        self._token = token
        # It heeds the system's proxy, as the push does.
        self._connections = default_urllib3_manager(None, base_url=API)

    def _call(
        self, method: str, path: str, body: object = None, allowed: Collection[int] = ()
    ) -> tuple[Any, dict[str, str]]:
        """The reply and its headers. The reply is None if its status is an `allowed` refusal."""
        headers = {
            "Authorization": f"Bearer {self._token}",
            "Accept": "application/vnd.github+json",
            "X-GitHub-Api-Version": "2022-11-28",
            "User-Agent": "relightsite",
        }
        try:
            reply = self._connections.request(
                method, API + path, json=body, headers=headers, timeout=30
            )
            data = json.loads(reply.data or b"{}") if reply.status < 500 else {}
        except (HTTPError, ValueError):
            message = "it cannot be reached. Check your internet connection, and try again."
            raise error(_PLACE, message) from None
        received = {name.lower(): value for name, value in reply.headers.items()}
        if reply.status >= 300 and reply.status not in allowed:
            raise _refusal(reply.status, data, received)
        return None if reply.status in allowed else data, received

    def login(self) -> str:
        """The name of the token's owner."""
        user, headers = self._call("GET", "/user")
        # A fine-grained token lists no scopes.
        if "repo" not in headers.get("x-oauth-scopes", "repo").replace(" ", "").split(","):
            message = 'this token may not publish. Make a new one, with the box "repo" ticked.'
            raise error(_PLACE, message)
        return str(user["login"])

    def repository(self, name: str) -> Repository:
        found, _ = self._call("GET", f"/repos/{name}", allowed=[404])
        if not found:
            return Repository(name)
        if not found.get("permissions", {}).get("push", True):
            message = f"you may not write to {name}. Ask its owner to add you, or use another name."
            raise error(_PLACE, message)
        return Repository(found["full_name"], found["clone_url"])

    def create(self, name: str, login: str) -> Repository:
        """A public one, since Pages is free only for those."""
        owner, _, short = name.partition("/")
        path = "/user/repos" if owner.lower() == login.lower() else f"/orgs/{owner}/repos"
        body = {"name": short, "private": False, "has_wiki": False, "has_projects": False}
        if not (made := self._call("POST", path, body, allowed=[404])[0]):
            message = f'"{owner}" is not an organisation that you belong to. Use "{login}" instead.'
            raise error(_PLACE, message)
        return Repository(made["full_name"], made["clone_url"])

    def publishes_otherwise(self, name: str) -> bool:
        """Whether Pages is on, but shows something else than our branch."""
        pages, _ = self._call("GET", f"/repos/{name}/pages", allowed=[404])
        return bool(pages) and any(pages.get(key) != value for key, value in _PAGES.items())

    def turn_pages_on(self, name: str) -> str:
        """Gives the site's address. The branch must exist."""
        path = f"/repos/{name}/pages"
        if not self._call("GET", path, allowed=[404])[0]:
            # GitHub turns it on by itself for a first branch of this name, and then says 409.
            self._call("POST", path, _PAGES, allowed=[409])
        if self.publishes_otherwise(name):
            self._call("PUT", path, _PAGES)
            self._call("POST", f"{path}/builds")
        return str(self._call("GET", path)[0]["html_url"])

    def wait_until_built(self, name: str, commit: str) -> None:
        limit = time.monotonic() + _LONGEST_WAIT
        while time.monotonic() < limit:
            build, _ = self._call("GET", f"/repos/{name}/pages/builds/latest", allowed=[404])
            status = build["status"] if build and build["commit"] == commit else ""
            if status == "built":
                return
            if status == "errored":
                raise error(
                    _PLACE,
                    f'it has the site, but could not publish it: "{build["error"]["message"]}" If '
                    "the site is large, give it a smaller size in its settings, and publish again.",
                )
            time.sleep(POLL_SECONDS)
        message = "it has the site, but has not published it yet. Try its address again later."
        raise error(_PLACE, message)


def _refusal(status: int, reply: dict[str, Any], headers: dict[str, str]) -> RelightError:
    if status == 401:
        message = "it does not accept this token, which may have expired. Make a new one."
        return SignedOut(*error(_PLACE, message).problems)
    if status == 429 or headers.get("x-ratelimit-remaining") == "0" or "retry-after" in headers:
        return error(_PLACE, "it has had too many requests from you. Try again in an hour.")
    if status >= 500:
        return error(_PLACE, "it has a fault of its own. Try again later.")
    details = [e.get("message", "") if isinstance(e, dict) else e for e in reply.get("errors", ())]
    said = " ".join(filter(None, [reply.get("message", f"Status {status}"), *details]))
    return error(
        _PLACE,
        f'it refused, and said "{said}". Check the name of the repository, that it is public, and '
        "that your token may administer it.",
    )

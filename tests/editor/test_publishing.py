"""Publishing from the editor, to a stand-in for GitHub."""

import io
import json
import re
import zipfile

import jsonschema
import pytest
from keyring.backends import fail

from tests.editor.github import NARROW_TOKEN, REPOSITORY, TOKEN, refusal
from tests.support import CHECKOUT, git, run, snapshot, wait_for, write

NAME = "museum/seals"


def after(client, path, **body):
    """The page, once the work that a button starts is done."""
    client.post(path, **body)
    wait_for(lambda: not client.editor.site.publisher.activity)
    return client.get("/publish")


def published(client, name=NAME, **body):
    after(client, "/publish/review", repository=name)
    return after(client, "/publish", **body)


@pytest.fixture
def client(quick_site, edit, github):
    (client := edit(quick_site)).post("/publish/sign-in", token=f" {TOKEN}\n")
    return client


def test_each_time_shows_and_sends_only_what_has_changed(client, quick_site, github):
    assert "Your site is published" in published(client, "seals")
    files = github.git(NAME, "ls-tree", "-r", "--name-only", "gh-pages").decode().split()
    assert set(files) == {".nojekyll", *snapshot(quick_site / "public")}
    assert github.git(NAME, "fsck", "--strict") is not None
    assert "0 new, 0 changed, 0 removed" in after(client, "/publish/review", repository=NAME)

    # What was reviewed is out of date, so it is reviewed again, and not sent.
    first = github.tip(NAME)
    client.change("content/items/bump/item.yaml", "title", value="Boss")
    page = after(client, "/publish")
    assert '<dt>Changed</dt><dd dir="auto">Boss' in page and "Nothing was sent" in page
    assert github.tip(NAME) == first
    assert "Your site is published" in after(client, "/publish")
    assert github.git(NAME, "rev-parse", "gh-pages^").decode().strip() == first


@pytest.mark.thorough
def test_other_peoples_work_is_replaced_only_with_consent(client, quick_site, github, tmp_path):
    published(client)
    git(tmp_path, "clone", "-q", "-b", "gh-pages", github.folder / f"{NAME}.git", "other")
    write(tmp_path / "other", {"index.html": "theirs", "course.html": "theirs"})
    for command in ("add -A", "commit -qm Edit", "push -q"):
        git(tmp_path / "other", *command.split())
    github.pages[NAME]["build_type"] = "workflow"
    review = after(client, "/publish/review", repository=NAME)
    assert "replace or remove index.html" in review and "in another way" in review
    client.post("/publish", 400)
    assert "Your site is published" in after(client, "/publish", consent=True)
    assert github.git(NAME, "show", "gh-pages:course.html") == b"theirs"
    assert github.pages[NAME]["build_type"] == "legacy"

    # The command and the editor can take turns, and the editor asks before it undoes the other.
    for command in ("init -q", f"remote add origin {github.folder / NAME}.git"):
        git(quick_site, *command.split())
    write(quick_site, {"content/pages/news.md": "# News"})
    run("deploy", quick_site)
    (quick_site / "content/pages/news.md").unlink()
    assert "from another copy" in after(client, "/publish/review", repository=NAME)
    git(tmp_path / "other", "pull", "-q")
    git(tmp_path / "other", "commit", "-q", "--allow-empty", "-m", "Meanwhile")
    git(tmp_path / "other", "push", "-q")
    assert "has changed meanwhile" in after(client, "/publish", consent=True)


def test_a_token_is_tried_kept_in_the_keyring_and_forgotten_when_it_expires(
    quick_site, edit, github, kept_secrets, monkeypatch
):
    client = edit(quick_site)
    for token, words in [("é x", "not a token"), ("ghp_1", "not accept"), (NARROW_TOKEN, '"repo"')]:
        assert words in client.post("/publish/sign-in", 400, token=token)["message"]
    assert not kept_secrets
    client.post("/publish/sign-in", token=TOKEN)
    again = edit(quick_site)
    assert "See what will change" in again.get("/publish")
    scopes = github.tokens.pop(TOKEN)
    page = after(again, "/publish/review", repository=NAME)
    assert "may have expired" in page and "Generate token" in page and not kept_secrets

    github.tokens[TOKEN] = scopes
    monkeypatch.setattr("keyring.core._keyring_backend", fail.Keyring())
    again.post("/publish/sign-in", token=TOKEN)
    assert "has no keyring" in again.get("/publish")
    monkeypatch.setattr("relightsite.publishing.github.API", "http://127.0.0.1:0")
    assert "cannot be reached" in after(again, "/publish/review", repository=NAME)


def meet_every_refusal(client, github):
    limit = refusal(403, "API rate limit exceeded"), {"X-RateLimit-Remaining": "0"}
    plan = refusal(422, "Your current plan does not support GitHub Pages for this repository."), {}
    for call, fault, words in [
        (("GET", "/user"), limit, "too many requests"),
        (("GET", REPOSITORY), (refusal(403, "Resource protected by SAML"), {}), "by SAML"),
        (("POST", "/user/repos"), (refusal(403, "Resource not accessible"), {}), "not accessible"),
        (("POST", f"{REPOSITORY}/pages"), plan, "current plan"),
    ]:
        github.faults[call] = fault
        assert words in published(client)
    github.build_error = "Page build failed."
    assert "Page build failed." in published(client)
    github.build_error, github.pages[NAME]["build_type"] = None, "workflow"
    assert "Your site is published" in published(client, consent=True)

    assert "not the name of a repository" in published(client, "my seals")
    after(client, "/publish/review", repository="taken")
    github.create(None, {"name": "taken"})
    assert "name already exists" in after(client, "/publish")
    assert "Your site is published" in published(client, "guild/seals")
    assert "may not write to guild/seals" in published(client, "guild/seals")


@pytest.mark.thorough
def test_each_refusal_is_explained_and_publishing_can_be_tried_again(client, github):
    meet_every_refusal(client, github)
    github.faults["GET", "/user"] = (502, None), {}
    assert "fault of its own" in published(client)


def as_json_schema(part):
    """OpenAPI 3.0 has its own word for null. The stand-in gives only the fields that we read."""
    if not isinstance(part, dict):
        return [as_json_schema(each) for each in part] if isinstance(part, list) else part
    part = {key: as_json_schema(each) for key, each in part.items()}
    if part.get("nullable") is True and "type" in part:
        part["type"] = [part["type"], "null"]
    return part


@pytest.mark.thorough
def test_the_editor_and_the_stand_in_follow_githubs_own_description(client, github):
    meet_every_refusal(client, github)
    path = CHECKOUT / "node_modules/@octokit/openapi/generated/api.github.com.deref.json"
    paths = json.loads(path.read_bytes())["paths"]
    assert len({exchange[:2] for exchange in github.exchanges}) == 9
    for method, path, body, status, reply in github.exchanges:
        described = as_json_schema(paths[path][method.lower()])
        if body:
            schema = described["requestBody"]["content"]["application/json"]["schema"]
            jsonschema.validate(body, schema)
            assert body.keys() <= schema["properties"].keys()
        # The description has no refusals for this call, but Pages' other calls say 404 likewise.
        if (path[-6:], status) != ("latest", 404) and (reply or status != 204):
            schema = described["responses"][str(status)]["content"]["application/json"]["schema"]
            for key, value in reply.items():
                jsonschema.validate(value, schema.get("oneOf", [schema])[0]["properties"][key])


@pytest.mark.thorough
def test_the_smallest_size_that_is_named_will_do_and_its_cost_is_shown(client):
    client.change("content/site.yaml", "max_site_size", value="1 ko")
    least = re.search(r"smaller than (\d+ kB)", after(client, "/publish/zip"))[1]
    client.change("content/site.yaml", "max_site_size", was="1 ko", value=least)
    assert f"To stay within {least}" in after(client, "/publish/zip")


@pytest.mark.thorough
def test_the_zip_is_the_built_site_and_nothing_else(quick_site, open_editor):
    write(quick_site, {"public/notes.txt": "private"})
    page = open_editor(quick_site, "/publish")
    with page.expect_download() as download:
        page.get_by_role("button", name="Download as zip").click()
    with zipfile.ZipFile(io.BytesIO(download.value.path().read_bytes())) as archive:
        assert {*archive.namelist(), "notes.txt"} == snapshot(quick_site / "public").keys()
        assert archive.read("index.html") == (quick_site / "public/index.html").read_bytes()

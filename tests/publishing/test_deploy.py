import pytest

from relightsite.publishing.deploy import pages_address
from relightsite.verify.host import hosting
from tests.crawling import crawl
from tests.support import git, run, snapshot, write


@pytest.fixture
def remote(site, tmp_path):
    git(tmp_path, "init", "-q", "--bare", "remote.git")
    write(site, {".gitignore": "/public/\n*.jpg\n", ".gitattributes": "* text eol=crlf\n"})
    for command in (
        "init -q -b main",
        "add content/site.yaml",
        "commit -qm Start",
        "add .gitignore",
    ):
        git(site, *command.split())
    git(site, "remote", "add", "origin", tmp_path / "remote.git")
    return tmp_path / "remote.git"


def cloned(remote, name="clone"):
    git(remote.parent, "clone", "-q", "-b", "gh-pages", remote, name)
    return remote.parent / name


def test_the_branch_works_under_a_repositorys_path_and_the_working_tree_is_left_alone(
    site, remote, new_page
):
    def state():
        return [
            git(site, *words.split())
            for words in ("status --short", "branch", "ls-files -s", "stash list")
        ]

    before = state(), snapshot(site / "content")
    assert "choose the branch gh-pages" in run(
        "deploy", site, "--base-url", "https://museum.github.io/repo/"
    )
    assert (state(), snapshot(site / "content")) == before
    clone = cloned(remote)
    files = {
        name: digest for name, digest in snapshot(clone).items() if not name.startswith(".git/")
    }
    assert files.pop(".nojekyll") and files == snapshot(site / "public")
    with hosting(clone, "/repo/") as home:
        assert len(crawl(new_page(), home, ["", "404.html"])) == 5


def test_history_is_kept_a_domain_is_written_or_kept_and_nothing_new_is_no_commit(
    site, item, remote
):
    run("deploy", site, "--base-url", "https://seals.example.org")
    assert git(remote, "show", "gh-pages:CNAME") == "seals.example.org"
    assert "already has" in run("deploy", site)

    # Somebody else pushes in between.
    other = cloned(remote)
    write(other, {"CNAME": "new.example.org", "stray.html": ""})
    for command in ("add .", "commit -qm Domain", "push -q"):
        git(other, *command.split())
    (item / "item.yaml").write_text("title: Later\n")
    assert "https://new.example.org/" in run("deploy", site)
    assert git(remote, "rev-list", "--count", "gh-pages") == "3"
    assert "Later" in git(remote, "show", "gh-pages:items/bump/index.html")
    assert "stray.html" in git(remote, "ls-tree", "gh-pages")


def test_what_stops_a_deployment_is_explained(site, item, remote):
    (item / "item.yaml").write_text("titel: a\n")
    assert "unknown key" in run("deploy", site, status=1) and not git(remote, "branch")
    assert 'Did you mean "origin"?' in run("deploy", site, "--remote", "orign", status=1)
    remote.rename(remote.with_name("gone"))
    assert "git stopped with" in run("deploy", site, status=1)
    git(site, "remote", "remove", "origin")
    assert "has no remote" in run("deploy", site, status=1)
    (site / ".git").rename(site / "git")
    assert 'Run "git init"' in run("deploy", site, status=1)


@pytest.mark.parametrize(
    ("remote", "address"),
    [
        ("git@github.com:Museum/Seals.git", "https://museum.github.io/Seals/"),
        ("https://token@github.com/museum/museum.github.io/", "https://museum.github.io/"),
        ("https://example.org/github.com/a/b.git", None),
    ],
)
def test_the_address_follows_from_a_github_remote(remote, address):
    assert pages_address(remote) == address


def live(remote):
    return git(remote, "ls-tree", "-r", "--name-only", "gh-pages").split("\n")


def push(folder, files, branch="gh-pages"):
    write(folder, files)
    for command in ("add -A", "commit -qm Edit", f"push -q origin HEAD:refs/heads/{branch}"):
        git(folder, *command.split())


def test_only_the_build_is_sent_and_a_dry_run_sends_nothing(site, item, remote):
    strays = ["items/bump/index (conflicted copy 2026-01-02).html", "items/gone 2/index.html"]
    write(site / "public", dict.fromkeys([*strays, "items/bump/object/a.txt", "notes.txt"], "x"))
    said = run("deploy", site, "--dry-run")
    assert "To be added" in said and "items/bump/" in said and not git(remote, "branch")
    assert said.count("sync tool's copy") == 2 and "will not be sent" in said
    run("deploy", site)
    assert not [name for name in live(remote) if " " in name or name.endswith(("a.txt", "s.txt"))]


def test_a_domain_that_was_set_on_github_stays(site, remote):
    address = "--base-url", "https://museum.github.io/seals/"
    run("deploy", site, *address)
    push(cloned(remote), {"CNAME": "seals.example.org"})
    write(site, {"content/pages/news.md": "# News"})
    assert "seals.example.org is set on GitHub" in run("deploy", site, *address)
    assert "CNAME" in run("deploy", site, "--base-url", "https://b.example.org", status=1)
    assert git(remote, "show", "gh-pages:CNAME") == "seals.example.org"


def test_other_peoples_files_on_the_branch_are_replaced_only_with_consent(site, remote, tmp_path):
    git(tmp_path, "clone", "-q", remote, "other")
    push(other := tmp_path / "other", {"course.html": "theirs", "index.html": "theirs"})
    assert "index.html on gh-pages" in run("deploy", site, status=1)
    assert "would stop here" in run("deploy", site, "--dry-run")
    assert live(remote) == ["course.html", "index.html"]
    assert "course.html" in run("deploy", site, "--force") and "course.html" in live(remote)
    git(other, "pull", "-q", "origin", "gh-pages")
    push(other, {"404.html": "edited by hand"})
    assert "404.html on gh-pages" in run("deploy", site, status=1)


@pytest.mark.parametrize("is_committed", [True, False])
def test_a_copy_that_is_behind_does_not_undo_a_newer_deploy(site, remote, tmp_path, is_committed):
    write(site, {".gitignore": "/public/\n/content/items/*/*.*g\n", ".gitattributes": ""})
    push(site, {"content/pages/secret.md": "# Secret", "content/items/bump/item.yaml": ""}, "main")
    git(tmp_path, "clone", "-q", "-b", "main", remote, laptop := tmp_path / "laptop")
    write(site, {"content/pages/secret.md": "---\ndraft: yes\n---\n"})
    if is_committed:
        push(site, {}, "main")
    run("deploy", site)
    assert "git pull" in run("deploy", laptop, status=1) and "secret" not in str(live(remote))

    push(site, {"content/pages/news.md": "# News"}, "main")
    git(laptop, "pull", "-q")
    run("deploy", laptop)
    assert "pages/news/index.html" in live(remote)

    # A script's clone has no history.
    push(site, {"content/pages/more.md": "# More"}, "main")
    git(tmp_path, "clone", "-q", "--depth=1", "-b", "main", remote.as_uri(), "script")
    assert "now has" in run("deploy", tmp_path / "script")


def test_removing_much_of_the_site_needs_consent(site, remote):
    write(site / "content/pages", {f"{name}.md": "Text" for name in "abcde"})
    run("deploy", site)
    (site / "content/pages/a.md").unlink()
    assert "To be removed: 1 file (pages/a/)" in run("deploy", site)
    for name in "bcd":
        (site / f"content/pages/{name}.md").unlink()
    assert "remove 3 of the 5" in run("deploy", site, status=1) and "pages/b/" in str(live(remote))
    run("deploy", site, "--force")
    assert "pages/b/" not in str(live(remote))

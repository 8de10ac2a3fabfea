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
    assert "stray.html" not in git(remote, "ls-tree", "gh-pages")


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

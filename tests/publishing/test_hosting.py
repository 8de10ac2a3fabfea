"""The files by which hosts build a site."""

import os
import re
import subprocess
import sys
import tomllib

import pytest
from ruamel.yaml import YAML

from tests.support import CHECKOUT, git, run, snapshot, write


def commands(root):
    """Those of the workflow, and Netlify's."""
    job = YAML().load(root / ".github/workflows/pages.yml")["jobs"]["publish"]
    netlify = tomllib.loads((root / "netlify.toml").read_text())["build"]
    assert netlify["publish"] == "public" and netlify["environment"]["PYTHON_VERSION"]
    return " && ".join(step["run"] for step in job["steps"] if "run" in step), netlify["command"]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    root = tmp_path_factory.mktemp("new") / "site"
    run("new", root)
    assert not (root / ".github").exists()
    run("new", "--tools", root)
    for path in (root / "content/site.yaml", root / "content/stories/first-story.yaml"):
        path.write_text(path.read_text().replace("standard", "draft", 1).replace("draft: yes", ""))
    write(
        root / "content",
        {"ball/IMG_1.JPG": "", "items/sample-coin/raw/a.Cr2": "", "media/a.jpg": ""},
    )
    run("build", root, "--base-url", "https://example.org/repo")
    for command in ("init -q", "add .", "commit -qm Site"):
        git(root, *command.split())
    return root


@pytest.mark.thorough
def test_git_keeps_the_results_and_the_media_but_no_photograph(repository):
    names = git(repository, "ls-files").split()
    assert [n for n in names if re.search(r"^(content/.*\.(jpg|cr2)|public)", n, re.I)] == [
        "content/media/a.jpg"
    ]
    assert {f"encoded/{name}" for name in snapshot(repository / "encoded")} <= set(names)


@pytest.mark.thorough
def test_a_host_builds_the_same_site_from_a_clean_clone_without_torch(repository, tmp_path):
    workflow, netlify = commands(repository)
    assert workflow == netlify
    subprocess.run([sys.executable, "-m", "venv", tmp_path / "python"], check=True)
    git(tmp_path, "clone", "-q", repository, "clone")
    path = f"{tmp_path / 'python/bin'}{os.pathsep}{os.environ['PATH']}"
    environment = {
        **os.environ,
        "PATH": path,
        "URL": "https://example.org/repo",
        "PIP_NO_COMPILE": "0",
    }
    environment.pop("PYTHONPATH", None)
    subprocess.run(workflow, shell=True, check=True, cwd=tmp_path / "clone", env=environment)
    built, expected = snapshot(tmp_path / "clone/public"), snapshot(repository / "public")
    # A newer JPEG library may write a still in other bytes.
    assert built.keys() == expected.keys() and any(name.startswith("stills") for name in built)
    assert [name for name in built if built[name] != expected[name] and "stills" not in name] == []
    assert not list((tmp_path / "python").glob("lib/*/site-packages/torch"))


@pytest.mark.thorough
def test_nothing_installs_the_package_by_its_bare_name(repository):
    pages = [CHECKOUT / "README.md", CHECKOUT / "Makefile", *(CHECKOUT / "docs").glob("*.md")]
    texts = [
        *commands(repository),
        *commands(CHECKOUT),
        *(page.read_text("utf-8") for page in pages),
    ]
    assert sum("pip install" in text for text in texts) > 3
    assert not any(re.search(r"""install( -\S+)* ["']?relightsite""", text) for text in texts)


def test_an_older_copy_is_noted_and_renewed_and_the_curators_own_files_stay(site):
    write(site, {"tools/relightsite-0.0.1+site-py3-none-any.whl": "", "netlify.toml": "# mine"})
    assert "relightsite new --tools" in run("build", site)
    run("new", "--tools", site)
    assert "Warning" not in run("build", site) and (site / "netlify.toml").read_text() == "# mine"
    assert len(list((site / "tools").glob("*.whl"))) == 1

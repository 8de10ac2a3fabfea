"""The package as a user gets it: installed outside the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from relightsite.collection import load_collection
from relightsite.core.errors import Problems
from relightsite.core.folders import size_of
from tests.support import run

CHECKOUT = Path(__file__).parents[1]


def pip(*arguments):
    subprocess.run(
        [sys.executable, "-m", "pip", "--quiet", *arguments, "--no-deps", "--no-build-isolation"],
        check=True,
    )


def wheel(folder):
    pip("wheel", CHECKOUT, "--wheel-dir", folder)
    return next(folder.glob("*.whl"))


def git_url(folder):
    for name in ("relightsite", "shaders", "themes"):
        shutil.copytree(CHECKOUT / name, folder / name)
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(CHECKOUT / name, folder)
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-C", folder]
    for command in ("init -q", "add .", "commit -qm Package"):
        subprocess.run([*git, *command.split()], check=True)
    return f"git+{folder.as_uri()}"


@pytest.mark.thorough
@pytest.mark.parametrize("source", [wheel, git_url])
def test_an_installed_package_makes_and_builds_a_site(tmp_path, source):
    installed = tmp_path / "installed"
    pip("install", source(tmp_path / "source"), "--target", installed)

    def python(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(installed)}
        command = [sys.executable, *arguments]
        return subprocess.check_output(command, cwd=tmp_path, env=environment, text=True)

    assert str(installed) in python(
        "-c", "from relightsite.core.resources import THEMES; print(THEMES)"
    )
    python("-m", "relightsite", "new", "x")
    settings = tmp_path / "x/content/site.yaml"
    settings.write_text(settings.read_text().replace("quality: standard", "quality: draft"))
    assert "1 fitted" in python("-m", "relightsite", "build", "x")
    for name in (
        "index.html",
        "assets/viewer/shaders/shade.frag",
        "assets/viewer/viewer.css",
        "table/index.html",
    ):
        assert (tmp_path / "x/public" / name).is_file()


def test_new_leaves_an_occupied_folder_alone(tmp_path):
    (tmp_path / "mine.txt").touch()
    assert "Choose a new name" in run("new", tmp_path, status=1)
    assert [path.name for path in tmp_path.iterdir()] == ["mine.txt"]


def test_the_demo_is_valid_and_small():
    problems = Problems()
    assert len(load_collection(CHECKOUT, problems).items) >= 4
    assert problems.found == []
    assert size_of(CHECKOUT / "content") <= 15e6

"""Real kills, a real full disk, and two builds at once."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys

import psutil
import pytest

from relightsite.store.info import read_info
from relightsite.store.inventory import revision_of
from tests.support import has_ended, run, snapshot, thorough, wait_for, write

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals and limits")

# A build that is killed just before its Nth change to a name in the site.
KILLED_AT = """
import itertools, os, signal, sys
import relightsite, relightsite.pipeline.fitting, relightsite.pipeline.building
changes = itertools.count(1)
def hook(event, arguments):
    is_change = event in ("os.rename", "os.remove", "shutil.rmtree") or (
        event == "ctypes.dlsym" and "rename" in arguments[1])
    is_ours = event == "ctypes.dlsym" or os.path.isabs(str(arguments[0]))
    if is_change and is_ours and next(changes) == int(sys.argv[2]):
        os.kill(os.getpid(), signal.SIGKILL)
sys.addaudithook(lambda event, arguments: arguments and hook(event, arguments))
relightsite.build(sys.argv[1])
"""


@pytest.fixture
def changed(site, item, tmp_path):
    """The site with a refit, a new item and a new title to build, and what that should give."""
    shutil.copytree(item, item.with_name("second"))
    write(site / "content", {"site.yaml": "title: Later\ndefaults: {encoding: ptm}"})
    finished = shutil.copytree(site, tmp_path / "finished")
    run("build", finished)
    return {name: snapshot(finished / name) for name in ("public", "encoded")}


def visible(folder):
    return {name: digest for name, digest in snapshot(folder).items() if not name.startswith(".")}


def assert_finishes(site, expected):
    run("build", site)
    assert {name: snapshot(site / name) for name in expected} == expected
    assert not list(site.glob(".public*"))


@pytest.mark.thorough
def test_a_kill_before_any_step_leaves_whole_files_and_the_next_build_carries_on(
    site, changed, tmp_path
):
    before, states = visible(site / "public"), set()
    for step in range(1, 100):
        copy = shutil.copytree(site, tmp_path / f"step{step}")
        if not subprocess.run([sys.executable, "-c", KILLED_AT, copy, str(step)]).returncode:
            break
        for folder in (
            *(copy / "encoded").glob("[!.]*"),
            *(copy / "public").glob("items/*/object"),
        ):
            assert revision_of(folder, read_info(folder)) == read_info(folder).revision
        now = visible(copy / "public")
        assert all(now[name] in (before.get(name), changed["public"].get(name)) for name in now)
        assert {name for name in before if "/object/" not in name} <= now.keys()
        for name in (name for name in now if name.endswith(".html") and name in before):
            if "second" in (copy / "public" / name).read_text():
                assert "items/second/index.html" in now and "items/second/object/info.json" in now
        states.add((now == before, (copy / "encoded/second").exists()))
        assert_finishes(copy, changed)
    assert states == {(True, False), (True, True), (False, True)}


@pytest.mark.parametrize("sign", [signal.SIGKILL, thorough(signal.SIGINT)])
def test_a_kill_during_a_fit_keeps_the_site_and_the_fits_that_were_finished(
    site, item, hold_fit, sign
):
    before = snapshot(site / "public"), visible(site / "encoded")
    for name in "ab":
        write(shutil.copytree(item, item.with_name(name)), {"item.yaml": "encoding: ptm"})
    held = hold_fit("b")
    command = [sys.executable, "-m", "relightsite", "build", site]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    ) as build:
        fitter = psutil.Process(held(build))
        wait_for(
            lambda: (site / "encoded/a").exists() and not list(site.glob("encoded/.a.*")), build
        )
        build.send_signal(sign)
        assert "Traceback" not in build.communicate()[0]
    assert snapshot(site / "public") == before[0]
    assert before[1].items() < visible(site / "encoded").items()
    wait_for(lambda: has_ended(fitter))
    assert "1 fitted, 2 already stored" in run("build", site)
    assert sorted(os.listdir(site / "encoded")) == ["a", "b", "bump"]  # noqa: PTH208


@pytest.mark.parametrize("room", [thorough(0), 1500, thorough(5000)])
def test_a_disk_that_refuses_writes_loses_nothing(site, changed, room):
    """Files may not grow beyond `room` bytes. That stops it early, in a fit, or later."""
    before = snapshot(site / "public")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "relightsite", "build", site],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)),
        capture_output=True,
        text=True,
    )
    assert done.returncode == 1 and "its disk has free space" in done.stderr
    assert "Traceback" not in done.stderr and snapshot(site / "public") == before
    assert_finishes(site, changed)


@pytest.mark.thorough
def test_two_builds_at_once_give_the_site_of_one(site, changed):
    command = [sys.executable, "-m", "relightsite", "build", site]
    builds = [subprocess.Popen(command, stdout=subprocess.PIPE, text=True) for _ in range(2)]
    outputs = sorted(build.communicate()[0].count("Fitting bump") for build in builds)
    assert [build.returncode for build in builds] == [0, 0] and outputs == [0, 1]
    assert {name: snapshot(site / name) for name in changed} == changed


@pytest.mark.thorough
def test_the_same_content_gives_the_same_bytes_wherever_and_whenever_it_is_built(
    site, changed, tmp_path
):
    files = {
        "stories/a.yaml": "steps: [{object: bump, mode: grey}]",
        "items.csv": "id,type,Mint\nbump,a,b\nsecond,c,d",
    }
    write(site / "content", files)
    results = []
    for seed in ("1", "2"):
        shutil.copytree(
            site / "content", tmp_path / f"é {seed}/content", copy_function=shutil.copyfile
        )
        command = [
            sys.executable,
            "-m",
            "relightsite",
            "build",
            "--base-url",
            "https://example.org",
        ]
        subprocess.run(
            command,
            cwd=tmp_path / f"é {seed}",
            env={**os.environ, "PYTHONHASHSEED": seed},
            check=True,
        )
        results.append(snapshot(tmp_path / f"é {seed}/public"))
    assert results[0] == results[1] and json.loads(
        (tmp_path / "é 1/public/search.json").read_text()
    )

"""Many items: side by side, on a cluster, and built again."""

import shutil
import socket
import subprocess
import sys

import psutil
import pytest

from relightsite.pipeline.running import default_job_count
from tests.support import has_ended, run, snapshot, wait_for, write

BUILD = [sys.executable, "-m", "relightsite", "build"]


@pytest.fixture(scope="module")
def cabinet(built_site, made_once):
    """Content with three objects to fit, and its results when they are fitted one by one."""

    def make(root):
        for name in ("content", "encoded"):
            shutil.copytree(built_site / name, root / name)
        for name, text in (
            ("hsh", "encoding: hsh\nexclude: light-02.jpg"),
            ("turned", "encoding: ptm\nrotate: 90"),
        ):
            write(
                shutil.copytree(root / "content/items/bump", root / "content/items" / name),
                {"item.yaml": text},
            )
        run("build", root, "--jobs", 1)

    return made_once("cabinet", make)


@pytest.fixture
def unfitted(cabinet, tmp_path):
    return shutil.copytree(cabinet / "content", tmp_path / "site/content").parent


def results(root):
    return snapshot(root / "encoded"), snapshot(root / "public")


@pytest.mark.thorough
def test_side_by_side_gives_the_same_bytes_and_a_bad_item_stops_only_itself(cabinet, unfitted):
    bad = shutil.copytree(unfitted / "content/items/hsh", unfitted / "content/items/bad")
    # Its end is whole, so that this is found only by its fit.
    data = (bad / "light-05.jpg").read_bytes()
    (bad / "light-05.jpg").write_bytes(data[:700] + b"\xff\xd9")
    output = run("build", unfitted, "--jobs", 2, status=1)
    assert "light-05.jpg: this picture is damaged" in output and "Stopped by 1 problem" in output
    shutil.rmtree(bad)
    assert "0 fitted" in run("build", unfitted)
    assert results(unfitted) == results(cabinet)


@pytest.mark.thorough
def test_no_fit_outlives_a_killed_build(unfitted, hold_fit):
    held = hold_fit("hsh")
    with subprocess.Popen([*BUILD, unfitted, "--jobs", "2"], stdout=subprocess.DEVNULL) as build:
        held(build)
        workers = psutil.Process(build.pid).children()
        build.kill()
    wait_for(lambda: all(map(has_ended, workers)))
    assert len(workers) == 2 and not (unfitted / "encoded/hsh").exists()


@pytest.mark.parametrize(("cores", "gigabytes", "jobs"), [(8, 64, 8), (8, 5, 3), (2, 1, 1)])
def test_the_default_number_of_jobs_follows_cores_and_memory(cores, gigabytes, jobs):
    assert default_job_count(cores, gigabytes * 10**9) == jobs


def free_address():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return f"tcp://127.0.0.1:{listener.getsockname()[1]}"


def is_listening(address):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", int(address.rpartition(":")[2]))) == 0


@pytest.mark.thorough
def test_a_cluster_that_loses_a_worker_in_a_fit_gives_the_same_site(
    cabinet, unfitted, tmp_path, hold_fit
):
    held = hold_fit("hsh")
    address, dask = free_address(), [sys.executable, "-m", "dask"]
    quiet = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    scheduler = [*dask, "scheduler", *quiet, "--port", address.rpartition(":")[2]]
    worker = [*dask, "worker", address, *quiet, "--nthreads", "1", "--no-nanny"]
    processes = [subprocess.Popen(command, cwd=tmp_path) for command in (scheduler, worker, worker)]
    try:
        wait_for(lambda: is_listening(address), processes[0])
        command = [*BUILD, "--scheduler", address]
        with subprocess.Popen(command, cwd=unfitted, stdout=subprocess.PIPE, text=True) as build:
            fitter = psutil.Process(held(build))
            next(each for each in processes if each.pid == fitter.ppid()).kill()
            assert "3 fitted" in build.communicate()[0]
    finally:
        for process in processes:
            process.kill()
            process.wait()
    assert results(unfitted) == results(cabinet)


def test_a_scheduler_that_is_not_there_is_explained(unfitted, monkeypatch):
    monkeypatch.setattr("relightsite.pipeline.cluster._CONNECT_SECONDS", 0.3)
    assert "no Dask scheduler answers" in run(
        "build", unfitted, "--scheduler", free_address(), status=1
    )


OPENED = """
import sys
from relightsite.cli import main
sys.addaudithook(lambda event, arguments: event == "open" and print("opened", arguments[0]))
try:
    main(sys.argv[1:])
finally:
    print("loaded", sorted({"torch", "onnxruntime", "onnx", "pyvips"} & set(sys.modules)))
"""


def test_a_caption_edit_opens_no_photograph_light_file_or_tile_and_loads_no_heavy_library(
    site, item
):
    write(site / "content", {"stories/a.yaml": "steps: [{object: bump, mode: grey}]"})
    run("build", site, "--base-url", "https://example.org")
    (item / "item.yaml").write_text("title: A new caption\n")
    for words in (["--help"], ["build", site, "--base-url", "https://example.org"]):
        output = subprocess.check_output([sys.executable, "-c", OPENED, *words], text=True)
        assert output.endswith("loaded []\n")
    opened = [line for line in output.splitlines() if line.startswith(f"opened {site}")]
    assert any("item.yaml" in line for line in opened)
    assert [
        line for line in opened if line.endswith((".jpg", ".lp")) and "stills" not in line
    ] == []
    assert "A new caption" in (site / "public/items/bump/index.html").read_text()


@pytest.mark.parametrize("place", ["content/dome.lp", "encoded/bump/plane_0_files/3/0_0.jpg"])
def test_what_is_remembered_does_not_hide_a_later_change(site, item, place):
    (item / "lights.lp").rename(site / "content/dome.lp")
    (item / "item.yaml").write_text("lights: dome.lp")
    for _ in range(2):
        assert "0 fitted" in run("build", site)
    (site / place).unlink()
    run("build", site, status=1)

"""What Windows, macOS and network drives do, as far as it can be simulated."""

import os
import subprocess
import sys
from importlib import metadata
from pathlib import Path
from types import SimpleNamespace
from urllib.request import urlopen

import pytest
from packaging.requirements import Requirement

from relightsite.core import retrying, stamps
from relightsite.pipeline.sources.photographs import PhotographSource
from relightsite.site import output
from relightsite.site.host_limits import PublishedSize, over_limits
from tests.support import run, snapshot, thorough, wait_for, write


@pytest.fixture
def site(quick_site):
    return quick_site


def ignore_case(monkeypatch, top):
    """Below `top`, a name then leads to whichever entry has it in any case."""
    listed = os.listdir

    def existing(path):
        if not isinstance(path, str | Path) or not Path(path).is_relative_to(top):
            return path
        found = top
        for part in Path(path).relative_to(top).parts:
            try:
                found /= next(each for each in listed(found) if each.lower() == part.lower())
            except (StopIteration, OSError):
                found /= part
        return found

    def wrap(owner, name, count=1):
        real = getattr(owner, name)
        monkeypatch.setattr(
            owner, name, lambda *a, **k: real(*map(existing, a[:count]), *a[count:], **k)
        )

    for name in ("stat", "lstat", "unlink", "mkdir", "rmdir", "scandir", "listdir"):
        wrap(os, name)
    wrap(os, "replace", 2)
    wrap(Path, "open")


@pytest.mark.parametrize("old", ["media/plates/Coin.pdf", "media/Plates/coin.pdf"])
def test_a_file_that_changes_only_its_case_survives_on_a_case_blind_disk(
    tmp_path, monkeypatch, old
):
    public = tmp_path / "public"
    with monkeypatch.context() as patch:
        ignore_case(patch, public)
        for name in (old, old.lower()):
            output.publish(public, {name: b"same"}, [], False, stamps.JsonCache(None))
    assert set(snapshot(public)) == {".relightsite.json", old.lower()}


def test_a_build_waits_for_files_that_are_locked_for_a_moment(site, item, monkeypatch):
    tried, replace = set(), os.replace

    def once_locked(source, target):
        if (source, target) not in tried:
            tried.add((source, target))
            raise PermissionError(13, "The file is being used by another process")
        replace(source, target)

    monkeypatch.setattr("relightsite.core.safe_writes._exchanged", lambda *_: False)
    monkeypatch.setattr(os, "replace", once_locked)
    monkeypatch.setattr(os, "rename", once_locked)
    write(item, {"item.yaml": "max_size: 40\ndescription: '![A](poster.jpg)'"})
    write(site, {"content/media/poster.jpg": (site / "encoded/bump/poster.jpg").read_bytes()})
    assert "1 fitted" in run("build", site)
    replace(item, item.with_name("renamed"))
    assert "0 fitted" in run("build", site) and (site / "encoded/renamed").exists()


def test_a_file_that_stays_locked_is_explained(site, item, monkeypatch):
    def locked(source, target):
        raise PermissionError(13, "The file is being used by another process", str(target))

    monkeypatch.setattr(retrying.time, "sleep", lambda seconds: None)
    monkeypatch.setattr(os, "replace", locked)
    write(item, {"item.yaml": "title: Later"})
    assert "used by another process" in run("build", site, status=1)


@pytest.mark.parametrize("field", ["st_ino", "st_ctime_ns"])
def test_changes_are_seen_without_inodes_or_change_times(tmp_path, monkeypatch, field):
    def stat(path):
        status = os.stat(path)  # noqa: PTH116
        names = "st_size", "st_mtime_ns", "st_ctime_ns", "st_ino"
        return SimpleNamespace(**{name: getattr(status, name) for name in names} | {field: 0})

    def seen():
        return stamps.file_stamps(tmp_path), stamps.folder_stamps(tmp_path, ["tiles"])

    monkeypatch.setattr(stamps, "os", SimpleNamespace(stat=stat, scandir=os.scandir))
    write(tmp_path, {"tiles/0.jpg": "a"})
    os.utime(tmp_path / "tiles", (0, 0))
    before = seen()
    (tmp_path / "tiles/0.jpg").unlink()
    assert all(old != new for old, new in zip(before, seen(), strict=True))


def test_a_worker_leaves_its_standard_input_free_and_sends_no_telemetry(tmp_path):
    script = """
import os, sys
from relightsite.pipeline import worker
def look(job, report):
    import onnxruntime
    print(os.path.samestat(os.fstat(0), os.stat(os.devnull)), os.environ["ORT_DISABLE_TELEMETRY"],
          file=sys.stderr, flush=True)
worker.run_job = look
worker.work()"""
    names = ("HOME", "XDG_CACHE_HOME", "LOCALAPPDATA")
    environment = {k: v for k, v in os.environ.items() if not k.startswith("ORT_")}
    environment |= dict.fromkeys(names, str(tmp_path))
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([sys.executable, "-c", script], env=environment, **pipes) as process:
        process.stdin.write(b"N.")
        process.stdin.flush()
        assert process.stderr.readline().split() == [b"True", b"1"]
    assert not snapshot(tmp_path)


@pytest.mark.parametrize("options", [(), thorough(("--poll",))], ids=["events", "polling"])
def test_the_preview_sees_an_edit_in_a_folder_that_was_moved_in(site, tmp_path, serve, options):
    write(tmp_path, {"pages/a.md": "# First"})
    address = serve(site, options=options)
    (tmp_path / "pages").rename(site / "content/pages")
    assert wait_for(lambda: b"First" in urlopen(address).read(), pause=0.1)
    write(site, {"content/pages/a.md": "# Second"})
    assert wait_for(lambda: b"Second" in urlopen(address).read(), pause=0.1)


def test_training_does_not_take_apples_gpu(monkeypatch):
    import torch

    from relightsite.encodings.neural.training import best_device

    monkeypatch.setattr(torch.cuda, "is_available", lambda: False)
    monkeypatch.setattr(torch.backends.mps, "is_available", lambda: True)
    assert best_device().type == "cpu"


@pytest.mark.parametrize(
    "failure",
    [
        ImportError("DLL load failed while importing onnxruntime_pybind11_state"),
        OSError('[WinError 126] Error loading "torch\\lib\\c10.dll" or one of its dependencies.'),
    ],
)
def test_a_missing_visual_c_runtime_is_named(site, item, monkeypatch, failure):
    def fail(*_):
        raise failure

    monkeypatch.setattr(PhotographSource, "write", fail)
    write(item, {"item.yaml": "max_size: 40"})
    assert "Visual C++" in run("build", site, status=1)


def test_windows_is_not_given_the_torch_whose_paths_are_too_long():
    def allows(platform):
        needs = [Requirement(each) for each in metadata.requires("relightsite")]
        own = [n for n in needs if not n.marker or n.marker.evaluate({"sys_platform": platform})]
        return all("2.13.0" in each.specifier for each in own if each.name == "torch")

    assert allows("linux") and not allows("win32")


def test_a_site_that_may_be_too_slow_or_dear_to_deploy_gets_a_warning(tmp_path):
    (warning,) = over_limits(tmp_path, {"items/a/object": PublishedSize(7 * 10**8, 900)}, False)
    assert "10 minutes" in warning.message and "credits" in warning.message

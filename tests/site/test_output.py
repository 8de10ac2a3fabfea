import errno
import shutil
from pathlib import Path

import pytest

from tests.support import run, snapshot


def test_a_removed_item_leaves_the_site_but_other_peoples_files_stay(site, item):
    (site / "public/CNAME").write_text("example.org")
    shutil.rmtree(item)
    assert "no item uses this result" in run("build", site)
    assert not (site / "public/items/bump").exists()
    assert (site / "public/CNAME").exists() and (site / "encoded/bump/info.json").exists()


@pytest.mark.parametrize("output", ["papers", ".", "content/out", "encoded", "papers/thesis.txt"])
def test_an_output_that_is_not_ours_is_refused_and_untouched(site, output):
    (site / "papers").mkdir()
    (site / "papers/thesis.txt").write_text("years of work")
    before = snapshot(site / "papers"), snapshot(site / "content"), snapshot(site / "encoded")
    assert "Name a" in run("build", site, "-o", site / output, status=1)
    assert before == (
        snapshot(site / "papers"),
        snapshot(site / "content"),
        snapshot(site / "encoded"),
    )


def test_a_tile_deleted_from_the_output_comes_back(site):
    before = snapshot(site / "public")
    (site / "public/items/bump/object/plane_1_files/7/0_0.jpg").unlink()
    run("build", site)
    assert snapshot(site / "public") == before


def test_a_full_disk_leaves_the_earlier_site(site, monkeypatch):
    before = snapshot(site / "public")
    (site / "content/site.yaml").write_text("title: New\ndefaults:\n  quality: draft\n")
    write, room = Path.write_bytes, iter([True, True])

    def filling(path, data):
        if not next(room, False):
            raise OSError(errno.ENOSPC, "No space left on device", str(path))
        return write(path, data)

    monkeypatch.setattr(Path, "write_bytes", filling)
    assert "No space left" in run("build", site, status=1)
    assert snapshot(site / "public") == before

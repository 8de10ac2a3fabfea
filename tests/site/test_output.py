import errno
import shutil
from pathlib import Path

import pytest

from relightsite.site import host_limits
from relightsite.site.host_limits import PublishedSize, over_limits
from relightsite.store.info import read_info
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


def test_a_new_pixel_size_copies_no_tile(site, item):
    tile = site / "public/items/bump/object/plane_0_files/7/0_0.jpg"
    before = tile.stat().st_ino
    (item / "item.yaml").write_text("pixel_size: 0.5\n")
    run("build", site)
    assert read_info(site / "public/items/bump/object").pixel_size == 0.5
    assert tile.stat().st_ino == before


def test_a_site_beyond_a_hosts_limits_is_told_its_largest_items_and_a_remedy():
    weights = {f"items/n{n}/object": PublishedSize(n * 10**7, 20 * n) for n in range(1, 50)}
    weights["media/scan.pdf"] = PublishedSize(30 << 20)
    size, files, large = map(str, over_limits(Path("public"), weights, packed=False))
    assert (
        "GitHub Pages allows 1.00 GB" in size
        and "n49 (490.0 MB), n48" in size
        and "max_site_size" in size
    )
    assert "24,501 files" in files and "n49 (980)" in files and "tiles: packed" in files
    assert "Cloudflare Pages allows no file over 25 MiB" in large and "scan.pdf" in large


def test_a_build_weighs_what_it_publishes(site, monkeypatch):
    assert "allows" not in run("build", site)
    monkeypatch.setattr(host_limits, "CLOUDFLARE_FILES", 10)
    assert f"has {len(snapshot(site / 'public')) - 1} files" in run("build", site)

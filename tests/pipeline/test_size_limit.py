"""`max_site_size`, on results whose photographs have gone."""

import json
import re
import shutil
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.collection.site_file import bytes_in
from relightsite.core.folders import size_of
from relightsite.store.recoding import Recoder
from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import bump, psnr, relit, run, snapshot, write


def make(root):
    items, random = root / "content/items", np.random.default_rng(0)
    surface = bump(830, 140)
    surface.height[:] += random.normal(0, 0.15, surface.height.shape)
    surface.colour[:] *= random.uniform(0.7, 1, surface.colour.shape)
    write_capture(surface, dome_lights(12), items / "wide")
    write_capture(bump(97, 75), dome_lights(12), items / "small")
    write(items, {"wide/item.yaml": "pixel_size: 0.1", "small/item.yaml": "", "flat/item.yaml": ""})
    Image.fromarray(random.integers(90, 160, (150, 200, 3), np.uint8)).save(items / "flat/flat.png")
    write(root, {"content/site.yaml": "defaults: {encoding: ptm}\n"})
    relightsite.build(root)
    for path in items.glob("*/*"):
        if path.name != "item.yaml":
            path.unlink()


@pytest.fixture
def site(made_once):
    return made_once("to reduce", make)


def limit(site, fraction, more=""):
    """Leaves the tiles this fraction of their bytes."""
    tiles = sum(size_of(folder) for folder in (site / "encoded").glob("*/*_files"))
    size = (size_of(site / "public") - int((1 - fraction) * tiles)) // 1000
    write(
        site,
        {"content/site.yaml": f"defaults: {{encoding: ptm}}\nmax_site_size: {size} kB\n{more}"},
    )
    return size * 1000


def published(site, item):
    return json.loads((site / f"public/items/{item}/object/info.json").read_text())


@pytest.mark.parametrize("tiles", ["loose", "packed"])
def test_it_is_met_by_coarser_steps_and_nothing_stored_changes(site, tiles):
    before, size = snapshot(site / "encoded"), limit(site, 0.7, f"tiles: {tiles}")
    output = run("build", site)
    assert 0.85 * size < size_of(site / "public") <= size
    assert snapshot(site / "encoded") == before
    info = published(site, "wide")
    assert info["width"] == 830 and info["coarseness"] > 1 and "fewer pixels" not in output
    assert re.search(r"would take [\d.]+ [kM]B.* PSNR of \d+ dB", output)


def test_what_it_says_it_cost_is_what_it_cost(site):
    shutil.rmtree(site / "content/items/flat")
    run("build", site)
    limit(site, 0.8)
    said = int(re.search(r"is wide, with a PSNR of (\d+) dB", run("build", site))[1])
    true = psnr(relit(site / "public/items/wide/object"), relit(site / "encoded/wide"))
    assert said > 33 and abs(said - true) < 3


def test_only_then_does_the_largest_lose_pixels_and_it_keeps_its_true_size(site):
    size = limit(site, 0.33)
    assert "With fewer pixels too: wide (1/2 as wide)." in run("build", site)
    assert size_of(site / "public") <= size
    wide, flat = published(site, "wide"), published(site, "flat")
    assert (wide["width"], wide["pixel_size"]) == (415, 0.2)
    assert (flat["width"], flat["coarseness"]) == (200, 4)
    half = relit(site / "encoded/wide").reshape(70, 2, 415, 2, 3).mean((1, 3))
    assert psnr(relit(site / "public/items/wide/object"), half) > 33


def test_a_rebuild_reduces_nothing_and_any_computer_gives_the_same_site(site, monkeypatch):
    whole = snapshot(site / "public")
    limit(site, 0.6)
    run("build", site)
    reduced = snapshot(site / "public")
    with monkeypatch.context() as patch:
        patch.delattr(Recoder, "__init__")
        assert "PSNR" in run("build", site)
    for name in (".relightsite", "public"):
        shutil.rmtree(site / name)
    run("build", site)
    assert snapshot(site / "public") == reduced

    write(site, {"content/site.yaml": "defaults: {encoding: ptm}\nmax_site_size: 1 GB"})
    assert "PSNR" not in run("build", site)
    assert snapshot(site / "public") == whole
    assert not list((site / ".relightsite/reduced").glob("[!.]*"))


def test_a_limit_that_cannot_be_met_is_an_error_and_leaves_the_site(site):
    before = snapshot(site / "public")
    limit(site, 0)
    output = run("build", site, status=1)
    assert "site.yaml:2" in output and "cannot be made smaller than" in output
    assert snapshot(site / "public") == before


@pytest.mark.thorough
def test_verify_checks_the_copies_that_were_published(site):
    limit(site, 0.33)
    run("build", site)
    # This process may have a browser of its own already.
    command = [sys.executable, "-m", "relightsite", "verify", site]
    assert "3 items: 0 failed" in subprocess.check_output(command, text=True)


@pytest.mark.parametrize(
    ("text", "count"),
    [("1 GB", 10**9), ("1,5gb", 15 * 10**8), (" 950 MB", 95 * 10**7), ("1 GiB", 2**30)],
)
def test_sizes_are_read_as_people_write_them(text, count):
    assert bytes_in(text) == count


@pytest.mark.parametrize("text", ["1", "0 GB", "-1 GB", "1,000 MB", "1 G", "big", "1 GB each"])
def test_anything_else_is_refused(tmp_path, text):
    write(tmp_path, {"content/site.yaml": f"max_site_size: {text}"})
    assert "such as 1 GB" in run("check", tmp_path, status=1)

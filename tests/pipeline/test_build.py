import json
import os
import shutil
import subprocess
import sys

import pytest
from PIL import Image

from tests.support import run, snapshot


def test_a_caption_edit_fits_nothing_and_touches_no_tile(site, item):
    tile = site / "public/items/bump/object/plane_0_files/7/0_0.jpg"
    before = tile.stat(), snapshot(site / "encoded")
    (item / "item.yaml").write_text("title: A new caption\n")
    assert "0 fitted, 1 already stored" in run("build", site)
    assert "A new caption" in (site / "public/items/bump/index.html").read_text()
    assert (tile.stat().st_ctime_ns, snapshot(site / "encoded")) == (
        before[0].st_ctime_ns,
        before[1],
    )


def test_a_console_that_knows_only_ascii_does_not_stop_a_build(site):
    command = [sys.executable, "-m", "relightsite", "build", site]
    (site / "encoded/硬貨").mkdir()
    output = subprocess.check_output(command, env={**os.environ, "PYTHONIOENCODING": "ascii"})
    assert rb"encoded/\u786c\u8ca8: no item uses" in output


def test_a_fresh_clone_fits_nothing(site, item, tmp_path):
    git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-C", site]
    for command in ("init -q", "add content encoded", "commit -qm Site"):
        subprocess.run([*git, *command.split()], check=True)
    # Git on Windows changes line ends, too.
    clone = ["git", "clone", "-q", "-c", "core.autocrlf=true", site, tmp_path / "clone"]
    subprocess.run(clone, check=True)
    assert "0 fitted" in run("build", tmp_path / "clone")


@pytest.mark.parametrize("pattern", ["*.jpg", "*"])
def test_the_same_site_builds_with_the_photographs_absent(site, item, pattern):
    before = snapshot(site / "public")
    for path in item.glob(pattern):
        path.unlink()
    shutil.rmtree(site / "public")
    run("build", site)
    assert snapshot(site / "public") == before


def test_a_stray_picture_beside_the_light_file_does_not_hide_that_the_photographs_are_absent(
    site, item
):
    (item / "light-01.jpg").rename(item / "cover.jpeg")
    for path in item.glob("*.jpg"):
        path.unlink()
    assert "0 fitted" in run("build", site)


def test_new_settings_without_photographs_keep_the_stored_result(site, item):
    before = snapshot(site / "encoded")
    for path in item.glob("*.jpg"):
        path.unlink()
    (item / "item.yaml").write_text("quality: best\n")
    assert 'set "quality: draft" again' in run("build", site, status=1)
    (item / "item.yaml").write_text("exclude: light-02.jpg\n")
    assert 'set "exclude: []" again' in run("build", site, status=1)
    assert snapshot(site / "encoded") == before


def test_a_new_fit_does_not_take_a_file_of_the_curators_with_the_old(site, item):
    (site / "encoded/bump/notes.txt").write_text("mine")
    (item / "item.yaml").write_text("encoding: ptm\n")
    assert "(notes.txt), which would be lost" in run("build", site, status=1)
    assert (site / "encoded/bump/notes.txt").exists()


def test_a_stored_tile_cut_short_is_not_published(site, tmp_path):
    cut_short(site / "encoded/bump/plane_1_files/7/0_0.jpg")
    assert "damaged or incomplete" in run("build", site, "-o", tmp_path / "out", status=1)
    assert not (tmp_path / "out").exists()


def swap_in_place(item):
    """New content under the old name, size and date."""
    path = item / "light-03.jpg"
    status, data = path.stat(), bytearray(path.read_bytes())
    data[14] ^= 1  # The JFIF header's density.
    path.write_bytes(data)
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))


def move_a_light(item):
    rows = (item / "lights.lp").read_text().splitlines()
    (item / "lights.lp").write_text("\n".join([*rows[:-1], "light-16.jpg 0 0 1"]))


def exclude_one(item):
    (item / "item.yaml").write_text("exclude: light-03.jpg\n")


@pytest.mark.parametrize("change", [swap_in_place, move_a_light, exclude_one])
def test_a_change_to_the_capture_fits_again(site, item, change):
    (site / "content/site.yaml").write_text("defaults: {encoding: ptm}\n")
    run("build", site)
    change(item)
    assert "1 fitted" in run("build", site)
    assert snapshot(site / "public/items/bump/object") == snapshot(site / "encoded/bump")


@pytest.mark.thorough
def test_fitting_again_gives_the_same_bytes_and_leaves_the_content_alone(site):
    before = {name: snapshot(site / name) for name in ("content", "encoded", "public")}
    shutil.rmtree(site / "encoded")
    shutil.rmtree(site / "public")
    last_lines = run("build", site).splitlines()[-3:]
    assert {name: snapshot(site / name) for name in before} == before
    assert "1 fitted" in last_lines[0] and "kB" in last_lines[1] and "serve" in last_lines[2]


def cut_short(path):
    path.write_bytes(path.read_bytes()[:-400])


@pytest.mark.parametrize(
    ("name", "spoil", "words"),
    [
        ("light-05.jpg", lambda p: p.write_text("no"), ["light-05.jpg:", "not a JPEG", "Copy or"]),
        ("light-05.jpg", cut_short, ["light-05.jpg:", "cut short", "Copy or export it again"]),
        (
            "light-01.jpg",
            lambda path: Image.new("RGB", (50, 40)).save(path),
            ["light-01.jpg:", "50 × 40", "97 × 75", "Export them all at the same size"],
        ),
        ("lights.lp", os.remove, ["bump:", "no .lp file", "Add the .lp file"]),
        ("light-05.jpg", os.remove, ["lights.lp:6:", "not in this folder", "Add it"]),
        ("item.yaml", lambda p: p.write_text("\ntitle: a: b"), ["item.yaml:2:", "colon", "quotes"]),
    ],
    ids=["unreadable", "truncated", "wrong size", "no lights", "no photograph", "bad YAML"],
)
def test_bad_input_names_file_cause_and_remedy_and_loses_nothing(site, item, name, spoil, words):
    before = snapshot(site / "public"), snapshot(site / "encoded")
    spoil(item / name)
    output = run("build", site, status=1)
    assert [word for word in words if word not in output] == []
    assert (snapshot(site / "public"), snapshot(site / "encoded")) == before


def test_one_bad_capture_does_not_stop_the_others_being_fitted(site, item):
    (item / "item.yaml").write_text("encoding: ptm")
    shutil.copytree(item, item.with_name("a-bad"))
    cut_short(item.with_name("a-bad") / "light-05.jpg")
    shutil.rmtree(site / "encoded")
    run("build", site, status=1)
    assert [path.name for path in (site / "encoded").iterdir()] == ["bump"]


@pytest.mark.parametrize(
    ("name", "spoil", "words"),
    [
        ("plane_2_files/7/0_0.jpg", os.remove, "damaged or incomplete"),
        ("info.json", lambda path: path.write_text("{"), "damaged or incomplete"),
        (
            "info.json",
            lambda path: path.write_text(json.dumps({"version": 99})),
            "newer relightsite",
        ),
    ],
)
def test_a_spoilt_stored_result_is_named_and_not_published(site, name, spoil, words):
    before = snapshot(site / "public")
    spoil(site / "encoded/bump" / name)
    assert words in run("build", site, status=1)
    assert snapshot(site / "public") == before


def test_a_result_left_aside_by_a_killed_build_is_taken_back(site):
    (site / "encoded/bump").rename(site / "encoded/.bump.previous")
    assert "0 fitted" in run("build", site)


def test_a_folder_that_is_no_site_says_how_to_make_one(tmp_path):
    assert "relightsite new" in run("build", tmp_path, status=1)
    assert not list(tmp_path.iterdir())

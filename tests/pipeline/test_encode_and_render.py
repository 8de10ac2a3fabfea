import shutil

import pytest

import relightsite
from tests.support import picture, psnr, run, snapshot


def test_encode_then_render_gives_the_photographs_back(site, item, tmp_path):
    assert "16 photographs of 97 × 75" in run(
        "encode", item, tmp_path / "out", "--quality", "draft"
    )
    assert snapshot(tmp_path / "out") == snapshot(site / "encoded/bump")
    run("render", tmp_path / "out", "--lights", item / "lights.lp", "-o", tmp_path / "pictures")
    for photograph in item.glob("*.jpg"):
        assert psnr(picture(photograph), picture(tmp_path / f"pictures/{photograph.stem}.png")) > 30


def test_render_numbers_rows_without_names_and_may_replace_its_own_pictures(site, tmp_path):
    (tmp_path / "a.lp").write_text("0 0 1\n../../up.jpg 1 0 1\n")
    for _ in range(2):
        made = relightsite.render(site / "encoded/bump", tmp_path / "a.lp", tmp_path / "out")
        assert made == [tmp_path / "out/001.png", tmp_path / "out/up.png"]


def test_render_never_overwrites_a_photograph(site, item):
    shutil.copy(item / "light-02.jpg", item / "light-02.png")
    before = snapshot(item)
    output = run(
        "render", site / "encoded/bump", "--lights", item / "lights.lp", "-o", item, status=1
    )
    assert "would be overwritten" in output
    assert snapshot(item) == before


def test_encode_never_replaces_other_files(site, item):
    (site / "encoded/bump/notes.txt").write_text("mine")
    before = snapshot(site)
    for output in (item, site / "encoded/bump"):
        assert "would be lost" in run("encode", item, output, status=1)
    assert snapshot(site) == before


@pytest.mark.parametrize("name", ["decoder.onnx", "plane_0_files/7/0_0.jpg"])
def test_render_names_a_damaged_file(site, item, tmp_path, name):
    path = site / "encoded/bump" / name
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(relightsite.RelightError, match=f"{name}: .*damaged"):
        relightsite.render(site / "encoded/bump", item / "lights.lp", tmp_path / "out")

"""Files that other tools wrote."""

import numpy as np
import pytest

import relightsite
from relightsite.capture import find_photographs
from tests.support import picture, psnr, relit, run, thorough

LIGHTS = {"a.png": (0.48, 0.36), "b.png": (-0.6, -0.3)}


@pytest.fixture
def imports(outside_data):
    return outside_data / "imports"


def against(folder, expected):
    return np.mean(
        [psnr(relit(folder, *light), picture(expected / n)) for n, light in LIGHTS.items()]
    )


def against_photographs(folder, capture):
    photo_set = find_photographs(capture)
    pairs = zip(photo_set.photographs, photo_set.lights, strict=True)
    return np.mean([psnr(relit(folder, *light[:2]), picture(path)) for path, light in pairs])


@pytest.mark.parametrize("name", ["ptm", "lptm", "hsh", "rbf", "bilinear", "ycc"])
def test_relights_folders_give_its_own_renders_from_its_own_jpegs(imports, tmp_path, name):
    relightsite.encode(imports / "relight" / name, tmp_path)
    assert against(tmp_path, imports / "expected" / name) > 51
    original = imports / "relight" / name / "plane_1.jpg"
    assert (tmp_path / "plane_1_files/9/0_0.jpg").read_bytes() == original.read_bytes()


def test_planes_in_linear_light_are_as_bright_as_those_in_srgb(imports, tmp_path):
    paper = [
        relit(relightsite.encode(imports / "relight" / name, tmp_path / name))[:15, :15].mean()
        for name in ("hsh", "hsh-linear")
    ]
    assert paper[1] == pytest.approx(paper[0], rel=0.05)


def test_old_folders_of_one_coin_agree_with_one_another(imports, tmp_path):
    rbf, ycc, lptm = (
        relit(relightsite.encode(imports / "relight-old" / name, tmp_path / name))
        for name in ("rbf27", "ycc1044", "lptm")
    )
    assert psnr(rbf, ycc) > 28
    assert lptm.mean() == pytest.approx(rbf.mean(), rel=0.2)


def test_an_archives_tiles_are_kept_at_every_level(imports, tmp_path):
    relightsite.encode(imports / "openlime/itarzoom", tmp_path)
    archive = (imports / "openlime/itarzoom/planes.tzb").read_bytes()
    for name in ("plane_0_files/10/3_2.jpg", "plane_5_files/9/1_0.jpg", "plane_2_files/8/0_0.jpg"):
        assert (tmp_path / name).read_bytes()[-3000:] in archive
    red, _, blue = relit(tmp_path)[400:600, 400:600].mean((0, 1))
    assert red > 2 * blue


@pytest.mark.parametrize("suffix", [thorough(""), ".onnx"])
@pytest.mark.parametrize(("name", "score"), [("teacher", 20.7), ("student", 19.7)])
def test_the_authors_networks_reach_their_scores(
    imports, outside_data, tmp_path, name, score, suffix
):
    relightsite.encode(imports / "neural" / f"{name}{suffix}", tmp_path)
    test = outside_data / "synthrti/Multi/Object2/material5/Test"
    assert against_photographs(tmp_path, test) == pytest.approx(score, abs=0.06)


def test_an_rti_file_reaches_its_score(imports, tmp_path):
    relightsite.encode(imports / "legacy/coin.rti", tmp_path)
    assert against(tmp_path, imports / "expected/hsh") > 31


def test_a_ptm_with_predicted_planes_shows_a_grey_tablet_lit_from_the_lights_side(
    imports, tmp_path
):
    relightsite.encode(imports / "legacy/tablet1.ptm", tmp_path)
    above, below = (relit(tmp_path, 0, y).astype(float) for y in (0.7, -0.7))
    assert np.ptp(above[200:300, 200:300].mean((0, 1))) < 25
    assert above[90:130, 150:350].mean() > 1.3 * below[90:130, 150:350].mean()


def test_a_ptm_with_zero_scales_is_refused(imports, tmp_path):
    output = run("encode", imports / "legacy/broken-zero-scales.ptm", tmp_path / "out", status=1)
    assert "broken-zero-scales.ptm: every scale in its header is zero" in output
    assert not (tmp_path / "out").exists()

import json
import math

import numpy as np
import pytest

import relightsite
from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import bump, direction, picture, psnr, relit, run, snapshot, thorough

LINEAR = ["ptm", "lptm", "hsh", "hsh:degree=1", "rbf", "bilinear:planes=10", "ycc"]


@pytest.mark.parametrize(
    ("encoding", "form"),
    [
        *((encoding, "openlime") for encoding in ["neural-rti", *LINEAR]),
        ("hsh", "tarzoom"),
        ("rbf", "itarzoom"),
        ("ptm", "ptm"),
        ("lptm", "ptm"),
        ("hsh", "rti"),
        ("hsh:degree=3", "rti"),
    ],
)
def test_each_export_reads_back(encoded_as, tmp_path, encoding, form):
    exported = relightsite.export(encoded_as(encoding), tmp_path / "exported", form)
    again = relightsite.encode(exported, tmp_path / "again")
    for light in [(0.48, 0.36), (-0.7, -0.2)]:
        assert psnr(relit(again, *light), relit(encoded_as(encoding), *light)) > 44


@pytest.fixture(scope="module")
def wide(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wide")
    write_capture(bump(1025, 131), dome_lights(10), folder / "capture")
    return relightsite.encode(folder / "capture", folder / "encoded", encoding="hsh:degree=1")


def test_deep_zoom_starts_at_one_tile_and_halves_by_rounding_down(wide, tmp_path):
    tiles = relightsite.export(wide, tmp_path, "openlime") / "plane_3_files"
    assert {path.name: len(list(path.iterdir())) for path in tiles.iterdir()} == {
        "0": 1,
        "1": 1,
        "2": 2,
        "3": 5,
    }
    assert picture(tiles / "0/0_0.jpg").shape == (16, 128, 3)
    assert picture(tiles / "3/4_0.jpg").shape == (131, 1, 3)


@pytest.mark.parametrize(
    ("form", "stem", "stride"), [("tarzoom", "plane_1", 1), ("itarzoom", "planes", 4)]
)
def test_an_archive_is_the_same_tiles_end_to_end(wide, tmp_path, form, stem, stride):
    loose = relightsite.export(wide, tmp_path / "loose", "openlime")
    packed = relightsite.export(wide, tmp_path / "packed", form)
    index = json.loads((packed / f"{stem}.tzi").read_text())
    assert (index["nlevels"], len(index["offsets"]), index.get("stride", 1)) == (
        4,
        9 * stride + 1,
        stride,
    )
    entry = 5 * stride + (stride > 1)
    tile = (packed / f"{stem}.tzb").read_bytes()[slice(*index["offsets"][entry : entry + 2])]
    assert tile == (loose / "plane_1_files/3/1_0.jpg").read_bytes()
    assert psnr(relit(relightsite.encode(packed, tmp_path / "again")), relit(wide)) > 46


def test_the_neural_export_decodes_by_openlimes_formula(encoded_as, tmp_path):
    folder = relightsite.export(encoded_as("neural-rti"), tmp_path, "openlime")
    info = json.loads((folder / "info.json").read_text())
    assert (info["type"], info["samples"], info["colorspace"]) == ("neural", 52, "rgb")
    stored = np.dstack([picture(folder / f"plane_{n}_files/0/0_0.jpg") for n in (1, 2, 3)]) / 255
    latents = info["min"] + stored * np.subtract(info["max"], info["min"])
    values = np.dstack([latents, np.broadcast_to([*direction(0.48, 0.36)[:2], 0], (75, 97, 3))])
    for layer, (weights, biases) in enumerate(zip(info["weights"], info["biases"], strict=True)):
        values = values @ np.reshape(weights, (len(biases), -1)).T + biases
        values = np.where((values > 0) | (layer == 2), values, math.e ** values.clip(None, 0) - 1)
    assert psnr(values.clip(0, 1) * 255, relit(encoded_as("neural-rti"))) > 46


@pytest.mark.parametrize(
    ("encoding", "form", "advice"),
    [
        ("neural", "openlime", "--encoding neural-rti or ptm"),
        ("neural-rti", "tarzoom", "--encoding ptm or lptm"),
        thorough("neural-rti:latents=4,width=8,depth=1,loss=l1", "openlime", "needs 9 latents"),
        ("hsh:degree=3", "itarzoom", "--encoding hsh:degree=2"),
        ("hsh", "ptm", "--encoding ptm or lptm"),
        ("ptm", "rti", "--encoding hsh"),
    ],
)
@pytest.mark.thorough
def test_an_impossible_export_says_which_encoding_to_choose(
    encoded_as, tmp_path, encoding, form, advice
):
    assert advice in run(
        "export", encoded_as(encoding), tmp_path / "out", "--format", form, status=1
    )
    assert not list(tmp_path.iterdir())


def test_an_export_overwrites_nothing(encoded_as, tmp_path):
    (tmp_path / "mine.ptm").write_text("mine")
    before = snapshot(tmp_path)
    run("export", encoded_as("ptm"), tmp_path / "mine.ptm", "--format", "ptm", status=1)
    run("export", encoded_as("ptm"), tmp_path, "--format", "openlime", status=1)
    assert snapshot(tmp_path) == before

"""Height maps and glTF models."""

import json
import re
import shutil
import struct
import subprocess
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

import relightsite
from benchmarks.corrections import fitted
from benchmarks.studio import Studio
from relightsite.store.heights import estimated_heights
from tests.support import CHECKOUT, run

VALIDATE = """
const bytes = new Uint8Array(require("fs").readFileSync(process.argv[1]));
require("gltf-validator").validateBytes(bytes).then(JSON.stringify).then(console.log);
"""


@pytest.fixture
def studio(tmp_path):
    return Studio.of_relief(tmp_path / "item", 96, 16)


def miss(heights, true):
    return np.std(heights - true) / np.ptp(true)


def test_the_height_map_has_sixteen_bits_and_says_its_scale(studio, tmp_path):
    studio.near_lamps_of_a_dome_file()
    output = run(
        "export", fitted(studio, "", "lptm").folder, tmp_path / "out", "--format", "height"
    )
    with Image.open(tmp_path / "out/encoded-height.png") as picture:
        levels, meaning = np.asarray(picture), picture.text["Description"]
    assert meaning in output and "estimated" in meaning and levels.dtype == np.uint16
    pixels = levels / 65535 * float(re.search(r"([\d.]+) mm", meaning)[1]) * 96 / 100
    assert miss(pixels, studio.surface.height) < 0.12
    assert "already exists" in run(
        "export", tmp_path / "encoded", tmp_path / "out", "--format", "height", status=1
    )


@pytest.mark.parametrize("fault", ["a dim side", "near lamps"])
def test_a_flat_object_loses_its_false_tilt_and_keeps_its_relief(studio, fault):
    x, y, _ = np.moveaxis(studio.plane, 2, 0)
    boss = 4 * np.exp(-((x - 15) ** 2 + y**2) / 60).astype(np.float32)
    studio = replace(studio, surface=replace(studio.surface, height=boss))
    if fault == "near lamps":
        studio.write(distance=500)
    else:
        studio.write(lambda index, seen: seen * (1 + 0.2 * studio.lights[index, 0]))
    encoded = fitted(studio, "corrections: false", "lptm")
    assert miss(estimated_heights(encoded, 96), boss) < 0.05
    encoded.info = encoded.info.model_copy(update={"tilt": ((0, 0, 0), (0, 0, 0))})
    assert miss(estimated_heights(encoded, 96), boss) > 0.15


@pytest.mark.parametrize("bends", [(1, 1), (0.3, 0)], ids=["a bowl's back", "a scroll"])
def test_a_curved_object_keeps_its_curve(studio, bends):
    height = -(np.square(studio.plane[..., :2]) @ bends / 180).astype(np.float32)
    studio = replace(studio, surface=replace(studio.surface, height=height))
    studio.write()
    assert miss(estimated_heights(fitted(studio, "", "lptm"), 96), height) < 0.05


@pytest.mark.parametrize("is_masked", [False, True])
def test_the_model_is_to_scale_and_passes_the_khronos_validator(studio, tmp_path, is_masked):
    studio.near_lamps_of_a_dome_file()
    Image.fromarray(np.hypot(*studio.plane.T[:2]) < 40).save(studio.folder / "mask.png")
    encoded = fitted(studio, "mask: mask.png" * is_masked, "lptm")
    path = relightsite.export(encoded.folder, tmp_path / "a.glb", "gltf")
    data = path.read_bytes()
    document = json.loads(data[20 : 20 + struct.unpack("<I", data[12:16])[0]])
    extent = np.subtract(document["accessors"][0]["max"], document["accessors"][0]["min"])
    np.testing.assert_allclose(extent[:2], 0.08 if is_masked else 0.1, atol=0.003)
    assert extent[2] == pytest.approx(np.ptp(studio.surface.height) / 960, rel=0.4)

    if not (shutil.which("node") and (CHECKOUT / "node_modules/gltf-validator").exists()):
        pytest.skip("the glTF validator is not installed: run `npm ci`")
    issues = json.loads(subprocess.check_output(["node", "-e", VALIDATE, path], cwd=CHECKOUT))[
        "issues"
    ]
    assert issues["messages"] == []


def test_a_plain_surface_with_one_mark_is_not_taken_for_a_background(studio):
    x, y, _ = np.moveaxis(studio.plane, 2, 0)
    ripples, colour = 0.1 * np.sin(x / 4).astype(np.float32), 0 * studio.surface.colour + 0.4
    colour[np.hypot(x, y) < 10] = 0.1
    surface = replace(studio.surface, height=ripples, colour=colour, roughness=0 * ripples + 1)
    studio = replace(studio, surface=surface)
    studio.write()
    encoded = fitted(studio, "", "lptm")
    assert (
        encoded.info.mask
        and np.corrcoef(np.diff(estimated_heights(encoded, 96).mean(0)), np.diff(ripples[0]))[0, 1]
        > 0.9
    )

"""Gaps between lights, small objects, and what is said of corrections."""

import json
import re
from dataclasses import replace

import numpy as np
import pytest

from benchmarks import statue
from benchmarks.corrections import fitted, in_a_large_frame
from benchmarks.real_faults import cuts
from benchmarks.studio import relief
from relightsite import encode
from relightsite.capture.coverage import degrees_to_nearest, gap_warning, has_gaps, hemisphere
from relightsite.core.arrays import towards
from relightsite.store.info import read_info
from relightsite.store.poster import opening_light, other_light
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights
from tests.capture.calibrating import Calibrated
from tests.support import psnr, run, snapshot

DOME = dome_lights(48)


@pytest.mark.thorough
@pytest.mark.parametrize("cut", ["one ring", "one side", "one band", "eight lights"])
def test_under_lights_that_were_left_out_the_default_is_no_worse_than_ptm(studio, cut):
    kept = np.sort(cuts(DOME)[cut])
    studio = studio.under(DOME[kept])
    studio.write()
    scores = {}
    for encoding in ("ptm", "neural"):
        encoded = fitted(studio, "quality: draft", encoding)
        rest, planes = np.delete(DOME, kept, 0), encoded.planes()
        scores[encoding] = np.mean(
            [psnr(encoded.relight(planes, each), studio.truth(each)) for each in rest]
        )
    assert scores["neural"] > scores["ptm"] and encoded.info.corrections == ["gaps"]
    # The grey patch stays grey wherever the light goes.
    greys = np.array(
        [encoded.relight(planes[4:18, 4:18], each).mean((0, 1)) for each in hemisphere(40, 0.25)]
    )
    assert abs(greys / greys.mean(1, keepdims=True) - 1).max() < 0.05


@pytest.mark.thorough
def test_the_tint_of_a_white_statue_stays_within_four_percent(outside_data, tmp_path):
    encoded = Encoded.open(encode(statue.statue_item(tmp_path / "statue"), tmp_path / "encoded"))
    assert statue.tints(encoded)[0] < 0.04


@pytest.mark.parametrize(
    ("lights", "where"),
    [
        (DOME, None),
        (dome_lights(12), None),
        (dome_lights(12, 35, 35), "beside the camera"),
        (DOME[DOME[:, 0] > 0], "left of the picture"),
        (DOME[DOME[:, 1] < -0.2], "top of the picture"),
    ],
)
def test_a_large_gap_is_reported_and_the_stills_keep_out_of_it(lights, where):
    assert where in gap_warning(lights) if where else gap_warning(lights) is None
    assert has_gaps(lights) == (lights is not DOME)
    first = opening_light(lights)
    second = other_light(first, lights)
    assert degrees_to_nearest(np.array([towards(*first), towards(*second)]), lights).max() <= 15.1
    assert np.linalg.norm(np.subtract(first, second)) > 0.5


def test_a_small_object_fills_the_sample_and_its_crop_is_suggested_but_not_applied(studio):
    studio, (rows, columns) = in_a_large_frame(
        replace(studio, surface=relief(60), lights=dome_lights(16))
    )
    found = Calibrated(studio.folder)
    assert found.names == ["small_object"] and found.capture.size == (300, 240)
    assert (found.sample.max((1, 2)) > 50).mean() > 0.95 and found.sample.max((1, 2)).min() < 30
    line = re.search(r'"(crop: (.*?))"', found.warnings[0])
    left, top, width, height = np.array(json.loads(line[2])) * (300, 240, 300, 240)
    assert 0 < columns.start - left < 15 and 0 < left + width - columns.stop < 15
    assert 0 < rows.start - top < 15 and 0 < top + height - rows.stop < 15
    assert Calibrated(studio.folder, line[1]).warnings == []


def test_a_smooth_object_beside_something_sharp_is_not_taken_for_background(studio):
    def spoil(index, seen):
        waves = np.sin(studio.plane[..., :1] / 3) * studio.lights[index, 0]
        smooth = (0.4 * studio.lights[index, 2] + 0.1 * waves).repeat(3, 2)
        smooth[20:40, 20:40] = 0
        return smooth

    studio.write(spoil)
    assert Calibrated(studio.folder).names == []


def test_corrections_are_listed_and_a_stored_fit_is_redone_only_when_asked(studio, tmp_path):
    studio.near_lamps_of_a_dome_file()
    (studio.folder / "item.yaml").touch()
    dome, info = studio.folder / "lights.dome", tmp_path / "encoded/a/info.json"

    def move_the_lamps():
        fields = json.loads(dome.read_text())
        fields["positions3d"] = [
            {k: 2 * v for k, v in each.items()} for each in fields["positions3d"]
        ]
        dome.write_text(json.dumps(fields))

    run("build", tmp_path)
    assert "converted to distant light" in (tmp_path / "public/items/a/index.html").read_text()
    move_the_lamps()
    assert "1 fitted" in run("build", tmp_path)

    # As a fit of version 1 has it, which never read the lamps' distances.
    fields = json.loads(info.read_text())
    del fields["fingerprint"]["measurements"], fields["corrections"], fields["tilt"]
    info.write_text(json.dumps(fields))
    stored = snapshot(info.parent)
    move_the_lamps()
    assert "0 fitted" in run("build", tmp_path) and snapshot(info.parent) == stored

    (studio.folder / "item.yaml").write_text("corrections: false")
    assert "1 fitted" in run("build", tmp_path) and read_info(info.parent).corrections is None
    assert "Corrections" not in (tmp_path / "public/items/a/index.html").read_text()

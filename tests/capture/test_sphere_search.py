import re

import numpy as np
import pytest

from relightsite.capture.file_names import series
from relightsite.capture.sphere_search import find_spheres
from relightsite.store.info import read_info
from tests.capture.spheres import LIGHTS, degrees, write_sphere_capture
from tests.support import run, thorough, write


@pytest.mark.parametrize("is_apart", [False, True])
def test_an_unmarked_sphere_is_offered_and_used_only_once_confirmed(tmp_path, is_apart):
    item = tmp_path / "content/items/a"
    write_sphere_capture(item)
    keys = "encoding: lptm\n"
    if is_apart:
        write_sphere_capture(item / "ball", scene=False)
        keys += "sphere:\n  photographs: ball\n  "
    write(item, {"item.yaml": keys})
    offered = re.search(r'To confirm that, write "(.*?)"', run("build", tmp_path, status=1))[1]
    assert not (tmp_path / "encoded/a").exists()
    write(item, {"item.yaml": keys + offered})
    run("build", tmp_path)
    assert degrees(np.array(read_info(tmp_path / "encoded/a").lights), LIGHTS).max() < 1.5


def test_bumps_and_beads_are_not_offered_as_spheres(studio, tmp_path):
    studio.write()
    (studio.folder / "lights.lp").unlink()
    output = run("build", tmp_path, status=1)
    assert "no .lp file" in output and "was found" not in output and "were found" not in output


@pytest.mark.parametrize(
    ("folder", "expected"),
    [
        ("sphere/chrome", [(0.496, 0.436, 0.233)]),
        ("realrti/item9", []),
        thorough("figurines/chromeball", [(0.492, 0.503, 0.074)]),
        thorough("sphere/cat", []),
    ],
)
def test_real_spheres_are_found_and_a_coin_is_not_one(outside_data, folder, expected):
    paths = series([p for p in (outside_data / folder).iterdir() if p.suffix in (".png", ".jpg")])
    np.testing.assert_allclose(find_spheres(paths, "auto"), expected, atol=0.004)

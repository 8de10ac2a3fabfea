import gzip
import json
import shutil
import subprocess
import sys

import pytest

from relightsite.site.assets import is_for_first_view, viewer_files
from tests.support import run

# The command, with movements that last no longer than it takes to draw a few frames.
BRIEFLY = """
from relightsite import cli
from relightsite.verify import checks
checks._MOVEMENT_SECONDS = 0.25
cli.main()
"""


def verify(site, *options, **environment):
    """In a process of its own: Playwright cannot be started twice in one thread."""
    command = [sys.executable, "-c", BRIEFLY, "verify", site, *options]
    done = subprocess.run(command, capture_output=True, text=True, env=environment or None)
    assert "Traceback" not in done.stderr, done.stderr
    return done.returncode, done.stdout + done.stderr


@pytest.mark.thorough
def test_a_sound_site_passes_with_all_its_figures(site, item):
    (item / "item.yaml").write_text("layers:\n- source: light-01.jpg\nexclude: light-01.jpg\n")
    run("build", site)
    status, output = verify(site, "--json", "--min-fps", "0.1")
    result = json.loads(output)
    (visit,) = result["items"]
    assert (status, result["passed"], visit["faults"]) == (0, True, [])
    assert "SwiftShader" in result["renderer"] and visit["agreement"] >= 50
    assert 35 < visit["likeness"] <= 60
    assert list(visit["movements"]) == ["light", "zoom", "pan"]
    assert 1000 < visit["movements"]["light"]["pixels_per_frame"] <= 97 * 75
    assert 0 < visit["overall"]["worst_fps"] <= visit["overall"]["fps"]
    assert 50e3 < visit["first_picture_bytes"] <= visit["bytes_loaded"] < 400e3


@pytest.mark.thorough
def test_a_wrong_picture_a_missing_file_and_slowness_each_fail(site):
    tiles = site / "public/items/bump/object"
    shutil.copy(tiles / "plane_0_files/7/0_0.jpg", tiles / "plane_1_files/7/0_0.jpg")
    (site / "public/assets/site.css").unlink()
    status, output = verify(site, "--min-fps", "999")
    assert status == 1 and "1 item: 1 failed" in output
    for fault in (
        "differs from that of the Python",
        "assets/site.css could not be loaded",
        "is below 999",
    ):
        assert fault in output


def test_what_is_missing_is_said(site, tmp_path):
    status, output = verify(site, PATH="", PLAYWRIGHT_BROWSERS_PATH=str(tmp_path))
    assert status == 1 and "playwright install chromium" in output
    shutil.rmtree(site / "public")
    assert 'Run "relightsite build" first' in run("verify", site, status=1)


def test_the_code_of_the_first_view_is_small():
    first = [data for name, data in viewer_files().items() if is_for_first_view(name)]
    assert len(first) > 40 and sum(len(gzip.compress(data)) for data in first) < 60e3

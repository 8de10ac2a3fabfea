"""Real captures, copied as they are, from photographs to the canvas."""

import shutil

import pytest

from benchmarks.datasets import splits
from benchmarks.fidelity import score
from relightsite.capture import find_photographs
from relightsite.collection import FitSettings
from relightsite.verify.host import hosting
from tests.support import picture, psnr, run, thorough


@pytest.mark.parametrize("part", list(map(thorough, range(6))))
def test_each_real_capture_builds_and_relights_like_its_photographs(
    outside_data, tmp_path, new_page, part
):
    items = tmp_path / "content/items"
    for folder in sorted(outside_data.glob("realrti/*/"))[part::6]:
        shutil.copytree(folder, items / folder.name)
    (tmp_path / "content/site.yaml").write_text("defaults:\n  quality: draft\n")
    folders = [path for path in items.iterdir() if path.is_dir()]
    assert f"{len(folders)} fitted" in run("build", tmp_path)

    page = new_page()
    with hosting(tmp_path / "public") as home:
        for folder in folders:
            photo_set = find_photographs(folder)
            height, width, _ = picture(photo_set.photographs[0]).shape
            page.goto(f"{home}items/{folder.name}/")
            style = f"position: fixed; inset: 0; width: {width}px; height: {height}px"
            viewer = page.locator("relight-viewer")
            viewer.evaluate("(viewer, style) => viewer.style = style", style)
            hide = ".frame > :not(.picture) { display: none }"
            for index in (2, 21):
                light = photo_set.lights[index, :2].tolist()
                viewer.evaluate("(v, light) => { v.setLight(...light); return v.settled() }", light)
                shown = picture(viewer.screenshot(style=hide))
                assert psnr(shown, picture(photo_set.photographs[index])) > 26, folder.name
    assert page.faults == []


@pytest.mark.thorough
def test_long_training_keeps_its_latents_on_a_flat_and_uneven_capture(outside_data):
    """Without them, it scores 32.5 dB. `standard` scores 38.5."""
    (split,) = (each for each in splits() if each.name == "item7")
    assert score(split, FitSettings(quality="best")).psnr > 37.5

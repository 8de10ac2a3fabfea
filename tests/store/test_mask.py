import numpy as np
import pytest
from PIL import Image

import relightsite
from tests.support import picture, run, snapshot


@pytest.mark.parametrize("background", [(0, 0, 0), (235, 235, 230)])
def test_a_plain_background_is_found_without_dust_or_patches_of_its_colour(tmp_path, background):
    pixels = np.full((200, 300, 3), background, np.uint8)
    pixels[50:150, 100:250] = pixels[10:14, 10:14] = (150, 90, 40)
    pixels[90:110, 150:170] = background
    Image.fromarray(pixels).save(tmp_path / "a.png")
    mask = picture(relightsite.encode(tmp_path / "a.png", tmp_path / "out") / "mask.png")[..., 0]
    assert mask[52:148, 102:248].min() == 255
    assert (mask > 127).sum() == pytest.approx(100 * 150, rel=0.03)


def test_an_object_that_fills_its_frame_has_no_mask(built_site):
    assert not (built_site / "encoded/bump/mask.png").exists()


def test_the_curators_mask_is_used_and_is_no_photograph(site, item):
    Image.fromarray(np.tri(75, 97, dtype=np.uint8) * 255).save(item / "outline.png")
    (item / "item.yaml").write_text("mask: outline.png\nencoding: ptm\n")
    assert "Warning" not in run("build", site)
    assert (
        picture(site / "public/items/bump/object/mask.png") == picture(item / "outline.png")
    ).all()

    before = snapshot(site / "public")
    for size, words in [((97, 75), "all dark"), ((50, 75), "not the shape of the picture")]:
        Image.new("L", size).save(item / "outline.png")
        assert words in run("build", site, status=1)
    assert snapshot(site / "public") == before

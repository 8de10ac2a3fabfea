"""Every kind of decoder, and both ways of publishing tiles."""

import shutil

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.store.reader import Encoded
from relightsite.verify.host import hosting
from tests.formats.test_onnx import GRAPHS, source
from tests.formats.test_web_folders import plain_folder, waves
from tests.support import direction, psnr, relit, thorough

FITTED = ["neural", "neural-rti", "ptm", "lptm", "hsh:degree=3", "rbf", "bilinear:planes=10", "ycc"]
FITTED += ["brdf"]
# Too many weights for a uniform block.
LARGE = (
    {"x": 11},
    [
        ("Gemm", ["x", (11, 70), (70,)], {}),
        ("Elu", [0], {}),
        ("Gemm", [1, (70, 61), (61,)], {}),
        ("Relu", [2], {}),
        ("Gemm", [3, (61, 3), (3,)], {}),
    ],
)


@pytest.fixture(scope="module")
def folders(large_site, encoded_as, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("sources")
    Image.fromarray(waves(40, 30)[..., :3]).save(scratch / "plain.png")
    sources = [
        scratch / "plain.png",
        source(scratch / "branching", GRAPHS["branching"], "bgr"),
        source(scratch / "large", LARGE),
        plain_folder(scratch / "linear", waves(40, 30), colorprofile="RGB", colorspace="lrgb"),
        *map(encoded_as, FITTED),
    ]
    return [relightsite.encode(s, large_site / f"public/all/{n}") for n, s in enumerate(sources)]


def test_every_decoder_agrees_with_python(open_viewer, folders, renderer):
    viewer = open_viewer(97, 75, browser=renderer)
    for number, folder in enumerate(folders):
        encoded = Encoded.open(folder)
        viewer.page.set_viewport_size({"width": encoded.info.width, "height": encoded.info.height})
        viewer.do(f"v.src = 'all/{number}/info.json'")
        for x, y in [(0.48, 0.36), (-0.2, -0.85), (0, 0)]:
            viewer.do(f"v.setLight({x}, {y})")
            expected = encoded.relight(encoded.planes(), direction(x, y))
            assert psnr(viewer.pixels(), expected) >= 48, (number, encoded.info.encoding)
    assert viewer.page.faults == []


def test_layers_switch_under_the_same_view_and_light(site, item, open_viewer):
    Image.new("RGB", (194, 150), (10, 200, 90)).save(item / "drawing.png")
    (item / "item.yaml").write_text("layers:\n- encoding: hsh\n- source: drawing.png\n")
    with hosting(relightsite.build(site)) as home:
        viewer = open_viewer(700, 500, f"{home}items/bump/")
        viewer.do("v.style = 'position: fixed; inset: 0; width: 700px; height: 500px'")
        viewer.do("v.setLight(0.48, 0.36); v.setView({zoom: 3})")
        neural, view = viewer.pixels(), viewer.get("v.view")
        chooser = viewer.page.get_by_label("Layer", exact=True)
        assert chooser.locator("option").all_inner_texts() == ["Neural", "HSH", "Drawing"]
        chooser.select_option(label="HSH")
        viewer.do()
        assert 25 < psnr(viewer.pixels(), neural) < 50
        viewer.do("v.set({layer: 2})")
        np.testing.assert_allclose(viewer.pixels()[250, 350], (10, 200, 90), atol=2)
        assert not viewer.page.locator(".sphere").is_visible()
        assert viewer.get("v.view") == view
        viewer.page.mouse.move(300, 200)
        viewer.page.mouse.down()
        viewer.page.mouse.move(350, 200)
        assert viewer.get("v.view.x") < view["x"]
        assert viewer.page.faults == []


@pytest.mark.parametrize("ranges", [True, thorough(False)], ids=["ranges", "no ranges"])
def test_packed_tiles_give_the_same_picture(large_site, tmp_path, open_viewer, ranges):
    site = shutil.copytree(large_site, tmp_path / "site")
    (site / "content/site.yaml").write_text("tiles: packed\ndefaults:\n  quality: draft\n")
    published = relightsite.build(site) / "items/bump/object"
    packs = list(published.glob("pack_*"))
    assert len(packs) >= 3 and not list(published.glob("*_files"))
    with hosting(site / "public", ranges=ranges) as home:
        viewer = open_viewer(path=f"{home}bare.html", settle=False)
        viewer.do("v.setLight(0.48, 0.36)")
        assert psnr(viewer.pixels(), relit(site / "encoded/bump")) >= 50
    # Eleven tiles are in view or above those that are.
    assert sum("pack_" in url for url in viewer.page.requested) == (11 if ranges else 2)
    assert viewer.page.faults == []

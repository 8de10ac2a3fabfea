"""What is small is not lost, and what is masked is not paid for."""

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.capture import find_photographs, reading, write_light_file
from relightsite.capture.preparation import prepared
from relightsite.compare.scoring import tile_bytes
from relightsite.core import parallel
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, photograph, write_capture
from tests.support import bump, direction, psnr, relit, sample_of, snapshot

RED, GOLD = np.s_[20:24, 20:24], np.s_[200:204, 300:304]


@pytest.fixture(scope="module")
def specks(tmp_path_factory):
    """A red and a gilded speck, each a ten-thousandth of a dull, rough background."""
    surface = bump(480, 330)
    surface.colour[:] = surface.colour.mean(2, keepdims=True) * 0.3 + (0.12, 0.11, 0.09)
    surface.colour[RED], surface.colour[GOLD] = (0.6, 0.02, 0.02), (0.9, 0.6, 0.15)
    surface.metal[GOLD], surface.roughness[GOLD] = 1, 0.5
    folder = tmp_path_factory.mktemp("specks")
    lights, names = dome_lights(24), [f"{number}.png" for number in range(24)]
    for name, light in zip(names, lights, strict=True):
        Image.fromarray(photograph(surface, light)).save(folder / name, compress_level=1)
    write_light_file(folder / "a.lp", names, lights)
    return surface, folder


@pytest.mark.parametrize("encoding", ["neural", "rbf:planes=9"])
@pytest.mark.thorough
def test_a_small_detail_keeps_its_colour_and_shine(specks, tmp_path, encoding):
    surface, folder = specks
    out = relightsite.encode(folder, tmp_path / "out", encoding=encoding, quality="draft")
    for light in [(0.1, 0.2), (-0.7, 0.4)]:
        true, shown = photograph(surface, direction(*light)), relit(out, *light)
        for speck in (RED, GOLD):
            np.testing.assert_allclose(shown[speck].mean((0, 1)), true[speck].mean((0, 1)), atol=16)


def test_a_masked_background_is_not_sampled_and_costs_next_to_no_bytes(tmp_path):
    folder, surface = tmp_path / "in", bump(400, 300)
    outside = np.hypot(*np.mgrid[-150:150, -200:200]) > 70
    surface.colour[outside] = np.random.default_rng(0).uniform(0, 1, (outside.sum(), 3))
    write_capture(surface, dome_lights(12), folder)
    plain = relightsite.encode(folder, tmp_path / "plain", encoding="hsh")
    Image.fromarray(np.hypot(*np.mgrid[-300:300, -400:400]) < 120).save(tmp_path / "in/m.png")
    (folder / "item.yaml").write_text("mask: m.png")
    masked = relightsite.encode(folder, tmp_path / "masked", encoding="hsh")
    assert tile_bytes(Encoded.open(masked)) < tile_bytes(Encoded.open(plain)) / 10
    assert relit(masked)[outside].max() <= 4
    assert psnr(relit(masked)[110:190, 160:240], relit(plain)[110:190, 160:240]) > 38

    sample = sample_of(reading.Capture(prepared(find_photographs(folder)), mask=folder / "m.png"))
    assert len(sample) == pytest.approx(np.pi * 60**2, rel=0.04)
    assert np.ptp(sample.astype(int), axis=2).max() < 30


def test_the_result_does_not_depend_on_the_cores_or_the_strips(item, tmp_path, monkeypatch):
    first = snapshot(relightsite.encode(item, tmp_path / "first", encoding="hsh"))
    monkeypatch.setattr(parallel, "cores", lambda: 5)
    assert snapshot(relightsite.encode(item, tmp_path / "second", encoding="hsh")) == first
    monkeypatch.setattr(reading, "_STRIP_BYTES", 40_000)
    assert (
        psnr(
            relit(relightsite.encode(item, tmp_path / "third", encoding="hsh")),
            relit(tmp_path / "first"),
        )
        > 55
    )

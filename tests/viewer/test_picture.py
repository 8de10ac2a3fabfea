"""What is on the canvas."""

from functools import partial

import numpy as np
import pytest
from PIL import Image

from tests.support import direction, psnr, thorough


@pytest.fixture
def open_viewer(open_viewer):
    """Every test here first sets a view or a light, so the opening picture need not be shaded."""
    return partial(open_viewer, settle=False)


def test_the_canvas_agrees_with_onnxruntime(open_viewer, encoded, renderer):
    viewer = open_viewer(browser=renderer)
    planes = encoded.planes()
    for x, y in [(-0.5, 0.5), (0.85, 0.1), (0, 0)]:
        viewer.do(f"v.setLight({x}, {y})")
        shown, expected = viewer.pixels(), encoded.relight(planes, direction(x, y))
        assert psnr(shown, expected) >= 50
        # A seam, or a wrong last column, would hide in an average.
        assert abs(shown.astype(int) - expected).max() <= 3
    assert viewer.page.faults == []


def test_a_dense_screen_gets_all_its_pixels(open_viewer, encoded):
    viewer = open_viewer(400, 300, device_scale_factor=2)
    fit = 400 / 1025
    viewer.do(f"v.setLight(0.3, 0.4); v.setView({{x: 500/1025, y: 400/701, zoom: {0.5 / fit}}})")
    expected = encoded.relight(encoded.planes(), direction(0.3, 0.4))[100:700, 100:900]
    assert psnr(viewer.pixels(), expected) >= 50


def test_a_small_viewer_uses_a_coarser_level_in_the_right_place(open_viewer, encoded):
    viewer = open_viewer(200, 150, settle=True)
    viewer.do(
        f"v.setLight(0.6, 0); v.setView({{x: 512/1025, y: 352/701, zoom: {0.25 * 1025 / 200}}})"
    )
    expected = encoded.relight(encoded.planes(encoded.layout.top - 2), direction(0.6, 0))
    assert psnr(viewer.pixels(), expected[13:163, 28:228]) >= 50
    assert not any(f"_files/{encoded.layout.top}/" in url for url in viewer.page.requested)


def test_magnified_tiles_meet_without_a_seam(open_viewer, encoded, renderer):
    viewer = open_viewer(400, 400, browser=renderer)
    viewer.do(
        f"v.setLight(0.8, 0.3); v.setView({{x: 512/1025, y: 512/701, zoom: {5 * 1025 / 400}}})"
    )
    whole = Image.fromarray(encoded.relight(encoded.planes(), direction(0.8, 0.3)))
    expected = whole.resize((400, 400), Image.Resampling.BILINEAR, box=(472, 472, 552, 552))
    shown, expected = viewer.pixels(), np.asarray(expected)
    assert psnr(shown[195:205], expected[195:205]) >= 44
    assert psnr(shown[:, 195:205], expected[:, 195:205]) >= 44


@pytest.mark.parametrize("rotation", [0, thorough(90), thorough(180), 225])
def test_a_light_at_the_upper_left_lights_a_bumps_upper_left(open_viewer, rotation):
    viewer = open_viewer(600, 400)
    viewer.do(f"v.setView({{rotation: {rotation}}}); v.setLight(-0.6, 0.6)")
    grey = viewer.pixels().mean(2)
    angles = np.radians(np.arange(0, 360, 5))
    ring = grey[(200 - 75 * np.sin(angles)).astype(int), (300 + 75 * np.cos(angles)).astype(int)]
    towards = np.degrees(np.arctan2(ring @ np.sin(angles), ring @ np.cos(angles)))
    assert towards == pytest.approx(135, abs=8)
    assert ring[27] > ring[63] + 60


def test_rotation_is_clockwise(open_viewer):
    viewer = open_viewer(400, 400)
    viewer.do("v.setView({rotation: 90})")
    pixels = viewer.pixels().astype(int)
    # The object is red on its left and blue on its right.
    assert pixels[20, 200, 0] > pixels[20, 200, 2] and pixels[380, 200, 0] < pixels[380, 200, 2]


def test_the_light_is_kept_within_the_elevations_photographed(open_viewer):
    viewer = open_viewer(200, 150)
    viewer.do("v.setLight(3, 0)")
    assert viewer.get("v.light") == pytest.approx({"x": np.cos(np.radians(14)), "y": 0}, abs=1e-3)
    with pytest.raises(Exception, match="finite numbers"):
        viewer.do("v.setLight(NaN, 0)")

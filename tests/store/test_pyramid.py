import numpy as np
import pytest
import pyvips
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from relightsite.core.progress import Reporter
from relightsite.store.info import Fingerprint, Tiling
from relightsite.store.jpeg import write_tile
from relightsite.store.layout import Layout
from relightsite.store.planes import Planes
from relightsite.store.pyramid import PyramidWriter, halved
from relightsite.store.writer import write_encoded
from tests.support import picture, snapshot


def write(folder, planes, tiles, rows):
    layout = Layout(planes.shape[1], planes.shape[0], tiles)

    def sink(place, image, pixels):
        (folder / place.name(image)).parent.mkdir(parents=True, exist_ok=True)
        write_tile(folder / place.name(image), pixels, [1] * 3)

    writer = PyramidWriter(layout, sink)
    for top in range(0, len(planes), rows):
        writer.add(planes[top : top + rows])
    return layout


SIDES = st.sampled_from([1, 2, 15, 16, 17, 32, 33, 49, 70])


@settings(max_examples=30)
@given(width=SIDES, height=SIDES, overlap=st.integers(0, 1), rows=st.integers(1, 40))
def test_every_tile_holds_its_part_of_its_level_however_the_rows_arrive(
    tmp_path_factory, width, height, overlap, rows
):
    tmp_path = tmp_path_factory.mktemp("pyramid")
    planes = np.random.default_rng(0).integers(256, size=(height, width, 6), dtype=np.uint8)
    layout = write(tmp_path, planes, Tiling(size=16, overlap=overlap), rows)
    for level in range(layout.top, -1, -1):
        assert planes.shape[1::-1] == layout.size(level)
        for place in layout.places(level):
            left, top, right, bottom = place.box
            expected = planes[top:bottom, left:right, 3:] * 1.0
            np.testing.assert_allclose(picture(tmp_path / place.name(1)), expected, atol=2)
        planes = halved(planes)


def test_the_files_are_those_that_libvips_writes_for_deep_zoom(tmp_path):
    planes = np.zeros((33, 70, 3), np.uint8)
    write(tmp_path / "ours", planes, Tiling(size=16), 7)
    (tmp_path / "theirs").mkdir()
    image = pyvips.Image.new_from_array(planes)
    image.dzsave(str(tmp_path / "theirs/plane_0"), tile_size=16, overlap=1, suffix=".jpg")
    ours, theirs = (
        {name: picture(folder / name).shape for name in snapshot(folder) if name.endswith(".jpg")}
        for folder in (tmp_path / "ours", tmp_path / "theirs")
    )
    assert ours == theirs


def test_halving_takes_means_without_drift():
    planes = np.random.default_rng(0).integers(256, size=(200, 200, 3), dtype=np.uint8)
    exact = planes.reshape(100, 2, 100, 2, 3).mean((1, 3))
    assert abs(halved(planes) - exact).max() <= 0.5
    assert abs(halved(planes).mean() - exact.mean()) < 0.01


def test_tiles_are_plain_rgb_with_flat_tables(built_site):
    with Image.open(built_site / "encoded/bump/plane_0_files/7/0_0.jpg") as tile:
        assert tile.info["adobe_transform"] == 0
        assert "icc_profile" not in tile.info
        assert [layer[1:3] for layer in tile.layer] == [(1, 1)] * 3
        assert [len(set(table)) for table in tile.quantization.values()] == [1, 1, 1]


def test_a_full_tile_of_noise_can_be_compressed_at_the_finest_step(tmp_path):
    noise = np.random.default_rng(0).integers(256, size=(514, 514, 3), dtype=np.uint8)
    write_tile(tmp_path / "tile.jpg", noise, [1] * 3)
    np.testing.assert_allclose(picture(tmp_path / "tile.jpg"), noise * 1.0, atol=2)


def test_strips_that_end_early_are_refused_and_store_nothing(tmp_path):
    planes = Planes.of_image((8, 6), [np.zeros((5, 8, 3), np.uint8)])
    fingerprint = Fingerprint(kind="image", source="", settings={})
    with pytest.raises(ValueError, match="5 rows"):
        write_encoded(tmp_path / "out", planes, fingerprint, Reporter())
    assert list(tmp_path.iterdir()) == []

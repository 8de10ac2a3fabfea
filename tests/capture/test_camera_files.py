"""RAW, floating-point and linear files, and depths of more than 8 bits."""

import shutil

import numpy as np
import pytest
import tifffile
from PIL import Image, PngImagePlugin

from benchmarks.corrections import fitted
from benchmarks.studio import degrees_between, save_picture
from relightsite import RelightError
from relightsite.capture import write_light_file
from relightsite.capture.exif import camera_record
from relightsite.capture.photograph import Photograph
from relightsite.core.arrays import linear_from_srgb
from relightsite.store.info import read_info
from tests.capture.calibrating import Calibrated
from tests.support import picture, run, snapshot

XYZ_TO_SRGB = [3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.204, 1.057]


def write_dng(path, radiance, neutral=(1, 1, 1), orientation=1):
    """A 14-bit Bayer sensor that has sRGB's primaries."""
    rows, columns = np.indices(radiance.shape[:2])
    mosaic = radiance[rows, columns, rows % 2 + columns % 2].clip(0, 1) * 16383

    def rationals(values):
        return [part for value in values for part in (round(value * 10_000), 10_000)]

    tags = [
        (274, "H", 1, orientation),
        (33421, "H", 2, (2, 2)),
        (33422, "B", 4, (0, 1, 1, 2)),
        (50706, "B", 4, (1, 4, 0, 0)),
        (50708, "s", 0, "Test"),
        (50717, "H", 1, 16383),
        (50721, "2i", 9, rationals(XYZ_TO_SRGB)),
        (50728, "2I", 3, rationals(neutral)),
        (50778, "H", 1, 21),
    ]
    tifffile.imwrite(
        path, mosaic.round().astype(np.uint16), photometric=32803, extratags=tags, metadata=None
    )


def write_raw_capture(studio, **options):
    for index, (name, light) in enumerate(zip(studio.names, studio.lights, strict=True)):
        # The camera chose another white for some.
        neutral = (0.6, 1, 0.8) if index % 4 == 0 else (1, 1, 1)
        write_dng(
            (studio.folder / name).with_suffix(".DNG"),
            studio.radiance(light) / 3,
            neutral,
            **options,
        )
    write_light_file(studio.folder / "lights.lp", studio.names, studio.lights)


def test_raw_files_get_one_white_balance_and_one_exposure(studio):
    write_raw_capture(studio)
    found = Calibrated(studio.folder, "corrections: false")
    true = np.array([studio.radiance(light).mean((0, 1)) for light in studio.lights])
    ratios = linear_from_srgb(found.pictures / 255).mean((1, 2)) / true
    assert found.sample.dtype == np.float32 and 0.9 < ratios.mean() < 1.4
    assert abs(ratios / ratios.mean() - 1).max() < 0.04


def test_a_raw_file_is_turned_as_its_camera_says_and_a_damaged_one_is_named(tmp_path):
    write_dng(
        tmp_path / "a.dng", np.pad(np.ones((20, 20, 3)), ((0, 44), (0, 76), (0, 0))), orientation=6
    )
    pixels = Photograph(tmp_path / "a.dng").whole()
    assert pixels.shape == (96, 64, 3) and pixels[5, -5].min() > 240 and pixels[5, 5].max() < 9
    (tmp_path / "a.dng").write_bytes((tmp_path / "a.dng").read_bytes()[:4000])
    with pytest.raises(RelightError, match=r"a.dng: this RAW file is damaged"):
        Photograph(tmp_path / "a.dng")


def test_a_real_raw_file_comes_out_in_its_colours(outside_data):
    pixels = Photograph(outside_data / "raw/colorchart.dng").glance(600).astype(int)
    blue, green, red = pixels[283, [244, 282, 320]]
    assert [patch.argmax() for patch in (red, green, blue)] == [0, 1, 2]
    assert red[0] > 2 * red[1:].max()


def test_exports_come_before_raw_files_and_their_fit_outlasts_them(studio, tmp_path):
    write_raw_capture(studio)
    studio.write()
    (studio.folder / "item.yaml").touch()
    assert "camera RAW files" in run("build", tmp_path)
    stored = snapshot(tmp_path / "encoded")
    for name in studio.names:
        (studio.folder / name).unlink()
    assert "not fitted on these RAW files" in run("build", tmp_path)
    assert snapshot(tmp_path / "encoded") == stored
    shutil.rmtree(tmp_path / "encoded")
    assert "1 fitted" in run("build", tmp_path)
    assert "Warning" not in run("build", tmp_path)
    assert read_info(tmp_path / "encoded/a").width == 128


@pytest.mark.parametrize("scale", [1, 4000])
def test_floating_point_tiffs_are_linear_light_at_one_exposure(studio, scale):
    for name, light in zip(studio.names, studio.lights, strict=True):
        values = studio.radiance(light) * scale
        values[0, :3] = [[np.nan], [-1], [np.inf]]
        save_picture((studio.folder / name).with_suffix(".tif"), values, 32, is_linear=True)
    write_light_file(studio.folder / "lights.lp", studio.names, studio.lights)
    found = Calibrated(studio.folder)
    assert found.pictures[0, 0, :3, 0].round().tolist() == [0, 0, 255]
    assert found.likeness(studio) > (35 if scale == 1 else 20)
    assert studio.errors(fitted(studio, "", "lptm"))[1] < 1.5


def test_linear_light_is_known_by_a_key_or_by_a_pngs_own_gamma(studio):
    assert Calibrated(studio.folder, studio.linear_files()).likeness(studio) > 55
    studio.write(is_linear=True)
    assert Calibrated(studio.folder).likeness(studio) < 20
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"gAMA", (100_000).to_bytes(4))
    for name in studio.names:
        Image.fromarray(picture(studio.folder / name)).save(studio.folder / name, pnginfo=chunks)
    assert Calibrated(studio.folder).likeness(studio) > 45
    assert Calibrated(studio.folder, "colour_space: srgb").likeness(studio) < 20


@pytest.mark.parametrize("keys", ["", "max_size: 127"])
def test_a_dark_object_keeps_its_sixteen_bits_up_to_the_fit(studio, keys):
    studio.write(lambda _, seen: seen / 30, bits=16)
    assert len(np.unique(Calibrated(studio.folder, keys).sample)) > 2000


def test_sixteen_bits_give_a_dark_object_smoother_normals(studio):
    errors = []
    for bits in (8, 16):
        studio.write(lambda _, seen: seen / 60, bits=bits)
        normals = fitted(studio, "", "lptm").normals()[4:20, 4:20] / 127.5 - 1
        errors.append(degrees_between(normals, studio.surface.normals[4:20, 4:20]).mean())
    assert errors[1] < errors[0]


@pytest.mark.parametrize(
    ("tags", "expected"),
    [
        ({0xA405: 50}, 833),
        ({0x920A: 50.0, 0xA20E: 6000 / 36 * 25.4, 0xA002: 6000, 0xA003: 4000}, 833),
        ({0x920A: 50.0, 0xA20F: 600 / 3.6, 0xA210: 3, 0xA405: 0}, 833),
        ({0x920A: 50.0, 0xA20E: 0.001}, None),
        ({0x920A: 50.0}, None),
    ],
)
def test_the_focal_length_comes_from_any_tags_that_give_it(tmp_path, tags, expected):
    exif = Image.Exif()
    exif[0x8769] = tags
    for name in ("a.jpg", "a.png", "a.tif"):
        Image.new("RGB", (600, 400)).save(tmp_path / name, exif=exif.tobytes())
        assert Photograph(tmp_path / name).camera.focal_length == pytest.approx(expected, abs=1)
    assert camera_record(exif.tobytes()[:20], (600, 400)).focal_length is None

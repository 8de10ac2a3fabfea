"""Brightness and white balance that differ between photographs."""

from dataclasses import replace

import numpy as np
import pytest
from PIL import Image

from benchmarks.normals import mean_error, true_normals, with_a_dim_side
from benchmarks.studio import Studio
from relightsite import RelightError
from relightsite.capture.intensities import read_intensities
from relightsite.synthetic.renderer import dome_lights
from tests.capture.calibrating import Calibrated
from tests.damage import assert_read_or_refused
from tests.support import picture, run, thorough

NAMES = [("a 1.jpg",), ("b.jpg", "dome_2.jpg"), ("c.jpg",)]


@pytest.mark.parametrize(("roughness", "metal"), [(0.9, 0), (0.25, 0), (0.4, 1)])
@pytest.mark.parametrize("relief", [1, 0.03])
def test_a_good_capture_is_left_exactly_as_it_is_however_it_shines(
    studio, roughness, metal, relief
):
    tile, flat = studio.surface, 0 * studio.surface.metal
    surface = replace(
        tile, height=tile.height * relief, roughness=flat + roughness, metal=flat + metal
    )
    studio = replace(studio, surface=surface, lights=dome_lights(24, 10, 89))
    studio.write()
    found = Calibrated(studio.folder)
    assert (found.names, found.warnings, found.sample.dtype) == ([], [], np.uint8)
    np.testing.assert_array_equal(
        found.pictures, [picture(studio.folder / n) for n in studio.names]
    )


@pytest.mark.parametrize(
    ("fault", "name", "gain"),
    [
        (Studio.uneven_brightness, "brightness", 5),
        (Studio.uneven_white_balance, "white_balance", 5),
        (Studio.known_intensities, "intensities", 20),
        (Studio.warm_lamps, "grey_patch", 20),
    ],
)
def test_uneven_photographs_come_closer_to_the_truth_unless_that_is_turned_off(
    studio, fault, name, gain
):
    on = Calibrated(studio.folder, fault(studio))
    off = Calibrated(studio.folder, "corrections: off")
    assert name in on.names and off.names == []
    assert on.likeness(studio) > off.likeness(studio) + gain
    np.testing.assert_array_equal(on.sample.swapaxes(0, 1).reshape(on.pictures.shape), on.pictures)


def test_one_weak_flash_is_made_up_for_and_the_others_are_hardly_touched(studio):
    studio.write(lambda index, seen: seen * (0.45 if index == 11 else 1))
    assert Calibrated(studio.folder).likeness(studio) > 42


def test_burnt_out_white_gets_no_tint_from_a_corrected_white_balance(studio):
    def spoil(index, seen):
        seen[60:70, 60:70] = 9
        return seen * ((1.1, 1, 1.5) if index % 3 == 0 else 1)

    studio.write(spoil)
    found = Calibrated(studio.folder)
    assert "white_balance" in found.names and np.ptp(found.pictures[:, 65, 65], axis=1).max() < 1


def test_an_automatic_exposure_is_undone_by_its_exif_though_it_is_smooth(studio):
    seconds = 0.5 / studio.lights[:, 2].astype(float)
    studio.write(lambda index, seen: seen * seconds[index] / np.median(seconds))
    assert Calibrated(studio.folder).names == []
    for name, own in zip(studio.names, seconds, strict=True):
        exif = Image.Exif()
        exif[0x8769] = {0x829A: float(own)}
        Image.fromarray(picture(studio.folder / name)).save(studio.folder / name, exif=exif)
    assert Calibrated(studio.folder).likeness(studio) > 42


def test_a_colour_that_changes_smoothly_is_kept_and_reported(studio):
    studio.write(
        lambda index, seen: seen * np.exp(np.array([0.3, 0, -0.3]) * studio.lights[index, 0])
    )
    found = Calibrated(studio.folder)
    assert found.names == [] and "grey_patch" in found.warnings[0]
    assert Calibrated(studio.folder, "grey_patch: [5, 5, 12, 12]").likeness(studio) > 45


@pytest.mark.thorough
def test_a_dim_side_of_a_real_dome_hardly_changes_the_normals(outside_data):
    (cat,) = true_normals()["cat"]
    assert mean_error(*cat, with_a_dim_side) < 4.9


@pytest.mark.parametrize(
    ("patch", "message"),
    [
        ("[100, 100, 50, 50]", "this grey_patch goes outside"),
        ("[1, 60, 4, 4]", "strongly coloured"),
    ],
)
def test_a_grey_patch_in_the_wrong_place_is_named_by_its_line(studio, tmp_path, patch, message):
    studio.write(lambda _, seen: np.concatenate([seen[:40], 0 * seen[40:] + (0.5, 0.1, 0.05)]))
    (studio.folder / "item.yaml").write_text(f"title: A\ngrey_patch: {patch}\n")
    output = run("build", tmp_path, status=1)
    assert "item.yaml:2: " in output and message in output


@pytest.mark.parametrize(
    "text",
    [
        "1\n2\n9\n4\n",
        "1 1 1\n2 2 2\n4 4 4\n",
        "3\nc.JPG 4\na 1.tif 1\ndome_2.jpg 2\n",
        'name,red,green,blue\n"a 1.jpg",0.1,0.1,0.1\nb.jpg,0.2,0.2,0.2\nc.jpg,0.4,0.4,0.4\n',
        "# Measured\r\na 1.jpg;0,25\r\nb.jpg;0,5\r\nc.jpg;1\r\n",
        thorough("C:\\dome\\a 1.jpg\t1e2\nb\t200\nc\t400"),
    ],
)
def test_intensities_go_by_name_or_in_the_order_of_the_lights(tmp_path, text):
    (tmp_path / "i.txt").write_text(text)
    found = read_intensities(tmp_path / "i.txt", NAMES, [0, 1, 3], 4)
    np.testing.assert_allclose(found, np.array([[0.5], [1], [2]]).repeat(3, 1), 1e-5)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1\n3\n", "has 2 rows, but there are 4 lights"),
        ("a 1.jpg 1\nb.jpg 1\n", "no row for c.jpg"),
        ("a 1.jpg 1\nb.jpg 0\nc.jpg 1\n", "i.txt:2: a strength must be above 0"),
        (
            "a 1.jpg 1\nb.jpg 1 2\nc.jpg 1\n",
            "i.txt:2: this line does not end in one number or three",
        ),
        ("a 1.jpg 1\nb.jpg 950\nc.jpg 1\n", "i.txt:2: this strength is very far"),
        ("a 1.jpg 1\nb.jpg 1\nc.jpg 1\nb.jpg 2\n", "b.jpg is listed twice"),
    ],
)
def test_a_mistake_in_the_intensities_is_named(tmp_path, text, message):
    (tmp_path / "i.txt").write_text(text)
    with pytest.raises(RelightError, match=message):
        read_intensities(tmp_path / "i.txt", NAMES, [0, 1, 3], 4)


def test_any_file_of_intensities_is_read_or_refused(tmp_path):
    def read():
        assert np.isfinite(1 / read_intensities(tmp_path / "i.txt", NAMES, [0, 1, 2], 3)).all()

    assert_read_or_refused(
        tmp_path / "i.txt", b"a 1.jpg 1 2 3\nb.jpg 0.5 1 1\nc.jpg 2 2 2\n", 150, read
    )

"""Ordinary files of other tools are read as they are meant, and faulty captures are diagnosed."""

import json
import shutil

import numpy as np
import pytest
import tifffile
from PIL import Image

from relightsite.capture import find_photographs
from relightsite.capture.lights import write_light_file
from relightsite.capture.photograph import Photograph
from relightsite.core.errors import RelightError
from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import bump, picture, run, write

LIGHTS = dome_lights(32)
NAMES = [f"light-{number:02}.jpg" for number in range(1, 33)]


@pytest.fixture
def capture(made_once):
    return made_once("32 lights", lambda folder: write_capture(bump(96, 72), LIGHTS, folder))


def encode(folder):
    return run("encode", folder, folder.with_name(f"{folder.name}-out"), "--encoding", "lptm")


def old_project(lights, **dome):
    images = [
        {"filename": name, "direction": dict(zip("xyz", light.tolist(), strict=True))}
        for name, light in zip(NAMES, lights, strict=True)
    ]
    dome |= {"directions": [], "positions": []}
    return json.dumps({"width": 96, "height": 72, "images": images, "dome": dome})


def test_an_old_relight_project_has_its_lights_with_its_images_and_is_in_centimetres(capture):
    write(capture, {"p.relight": old_project(LIGHTS, imageWidth=9.6, domeDiameter=60)})
    found = find_photographs(capture)
    np.testing.assert_allclose(found.lights, LIGHTS, atol=1e-5)
    assert found.millimetres((96, 72)) == pytest.approx(1)
    np.testing.assert_allclose(found.measurements.distances, 300)


def test_a_project_without_lights_does_not_hide_the_light_file_beside_it(capture):
    write(capture, {"p.relight": old_project(0 * LIGHTS)})
    assert "has no lights, so lights.lp is used" in str(find_photographs(capture).warnings[0])


@pytest.mark.parametrize("copies", ["jpeg_48", "cropped-files"])
@pytest.mark.parametrize("has_original_set", [True, False])
def test_rtibuilders_originals_come_before_its_copies(capture, tmp_path, copies, has_original_set):
    (tmp_path / "assembly-files").mkdir()
    for folder, stem in (("jpeg-exports", "a_OriginalSet"), (copies, "a")):
        shutil.copytree(capture, tmp_path / folder, ignore=shutil.ignore_patterns("*.lp"))
        if has_original_set or stem == "a":
            paths = [f"C:\\a\\{folder}\\{name}" for name in NAMES]
            write_light_file(tmp_path / f"assembly-files/{stem}.lp", paths, LIGHTS)
    assert find_photographs(tmp_path).photographs[0].parent.name == "jpeg-exports"


def test_a_row_beyond_the_declared_count_is_left_out_beside_exclusions_too(capture):
    with (capture / "lights.lp").open("a") as file:
        file.write("extra.jpg 0 0 1\n")
    write(capture, {"item.yaml": f"exclude: {NAMES[0]}"})
    assert "Encoded 31 photographs" in encode(capture)


@pytest.mark.parametrize("role", ["photograph", "image"])
@pytest.mark.parametrize(
    ("extras", "options"),
    [
        ([0], {"extrasamples": ["unspecified"]}),
        ([255, 0], {"extrasamples": ["unassalpha", "unspecified"]}),
        ([0] * 7, {"extrasamples": ["unspecified"] * 7}),
        ([], {"extratags": [(37724, 7, 60_000_000, bytes(60_000_000), True)]}),
    ],
    ids=["selection", "transparency and selection", "many channels", "layers"],
)
def test_a_tiff_from_photoshop_gives_its_picture(tmp_path, role, extras, options):
    pixels = np.full((12, 16, 3 + len(extras)), [120, 90, 60, *extras], np.uint8)
    tifffile.imwrite(
        tmp_path / "a.tif", pixels, photometric="rgb", planarconfig="contig", **options
    )
    assert (Photograph(tmp_path / "a.tif", role).whole() == [120, 90, 60]).all()


def test_a_compression_that_cannot_be_read_is_named(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", np.full((12, 16), 120, np.uint8), compression="lzma")
    try:
        (photograph := Photograph(tmp_path / "a.tif")).check_whole()
    except RelightError as failure:
        assert "compressed with LZMA" in str(failure)
    else:
        # Some builds of libvips have it.
        assert (photograph.whole() == 120).all()


@pytest.mark.parametrize(("ink", "paper"), [(0, 255), (255, 0)])
def test_a_drawing_on_a_transparent_ground_can_be_seen(tmp_path, ink, paper):
    drawing = np.full((32, 32, 4), [ink, ink, ink, 0], np.uint8)
    drawing[8:16, :, 3] = 255
    Image.fromarray(drawing).save(tmp_path / "a.png")
    run("encode", tmp_path / "a.png", tmp_path / "out")
    assert picture(tmp_path / "out/poster.jpg")[[12, 24], 5, 0] == pytest.approx(
        [ink, paper], abs=6
    )


def test_a_good_capture_gets_no_diagnosis(capture):
    assert "Warning" not in encode(capture)


def test_damage_in_the_middle_of_a_jpeg_is_reported(capture):
    Image.open(capture / NAMES[3]).copy().save(capture / NAMES[3], restart_marker_rows=1)
    data = (capture / NAMES[3]).read_bytes()
    at = data.rindex(b"\xff\xd2")
    write(capture, {NAMES[3]: data[: at - 60] + data[at:]})
    assert f"{NAMES[3]}: this picture is damaged in the middle" in encode(capture)


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        (np.roll(np.arange(32), -1), "Each photograph fits the light that is 1 row earlier"),
        (np.roll(np.arange(32), 2), "Each photograph fits the light that is 2 rows later"),
        (np.r_[:15, 16:32, 15], "From about light-1"),
    ],
)
def test_a_light_file_that_is_out_of_step_is_blamed_and_no_photograph_is(capture, rows, said):
    write_light_file(capture / "lights.lp", NAMES, LIGHTS[rows])
    assert said in (output := encode(capture)) and "fits far worse" not in output


def test_duplicate_frames_are_named(capture):
    shutil.copy(capture / NAMES[4], capture / NAMES[5])
    Image.open(capture / NAMES[4]).save(capture / NAMES[20], quality=90)
    output = encode(capture)
    assert all(f"{NAMES[n]}: this is the same picture as {NAMES[4]}" in output for n in (5, 20))


@pytest.mark.parametrize("signs", [(1, -1, 1), (-1, 1, 1)])
def test_a_mirrored_axis_is_noticed(capture, signs):
    write_light_file(capture / "lights.lp", NAMES, LIGHTS * signs)
    assert "mirrored" in encode(capture)


@pytest.mark.parametrize("count", [1, 2, 3])
def test_a_grey_tiffs_selections_are_not_taken_for_colours(tmp_path, count):
    pixels = np.full((12, 16, 1 + count), [120] + [0] * count, np.uint8)
    options = {"photometric": "minisblack", "planarconfig": "contig", "extrasamples": [0] * count}
    tifffile.imwrite(tmp_path / "a.tif", pixels, **options)
    assert (Photograph(tmp_path / "a.tif", "image").whole() == 120).all()

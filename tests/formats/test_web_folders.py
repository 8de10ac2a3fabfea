"""Relight's format in the forms that no outside file has, and folders that are spoilt."""

import json

import numpy as np
import pytest
import pyvips
from PIL import Image

import relightsite
from relightsite.formats.plane_images import _jpeg_between
from tests.support import psnr, relit, snapshot


def plain_folder(folder, planes, **fields):
    """`planes` [row, column, plane], with scale 1 and bias 0."""
    folder.mkdir()
    height, width, count = planes.shape
    for image in range(count // 3):
        pixels = Image.fromarray(planes[..., 3 * image : 3 * image + 3])
        pixels.save(folder / f"plane_{image}.jpg", quality=100, subsampling=0, keep_rgb=True)
    material = {"scale": [1] * count, "bias": [0] * count}
    info = {"width": width, "height": height, "nplanes": count, "materials": [material]}
    (folder / "info.json").write_text(
        json.dumps(info | {"type": "ptm", "colorspace": "rgb"} | fields)
    )
    return folder


@pytest.mark.parametrize(
    ("fields", "planes", "colour"),
    [
        ({}, [10, 20, 30, 100, 0, 0, 0, 100, 0], (58, 56, 30)),
        ({"colorprofile": "RGB"}, [55, 55, 55] + [0] * 6, (128, 128, 128)),
        ({"colorspace": "lrgb"}, [200, 100, 50, 51, 255, 0], (136, 68, 34)),
        ({"colorspace": "ycc"}, [50, 128, 178, 100, 9, 9, 0, 9, 9], (169, 62, 99)),
    ],
    ids=["three terms", "linear light", "luminance", "ycc"],
)
def test_a_form_gives_the_colour_of_its_formula(tmp_path, fields, planes, colour):
    folder = plain_folder(tmp_path / "in", np.full((8, 8, len(planes)), planes, np.uint8), **fields)
    np.testing.assert_allclose(
        relit(relightsite.encode(folder, tmp_path / "out"))[4, 4], colour, atol=1
    )


def waves(width, height):
    row, column = np.mgrid[:height, :width]
    return np.dstack([60 + 50 * np.sin(row / 9 + column * n / 90) for n in range(9)]).astype(
        np.uint8
    )


def test_planes_too_large_for_one_texture_are_tiled(tmp_path):
    planes = waves(2100, 20)
    out = relightsite.encode(plain_folder(tmp_path / "in", planes), tmp_path / "out")
    assert len(list((out / "plane_0_files/12").iterdir())) == 5
    assert psnr(relit(out), planes[..., :3] + 0.48 * planes[..., 3:6] + 0.36 * planes[..., 6:]) > 46


@pytest.mark.parametrize("depth", ["onetile", "onepixel"])
def test_libvips_deep_zoom_is_kept_as_it_is(tmp_path, depth):
    folder = plain_folder(tmp_path / "in", waves(301, 143))
    whole = relit(relightsite.encode(folder, tmp_path / "whole"))
    for path in folder.glob("*.jpg"):
        image = pyvips.Image.new_from_file(str(path))
        image.dzsave(str(path.with_suffix("")), tile_size=126, depth=depth, suffix=".jpg[Q=98]")
        path.unlink()
    out = relightsite.encode(folder, tmp_path / "out")
    assert psnr(relit(out), whole) > 42
    top = "2" if depth == "onetile" else "9"
    theirs, ours = folder / "plane_2_files" / top / "1_1.jpg", out / "plane_2_files/9/1_1.jpg"
    assert ours.read_bytes()[-500:] == theirs.read_bytes()[-500:]


def test_a_kept_jpeg_loses_its_exif(tmp_path):
    folder = plain_folder(tmp_path / "in", waves(30, 20))
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "a private note"
    Image.fromarray(waves(30, 20)[..., :3]).save(folder / "plane_0.jpg", exif=exif)
    tile = (relightsite.encode(folder, tmp_path / "out") / "plane_0_files/5/0_0.jpg").read_bytes()
    assert b"private" not in tile and tile[-200:] == (folder / "plane_0.jpg").read_bytes()[-200:]


def test_offsets_rounded_to_32_bit_floats_still_find_the_tile(tmp_path):
    tile, start = b"\xff\xd8\xff" + bytes(95) + b"\xff\xd9", 70_000_003
    with (tmp_path / "a.tzb").open("wb") as archive:
        archive.seek(start - len(tile))
        archive.write(3 * tile)
    ends = np.array([start, start + len(tile)], np.float32).tolist()
    assert ends[0] != start
    assert _jpeg_between(tmp_path / "a.tzb", *ends) == tile


def test_our_own_encoded_folder_is_taken_as_it_is(encoded_as, tmp_path):
    before, after = (
        snapshot(encoded_as("neural")),
        snapshot(relightsite.encode(encoded_as("neural"), tmp_path)),
    )
    assert {name for name in before if before[name] != after[name]} == {"info.json"}


def edited(**changes):
    def edit(path):
        fields = json.loads(path.read_text()) | changes
        path.write_text(
            json.dumps({key: value for key, value in fields.items() if value is not None})
        )

    return edit


def cut_short(path):
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])


def removed(path):
    path.unlink()


@pytest.mark.parametrize(
    ("encoding", "form", "name", "spoil", "message"),
    [
        ("hsh", "openlime", "info.json", cut_short, "info.json:1: this JSON file is damaged"),
        ("hsh", "openlime", "info.json", removed, "these planes have no info.json"),
        ("hsh", "openlime", "info.json", edited(type="sh"), '"type" cannot be sh'),
        ("hsh", "openlime", "info.json", edited(materials=None), '"materials" is missing'),
        ("hsh", "openlime", "info.json", edited(nplanes=12), "not as many scales"),
        ("hsh", "openlime", "info.json", edited(type="ptm"), "cannot have 27 planes"),
        ("hsh", "openlime", "info.json", edited(width=96), "96 × 75, but the planes are 97 × 75"),
        ("hsh", "openlime", "plane_4.dzi", removed, "plane_4 is missing"),
        ("hsh", "openlime", "plane_4.dzi", cut_short, "plane_4.dzi: .* cut short"),
        ("hsh", "openlime", "plane_2_files/0/0_0.jpg", cut_short, "0_0.jpg: .* damaged"),
        ("hsh", "tarzoom", "plane_2.tzb", cut_short, "plane_2.tzb: .* cut short"),
        ("hsh", "itarzoom", "planes.tzi", edited(width=900), "does not match the picture's size"),
        ("rbf", "openlime", "info.json", edited(basis=None), "no materials.bin"),
        ("rbf", "openlime", "info.json", edited(basis=[1, 2]), "has 2 numbers instead of"),
        ("rbf", "openlime", "info.json", edited(sigma=None), '"sigma" is missing'),
        (
            "neural-rti",
            "openlime",
            "info.json",
            edited(biases=[[0] * 50] * 3),
            "not make a network",
        ),
        ("neural-rti", "openlime", "info.json", edited(min=[0, 0]), "should have 9 numbers"),
        ("neural-rti", "openlime", "plane_1.dzi", removed, "plane_1 is missing"),
    ],
)
def test_a_spoilt_folder_is_refused_by_name_and_cause(
    encoded_as, tmp_path, encoding, form, name, spoil, message
):
    spoil(relightsite.export(encoded_as(encoding), tmp_path / "in", form) / name)
    with pytest.raises(relightsite.RelightError, match=message):
        relightsite.encode(tmp_path / "in", tmp_path / "out")
    assert not (tmp_path / "out").exists()

"""WebRTIViewer's folders, and Relight's planes as Zoomify tiles."""

import shutil

import numpy as np
import pytest
import pyvips
from PIL import Image

import relightsite
from tests.formats.test_web_folders import plain_folder, waves
from tests.support import picture, psnr, relit, run

WIDTH, HEIGHT, TILE, SQUARE = 50, 21, 16, 64


def web_rti_folder(folder, kind, layers, scales, biases, is_upper_half_first):
    """`layers` are [row, column, layer, 3]."""
    folder.mkdir()
    left, top = (SQUARE - WIDTH) // 2 + 1, (SQUARE - HEIGHT) // 2 + 1
    square = np.zeros((SQUARE + 2, SQUARE + 2, *layers.shape[2:]), np.uint8)
    square[top : top + HEIGHT, left : left + WIDTH] = layers

    def write(node, x, y, side):
        for child in range(4 * (side > TILE)):
            half = side // 2
            is_lower = (child > 1) == is_upper_half_first
            write(4 * node + 1 + child, x + child % 2 * half, y + is_lower * half, half)
        places = np.arange(-1, TILE + 1) * side // TILE + 1
        if (
            tile := square[np.ix_((y + places).clip(0, SQUARE), (x + places).clip(0, SQUARE))]
        ).any():
            for layer in range(layers.shape[2]):
                Image.fromarray(tile[:, :, layer]).save(folder / f"{node + 1}_{layer + 1}.png")

    write(0, 0, 0, SQUARE)
    (folder / "info.xml").write_text(
        f'<MultiRes format="1"><Content type="{kind}"><Size width="{WIDTH}" height="{HEIGHT}"/>'
        f"<Scale>{scales}</Scale><Bias>{biases}</Bias></Content>"
        f"<Tree>21 0\n{TILE}\n{SQUARE} {SQUARE} 255\n</Tree></MultiRes>"
    )
    return folder


def smooth(count):
    row, column = np.mgrid[:HEIGHT, :WIDTH]
    values = [128 + 40 * np.sin(row / 9 + column * (n % 7) / 60 + n) for n in range(3 * count)]
    return np.dstack(values).astype(np.uint8).reshape(HEIGHT, WIDTH, count, 3)


@pytest.mark.parametrize("is_upper_half_first", [False, True])
@pytest.mark.parametrize("kind", ["LRGB_PTM", "RGB_PTM", "HSH_RTI", "IMAGE"])
def test_a_web_rti_folder_gives_the_colours_of_its_formula(tmp_path, kind, is_upper_half_first):
    x, y = 0.48, 0.36
    layers = smooth({"LRGB_PTM": 3, "RGB_PTM": 6, "HSH_RTI": 4, "IMAGE": 1}[kind])
    scales, biases = "1 1 1 1 1 1", "128 128 128 128 128 0"
    terms, offsets = np.array([x * x, y * y, x * y, x, y, 1]), np.array([128] * 5 + [0])
    if kind == "LRGB_PTM":
        coefficients = layers[:, :, :2].reshape(HEIGHT, WIDTH, 6) - offsets
        expected = (coefficients @ terms / 255)[..., None] * layers[:, :, 2]
    elif kind == "RGB_PTM":
        expected = (layers.swapaxes(2, 3) - offsets) @ terms
    elif kind == "HSH_RTI":
        scales, biases = "2 1 1 1", "0 -0.5 -0.5 -0.5"
        coefficients = layers.swapaxes(2, 3) * [2, 1, 1, 1.0] - [0, 127.5, 127.5, 127.5]
        expected = coefficients @ [0.399, 0.442, 0.415, 0.332]
    else:
        scales, biases, expected = "", "", layers[:, :, 0]
    folder = web_rti_folder(tmp_path / "in", kind, layers, scales, biases, is_upper_half_first)
    assert psnr(relit(relightsite.encode(folder, tmp_path / "out"), x, y), expected) > 36
    (leaf := max(folder.glob("??_1.png"))).write_bytes(b"")
    assert leaf.name in run("encode", folder, tmp_path / "other", status=1)


def test_a_published_web_rti_folder_has_the_shape_of_its_overview(outside_data, tmp_path):
    source = outside_data / "imports/webrti"
    shown = Image.fromarray(relit(relightsite.encode(source, tmp_path / "out"), 0, 0))
    colour, terms = (picture(source / f"1_{n}.jpg")[1:-1, 1:-1] for n in (3, 2))
    assert psnr(shown.reduce(2), (colour * (terms[..., 2:] * (2 / 255))).clip(0, 255)) > 28


def test_another_file_called_info_xml_is_not_an_import(tmp_path):
    (tmp_path / "in").mkdir()
    (tmp_path / "in/info.xml").write_text("<record/>")
    Image.new("RGB", (8, 8), "tan").save(tmp_path / "in/a.png")
    assert "of image" in run("encode", tmp_path / "in", tmp_path / "out")


def test_planes_as_zoomify_tiles_give_the_same_picture(tmp_path):
    whole = plain_folder(tmp_path / "whole", waves(301, 275))
    (tiled := tmp_path / "tiled").mkdir()
    shutil.copy(whole / "info.json", tiled)
    for path in whole.glob("*.jpg"):
        # So small a tile makes more than one group of them.
        image = pyvips.Image.new_from_file(path)
        image.dzsave(tiled / path.stem, layout="zoomify", tile_size=16, suffix=".jpg[Q=98]")
    assert (tiled / "plane_0/TileGroup1").exists()
    first, second = (relit(relightsite.encode(f, f.with_suffix(".out"))) for f in (whole, tiled))
    assert psnr(first, second) > 40

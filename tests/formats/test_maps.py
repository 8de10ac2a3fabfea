"""Objects that are surface maps: read, estimated and exported."""

import numpy as np
import pytest
from PIL import Image

import relightsite
from relightsite.collection.options import MapOptions
from relightsite.core.arrays import srgb_from_linear, to_bytes, unit
from relightsite.encodings.declaration import FitRequest
from relightsite.encodings.methods import brdf
from relightsite.store.depth import read_heights
from relightsite.store.info import read_info
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import _reflected, dome_lights, write_surface_maps
from relightsite.synthetic.rosette import rosette
from tests.support import bump, direction, picture, psnr, relit, run

SURFACE = bump(130, 100)


@pytest.fixture
def maps(tmp_path):
    write_surface_maps(SURFACE, tmp_path / "maps", ".png")
    return tmp_path / "maps"


def encoded(maps):
    return relightsite.encode(maps, maps.parent / "out")


def heights(folder):
    return read_heights(folder, read_info(folder))


def test_maps_are_lit_as_the_renderer_lights_their_surface(maps):
    folder = encoded(maps)
    assert read_info(folder).encoding == "brdf"
    for x, y in [(0.48, 0.36), (-0.2, -0.85), (0, 0)]:
        true = to_bytes(srgb_from_linear(_reflected(SURFACE, direction(x, y))))
        assert psnr(relit(folder, x, y), true) > 41


def test_two_maps_under_a_scanners_names_are_enough(maps):
    whole = relit(encoded(maps))
    (maps / "normals.png").rename(maps / "Tile 4_Normal_GL.png")
    (maps / "albedo.png").rename(maps / "Tile 4_BaseColor.png")
    for name in ("specular", "roughness"):
        (maps / f"{name}.png").unlink()
    assert 30 < psnr(relit(encoded(maps)), whole) < 60


def test_green_may_point_down_and_the_wrong_choice_is_noticed(maps):
    expected = relit(encoded(maps))
    assert "green channel" not in run("encode", maps, maps.parent / "out")
    normals = picture(maps / "normals.png").copy()
    normals[..., 1] = 255 - normals[..., 1]
    Image.fromarray(normals).save(maps / "normals.png")
    assert "green: down" in run("encode", maps, maps.parent / "out")
    assert psnr(relit(maps.parent / "out"), expected) < 30
    (maps / "item.yaml").write_text("options: {green: down}\n")
    assert "green channel" not in run("encode", maps, maps.parent / "out")
    assert psnr(relit(maps.parent / "out"), expected) > 50


def test_the_normals_turn_with_the_picture(maps):
    expected = np.rot90(relit(encoded(maps), -0.36, 0.48), -1)
    (maps / "item.yaml").write_text("rotate: 90\n")
    assert psnr(relit(encoded(maps), 0.48, 0.36), expected) > 40


@pytest.mark.parametrize("depth", [None, 1, -1], ids=["integrated", "white near", "white far"])
def test_heights_are_the_surfaces(maps, depth):
    true = SURFACE.height - SURFACE.height.min()
    if depth:
        levels = 32_000 + depth * 30_000 * true / true.max()
        Image.fromarray(levels.astype(np.uint16)).save(maps / "depth.png")
    assert np.std(heights(encoded(maps)) - true) < 0.04 * true.max()


def test_a_depth_may_be_floating_point_with_holes(maps):
    true = SURFACE.height - SURFACE.height.min()
    metres = 812 + true / 100
    metres[0, :2] = np.nan, -3e38
    Image.fromarray(metres).save(maps / "depth.tif")
    assert "Warning" not in run("encode", maps, maps.parent / "out")
    assert np.std(heights(maps.parent / "out") - true) < 0.04 * true.max()


@pytest.mark.parametrize(
    "wrong", [np.zeros_like, np.random.default_rng(0).permuted, np.fft.fftshift]
)
def test_a_depth_of_another_shape_is_noted_and_not_used(maps, wrong):
    expected = heights(encoded(maps))
    Image.fromarray(wrong(SURFACE.height)).save(maps / "depth.tif")
    assert "depth.tif: this depth map does not show" in run("encode", maps, maps.parent / "out")
    assert (heights(maps.parent / "out") == expected).all()


@pytest.mark.parametrize(
    "names",
    [
        ("Rock_NormalDX", "Rock_Color"),
        ("Rock_Normal_DirectX", "Rock_Base_Color"),
        ("rock_nor_gl_2k", "rock_diff_2k"),
    ],
)
def test_maps_are_known_among_others_that_are_not_used(maps, names):
    for old, new in zip(
        ("normals", "albedo", "specular", "roughness"), (*names, "ao", "gloss"), strict=True
    ):
        (maps / f"{old}.png").rename(maps / f"{new}.png")
    (maps / "metallic.png").write_bytes((maps / "ao.png").read_bytes())
    said = run("encode", maps, maps.parent / "out")
    assert "are not used: ao.png, gloss.png" in said and relit(maps.parent / "out").std() > 20


@pytest.mark.parametrize("how", ["mask", "transparency"])
def test_the_background_is_black(maps, how):
    whole, kept = relit(encoded(maps)), Image.new("L", (130, 100))
    kept.paste(255, (32, 16, 130, 100))
    if how == "mask":
        kept.save(maps / "mask.png")
        (maps / "item.yaml").write_text("mask: mask.png")
    else:
        (maps / "specular.png").unlink()
        Image.fromarray(np.dstack([picture(maps / "albedo.png"), kept])).save(maps / "albedo.png")
    shown = relit(encoded(maps))
    assert shown[:, :24].max() == 0 and psnr(shown[24:, 40:], whole[24:, 40:]) > 40


@pytest.mark.parametrize(
    ("name", "change", "message"),
    [
        ("roughness", lambda image: image.resize((65, 50)), "65 × 50 pixels, but normals.png"),
        ("normals", lambda image: image.convert("L"), "not a normal map"),
        ("normals", lambda image: Image.merge("RGB", image.split()[::-1]), "not a normal map"),
        ("normals", lambda image: Image.new("RGB", image.size, "peru"), "not a normal map"),
    ],
)
def test_a_wrong_map_is_named_before_any_work(site, name, change, message):
    folder = site / "content/items/tile"
    write_surface_maps(SURFACE, folder, ".png")
    change(Image.fromarray(picture(folder / f"{name}.png"))).save(folder / f"{name}.png")
    said = run("check", site, status=1)
    assert f"{name}.png: " in said and message in said


def test_a_missing_map_is_asked_for(maps):
    (maps / "albedo.png").unlink()
    assert "have no albedo map" in run("encode", maps, maps.parent / "out", status=1)


def test_a_page_says_that_maps_are_a_rendering_and_builds_without_them(site):
    write_surface_maps(SURFACE, site / "content/items/tile", ".png")
    (site / "content/items/tile/item.yaml").write_text("title: Tile\n")
    page = relightsite.build(site) / "items/tile/index.html"
    before = page.read_text()
    assert "This is a rendering" in before and "This is a reconstruction" not in before
    for path in (site / "content/items/tile").glob("*.png"):
        path.unlink()
    relightsite.build(site)
    assert page.read_text() == before


def test_a_lone_normal_map_is_not_silently_a_picture(site):
    write_surface_maps(SURFACE, site / "content/items/tile", ".png")
    for path in (site / "content/items/tile").iterdir():
        if path.stem != "normals":
            path.unlink()
    assert "normals.png: this is shown as a plain picture" in run("check", site)


def test_an_encoding_that_maps_cannot_have_is_noted(site):
    write_surface_maps(SURFACE, site / "content/items/tile", ".png")
    for encoding, is_noted in [("hsh", True), ("brdf", False)]:
        (site / "content/items/tile/item.yaml").write_text(f"encoding: {encoding}\n")
        assert ("maps are always stored as" in run("check", site)) == is_noted


def test_colour_and_shine_are_estimated_from_photographs():
    surface, lights = rosette(96), dome_lights(48)
    seen = np.stack([to_bytes(srgb_from_linear(_reflected(surface, each))) for each in lights])
    fit = brdf.fit(FitRequest(np.zeros((0, len(lights), 3), np.uint8), lights, MapOptions()))
    planes = fit.encode(seen.reshape(len(lights), -1, 3)) / np.float32(255)
    true = to_bytes(srgb_from_linear(surface.colour)).reshape(-1, 3)
    assert psnr(planes[:, brdf.ALBEDO] * 255, true) > 30
    light = direction(0.2, 0.1)
    shown, matte = planes.copy(), planes.copy()
    matte[:, brdf.SPECULAR] = 0
    true = to_bytes(srgb_from_linear(_reflected(surface, light))).reshape(-1, 3)
    with_shine, without = (
        psnr(to_bytes(fit.decoder.relight(each, light)), true) for each in (shown, matte)
    )
    assert with_shine > max(28, without + 3)


def test_a_captures_maps_are_exported_and_read_back(encoded_as, tmp_path):
    fitted = encoded_as("brdf")
    maps = relightsite.export(fitted, tmp_path / "maps", "maps")
    names = {path.stem for path in maps.glob("*.png")}
    assert names == {"albedo", "depth", "normals", "roughness", "specular"}
    again = encoded(maps)
    assert psnr(relit(again), relit(fitted)) > 42
    true = bump(97, 75)
    normals = unit(Encoded.open(again).normals() / 127.5 - 1)
    assert np.degrees(np.arccos((normals * true.normals).sum(2).clip(-1, 1))).mean() < 6
    assert np.corrcoef(heights(again).ravel(), true.height.ravel())[0, 1] > 0.95
    said = run("export", encoded_as("ptm"), tmp_path / "no", "--format", "maps", status=1)
    assert "brdf" in said

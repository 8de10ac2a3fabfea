"""Captures as curators have them give what the clean one gives."""

import json
import shutil

import numpy as np
import pytest
import pyvips
from PIL import Image

import relightsite
from relightsite import RelightError
from relightsite.capture import write_light_file
from relightsite.capture.lights import light_file_text
from relightsite.capture.photograph import Photograph
from relightsite.capture.preparation import prepared
from relightsite.capture.reading import Capture
from relightsite.collection import load_item
from relightsite.core.errors import Problems
from relightsite.pipeline.sources import source_of
from relightsite.store.info import read_info
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump, picture, psnr, relit, run, snapshot, thorough, write

LIGHTS = dome_lights(12)
SURFACE = bump(96, 72)
CLEAN = np.stack([photograph(SURFACE, light) for light in LIGHTS])
NAMES = [f"seal_{number}.png" for number in range(1, 13)]
# What undoes each EXIF orientation.
STORED = {
    1: lambda p: p,
    2: np.fliplr,
    3: lambda p: np.rot90(p, 2),
    6: np.rot90,
    8: lambda p: np.rot90(p, -1),
    5: lambda p: p.transpose(1, 0, 2),
    7: lambda p: np.rot90(p, 2).transpose(1, 0, 2),
}


def save(folder, pictures=CLEAN, names=NAMES, tags=None):
    folder.mkdir(parents=True, exist_ok=True)
    for index, (name, pixels) in enumerate(zip(names, pictures, strict=True)):
        exif = Image.Exif()
        exif[0x0112] = tags[index] if tags else 1
        Image.fromarray(pixels).save(folder / name, exif=exif)
    return folder


def lit(folder, names=NAMES, lights=LIGHTS, name="lights.lp"):
    (folder / name).parent.mkdir(parents=True, exist_ok=True)
    write_light_file(folder / name, names, lights)
    return folder


def read(folder, text=""):
    (folder / "item.yaml").write_text(text)
    problems = Problems()
    layer = load_item(folder, problems).layers[0]
    problems.raise_any()
    capture = Capture(prepared(source_of(layer).photo_set))
    return (
        np.concatenate([strip.copy() for strip in capture.strips()], 1),
        capture.lights,
        "\n".join(map(str, capture.photo_set.warnings)),
    )


def assert_gives(folder, pictures=CLEAN, lights=LIGHTS, text=""):
    stack, found, warnings = read(folder, text)
    np.testing.assert_array_equal(stack, pictures)
    np.testing.assert_allclose(found, lights, atol=1e-4)
    return warnings


def vectors(lights, scale=1):
    return [dict(zip("xyz", (scale * light).tolist(), strict=True)) for light in lights]


def test_an_rtibuilder_project_is_dropped_in_whole(tmp_path):
    save(tmp_path / "jpeg-exports")
    save(tmp_path / "cropped-files", CLEAN[:, :30])
    save(tmp_path / "assembly-files", CLEAN[:2], ["blend.png", "ball-edge.png"])
    rows = [rf"D:\Captures\Seal 4\jpeg-exports\{name.upper()}" for name in NAMES]
    lit(tmp_path, rows, name="assembly-files/Seal 4.lp")
    lit(
        tmp_path,
        [row.replace("jpeg-exports", "cropped-files") for row in rows],
        name="assembly-files/Seal 4_cropped.lp",
    )
    write(
        tmp_path, {"original-captures/seal_1.CR2": "", "finished-files/a.ptm": "", "Seal 4.xml": ""}
    )
    assert "assembly-files/, cropped-files/, camera RAW files" in assert_gives(tmp_path)


def test_extra_files_are_left_out_and_listed_even_when_pairing_in_order(tmp_path):
    names = [f"Sceau été {number}.png" for number in range(1, 13)]
    save(save(tmp_path, names=names), CLEAN[:2], ["Reference shot.png", "mask.png"])
    write(lit(tmp_path, [""] * 12), {"._seal_1.png": "", "Thumbs.db": "", "__MACOSX/a.png": ""})
    warnings = assert_gives(tmp_path)
    assert "paired in order" in warnings and "left out: mask.png, Reference shot.png." in warnings


def test_a_counter_that_starts_again_and_renamed_photographs_keep_their_lights(tmp_path):
    names = [f"IMG_{(9994 + n) % 9999 + 1:04}.png" for n in range(12)]
    assert_gives(lit(save(tmp_path / "a", names=names), [""] * 12))
    order = sorted(range(12), key=lambda index: NAMES[index])
    lit(save(tmp_path / "b"), [f"old{index + 1}.jpg" for index in order], LIGHTS[order])
    assert "by the numbers in their names" in assert_gives(
        tmp_path / "b", CLEAN[order], LIGHTS[order]
    )


@pytest.mark.parametrize(
    "names",
    [
        ["coin.png", *(f"coin-{number}.png" for number in range(2, 13))],
        ["coin.png", *(f"coin ({number}).png" for number in range(2, 13))],
        [name.replace("_8", "_8-Edit") for name in NAMES],
    ],
)
def test_editors_ways_of_numbering_are_paired_in_order(tmp_path, names):
    assert_gives(lit(save(tmp_path, names=names), [""] * 12))


def test_a_test_shot_and_a_misfire_are_both_excluded_and_a_gap_is_noted(tmp_path):
    save(lit(save(tmp_path), [""] * 12), CLEAN[:1], ["seal_0.png"])
    assert_gives(
        tmp_path, np.delete(CLEAN, 4, 0), np.delete(LIGHTS, 4, 0), "exclude: seal_0.png, seal_5.png"
    )
    (tmp_path / "seal_5.png").unlink()
    assert "numbers skip after seal_4.png" in read(tmp_path)[2]


def test_a_capture_may_run_over_a_cameras_folders(tmp_path):
    save(lit(tmp_path) / "100CANON", CLEAN[:6], NAMES[:6])
    save(tmp_path / "101CANON", CLEAN[6:], NAMES[6:])
    assert assert_gives(tmp_path) == ""


def test_a_deleted_photograph_keeps_its_place_if_it_is_excluded(tmp_path):
    (lit(save(tmp_path), [""] * 12) / NAMES[4]).unlink()
    with pytest.raises(RelightError, match="cannot be paired in order"):
        read(tmp_path)
    assert_gives(tmp_path, np.delete(CLEAN, 4, 0), np.delete(LIGHTS, 4, 0), f"exclude: {NAMES[4]}")


def test_one_domes_file_serves_items_whose_names_overlap_its_own_by_chance(tmp_path):
    content = lit(
        tmp_path / "content", [f"seal_{number}.png" for number in range(7, 19)], name="dome.lp"
    )
    save(content / "items/a")
    with pytest.raises(RelightError, match=r'write "lights: dome\.lp"'):
        read(content / "items/a")
    write(content, {"site.yaml": "defaults: {lights: dome.lp}"})
    assert "paired in order" in assert_gives(content / "items/a")
    assert_gives(lit(save(content / "items/own"), lights=LIGHTS[::-1]), lights=LIGHTS[::-1])


@pytest.mark.parametrize(
    "dome",
    [
        {"directions": vectors(LIGHTS, 2)},
        {
            "lightConfiguration": "lights3d",
            "positions3d": vectors(LIGHTS, 300),
            "directions": vectors(0 * LIGHTS),
        },
    ],
)
def test_a_dome_file_gives_lights_and_scale(tmp_path, dome):
    write(save(tmp_path / "a"), {"Our dome.dome": json.dumps(dome | {"imageWidth": 48})})
    assert_gives(tmp_path / "a", text="encoding: ptm")
    assert read_info(relightsite.encode(tmp_path / "a", tmp_path / "out")).pixel_size == 0.5


def test_a_relight_project_gives_its_crop_turn_skipped_images_and_scale(tmp_path):
    images = [{"filename": name, "skip": n == 2, "visible": n != 5} for n, name in enumerate(NAMES)]
    project = {
        "folder": "C:/elsewhere",
        "width": 96,
        "height": 72,
        "images": images,
        "dome": {"directions": vectors(np.delete(LIGHTS, 2, 0))},
        "crop": {"left": 10, "top": 20, "width": 50, "height": 60, "angle": 90},
        "pixelSize": 0.25,
    }
    write(lit(save(tmp_path / "a"), lights=LIGHTS[::-1]), {"a.relight": json.dumps(project)})
    x, y, z = np.delete(LIGHTS, [2, 5], 0).T
    turned = np.rot90(np.delete(CLEAN, [2, 5], 0), -1, (1, 2))[:, 20:80, 10:60]
    assert_gives(tmp_path / "a", turned, np.stack([y, -x, z], 1), "encoding: ptm")
    assert read_info(relightsite.encode(tmp_path / "a", tmp_path / "out")).pixel_size == 0.25


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.dome", '{\n"directions": [', r"a\.dome:2: this file is not valid JSON"),
        ("a.dome", json.dumps({"directions": vectors(0 * LIGHTS)}), "has no directions"),
        ("a.relight", '{"images": [{"filename": "a"}]}', "has directions for 0"),
        ("a.lp", "\n".join(f"{n} 0.1 0.2 0.9 1.0" for n in NAMES), r"a\.lp:1: .*more than three"),
        ("a.lp", "".join(f"{name} {30 * n} 40 300\n" for n, name in enumerate(NAMES)), "angles"),
        ("a.lp", light_file_text(NAMES, LIGHTS)[:-7], r"a\.lp:13: .*middle of a number"),
        ("a.lp", light_file_text(NAMES, LIGHTS).rsplit("\n", 4)[0], "lists 9 of the 12"),
        ("a.lp", light_file_text(["seal_0", *NAMES[:-1]], LIGHTS), "may get the wrong light"),
        ("a.lp", "0 0 1\n" * 1001, "the limit is 1,000"),
    ],
)
def test_a_light_file_that_could_be_misread_is_refused(tmp_path, name, text, message):
    write(save(tmp_path), {name: text})
    with pytest.raises(RelightError, match=message):
        read(tmp_path)


def test_two_captures_in_one_folder_are_not_chosen_between_silently(tmp_path):
    for name in ("before", "after"):
        lit(save(tmp_path / "a" / name))
        save(lit(tmp_path / "b") / name)
    for folder in ("a", "b"):
        with pytest.raises(RelightError, match=r"sides: \[after, before\]"):
            read(tmp_path / folder)
    assert_gives(tmp_path / "b", text="sides: [after, before]")


def test_photographs_with_each_others_lights_are_not_fitted(tmp_path):
    lit(save(tmp_path / "a"), [""] * 12, LIGHTS[np.random.default_rng(1).permutation(12)])
    output = run("encode", tmp_path / "a", tmp_path / "out", "--encoding", "ptm", status=1)
    assert "do not seem to belong with their lights" in output


@pytest.mark.parametrize("tag", [2, 5, 6, 7, 8])
def test_tagged_photographs_are_turned_upright_whichever_way_their_lights_were_measured(
    tmp_path, tag
):
    save(tmp_path, [STORED[tag](pixels) for pixels in CLEAN], tags=[tag] * 12)
    assert "the upright picture" in assert_gives(lit(tmp_path))
    x, y, z = LIGHTS.T
    as_stored = {2: (-x, y), 5: (-y, -x), 6: (-y, x), 7: (y, x), 8: (y, -x)}[tag]
    assert "as stored" in assert_gives(lit(tmp_path, lights=np.stack([*as_stored, z], 1)))


def test_a_half_turn_which_shading_cannot_tell_is_said(tmp_path):
    save(tmp_path, [STORED[3](pixels) for pixels in CLEAN], tags=[3] * 12)
    assert "are assumed to turn with them" in assert_gives(
        lit(tmp_path, lights=LIGHTS * (-1, -1, 1))
    )


@pytest.mark.parametrize("are_turned", [False, True], ids=["by the camera", "by an editor"])
def test_tags_on_only_some_frames_are_believed_as_far_as_the_pixels_agree(tmp_path, are_turned):
    tags = [1, 6, 1, 3, 8, 1, 1, 3, 1, 6, 1, 1]
    pictures = [STORED[tag if are_turned else 1](p) for tag, p in zip(tags, CLEAN, strict=True)]
    assert_gives(lit(save(tmp_path, pictures, tags=tags)))


def test_turn_crop_mask_size_and_thumbnail_stay_in_agreement(tmp_path):
    mask = np.zeros((144, 192), np.uint8)
    mask[:, :96] = 255
    clean = lit(save(tmp_path / "content/items/clean"))
    tagged = lit(
        save(tmp_path / "content/items/tagged", [STORED[6](p) for p in CLEAN], tags=[6] * 12)
    )
    text = "encoding: hsh\nrotate: 90\ncrop: [0.25, 0.25, 0.5, 0.625]\n"
    text += "max_size: 30\nmask: m.png\npixel_size: 0.1"
    for folder in (clean, tagged):
        Image.fromarray(mask).save(folder / "m.png")
        (folder / "item.yaml").write_text(text)
    first, second = (
        relightsite.build(tmp_path) / f"items/{name}/object" for name in ("clean", "tagged")
    )
    info = read_info(first)
    assert (info.width, info.height, info.pixel_size) == (18, 30, 0.2)
    # The left half of the frame is now its top.
    shown = picture(first / "mask.png")[..., 0] > 127
    assert shown[:47].all() and not shown[49:].any()
    assert psnr(relit(first), relit(second)) > 50
    assert psnr(picture(first / "thumbnail.jpg"), picture(second / "thumbnail.jpg")) > 45


def test_any_angle_turns_the_lights_with_the_picture(tmp_path):
    lit(save(tmp_path / "a"))
    (tmp_path / "a/item.yaml").write_text("encoding: ptm\nrotate: -33")
    encoded = Encoded.open(relightsite.encode(tmp_path / "a", tmp_path / "out"))
    assert (encoded.info.width, encoded.info.height) == (120, 113)
    normals = encoded.normals() / 127.5 - 1
    # On the dome, to the right of its summit and above it.
    assert normals[56, 71, 0] > 0.15 and abs(normals[56, 71, 1]) < 0.06
    assert normals[45, 60, 1] > 0.15 and abs(normals[45, 60, 0]) < 0.06


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("\ncrop: [50, 0, 60, 40]", "item.yaml:2: this crop goes outside"),
        ("\nexclude: seal_77.png", "item.yaml:2: "),
    ],
)
def test_a_setting_that_does_not_suit_the_photographs_is_named_by_its_line(tmp_path, text, message):
    write(lit(save(tmp_path / "content/items/a")), {"item.yaml": text})
    assert message in run("check", tmp_path, status=1)


@pytest.mark.parametrize("suffix", [".jpg", ".tif"])
@pytest.mark.parametrize("profiled", [False, True])
def test_cmyk_is_read_as_srgb(tmp_path, suffix, profiled):
    colour = Image.new("RGB", (16, 16), (190, 110, 70))
    if profiled:
        image = pyvips.Image.new_from_array(np.asarray(colour), interpretation="srgb")
        image.icc_transform("cmyk", input_profile="srgb").write_to_file(
            str(tmp_path / f"a{suffix}")
        )
    else:
        colour.convert("CMYK").save(tmp_path / f"a{suffix}")
    np.testing.assert_allclose(
        Photograph(tmp_path / f"a{suffix}").whole()[8, 8], (190, 110, 70), atol=5
    )


def test_adobe_rgb_is_known_by_a_cameras_note_alone(tmp_path):
    exif = Image.Exif()
    exif.get_ifd(0x8769)[0xA001] = 0xFFFF
    exif.get_ifd(0x8769)[0xA005] = {1: "R03"}
    # sRGB (200, 100, 50), by the two spaces' definitions.
    Image.new("RGB", (8, 8), (177, 100, 56)).save(tmp_path / "a.jpg", exif=exif, quality=100)
    np.testing.assert_allclose(Photograph(tmp_path / "a.jpg").whole()[4, 4], (200, 100, 50), atol=3)


@pytest.mark.parametrize("encoding", [thorough("neural"), "lptm", "hsh", "ycc"])
@pytest.mark.parametrize(
    "pictures",
    [CLEAN[:, 30:31, 40:41], CLEAN[:, 30:33, 40:42], 0 * CLEAN[:, :9, :9]],
    ids=["one pixel", "tiny", "black"],
)
def test_tiny_and_black_captures_work(tmp_path, encoding, pictures):
    lit(save(tmp_path / "a", pictures))
    out = relightsite.encode(tmp_path / "a", tmp_path / "out", encoding=encoding, quality="draft")
    assert psnr(relit(out, *LIGHTS[6, :2]), pictures[6]) > 24


def test_a_renamed_item_takes_its_result_along(site, item):
    before = snapshot(site / "encoded/bump")
    item.rename(item.with_name("Mound"))
    assert "0 fitted" in run("build", site)
    assert snapshot(site / "encoded") == {
        f"mound/{name}": digest for name, digest in before.items()
    }


def test_photographs_on_another_disk_may_be_linked_and_unplugged(site, item, tmp_path):
    shutil.move(item, tmp_path / "disk")
    item.mkdir()
    (item / "photographs").symlink_to(tmp_path / "disk")
    (item / "up").symlink_to(item.parent)
    assert "0 fitted" in run("build", site)
    shutil.rmtree(tmp_path / "disk")
    assert "0 fitted" in run("build", site)


@pytest.mark.parametrize("name", ["no-count-no-names.lp", "placeholder-names.lp"])
def test_real_light_files_without_usable_names_pair_in_order(outside_data, tmp_path, name):
    text = (outside_data / "lights" / name).read_text()
    rows = np.array(
        [line.split()[-3:] for line in text.splitlines() if len(line.split()) > 2], float
    )
    write(tmp_path, {name: text} | {f"p{n}.jpg": "" for n in range(len(rows))})
    photo_set = source_of(load_item(tmp_path, Problems()).layers[0]).photo_set
    assert [path.name for path in photo_set.photographs] == [f"p{n}.jpg" for n in range(len(rows))]
    np.testing.assert_allclose(
        photo_set.lights, rows / np.linalg.norm(rows, axis=1)[:, None], atol=1e-5
    )

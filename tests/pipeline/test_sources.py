"""Items that are imports or plain images, and items with several layers."""

import json
import shutil

import numpy as np
from PIL import Image

import relightsite
from tests.support import picture, psnr, relit, run, snapshot

LAYERS = "layers:\n- encoding: hsh\n- title: Infrared\n  source: ir.png\n"


def stored(site):
    return {
        p.name: json.loads((p / "info.json").read_text())["encoding"]
        for p in site.glob("encoded/[!_]*")
    }


def test_files_dropped_into_folders_are_items_and_build_again_without_their_pixels(
    site, item, encoded_as
):
    items = item.parent
    relightsite.export(encoded_as("lptm"), items / "old/finished-files/a.ptm", "ptm")
    relightsite.export(encoded_as("rbf"), items / "web", "openlime")
    relightsite.export(encoded_as("neural-rti"), items / "net/sub", "openlime")
    (items / "photo").mkdir()
    shutil.copy(item / "light-09.jpg", items / "photo")
    content = snapshot(items)
    output = run("build", site)
    assert "4 imported" in output and output.count("git does not keep a folder") == 2
    assert stored(site) == {
        "bump": "neural",
        "old": "lptm",
        "web": "rbf",
        "net": "neural-rti",
        "photo": "image",
    }
    assert psnr(relit(site / "encoded/photo"), picture(item / "light-09.jpg")) > 40
    assert snapshot(items) == content
    assert "0 fitted" in run("build", site)

    before = snapshot(site / "public")
    for path in [*items.rglob("*.jpg"), *items.rglob("*.ptm")]:
        path.unlink()
    shutil.rmtree(site / "public")
    run("build", site)
    assert snapshot(site / "public") == before


def test_adding_or_retitling_layers_leaves_the_other_fits_alone(site, item):
    Image.new("L", (97, 75), 90).save(item / "ir.png")
    (item / "item.yaml").write_text(LAYERS)
    output = run("build", site)
    assert "Fitting bump+hsh (1 of 2)" in output and "Warning" not in output
    assert stored(site) == {"bump": "neural", "bump+hsh": "hsh", "bump+ir": "image"}
    (item / "item.yaml").write_text(LAYERS.replace("Infrared", "<IR>"))
    assert "0 fitted" in run("build", site)
    assert 'label="&lt;IR&gt;"' in (site / "public/items/bump/index.html").read_text()


def test_a_picture_left_behind_does_not_replace_the_fit_of_absent_photographs(site, item):
    for path in item.iterdir():
        if path.name != "light-01.jpg":
            path.unlink()
    assert "the stored result is shown instead" in run("build", site)
    assert stored(site) == {"bump": "neural"}


def test_photographs_come_before_an_import_unless_it_is_named(site, item, encoded_as):
    relightsite.export(encoded_as("ptm"), item / "made.ptm", "ptm")
    relightsite.export(encoded_as("hsh"), item / "web", "openlime")
    assert "0 fitted" in run("build", site)
    (item / "item.yaml").write_text("source: made.ptm\n")
    run("build", site)
    assert stored(site) == {"bump": "ptm"}


def test_what_is_ambiguous_or_missing_is_said(site, item, encoded_as):
    for name in ("a.ptm", "b.ptm"):
        relightsite.export(encoded_as("ptm"), item.parent / "two" / name, "ptm")
    (item / "item.yaml").write_text("layers:\n- source: ir.png\n")
    output = run("build", site, status=1)
    assert "several files that could be imported (a.ptm, b.ptm)" in output
    assert 'item.yaml:2: there is no "ir.png"' in output


def test_a_lone_photograph_is_turned_upright_and_published_without_its_exif(tmp_path):
    pixels = np.zeros((20, 40, 3), np.uint8)
    pixels[:, :20] = 255
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "a private note"
    Image.fromarray(pixels).save(tmp_path / "a.jpg", exif=exif)
    out = relightsite.encode(tmp_path / "a.jpg", tmp_path / "out")
    assert psnr(relit(out), np.rot90(pixels, -1)) > 35
    assert not any(b"private" in (out / name).read_bytes() for name in snapshot(out))


def test_a_wrong_encoding_or_option_on_the_command_line_is_explained(item, tmp_path):
    for given, words in [
        ("hhs", 'Did you mean "hsh"?'),
        ("hsh:planes=3", "Its options are: degree"),
    ]:
        assert words in run("encode", item, tmp_path / "out", "--encoding", given, status=1)

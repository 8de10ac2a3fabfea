"""The pictures and documents of pages, and the addresses of licences."""

import io
import re
from urllib.parse import unquote

import numpy as np
import pytest
import pyvips
from PIL import Image

from relightsite.site.media import for_the_web
from relightsite.site.rights import rights_address
from tests.support import picture, run, write


@pytest.mark.parametrize("mode", ["CMYK", "RGB"])
def test_a_picture_in_a_page_has_the_colour_that_it_has_as_an_item(tmp_path, mode):
    grey = pyvips.Image.black(1, 1, bands=3).copy(interpretation="srgb")
    profile = grey.icc_transform("cmyk" if mode == "CMYK" else "p3", input_profile="srgb")
    colour, path = (200, 40, 200, 0)[: len(mode)], tmp_path / "a.tif"
    (plain := Image.new(mode, (32, 32), colour)).save(
        path, icc_profile=profile.get("icc-profile-data")
    )
    run("encode", path, tmp_path / "out")
    shown = picture(for_the_web(path))[9, 9].astype(int)
    assert shown == pytest.approx(picture(tmp_path / "out/poster.jpg")[9, 9], abs=4)
    assert abs(shown - plain.convert("RGB").getpixel((9, 9))).max() > 10


@pytest.mark.parametrize("suffix", [".png", ".webp", ".tif"])
def test_transparency_is_kept_or_put_on_white(tmp_path, suffix):
    drawing = np.zeros((32, 32, 4), np.uint8)
    drawing[8:16, :, 3] = 255
    Image.fromarray(drawing).save(path := tmp_path / f"a{suffix}")
    shown = np.asarray(Image.open(io.BytesIO(for_the_web(path))))[[12, 24], 5, -1]
    assert shown == pytest.approx([0, 255] if suffix == ".tif" else [255, 0], abs=6)


@pytest.mark.parametrize("suffix", [".png", ".webp"])
def test_an_animation_keeps_its_frames_and_loses_its_camera_data(tmp_path, suffix):
    first, *rest = (Image.new("RGB", (16, 16), name) for name in ("red", "green", "blue"))
    (exif := Image.Exif())[0x010F] = "Secret maker"
    first.save(path := tmp_path / f"a{suffix}", save_all=True, append_images=rest, exif=exif)
    data = for_the_web(path)
    assert b"Secret" in path.read_bytes() and b"Secret" not in data
    (shown := Image.open(io.BytesIO(data))).seek(2)
    assert shown.convert("RGB").getpixel((8, 8))[2] > 240


def test_every_file_gets_a_name_of_its_own_that_any_host_takes(tmp_path):
    names = ["media/find #1.pdf", "media/find %1.pdf", "media/plain one.pdf", "plain one.pdf"]
    links = ["find%20%231.pdf", "find%20%251.pdf", "media/plain%20one.pdf", "../plain%20one.pdf"]
    page = " ".join(f"[a]({link})" for link in links)
    write(tmp_path / "content", {name: name for name in names} | {"pages/a.md": page})
    run("build", tmp_path)
    found = re.findall(
        r'href="../../(media/[^"]*)"', (tmp_path / "public/pages/a/index.html").read_text()
    )
    assert [(tmp_path / "public" / unquote(each)).read_text() for each in found] == names
    assert found[2] == "media/plain%20one.pdf" and not re.search("[#?%]", unquote("".join(found)))


@pytest.mark.parametrize(
    ("rights", "end"),
    [
        ("CC BY-SA 3.0 DE", "by-sa/3.0/de/"),
        ("CC BY 3.0 IGO", "by/3.0/igo/"),
        ("cc-by-nc-2.5-it", "by-nc/2.5/it/"),
        ("CC BY 3.0 Deutschland", "by/3.0/de/"),
        ("CC BY 2.0 UK: England & Wales", "by/2.0/uk/"),
        ("[CC BY 3.0](https://creativecommons.org/licenses/by/3.0/de/deed.en)", "by/3.0/de/"),
        ("https://creativecommons.org/licenses/by/3.0/deed.de", "by/3.0/"),
        ("CC BY 3.0 Unported", "by/3.0/"),
        ("CC BY 3.0 at the museum", "by/3.0/"),
        ("CC BY-SA-NC 4.0", "by-nc-sa/4.0/"),
        ("CC BY 4.0 DE", "by/4.0/"),
    ],
)
def test_a_licence_keeps_its_jurisdiction(rights, end):
    assert rights_address(rights) == f"http://creativecommons.org/licenses/{end}"


@pytest.mark.parametrize("rights", ["Text CC BY 4.0; images all rights reserved", "CC BY 5.0"])
def test_no_licence_is_claimed_that_may_not_hold(rights):
    assert not rights_address(rights)

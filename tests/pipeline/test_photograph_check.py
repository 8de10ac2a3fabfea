"""Which photographs are published, how much of them, and that nothing else of them is."""

import shutil

import numpy as np
import pytest
from PIL import Image

from relightsite.capture.light_files import read_lights
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, write_capture
from tests.support import bump, picture, psnr, run, snapshot, write

STORED = "encoded/bump+check+photographs"
NOTE = "annotations: [{title: A, box: [0.5, 0.5, 0.3, 0.3], light: [0, -0.9]}]\n"


@pytest.fixture
def site(quick_site):
    return quick_site


def built_with(site, text):
    write(site, {"content/items/bump/item.yaml": text})
    return run("build", site)


def photographs_of(site):
    return sorted(
        path
        for path in (site / "content/items/bump").rglob("*.*")
        if path.suffix in (".jpg", ".png")
    )


def test_none_is_published_unasked_and_asking_costs_no_fit_and_is_reported(site):
    assert not list((site / "public").rglob("photographs"))
    fit = snapshot(site / "encoded/bump")
    said = built_with(site, "photograph_check: 3\n" + NOTE)
    size = sum(f.stat().st_size for f in (site / "public/items/bump/photographs").rglob("*.*"))
    assert f"publishes 3 photographs of 1 object. That takes {size / 1000:.0f} kB" in said
    assert snapshot(site / "encoded/bump") == fit
    lights, every = (np.array(Encoded.open(site / n).info.lights) for n in (STORED, "encoded/bump"))
    assert (lights[0] == every[(every @ [0, -0.9, 0.44]).argmax()]).all()
    assert (lights @ lights.T)[np.triu_indices(3, 1)].max() < 0.8
    assert "Making" not in built_with(site, "title: New\nphotograph_check: 3\n" + NOTE)

    assert "no item uses these photographs" in built_with(site, "photograph_check: no\n" + NOTE)
    assert not list((site / "public").rglob("photographs")) and (site / STORED).exists()


def test_no_camera_data_and_no_pixel_outside_the_annotated_parts_is_published(site):
    exif = Image.Exif()
    exif[0x010F] = "SecretCamera"
    for path in photographs_of(site):
        Image.fromarray(picture(path)).save(path, exif=exif, comment="SecretCamera")
    assert b"SecretCamera" in photographs_of(site)[0].read_bytes()
    built_with(site, "photograph_check: 2\nphotograph_extent: annotations\n" + NOTE)
    for path in (site / "public").rglob("*.*"):
        assert b"SecretCamera" not in path.read_bytes() and b"Exif\0" not in path.read_bytes()
    published = Encoded.open(site / "public/items/bump/photographs")
    still = picture(published.folder / "poster.jpg")
    for pixels in (published.planes(), still):
        assert pixels[40:58, 50:76].mean() > 40
        assert pixels[:32].max() <= 2 and pixels[:, :32].max() <= 2


def test_photographs_are_turned_cut_and_aligned_as_the_fit_is(tmp_path):
    folder = tmp_path / "content/items/bump"
    write_capture(bump(240, 200), dome_lights(16), folder)
    rows = read_lights(next(folder.glob("*.lp"))).rows
    moved = next(folder.rglob(rows[5].name))
    true = picture(moved)
    Image.fromarray(np.roll(true, (3, -4), (0, 1))).save(moved, quality=98)
    built_with(
        tmp_path, "encoding: lptm\nphotograph_check: 20\nrotate: 180\ncrop: [20, 20, 200, 160]\n"
    )
    stored = Encoded.open(tmp_path / STORED)
    assert len(stored.info.lights) == 16
    shown = stored.relight(stored.planes(), np.multiply(rows[5].direction, [-1, -1, 1]))
    assert psnr(shown, true[::-1, ::-1][20:180, 20:220]) > 35
    assert psnr(shown, picture(moved)[::-1, ::-1][20:180, 20:220]) < 28


def test_without_the_originals_the_stored_ones_serve_but_never_show_more_than_is_allowed(site):
    built_with(site, "photograph_check: 3\n" + NOTE)
    published, stored = site / "public/items/bump/photographs", snapshot(site / STORED)
    for path in photographs_of(site):
        path.unlink()
    assert "Warning" not in built_with(site, "photograph_check: 3\n") and published.exists()
    assert (
        "less than is now asked" in built_with(site, "photograph_check: 4\n") and published.exists()
    )
    for text in ("photograph_check: 2\n", "photograph_check: 3\nphotograph_extent: annotations\n"):
        assert "item.yaml:1: the photograph check of bump is left out" in built_with(
            site, text + NOTE
        )
        assert not published.exists() and snapshot(site / STORED) == stored
        assert "photographs=" not in (site / "public/items/bump/index.html").read_text()
    shutil.rmtree(site / STORED)
    assert "the originals are not here" in built_with(site, "photograph_check: 3\n")


def test_without_the_originals_a_box_may_grow_but_not_move(site):
    settings = "photograph_check: 2\nphotograph_extent: annotations\n"
    built_with(site, settings + NOTE)
    for path in photographs_of(site):
        path.unlink()
    assert "publishes 2" in built_with(site, settings + NOTE.replace("0.3, 0.3", "0.4, 0.3"))
    Image.new("RGB", (40, 30)).save(site / "content/items/bump/drawing.png")
    (lights,) = (site / "content/items/bump").glob("*.lp")
    lights.unlink()
    assert "publishes 2" in built_with(site, settings + NOTE)
    assert "is left out" in built_with(site, settings + NOTE.replace("0.5, 0.5", "0.6, 0.5"))


def test_a_sites_default_passes_over_objects_that_have_no_photographs(site):
    (site / "content/items/print").mkdir()
    Image.new("RGB", (40, 30), "red").save(site / "content/items/print/print.png")
    write(site, {"content/items/print/item.yaml": ""})
    write(site, {"content/site.yaml": "defaults: {encoding: lptm, photograph_check: 2}\n"})
    said = run("build", site)
    assert "2 photographs of 1 object" in said and "Warning" not in said
    write(site, {"content/items/print/item.yaml": "photograph_check: 2\n"})
    assert "print is not made from photographs" in run("build", site)


def test_a_size_limit_compresses_the_photographs_and_keeps_each(site):
    built_with(site, "photograph_check: 8\n")
    size = sum(path.stat().st_size for path in (site / "public").rglob("*") if path.is_file())
    settings = f"defaults: {{encoding: lptm}}\nmax_site_size: {size // 1000 - 8} kB\n"
    write(site, {"content/site.yaml": settings})
    run("build", site)
    smaller, stored = map(Encoded.open, (site / "public/items/bump/photographs", site / STORED))
    assert smaller.info.coarseness > 1 and psnr(smaller.planes(), stored.planes()) > 32

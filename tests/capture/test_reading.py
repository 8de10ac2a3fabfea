import numpy as np
import pytest
import pyvips
from PIL import Image

from relightsite import RelightError
from relightsite.capture import PhotographSet, reading
from relightsite.capture.photograph import Photograph
from relightsite.capture.preparation import prepared
from relightsite.synthetic.renderer import dome_lights
from tests.support import picture, sample_of


def capture_of(folder, pictures, suffix=".png", **options):
    paths = [folder / f"é [{index}]{suffix}" for index in range(len(pictures))]
    for path, pixels in zip(paths, pictures, strict=True):
        Image.fromarray(pixels).save(path, **options)
    return reading.Capture(prepared(PhotographSet(folder, paths, dome_lights(len(paths))))), paths


@pytest.mark.parametrize(
    ("suffix", "options"),
    [(".png", {}), (".tif", {}), (".jpg", {}), (".jpg", {"progressive": True})],
)
def test_strips_are_bounded_and_add_up_to_the_photographs(tmp_path, monkeypatch, suffix, options):
    monkeypatch.setattr(reading, "_STRIP_BYTES", 20_000)
    pictures = np.random.default_rng(0).integers(256, size=(4, 101, 67, 3), dtype=np.uint8)
    capture, paths = capture_of(tmp_path, pictures, suffix, **options)
    strips = [strip.copy() for strip in capture.strips()]
    assert max(strip.nbytes for strip in strips) <= 20_000
    np.testing.assert_array_equal(np.concatenate(strips, 1), [picture(path) for path in paths])


def test_the_sample_is_bounded_and_covers_the_whole_frame(tmp_path, monkeypatch):
    monkeypatch.setattr(reading, "_SAMPLE_PIXELS", 2000)
    row, column = np.mgrid[:250, :200].astype(np.uint8)
    capture, _ = capture_of(tmp_path, [np.dstack([row, column, row * 0 + n]) for n in range(4)])
    sample = sample_of(capture)
    assert sample.shape == (2000, 4, 3)
    assert (sample[:, :, 2] == range(4)).all()
    assert (sample[:, :, :2] == sample[:, :1, :2]).all()
    counts, *_ = np.histogram2d(sample[:, 0, 0], sample[:, 0, 1], 5, [(0, 250), (0, 200)])
    assert counts.min() > 60
    np.testing.assert_array_equal(sample, sample_of(capture))


@pytest.mark.parametrize(
    ("convert", "expected"),
    [
        (lambda image: image.colourspace("rgb16"), (200, 100, 50)),
        (lambda image: image.bandjoin(255), (200, 100, 50)),
        (lambda image: image.colourspace("rgb16").bandjoin(65535), (200, 100, 50)),
        (lambda image: image.icc_transform("p3", input_profile="srgb"), (200, 100, 50)),
        (lambda image: image[1].copy(interpretation="b-w"), (100, 100, 100)),
    ],
    ids=["16 bits", "alpha", "16 bits with alpha", "P3", "grey"],
)
@pytest.mark.parametrize("suffix", [".png", ".tif"])
def test_other_kinds_of_pixel_are_read_as_srgb(tmp_path, convert, expected, suffix):
    pixels = np.full((8, 8, 3), (200, 100, 50), np.uint8)
    image = pyvips.Image.new_from_array(pixels, interpretation="srgb")
    convert(image).write_to_file(str(tmp_path / f"a{suffix}"))
    read = Photograph(tmp_path / f"a{suffix}").rows(0, 8)
    np.testing.assert_allclose(read[4, 4], expected, atol=2)


@pytest.mark.parametrize("suffix", [".jpg", ".png", ".tif"])
def test_a_photograph_cut_short_is_named_and_never_read_as_grey(tmp_path, suffix):
    pictures = np.random.default_rng(0).integers(256, size=(4, 200, 200, 3), dtype=np.uint8)
    capture, paths = capture_of(tmp_path, pictures, suffix)
    paths[2].write_bytes(paths[2].read_bytes()[: paths[2].stat().st_size * 2 // 3])
    with pytest.raises(RelightError, match=r"\[2\].*damaged or cut short") as caught:
        sample_of(capture)
    assert len(caught.value.problems) == 1

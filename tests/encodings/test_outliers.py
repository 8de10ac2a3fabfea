import json

import numpy as np
import pytest
from PIL import Image

from relightsite.encodings.outliers import outliers
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import picture, psnr, relit, run

LIGHTS = dome_lights(36)


@pytest.fixture(scope="module")
def sample():
    surface = coin(160)
    pixels = np.stack(
        [photograph(surface, light)[30:130, 30:130].reshape(-1, 3) for light in LIGHTS], 1
    )
    gains = np.random.default_rng(0).normal(0.9, 0.03, (len(LIGHTS), 1))
    return (pixels * gains).astype(np.uint8)


def test_shadows_glare_and_uneven_lamps_are_no_outliers(sample):
    assert outliers(sample, LIGHTS) == []


@pytest.mark.parametrize("index", [0, 11, 22, 35])
def test_a_misfire_is_found_and_its_neighbours_are_not(sample, index):
    spoilt = sample.copy()
    spoilt[:, index] //= 8
    assert outliers(spoilt, LIGHTS) == [index]


def test_two_swapped_directions_are_found(sample):
    lights = LIGHTS.copy()
    lights[[10, 14]] = lights[[14, 10]]
    assert outliers(sample, lights) == [10, 14]


def test_a_fit_warns_of_a_misfire_by_name(item, tmp_path):
    Image.new("RGB", (97, 75)).save(item / "light-09.jpg")
    output = run("encode", item, tmp_path / "out", "--encoding", "ptm")
    assert "light-09.jpg: this photograph fits far worse" in output
    assert output.count("far worse") == 1


def test_a_fit_records_its_error_on_the_fitted_lights(encoded_as, item):
    folder = encoded_as("ptm")
    info = json.loads((folder / "info.json").read_text())
    photographs = sorted(item.glob("*.jpg"))
    scores = [
        psnr(relit(folder, *light[:2]), picture(p))
        for light, p in zip(info["lights"], photographs, strict=True)
    ]
    assert info["psnr_on_fitted_lights"] == pytest.approx(np.mean(scores), abs=0.5)

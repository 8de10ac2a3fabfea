import numpy as np
import pytest

from relightsite import encodings
from relightsite.capture.coverage import hemisphere
from relightsite.collection import FitSettings
from relightsite.core.arrays import on_spiral, to_bytes, to_floats, unit
from relightsite.core.progress import unreported
from relightsite.encodings.linear.bases import Gaussians, Grid, Harmonics
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump, direction, psnr

LINEAR = ["ptm", "lptm", "hsh", "rbf", "bilinear", "ycc"]
SURFACE = bump(48, 36)
LIGHT = np.array([[0.48, 0.36, 0.8]], np.float32)


def photographed(lights):
    return np.stack([photograph(SURFACE, light).reshape(-1, 3) for light in lights], 1)


def fitted(name, sample, lights, **options):
    """The fit, and a function from a light to unclamped colours in 0..1."""
    fit = encodings.fit(sample, lights, FitSettings(encoding=name, options=options), unreported)
    planes = to_floats(fit.encode(sample.transpose(1, 0, 2)))
    return fit, lambda light: fit.decoder.relight(planes, light)


def test_the_harmonics_are_those_of_the_file_formats():
    expected = [0.399, 0.442, 0.415, 0.332, -0.138, 0.593, 0.036, 0.445, -0.475]
    np.testing.assert_allclose(Harmonics(degree=2)(LIGHT)[0], expected, atol=6e-4)


def test_the_harmonics_are_orthonormal_up_to_degree_3():
    terms = Harmonics(degree=3)(hemisphere(20_000))
    np.testing.assert_allclose(2 * np.pi * terms.T @ terms / len(terms), np.eye(16), atol=0.01)


def test_the_grid_is_that_of_the_file_formats():
    weights = Grid(side=8)(LIGHT).reshape(8, 8)
    assert weights.sum(0) @ np.arange(8) == pytest.approx(5.293, abs=1e-3)
    assert weights.sum(1) @ np.arange(8) == pytest.approx(3.244, abs=1e-3)
    np.testing.assert_allclose(Grid(side=5)(Grid(side=5).nodes()), np.eye(25), atol=1e-6)


def test_narrow_gaussians_far_from_every_light_give_the_nearest():
    assert Gaussians(lights=[(-1, 0, 0), (0, -1, 0)], sigma=0.01)(LIGHT).tolist() == [[0, 1]]


@pytest.mark.parametrize("name", LINEAR)
def test_an_unphotographed_light_is_predicted(name):
    lights, light = dome_lights(40), direction(0.1, -0.62)
    _, relight = fitted(name, photographed(lights), lights)
    assert psnr(to_bytes(relight(light)), photographed([light])[:, 0]) > 30


def test_a_polynomial_surface_is_recovered():
    random, lights = np.random.default_rng(0), dome_lights(30)
    slopes = random.uniform(-0.1, 0.1, (500, 3, 5))

    def colours(light):
        x, y, _ = light
        return 0.5 + slopes @ [x, y, x * x, x * y, y * y]

    _, relight = fitted("ptm", np.stack([to_bytes(colours(light)) for light in lights], 1), lights)
    np.testing.assert_allclose(relight(LIGHT[0]), colours(LIGHT[0]), atol=0.01)


def ring(count, wobble):
    angles = np.arange(count) * 2 * np.pi / count
    heights = 0.9 + wobble * np.random.default_rng(0).normal(size=count)
    return unit(np.stack([np.cos(angles), np.sin(angles), heights], 1))


@pytest.mark.parametrize(
    "lights",
    [ring(16, 0), ring(16, 0.01), on_spiral(np.linspace(0.4, 0.9, 4)), np.repeat(ring(5, 0), 2, 0)],
    ids=["ring", "measured ring", "four", "repeated"],
)
@pytest.mark.parametrize(("name", "options"), [*((n, {}) for n in LINEAR), ("hsh", {"degree": 3})])
def test_few_lights_or_one_ring_give_a_tame_picture_under_every_light(name, options, lights):
    sample = photographed(lights)
    _, relight = fitted(name, sample, lights, **options)
    low, high = to_floats(sample.min(1)), to_floats(sample.max(1))
    for light in hemisphere(60, float(lights[:, 2].min())):
        assert np.maximum(low - relight(light), relight(light) - high).max() < 0.2
    assert psnr(to_bytes(relight(lights[1])), sample[:, 1]) > 27


@pytest.mark.parametrize(
    ("name", "options", "planes"),
    [
        ("ptm", {}, 18),
        ("lptm", {}, 9),
        ("hsh", {"degree": 1}, 12),
        ("hsh", {"degree": 3}, 48),
        ("rbf", {"planes": 7}, 7),
        ("bilinear", {}, 27),
        ("ycc", {"luma": 7, "chroma": 2}, 11),
    ],
)
def test_the_options_set_the_planes(name, options, planes):
    lights = dome_lights(30)
    fit, _ = fitted(name, photographed(lights), lights, **options)
    assert fit.decoder.planes == len(fit.steps) == planes


@pytest.mark.parametrize("name", LINEAR)
@pytest.mark.parametrize("value", [0, 200])
def test_a_blank_capture_is_fitted_as_blank(name, value):
    _, relight = fitted(name, np.full((1, 12, 3), value, np.uint8), dome_lights(12))
    np.testing.assert_allclose(relight(LIGHT[0]) * 255, value, atol=1)

from dataclasses import replace

import numpy as np
import pytest

import relightsite
from benchmarks import normals
from relightsite.core.arrays import unit
from relightsite.encodings.normals import normals_of_colours
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump, thorough

SURFACE = bump(97, 75)


def mean_error(stored, true):
    cosines = (unit(stored / 127.5 - 1).reshape(-1, 3) * true.reshape(-1, 3)).sum(1)
    return np.degrees(np.arccos(cosines.clip(-1, 1))).mean()


@pytest.mark.parametrize(
    ("roughness", "metal"), [(0.7, 0), (0.3, 0.7)], ids=["shadows", "highlights"]
)
def test_shadows_and_highlights_mislead_less_than_in_plain_least_squares(roughness, metal):
    flat = np.zeros_like(SURFACE.metal)
    surface, lights = (
        replace(SURFACE, roughness=flat + roughness, metal=flat + metal),
        dome_lights(40, 8),
    )
    colours = np.stack([photograph(surface, light).reshape(-1, 3) for light in lights])
    plain = np.linalg.lstsq(lights, (colours.mean(2) / 255) ** 2.2)[0].T
    error = mean_error(normals_of_colours(lights)(colours), surface.normals)
    assert error < min(5, 0.8 * mean_error((unit(plain) + 1) * 127.5, surface.normals))


def test_black_faces_the_camera_and_lights_in_one_plane_invent_no_slope_across_it():
    lights = unit(np.array([[x, 0, 1] for x in (-1, -0.5, 0, 0.5, 1)], np.float32))
    colours = np.stack([photograph(SURFACE, light).reshape(-1, 3) for light in lights])
    colours[:, 0] = 0
    found = normals_of_colours(lights)(colours)
    assert found[0].tolist() == [128, 128, 255] and set(found[:, 1]) == {128}


def test_an_import_gets_its_normals_from_its_encoding(encoded_as, tmp_path):
    exported = relightsite.export(encoded_as("hsh"), tmp_path / "a.rti", "rti")
    for folder in (encoded_as("neural"), relightsite.encode(exported, tmp_path / "out")):
        assert mean_error(Encoded.open(folder).normals(), SURFACE.normals) < 5


@pytest.mark.parametrize("count", [4, 6, 12, 150])
def test_few_lights_or_very_many_will_do(count):
    lights = dome_lights(count, 30, 65)
    colours = np.stack([photograph(SURFACE, light).reshape(-1, 3) for light in lights])
    assert mean_error(normals_of_colours(lights)(colours), SURFACE.normals) < 4.5


@pytest.mark.parametrize("pixels", [10**6, thorough(10**8)])
def test_a_large_picture_gets_nearly_the_same_normals_from_a_student(pixels):
    lights, flat = dome_lights(30), np.zeros_like(SURFACE.metal)
    surface = replace(SURFACE, roughness=flat + 0.3, metal=flat + 0.7)
    colours = np.stack([photograph(surface, light).reshape(-1, 3) for light in lights])
    colours[:, 0] = 0
    taught = normals_of_colours(lights, colours.swapaxes(0, 1), pixels)(colours)
    assert mean_error(taught, unit(normals_of_colours(lights)(colours) / 127.5 - 1)) < 1
    assert taught[0].tolist() == [128, 128, 255]


@pytest.mark.parametrize(
    ("name", "most"), [("ball", 2.2), thorough("cat", 4.9), thorough("SynthRTI", 7)]
)
def test_the_stored_normals_are_as_good_as_the_best_classical_methods(outside_data, name, most):
    errors = [normals.mean_error(*each) for each in normals.true_normals()[name]]
    assert errors and np.mean(errors) < most


@pytest.mark.thorough
def test_training_makes_a_network_that_runs_on_any_lights():
    from relightsite.encodings.graph import session
    from relightsite.encodings.normals.training.fitting import exported, trained

    lights = dome_lights(13, 30)
    greys = np.stack([photograph(SURFACE, light).mean(2).ravel() / 255 for light in lights])
    given = {"greys": greys.astype(np.float32), "lights": lights}
    (found,) = session(exported(trained(150, lambda done: None))).run(None, given)
    assert mean_error((found.T + 1) * 127.5, SURFACE.normals) < 6

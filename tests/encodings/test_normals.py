from dataclasses import replace

import numpy as np
import pytest

import relightsite
from relightsite.core.arrays import unit
from relightsite.encodings.normals import normals_of_colours
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump, picture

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
    normals = normals_of_colours(lights)(colours)
    assert normals[0].tolist() == [128, 128, 255] and set(normals[:, 1]) == {128}


def test_an_import_gets_its_normals_from_its_encoding(encoded_as, tmp_path):
    exported = relightsite.export(encoded_as("hsh"), tmp_path / "a.rti", "rti")
    for folder in (encoded_as("neural"), relightsite.encode(exported, tmp_path / "out")):
        assert mean_error(Encoded.open(folder).normals(), SURFACE.normals) < 5


@pytest.mark.thorough
def test_the_stored_normals_are_within_nine_degrees_of_synthrtis(outside_data, tmp_path):
    errors = []
    for dome in sorted(outside_data.glob("synthrti/*/*/*/Dome")):
        stored = Encoded.open(relightsite.encode(dome, tmp_path, encoding="rbf:planes=1")).normals()
        errors.append(mean_error(stored, unit(picture(dome / "normals.png") / 127.5 - 1)))
    assert len(errors) == 15 and np.mean(errors) < 9

"""What the network is given."""

import numpy as np
import pytest

from relightsite.illumination.horizons import _STEPS, horizons, horizons_in
from relightsite.illumination.lamps import BRIGHTNESS, LUMA
from relightsite.illumination.light import RoomLight
from relightsite.illumination.rooms import ROOMS, grid, texel_directions
from relightsite.illumination.training.scenes import random_surface
from relightsite.synthetic.renderer import _reflected
from tests.support import bump


@pytest.mark.parametrize("name", ROOMS)
@pytest.mark.parametrize("azimuth", [135, -20])
def test_samples_keep_a_rooms_brightness_and_direction(name, azimuth):
    samples = RoomLight.of(ROOMS[name](), azimuth).coarse_samples()
    x, y, z = (samples.tints @ LUMA) @ samples.lights
    assert len(samples.lights) == 64 and z == pytest.approx(BRIGHTNESS, rel=0.03)
    assert np.degrees(np.arctan2(y, x)) == pytest.approx(azimuth, abs=3)


def test_the_coarse_shading_is_the_sum_over_the_room():
    surface, room = bump(24, 24), RoomLight.of(ROOMS["window"](), 135)
    lights, tints = texel_directions(*grid())[::2, ::2], 4 * room.power[::2, ::2]
    pairs = zip(lights.reshape(-1, 3).astype(np.float32), tints.reshape(-1, 3), strict=True)
    dense = sum(_reflected(surface, light) * tint for light, tint in pairs)
    shading = room.coarse_samples().shade(surface.normals, surface.roughness)
    albedo, specular = surface.colours
    made = shading[..., :3] * albedo + shading[..., 3:] * specular
    assert abs(made - dense).mean() < 0.04 * dense.mean()


def test_a_lamps_harmonics_have_the_same_energy_in_each_degree_wherever_it_is():
    for row, column in [(3, 10), (28, 77)]:
        power = np.zeros((32, 128, 3))
        power[row, column] = 1
        squares = np.square(RoomLight(power).harmonics()[0])
        energies = [squares[n * n : (n + 1) ** 2].sum() / (2 * n + 1) for n in range(5)]
        assert energies == pytest.approx([1 / (4 * np.pi)] * 5, rel=1e-4)


@pytest.mark.parametrize("seed", range(3))
def test_horizons_are_near_those_found_by_looking_at_every_pixel(seed):
    heights = random_surface(80, seed).height[:60]
    padded, found = np.pad(heights, 160, constant_values=-1e6), horizons(heights) / 255
    for index, (down, right) in enumerate(_STEPS):
        slopes = [
            (padded[160 + n * down :, 160 + n * right :][:60, :80] - heights - 0.5)
            / (n * np.hypot(down, right))
            for n in range(1, 80)
        ]
        true = np.sin(np.arctan(np.maximum(np.max(slopes, 0), 0)))
        assert (found[..., index] < true + 0.003).all() and (true - found[..., index]).mean() < 0.01


def test_a_wall_shadows_the_far_side_of_a_large_object():
    heights = np.zeros((5, 900), np.float32)
    heights[:, 803] = 400.5
    sines = horizons(heights)
    assert sines[2, 3, _STEPS.index((0, 1))] / 255 == pytest.approx(0.447, abs=0.003)
    enlarged = horizons_in(sines, (2700, 15), (10, 7, 11, 8))
    assert enlarged[0, 0].tolist() == pytest.approx((sines[2, 3] / 255).tolist())

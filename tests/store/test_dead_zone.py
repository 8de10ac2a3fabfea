import numpy as np
import pytest

from relightsite.store.dead_zone import thinned


@pytest.mark.parametrize("shape", [(1, 1), (7, 9), (8, 16), (33, 2), (300, 290)])
def test_planes_of_any_size_stay_close_and_are_not_changed_in_place(shape):
    planes = np.random.default_rng(0).integers(0, 256, (3, *shape), np.uint8)
    before = planes.copy()
    errors = thinned(planes, [1, 4, 8]).astype(int) - planes
    assert (planes == before).all()
    assert (np.sqrt(np.mean(errors**2, (1, 2))) <= [0.6, 2, 4]).all()


def test_faint_noise_goes_and_a_scratch_no_stronger_than_a_step_stays():
    noisy = np.random.default_rng(0).normal(100, 1, (1, 64, 64))
    noisy[0, 20] += 4
    (plane,) = thinned(noisy.round().astype(np.uint8), [4]).astype(float)
    assert plane[32:].std() < 0.35
    assert plane[20].mean() - plane[32:].mean() > 3

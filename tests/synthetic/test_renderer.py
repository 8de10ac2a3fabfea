import numpy as np
import pytest

from relightsite.synthetic.renderer import Surface, photograph
from tests.support import direction


def surface(height, roughness=1.0, metal=0.0):
    flat = np.zeros_like(height)
    return Surface(height, np.dstack([flat + 0.5] * 3), flat + roughness, flat + metal)


@pytest.mark.parametrize("turns", range(4))
def test_a_wall_casts_a_shadow_as_long_as_it_is_high_under_a_light_at_45_degrees(turns):
    height = np.zeros((101, 101), np.float32)
    height[:, 60:65] = 20
    x, y = [(1, 0), (0, 1), (-1, 0), (0, -1)][turns]
    lit = photograph(surface(np.rot90(height, turns)), direction(x * 0.7071, y * 0.7071))
    row = np.rot90(lit, -turns)[50, :, 0]
    assert row[42:58].max() < row[:39].min() / 3
    assert row[70] == row[10]


def test_polished_metal_shines_only_under_the_mirror_direction():
    metal = surface(np.zeros((4, 4), np.float32), roughness=0.3, metal=1)
    assert photograph(metal, direction(0, 0)).min() > 240
    assert photograph(metal, direction(0.7, 0)).max() < 100

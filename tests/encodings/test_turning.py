import numpy as np
import pytest

from relightsite.encodings.linear.bases import Polynomial
from relightsite.encodings.linear.decoder import LinearDecoder
from relightsite.encodings.turning import sensitivity, step_for, turn_of
from relightsite.synthetic.renderer import dome_lights

LIGHTS = dome_lights(20)


def example(seed, rank):
    """A decoder that heeds its planes unequally, and nine planes that vary in `rank` ways."""
    random = np.random.default_rng(seed)
    matrix = random.normal(size=(6, 10, 3)) * np.geomspace(0.05, 0.01, 10)[:, None]
    matrix[0, 0] += 0.5
    walk = (
        random.normal(size=(3000, rank))
        * np.geomspace(1, 0.2, rank)
        @ random.normal(size=(rank, 9))
    )
    planes = (0.5 + 0.4 * walk / abs(walk).max()).astype(np.float32)
    decoder = LinearDecoder(Polynomial(), matrix)
    form = sensitivity(decoder, planes, LIGHTS, np.ones(len(LIGHTS)))
    return decoder, planes, turn_of(planes, np.diff(planes, axis=0), form, 0.5)


def pictures(decoder, planes):
    return 255 * np.stack([decoder.relight(planes, light) for light in LIGHTS]).clip(0, 1)


@pytest.mark.parametrize("seed", range(4))
def test_a_step_in_any_plane_costs_the_same_and_the_first_has_most_detail(seed):
    decoder, planes, turn = example(seed, 9)
    turned = planes @ turn.matrix + turn.offsets
    assert turned.min() > 0 and turned.max() < 255
    for step, row in zip(turn.steps, turn.inverse, strict=True):
        change = pictures(decoder, planes + step / 255 * row) - pictures(decoder, planes)
        assert np.sqrt(np.mean(change**2)) == pytest.approx(0.5, rel=0.1)
    detail = (np.diff(turned, axis=0) / turn.steps).std(0)
    assert detail.argmax() == 0 and detail[:3].min() > detail[5:].max()


@pytest.mark.parametrize(("rank", "kept"), [(1, 3), (3, 3), (6, 6)])
def test_planes_that_show_nothing_are_left_out_three_at_a_time(rank, kept):
    decoder, planes, turn = example(0, rank)
    assert len(turn.steps) == kept
    back = (planes @ turn.matrix + turn.offsets) / 255 @ turn.inverse + turn.inverse_offsets
    assert abs(pictures(decoder, back) - pictures(decoder, planes)).max() < 0.1


def test_the_step_grows_with_the_error_and_with_fewer_photographs_but_not_without_end():
    assert step_for(4, 48, 9) == pytest.approx(2 * step_for(1, 48, 9))
    assert 1.4 * step_for(4, 48, 9) < step_for(4, 11, 9) <= step_for(4, 4, 9) < 2.5
    assert step_for(900, 48, 9) == step_for(9000, 48, 9)

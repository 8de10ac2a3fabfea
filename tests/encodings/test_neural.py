import json
from dataclasses import replace

import numpy as np
import pytest
import torch

from relightsite.capture.smoothness import unevenness
from relightsite.core.arrays import to_bytes, to_floats, unit
from relightsite.core.progress import unreported
from relightsite.encodings import FitFailed
from relightsite.encodings.methods.neural import RECIPES
from relightsite.encodings.neural import fitting
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.runtime import OnnxDecoder
from relightsite.encodings.neural.training import train
from relightsite.encodings.turning import sensitivity, turn_of
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump, direction, psnr

LIGHTS = dome_lights(24)
SURFACE = bump(64, 48)
SAMPLE = np.stack([photograph(SURFACE, light).reshape(-1, 3) for light in LIGHTS], 1)
QUICK = Recipe(steps=150, pixels=128)


def trained(recipe, sample=SAMPLE):
    return train(sample, LIGHTS, recipe, torch.device("cpu"), unreported)


def relit(fit, light, sample=SAMPLE):
    return to_bytes(fit.decoder.relight(to_floats(fit.encode(sample.transpose(1, 0, 2))), light))


@pytest.fixture(scope="module")
def fit():
    return fitting.fit_neural(SAMPLE, LIGHTS, RECIPES["draft"], unreported)


def test_a_light_between_the_photographs_is_predicted_better_than_by_the_nearest(fit):
    light = direction(0.1, -0.7)
    truth = photograph(SURFACE, light).reshape(-1, 3)
    nearest = SAMPLE[:, np.argmax(LIGHTS @ light)]
    assert psnr(relit(fit, light), truth) > max(32, psnr(nearest, truth) + 3)


@pytest.mark.parametrize("fixed_decoder", [(), (10, 10, 7)], ids=["neural", "neural-rti"])
def test_the_onnx_models_compute_what_was_trained(fixed_decoder):
    encoder, decoder = trained(replace(QUICK, steps=40, fixed_decoder=fixed_decoder))
    with torch.no_grad():
        latents = encoder(torch.from_numpy(SAMPLE).flatten(1) / 255)
        colours = decoder(latents, torch.from_numpy(LIGHTS[5:6]))[0].T.numpy()
    planes = (latents.numpy() + 1) / 2
    exported = OnnxDecoder(decoder.export())
    np.testing.assert_allclose(exported.relight(planes, LIGHTS[5]), colours, atol=1e-3)

    form = sensitivity(exported, planes, LIGHTS, np.ones(len(LIGHTS)))
    turn = turn_of(planes, np.diff(planes, axis=0), form, 0.02)
    turned = (planes @ turn.matrix + turn.offsets).astype(np.float32)
    np.testing.assert_allclose(encoder.export(turn)(SAMPLE.transpose(1, 0, 2)), turned, atol=0.6)
    again = exported.turned(turn).relight(turned / 255, LIGHTS[5])
    np.testing.assert_allclose(again, colours, atol=2e-3)


def test_counting_bytes_in_training_makes_neighbours_alike():
    noisy = (SAMPLE + np.random.default_rng(0).normal(0, 3, SAMPLE.shape)).clip(0, 255)
    sample = noisy.astype(np.uint8)
    pairs, bits = sample.reshape(-1, 2, *sample.shape[1:]), []
    for thrift in (0, 0.2):
        fit = fitting.fit_neural(sample, LIGHTS, replace(QUICK, thrift=thrift), unreported, pairs)
        first, second = (fit.encode(each).astype(int) for each in pairs.transpose(1, 2, 0, 3))
        bits.append(np.log2(1 + abs(first - second) / fit.steps).sum(1).mean())
        assert psnr(relit(fit, LIGHTS[9], sample), SAMPLE[:, 9]) > 30
    assert bits[1] < 0.8 * bits[0]


def test_the_uniforms_are_whole_vec4s_within_webgls_guarantee(fit, tmp_path):
    fit.decoder.save(tmp_path)
    last = json.loads((tmp_path / "decoder.json").read_text())["light"][-1]
    vectors = np.reshape(last["biases"], (-1, 4))
    assert len(vectors) == 4 * (1 + 9) + 4 * (1 + 16) + (1 + 16 + 9) <= 224
    assert not vectors[-26:, 3].any() and vectors[-26:, :3].all()


def test_a_seed_fixes_the_result_and_leaves_torchs_own_generator_alone():
    state = torch.get_rng_state()
    first, again, other = (trained(Recipe(steps=12, seed=seed))[1].export() for seed in (0, 0, 1))
    assert first == again != other
    assert torch.equal(state, torch.get_rng_state())


@pytest.mark.parametrize("rate", [1e30, 1e-9], ids=["diverges", "learns nothing"])
def test_a_bad_fit_is_tried_again(monkeypatch, rate):
    seeds = []

    def bad_at_first(sample, lights, recipe, *rest):
        seeds.append(recipe.seed)
        return train(
            sample, lights, replace(recipe, rate=rate) if len(seeds) == 1 else recipe, *rest
        )

    monkeypatch.setattr(fitting, "train", bad_at_first)
    fit = fitting.fit_neural(SAMPLE, LIGHTS, QUICK, unreported)
    assert seeds == [0, 1]
    assert psnr(relit(fit, LIGHTS[9]), SAMPLE[:, 9]) > 28


def test_a_fit_that_always_diverges_is_never_returned():
    with pytest.raises(FitFailed, match="last of 3 attempts"):
        fitting.fit_neural(SAMPLE, LIGHTS, replace(QUICK, rate=1e30), unreported)


@pytest.mark.parametrize("value", [0, 90, 255])
def test_a_blank_capture_is_fitted_as_blank(value):
    blank = np.full((1, len(LIGHTS), 3), value, np.uint8)
    fit = fitting.fit_neural(blank, LIGHTS, QUICK, unreported)
    np.testing.assert_allclose(relit(fit, direction(0.2, 0.3), blank), value, atol=2)


def test_unevenness_is_the_scatter_of_the_lamps():
    gains = np.random.default_rng(0).normal(0.8, 0.8 * 0.06, (len(LIGHTS), 1))
    assert unevenness(SAMPLE, LIGHTS) < 0.01
    assert unevenness((SAMPLE * gains).astype(np.uint8), LIGHTS) == pytest.approx(0.06, rel=0.4)


@pytest.mark.thorough
def test_a_low_light_from_a_side_that_had_none_keeps_the_hues():
    lights = np.concatenate([dome_lights(20, 40), direction(0.98, 0)[None]])
    sample = np.stack([photograph(SURFACE, light).reshape(-1, 3) for light in lights], 1)
    fit = fitting.fit_neural(sample, lights, RECIPES["draft"], unreported)
    hues = unit(sample.mean(1))
    for x, y in [(-0.98, 0), (0, 0.98), (-0.69, -0.69)]:
        colours = relit(fit, direction(x, y), sample).astype(float)
        stray = colours - (colours * hues).sum(1, keepdims=True) * hues
        assert np.linalg.norm(stray, axis=1).mean() < 4

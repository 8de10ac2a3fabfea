"""The shipped weights, and the training that makes them."""

import subprocess
import sys

import numpy as np
import pytest

import relightsite
from relightsite.core.arrays import srgb_from_linear, to_bytes
from relightsite.core.progress import unreported
from relightsite.illumination.light import RoomLight
from relightsite.illumination.rooms import ROOMS
from relightsite.illumination.shading import WEIGHTS, Network
from relightsite.illumination.tiles import shaded_strips
from relightsite.illumination.training import scoring
from relightsite.illumination.training.examples import Example, example_of, packed_example
from relightsite.illumination.training.fitting import train
from relightsite.illumination.training.scenes import random_surface
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import write_surface_maps
from relightsite.synthetic.rosette import rosette
from tests.support import psnr

METHODS = [scoring.with_split(Network(WEIGHTS.read_bytes())), scoring.coarse]
CANDLE = RoomLight.of(ROOMS["candle"](), 135)


def test_the_weights_are_small():
    assert WEIGHTS.stat().st_size <= 3e6


def test_the_network_halves_the_coarse_shadings_errors_on_new_scenes():
    network, coarse = scoring.errors(METHODS, scoring.random_examples(6, 72, rays=128))
    assert (network < coarse / 2).all()


def test_each_change_to_a_scene_changes_the_picture_as_it_does_the_ray_tracers():
    responses = scoring.responses(METHODS, 2, 64, rays=128)
    assert len(responses) == 4 and min(network for network, _ in responses.values()) > 0.85


def stored(surface, folder):
    write_surface_maps(surface, folder / "maps", ".png")
    return Encoded.open(relightsite.encode(folder / "maps", folder / "out"))


def test_tiles_give_the_picture_that_one_piece_does(tmp_path):
    maps = stored(random_surface(155, 3), tmp_path)
    whole, tiled = (np.vstack(list(shaded_strips(maps, CANDLE, tile))) for tile in (160, 48))
    assert whole.shape == (155, 155, 3) and whole.std() > 10
    assert abs(whole.astype(int) - tiled).max() <= 1


def test_stored_maps_get_the_ray_tracers_shadows(tmp_path):
    surface = rosette(240)
    example = example_of(surface, CANDLE, 64)
    true, coarse = (
        to_bytes(srgb_from_linear(each(example))) for each in (scoring.ray_traced, scoring.coarse)
    )
    made = np.vstack(list(shaded_strips(stored(surface, tmp_path), CANDLE)))
    assert psnr(made, true) > psnr(coarse, true) + 3


@pytest.mark.thorough
def test_training_improves_on_the_coarse_shading(tmp_path):
    packed, light = packed_example(3)
    np.save(tmp_path / "examples.npy", packed[None].astype(np.float16))
    np.save(tmp_path / "lights.npy", light[None])
    model = train(tmp_path / "examples.npy", tmp_path / "lights.npy", 25, True, unreported)
    inputs, colours, truth = np.split(packed, [26, 32], 2)
    example = Example(inputs, light, colours, truth / (1 - truth))
    network, coarse = scoring.errors(
        [scoring.with_split(Network(model)), scoring.coarse], [example]
    )
    assert (network < 0.9 * coarse).all()


@pytest.mark.thorough
def test_one_command_writes_both_networks_and_their_scores(tmp_path):
    sizes = ["--examples", "4", "--steps", "2", "--scenes", "1", "--side", "64"]
    command = [sys.executable, "-m", "relightsite.illumination.training", tmp_path, *sizes]
    subprocess.run(command, check=True)
    assert {path.name for path in tmp_path.iterdir()} == {
        "renderer.onnx",
        "renderer.md",
        "unsplit.onnx",
    }
    assert "| Without the albedo split | 0." in (tmp_path / "renderer.md").read_text("utf-8")

"""Trains the network on simulated pixels, and exports it."""

import io
import warnings

import numpy as np
import torch

from relightsite.core.progress import Advance
from relightsite.encodings.neural.soap import Soap
from relightsite.encodings.normals.training.network import Network
from relightsite.encodings.normals.training.pixels import simulated_pixels
from relightsite.encodings.normals.training.rigs import light_count, random_lights

# In one step.
_RIGS, _PIXELS = 8, 64
_RATE, _WEIGHT_DECAY = 0.01, 0.002
_WARM_UP_STEPS, _COOL_DOWN = 100, 0.7
# Below one, so that pixels which cannot be solved do not blur the answers for those which can.
_ERROR_POWER = 0.75
_EARLIER_ROUNDS_WEIGHT = 0.15


def trained(steps: int, advance: Advance) -> Network:
    torch.manual_seed(0)
    random, network = np.random.default_rng(0), Network()
    optimisers = [Soap(layer, _WEIGHT_DECAY) for layer in network.parameters()]
    for step in range(steps):
        count = light_count(random)
        rigs = torch.tensor(np.stack([random_lights(random, count) for _ in range(_RIGS)]))
        lights = rigs.permute(2, 0, 1)[..., None].contiguous()
        greys, normals = simulated_pixels(lights, _PIXELS)
        errors = [
            ((estimate - normals).square().sum(0) + 1e-5).pow(_ERROR_POWER / 2).mean()
            for estimate in network.estimates(greys, lights)
        ]
        torch.autograd.backward(errors[-1] + _EARLIER_ROUNDS_WEIGHT * sum(errors[:-1]))
        torch.nn.utils.clip_grad_norm_(network.parameters(), 0.3)
        rate = _RATE * min((step + 1) / _WARM_UP_STEPS, 1, (1 - step / steps) / _COOL_DOWN)
        for optimiser in optimisers:
            optimiser.step(rate)
        advance((step + 1) / steps)
    return network


def exported(network: Network) -> bytes:
    """ONNX, for any number of lights and of pixels."""
    example = torch.rand(7, 5), torch.tensor(random_lights(np.random.default_rng(0), 7))
    file = io.BytesIO()
    with warnings.catch_warnings(action="ignore"):
        torch.onnx.export(
            network,
            example,
            file,  # type: ignore[arg-type]
            input_names=["greys", "lights"],
            output_names=["normals"],
            dynamic_axes={"greys": {0: "light", 1: "pixel"}, "lights": {0: "light"}},
            opset_version=17,
            dynamo=False,
        )
    return file.getvalue()

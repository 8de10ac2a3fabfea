"""Trains one network on one core."""

import io
import math
import warnings
from pathlib import Path

import numpy as np
import torch
from torch import Tensor

from relightsite.core.progress import Advance
from relightsite.illumination.shading import INPUTS, STRIDE
from relightsite.illumination.training.examples import COLOURS, SIDE, TRUTH
from relightsite.illumination.training.network import UNet

_BATCH, _CROP = 8, 64
_RATE = 2e-3
# DSSIM hardly minds an error in brightness or tint that is the same all over.
_L1_WEIGHT = 0.5


def train(examples: Path, lights: Path, steps: int, split: bool, advance: Advance) -> bytes:
    """From the two .npy files of a training set, to an ONNX model."""
    torch.set_num_threads(1)
    torch.manual_seed(0)
    random = np.random.default_rng(0)
    packed, harmonics = np.load(examples, "r"), torch.from_numpy(np.load(lights))
    network = UNet(_whitening(harmonics), split)
    network.to(memory_format=torch.channels_last)  # type: ignore[call-overload]
    optimiser = torch.optim.Adam(network.parameters(), _RATE, (0.9, 0.99), fused=True)
    has_bfloat16 = torch.cpu._is_avx512_bf16_supported()
    for step in range(steps):
        chosen = random.integers(len(packed), size=_BATCH)
        corners = random.integers(SIDE - _CROP + 1, size=(_BATCH, 2))
        crops = [
            packed[n, y : y + _CROP, x : x + _CROP]
            for n, (y, x) in zip(chosen, corners, strict=True)
        ]
        batch = torch.from_numpy(np.stack(crops)).float().permute(0, 3, 1, 2)
        with torch.autocast("cpu", torch.bfloat16, has_bfloat16):
            outputs = network(batch[:, : INPUTS if split else COLOURS.stop], harmonics[chosen])
        parts = (part.contiguous() for part in (outputs, batch[:, COLOURS], batch[:, TRUTH]))
        optimiser.zero_grad()
        torch.autograd.backward(_loss(*parts))
        torch.nn.utils.clip_grad_norm_(network.parameters(), 0.2)
        rising = min(1, (step + 1) / min(200, steps / 10))
        falling = (1 + math.cos(math.pi * step / steps)) / 2
        optimiser.param_groups[0]["lr"] = _RATE * rising * falling
        optimiser.step()
        advance((step + 1) / steps)
    return _exported(network, harmonics[:1])


def _whitening(harmonics: Tensor) -> Tensor:
    rows = harmonics.flatten(0, 1)
    values, vectors = torch.linalg.eigh(rows.T @ rows / len(rows))
    whitening: Tensor = vectors / (values + 1e-3 * values.max()).sqrt()
    return whitening


def _loss(outputs: Tensor, colours: Tensor, truth: Tensor) -> Tensor:
    def picture(toned: Tensor) -> Tensor:
        """Near enough as a screen shows it."""
        linear = toned / (1 - toned).clamp(min=1e-4)
        if toned.shape[1] == 6:
            linear = torch.add(*(linear * colours).chunk(2, 1))
        return (linear.clamp(max=1.5) + 0.003).sqrt()

    made, wanted = picture(outputs), picture(truth)
    if outputs.shape[1] == 3:
        return _difference(made, wanted)
    return _difference(made, wanted) + _difference(outputs, truth)


def _difference(first: Tensor, second: Tensor) -> Tensor:
    """DSSIM in Gaussian windows at every other pixel, and a little of the mean error."""
    places = torch.arange(float(first.shape[-1]))
    window = torch.exp(-((places[:, None] - places[1:-1:2]) ** 2) / (2 * 1.5**2))
    window = torch.where(window > 1e-4, window, 0)
    window /= window.sum(0)

    def mean(values: Tensor) -> Tensor:
        return (values @ window).transpose(2, 3) @ window

    a, b, apart = mean(first), mean(second), first - second
    levels, shift = a * a + b * b, (a - b) ** 2
    variances = mean(first * first + second * second) - levels
    likeness = (1 - shift / (levels + 1e-4)) * (
        1 - (mean(apart * apart) - shift) / (variances + 9e-4)
    )
    return (1 - likeness.mean()) / 2 + _L1_WEIGHT * apart.abs().mean()


def _exported(network: UNet, light: Tensor) -> bytes:
    maps, file = torch.zeros(1, network.stem.convolution.in_channels, STRIDE, STRIDE), io.BytesIO()
    sides = {2: "rows", 3: "columns"}
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        torch.onnx.export(
            network.eval(),
            (maps, light),
            file,  # type: ignore[arg-type]
            input_names=["maps", "light"],
            output_names=["toned"],
            dynamic_axes={"maps": sides, "toned": sides},
            opset_version=17,
            dynamo=False,
        )
    return file.getvalue()

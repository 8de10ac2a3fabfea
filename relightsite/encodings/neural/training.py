"""Trains an encoder and a decoder together on a sample of pixels."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import torch

from relightsite.arrays import Bytes, Floats
from relightsite.encodings.base import FitFailed
from relightsite.encodings.neural.network import LATENTS, Encoder, FixedDecoder, LightDecoder
from relightsite.encodings.neural.soap import Soap
from relightsite.encodings.smoothness import unevenness
from relightsite.progress import Advance

_STATISTICS_PIXELS = 20_000
_WARM_UP = 0.05
_COOL_DOWN = 0.7
# Noise on the light code, for each share of unevenness, keeps the network from learning each
# lamp's quirks. An even capture gets none, and keeps all of its sharpness.
_DOUBT = 1.5
_EVEN = 0.01
_MOST_DOUBT = 0.11


@dataclass(frozen=True)
class Recipe:
    steps: int
    pixels: int = 256
    rate: float = 0.03
    weight_decay: float = 0.02
    # Stands for what quantisation and JPEG will do to the latents.
    noise: float = 0.008
    # At 0 every squared error counts alike; at 1 every photograph does, however easy it is.
    balance: float = 0.5
    absolute_error: bool = False
    # Principal components read, hidden layers, latents.
    encoder: tuple[int, ...] = (48, 64, 64, LATENTS)
    # The hidden layers of a decoder with fixed weights. Without any, a light network is trained.
    fixed_decoder: tuple[int, ...] = ()
    seed: int = 0


def best_device() -> torch.device:
    if torch.cuda.is_available():
        return torch.device("cuda")
    return torch.device("mps" if torch.backends.mps.is_available() else "cpu")


@contextmanager
def _one_thread() -> Iterator[None]:
    """The matrices are too small to share out, and results then don't depend on the cores."""
    threads = torch.get_num_threads()
    torch.set_num_threads(1)
    try:
        yield
    finally:
        torch.set_num_threads(threads)


@_one_thread()
def train(
    sample: Bytes, lights: Floats, recipe: Recipe, device: torch.device, advance: Advance
) -> tuple[Encoder, LightDecoder | FixedDecoder]:
    """`sample` is [pixel, light, 3]. Raises `FitFailed` if the numbers stop being finite."""
    random = torch.Generator().manual_seed(recipe.seed)
    pixels = torch.from_numpy(sample).flatten(1)
    directions = torch.from_numpy(lights).to(device)

    def draw(count: int) -> torch.Tensor:
        return pixels[torch.randint(len(pixels), (count,), generator=random)] / 255

    def noise(*shape: int) -> torch.Tensor:
        return torch.randn(shape, generator=random).to(device)

    typical = draw(_STATISTICS_PIXELS)
    encoder = Encoder(typical, list(recipe.encoder), random, device)
    decoder = (
        FixedDecoder(typical, [recipe.encoder[-1], *recipe.fixed_decoder], random, device)
        if recipe.fixed_decoder
        else LightDecoder(typical, random, device)
    )
    spread = float(typical.std()) + 0.01
    optimisers = [Soap(layer, 0) for layer in encoder.layers]
    optimisers += [Soap(layer, recipe.weight_decay) for layer in decoder.layers]
    doubt = min(_DOUBT * max(0, unevenness(sample, lights) - _EVEN), _MOST_DOUBT)
    usual_errors = torch.zeros(len(lights), device=device)

    for step in range(recipe.steps):
        colours = draw(recipe.pixels).to(device)
        latents = encoder(colours)
        latents = latents + recipe.noise * noise(*latents.shape)
        relit = decoder(latents, directions, doubt * noise(len(lights), decoder.code_size))

        # Past black or white is no error where the photograph is black or white: it is clamped.
        target = colours.T.reshape(relit.shape)
        free = ((target == 0) & (relit < 0)) | ((target == 1) & (relit > 1))
        misses = (relit - target).masked_fill(free, 0)
        if recipe.absolute_error:
            errors = misses.abs().mean((1, 2)) / spread
        else:
            errors = misses.square().mean((1, 2)) / spread**2
        usual_errors.lerp_(errors.detach(), 0.05)
        shares = (usual_errors / (usual_errors.mean() + 1e-12) + 0.05) ** -recipe.balance
        loss = (errors * shares).sum() / shares.sum()
        if not torch.isfinite(loss):
            raise FitFailed("training gave numbers that are not finite")
        torch.autograd.backward(loss)

        done = (step + 1) / recipe.steps
        rate = recipe.rate * min(done / _WARM_UP, 1, (1 - step / recipe.steps) / _COOL_DOWN)
        for optimiser in optimisers:
            optimiser.step(rate)
        advance(done)
    return encoder, decoder

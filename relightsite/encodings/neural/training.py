"""Trains an encoder and a decoder together on a sample of pixels."""

import math
from collections.abc import Iterator
from contextlib import contextmanager

import torch
from torch import Tensor

from relightsite.capture.coverage import has_gaps
from relightsite.capture.smoothness import unevenness
from relightsite.core.arrays import Colours, Floats
from relightsite.core.progress import Advance
from relightsite.encodings.base import FitFailed
from relightsite.encodings.neural.chroma import restore_chroma
from relightsite.encodings.neural.gaps import GapConstraint
from relightsite.encodings.neural.low_lights import LowLightConstraint
from relightsite.encodings.neural.network import Encoder, FixedDecoder, LightDecoder
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.soap import Adam, Soap

_STATISTICS_PIXELS, _CHROMA_PIXELS = 20_000, 4000
_WARM_UP = 0.05
_COOL_DOWN = 0.7
# Noise on the light code, for each fraction of unevenness, keeps the network from learning each
# lamp's quirks. An even capture gets none, and keeps all of its sharpness.
_CODE_NOISE = 1.5
_EVEN = 0.01
_MOST_CODE_NOISE = 0.11
_CORRECTION_RATE = 0.07
_CORRECTION_COST = 0.1
# In a step with a teacher: photographed lights, and lights between them.
_PHOTOGRAPHED, _BETWEEN = 20, 20
_NEIGHBOURS = 10
_FEW_LIGHTS = 16
_PAIRS = 64
# Spare latents would only learn the quirks of uneven lamps, so those get at least this thrift.
_UNEVEN_THRIFT = 0.05
# Bytes count in full only after this part of training, or a latent would die before it found a use.
_THRIFT_FROM = 0.3
# A latent that sticks at ±1 costs no bytes, and gets no gradient to bring it back. So beyond this,
# its value before the tanh has a cost of its own.
_SATURATED = 3

Networks = tuple[Encoder, LightDecoder | FixedDecoder]


def best_device() -> torch.device:
    """Never Apple's GPU, whose cost for each operation outweighs the work of so small a network."""
    return torch.device("cuda" if torch.cuda.is_available() else "cpu")


@contextmanager
def _one_thread() -> Iterator[None]:
    """The matrices are too small to share out, and results then don't depend on the cores."""
    threads = torch.get_num_threads()
    torch.set_num_threads(1)
    try:
        yield
    finally:
        torch.set_num_threads(threads)


@torch.no_grad()
def _lesson(
    teacher: Networks, colours: Tensor, target: Tensor, lights: Tensor, random: torch.Generator
) -> tuple[Tensor, Tensor]:
    """Lights and colours: some as photographed, and some between, as the teacher sees them."""
    order = torch.randperm(len(lights), generator=random)[:_PHOTOGRAPHED].to(lights.device)
    starts = lights[torch.randint(len(lights), (_BETWEEN,), generator=random)]
    ranks = torch.randint(1, min(_NEIGHBOURS, len(lights)), (_BETWEEN,), generator=random)
    ends = lights[(starts @ lights.T).argsort(descending=True)[torch.arange(_BETWEEN), ranks]]
    fractions = torch.rand(_BETWEEN, 1, generator=random).to(lights.device)
    between = torch.nn.functional.normalize(starts.lerp(ends, fractions))
    taught = teacher[1](teacher[0](colours), between).clamp(0, 1)
    return torch.cat([lights[order], between]), torch.cat([target[order], taught])


def _nats(latents: Tensor, noise: float) -> Tensor:
    """Roughly what a pixel costs to store. Rows of `latents` are neighbours, two by two."""
    steps = (latents[0::2] - latents[1::2]) / (noise * math.sqrt(12))
    return 0.5 * steps.square().log1p().sum(1).mean()


@_one_thread()
def train(
    sample: Colours,
    lights: Floats,
    recipe: Recipe,
    device: torch.device,
    advance: Advance,
    pairs: Colours | None = None,
) -> Networks:
    """Takes what a `FitRequest` holds. Raises `FitFailed` if the numbers stop being finite."""
    teacher, taught = None, recipe.teacher_steps / (recipe.teacher_steps + 2 * recipe.steps)
    if recipe.teacher_steps:
        lesser = Recipe(
            recipe.teacher_steps, rate=recipe.rate, fills_gaps=recipe.fills_gaps, seed=recipe.seed
        )
        teacher = train(sample, lights, lesser, device, lambda done: advance(taught * done))

    random = torch.Generator().manual_seed(recipe.seed)
    pixels = torch.from_numpy(sample).flatten(1)
    photographed = torch.from_numpy(lights).to(device)

    def draw(count: int) -> Tensor:
        return pixels[torch.randint(len(pixels), (count,), generator=random)] / 255

    def draw_pairs() -> Tensor:
        if pairs is None:
            return draw(0)
        chosen = torch.randint(len(pairs), (_PAIRS,), generator=random)
        return torch.from_numpy(pairs)[chosen].reshape(2 * _PAIRS, -1) / 255

    def noise(*shape: int) -> Tensor:
        return torch.randn(shape, generator=random).to(device)

    typical = draw(_STATISTICS_PIXELS)
    encoder = Encoder(typical, list(recipe.encoder), random, device)
    decoder = (
        FixedDecoder(typical, [recipe.encoder[-1], *recipe.fixed_decoder], random, device)
        if recipe.fixed_decoder
        else LightDecoder(typical, recipe, random, device)
    )
    spread = float(typical.std()) + 0.01
    uneven = max(0, unevenness(sample, lights) - _EVEN)
    encoder_rate = recipe.uneven_encoder_rate if uneven >= _EVEN else 1
    optimisers = [(Soap(layer, 0), encoder_rate) for layer in encoder.layers]
    optimisers += [(Soap(layer, recipe.weight_decay), 1) for layer in decoder.layers]
    code_noise = min(_CODE_NOISE * uneven, _MOST_CODE_NOISE)
    # Each direction gets a correction, in multiples of the misalignment, at a cost in the loss.
    tolerance = 0 if teacher else recipe.misalignment * min(1, uneven / _EVEN)
    thrift = max(recipe.thrift, _UNEVEN_THRIFT * min(1, uneven / _EVEN))
    corrections = torch.zeros_like(photographed, requires_grad=True)
    correcting = Adam(corrections)
    is_gappy = recipe.fills_gaps and has_gaps(lights)
    unseen = (
        GapConstraint(sample, lights, device) if is_gappy else LowLightConstraint(lights, device)
    )
    usual_errors = torch.zeros(len(lights), device=device)

    for step in range(recipe.steps):
        colours = draw(recipe.pixels).to(device)
        directions, target = (
            photographed + tolerance * corrections,
            colours.T.reshape(len(lights), 3, -1),
        )
        if teacher:
            directions, target = _lesson(teacher, colours, target, photographed, random)
        unbounded = encoder.unbounded(torch.cat([colours, draw_pairs().to(device)]))
        latents = unbounded.tanh()
        latents, of_pairs = latents[: recipe.pixels], latents[recipe.pixels :]
        latents = latents + recipe.noise * noise(*latents.shape)
        relit = decoder(latents, directions, code_noise * noise(len(directions), decoder.code_size))

        # Past black or white is no error where the photograph is black or white: it is clamped.
        free = ((target == 0) & (relit < 0)) | ((target == 1) & (relit > 1))
        misses = (relit - target).masked_fill(free, 0) / spread
        errors = (misses.abs() if recipe.absolute_error else misses.square()).mean((1, 2))
        # A teacher's lights differ from step to step, so they have no usual error.
        usual_errors = errors.detach() if teacher else usual_errors.lerp(errors.detach(), 0.05)
        light_weights = (usual_errors / (usual_errors.mean() + 1e-12) + 0.05) ** -recipe.balance
        loss = (errors * light_weights).sum() / light_weights.sum()
        loss = (
            loss
            + unseen.error(step, decoder, latents, colours.T.reshape(len(lights), 3, -1))
            / spread**2
        )
        if not torch.isfinite(loss):
            raise FitFailed("training gave numbers that are not finite")
        done = (step + 1) / recipe.steps
        costs = _CORRECTION_COST * corrections.square().mean()
        if len(of_pairs):
            costs = costs + thrift * min(1, done / _THRIFT_FROM) * _nats(of_pairs, recipe.noise)
            costs = costs + (unbounded.abs() - _SATURATED).relu().square().sum(1).mean()
        torch.autograd.backward(loss + loss.detach() * costs)

        rate = recipe.rate * min(done / _WARM_UP, 1, (1 - step / recipe.steps) / _COOL_DOWN)
        for optimiser, factor in optimisers:
            optimiser.step(rate * factor)
        if tolerance and done > 2 * _WARM_UP:
            correcting.step(_CORRECTION_RATE)
        corrections.grad = None
        advance(taught + (1 - taught) * done)
    # Few photographs leave a network room for all of their colour, and it loses only noise.
    if len(lights) > _FEW_LIGHTS:
        restore_chroma(encoder, decoder, typical[:_CHROMA_PIXELS].to(device), photographed)
    return encoder, decoder

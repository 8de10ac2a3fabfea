"""The networks while they train. A layer is one matrix, whose last column is its bias."""

import math
from itertools import pairwise

import numpy as np
import torch
from torch import Tensor
from torch.nn.functional import elu, linear

from relightsite.core.arrays import Colours, Floats
from relightsite.encodings.kernel import Kernel, Photographed, Rows
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.graphs import decoder_model, fixed_model
from relightsite.encodings.neural.recipe import Recipe
from relightsite.encodings.neural.weights import DecoderWeights, Dense
from relightsite.encodings.turning import Turn

_PIXEL_WIDTH = 16
_KNEE = 0.05
_PIXELS_AT_ONCE = 4096
# Lights and latents lie within ±1. Doubled, they reach the curved part of the first ELUs.
_INPUT_GAIN = 2.0
# In a fixed decoder two numbers of light stand against nine latents, and would be heard late.
_LIGHT_GAIN = 5.0


def _initial(inputs: int, outputs: int, random: torch.Generator) -> Tensor:
    return (torch.rand(outputs, inputs + 1, generator=random) * 2 - 1) / math.sqrt(inputs)


def _layers(widths: list[int], random: torch.Generator, device: torch.device) -> list[Tensor]:
    return [_initial(i, o, random).to(device).requires_grad_() for i, o in pairwise(widths)]


def _apply(layer: Tensor, values: Tensor) -> Tensor:
    return linear(values, layer[:, :-1], layer[:, -1])


def _run(layers: list[Tensor], values: Tensor) -> Tensor:
    for layer in layers[:-1]:
        values = elu(_apply(layer, values))
    return _apply(layers[-1], values)


def _array(tensor: Tensor) -> Floats:
    return tensor.detach().cpu().numpy().astype(np.float32)


def _exported(layers: list[Tensor], first: Tensor, shift: Tensor) -> list[Dense]:
    """Layers that take `x` where these took `x @ first + shift`."""
    weights = [layers[0][:, :-1] @ first.T, *(layer[:, :-1] for layer in layers[1:])]
    biases = [_apply(layers[0], shift), *(layer[:, -1] for layer in layers[1:])]
    return [
        Dense(_array(w), _array(b), elu=index < len(layers) - 1)
        for index, (w, b) in enumerate(zip(weights, biases, strict=True))
    ]


class Encoder:
    """From a pixel's colours under all lights to its latents, each within ±1."""

    def __init__(
        self, colours: Tensor, widths: list[int], random: torch.Generator, device: torch.device
    ) -> None:
        """`colours` [pixel, light × 3], in 0..1, sets the scale of the input.

        `widths` run from the most principal components to read, to the number of latents.
        """
        mean = colours.mean(0)
        centred = (colours - mean).double()
        variances, axes = torch.linalg.eigh(centred.T @ centred / len(centred))
        variances, axes = variances.flip(0)[: widths[0]], axes.flip(1)[:, : widths[0]]
        # Half-whitened principal components: few inputs however many lights, and faint ones count.
        projection = axes / variances.clamp_min(1e-7) ** 0.25
        projection /= (centred @ projection).square().mean().sqrt().clamp_min(0.05)
        self._projection = projection.float().to(device)
        self._shift = -mean.to(device) @ self._projection
        self.layers = _layers([axes.shape[1], *widths[1:]], random, device)

    def __call__(self, colours: Tensor) -> Tensor:
        return torch.tanh(self.unbounded(colours))

    def unbounded(self, colours: Tensor) -> Tensor:
        """The latents before they are brought within ±1."""
        return _run(self.layers, colours @ self._projection + self._shift)

    @torch.no_grad()
    def planes(self, sample: Colours) -> Floats:
        """[pixel, latent] in 0..1, of `sample` [pixel, light, 3]."""
        parts = torch.split(torch.from_numpy(sample).flatten(1), _PIXELS_AT_ONCE)
        device = self._shift.device
        return np.concatenate([_array(self(part.to(device) / 255) / 2 + 0.5) for part in parts])

    def export(self, turn: Turn) -> Kernel:
        """The same function, from bytes to turned bytes."""
        first, *others = _exported(self.layers, self._projection / 255, self._shift)

        def latents(colours: Photographed) -> Rows:
            values = colours.weighted(first.weights, first.biases)
            for layer in others:
                # ELU plus one. onnxruntime's own takes several times as long.
                raised = values.then("Relu") + values.clipped(-30, 0).then("Exp")
                values = raised.weighted(layer.weights, layer.biases - layer.weights.sum(1))
            halved = turn.matrix.T / 2
            return values.then("Tanh").weighted(halved, turn.offsets + halved.sum(1))

        return Kernel(latents, first.weights.shape[1] // 3)


class LightDecoder:
    """A light network that gives the weights of a small pixel network."""

    def __init__(
        self, colours: Tensor, recipe: Recipe, random: torch.Generator, device: torch.device
    ) -> None:
        latents, (hidden, self.code_size) = recipe.encoder[-1], recipe.light
        # The pixel network works in roughly linear light, where shading is simple.
        squares = colours.reshape(-1, 3).square()
        self._mean = squares.mean(0).to(device)
        self._spread = max(float(squares.std()), 0.002)
        # The last three of the code are the light itself, in which matte shading is linear.
        self._light = _layers([3, hidden, self.code_size - 3], random, device)
        # Three layers, and a linear path from the latents straight to the colour.
        wide = _PIXEL_WIDTH
        self._shapes = [(latents, wide), (wide, wide), (wide, 3), (latents, 3)]
        self._heads = []
        for inputs, outputs in self._shapes:
            head = 0.3 * _initial(self.code_size, outputs * (inputs + 1), random)
            head[:, -1] = _initial(inputs, outputs, random).flatten()
            self._heads.append(head.to(device).requires_grad_())
        self.layers = self._light + self._heads

    def __call__(self, latents: Tensor, lights: Tensor, code_noise: Tensor | float = 0) -> Tensor:
        """`latents` [pixel, latent] under every one of `lights` [light, 3]: [light, 3, pixel].

        `code_noise` is added to the lights' codes.
        """
        lights = lights * _INPUT_GAIN
        code = torch.cat([_run(self._light, lights), lights], 1) + code_noise
        first, second, last, direct = (
            _apply(head, code).view(len(lights), outputs, inputs + 1)
            for head, (inputs, outputs) in zip(self._heads, self._shapes, strict=True)
        )
        given = torch.cat([latents.T * _INPUT_GAIN, latents.new_ones(1, len(latents))])
        hidden = elu(first @ given)
        hidden = elu(torch.baddbmm(second[..., -1:], second[..., :-1], hidden))
        value = torch.baddbmm(last[..., -1:], last[..., :-1], hidden) + direct @ given
        value = value * self._spread + self._mean[:, None]
        return value * (value.abs() + _KNEE).rsqrt()

    def recolour(self, matrix: Tensor) -> None:
        """From now on, its colours are multiplied by `matrix` [3, 3] before its last curve."""
        for head in self._heads[2:]:
            head.copy_((matrix @ head.view(3, -1)).view_as(head))
        self._mean = matrix @ self._mean

    @torch.no_grad()
    def export(self) -> bytes:
        """The same function in ONNX, of planes in 0..1 instead of latents."""
        # Each as [1 + input, output, code + 1].
        first, second, last, direct = (
            head.view(outputs, inputs + 1, -1).transpose(0, 1).roll(1, 0)
            for head, (inputs, outputs) in zip(self._heads, self._shapes, strict=True)
        )
        for head in (first, direct):
            head[0] -= _INPUT_GAIN * head[1:].sum(0)
            head[1:] *= 2 * _INPUT_GAIN
        last = torch.cat([last[:1] + direct[:1], last[1:], direct[1:]]) * self._spread
        last[0, :, -1] += self._mean
        matrices = [head.flatten(0, 1) for head in (first, second, last)]
        # The light passes through three more hidden units, lifted into the ELU's straight part.
        identity, lift = torch.eye(3, device=last.device), last.new_full((3, 1), _INPUT_GAIN)
        hidden = torch.cat([self._light[0], torch.cat([identity, lift], 1)])
        code = last.new_zeros(self.code_size, len(hidden) + 1)
        code[:-3, :-4], code[:-3, -1] = self._light[1][:, :-1], self._light[1][:, -1]
        code[-3:, -4:] = torch.cat([identity, -lift], 1)
        weights = DecoderWeights(
            light=_exported([hidden, code], identity * _INPUT_GAIN, last.new_zeros(3)),
            heads=[Dense(_array(m[:, :-1]), _array(m[:, -1]), elu=False) for m in matrices],
            widths=[inputs for inputs, _ in self._shapes[:3]] + [3],
            knee=_KNEE,
        )
        return decoder_model(weights)


class FixedDecoder:
    """NeuralRTI's decoder: one network that reads the latents and the light's x and y."""

    code_size = 0

    def __init__(
        self, colours: Tensor, widths: list[int], random: torch.Generator, device: torch.device
    ) -> None:
        """`widths` are the number of latents, and then those of the hidden layers."""
        self._mean = colours.reshape(-1, 3).mean(0).to(device)
        self._spread = max(float(colours.std()), 0.01)
        self.layers = _layers([widths[0] + 2, *widths[1:], 3], random, device)

    def __call__(self, latents: Tensor, lights: Tensor, code_noise: Tensor | float = 0) -> Tensor:
        """As `LightDecoder`. It has no code for the light, so the noise is not used."""
        first = self.layers[0]
        # The first layer is a sum of a pixel's part and a light's, each of which is needed once.
        of_pixels = linear(latents * _INPUT_GAIN, first[:, :-3], first[:, -1])
        of_lights = linear(lights[:, :2] * _LIGHT_GAIN, first[:, -3:-1])
        values = _run(self.layers[1:], elu(of_pixels + of_lights[:, None]))
        return (values * self._spread + self._mean).transpose(1, 2)

    def recolour(self, matrix: Tensor) -> None:
        self.layers[-1].copy_(matrix @ self.layers[-1])
        self._mean = matrix @ self._mean

    def export(self) -> bytes:
        """The same function in ONNX, of planes in 0..1 instead of latents."""
        layers = [_array(layer).astype(float) for layer in self.layers]
        layers[0][:, :-3] *= _INPUT_GAIN
        layers[0][:, -3:-1] *= _LIGHT_GAIN
        layers[-1] *= self._spread
        layers[-1][:, -1] += _array(self._mean)
        network = FixedNetwork.chain([m[:, :-1] for m in layers], [m[:, -1] for m in layers])
        return fixed_model(network.reading(2 * np.eye(network.planes), -np.ones(network.planes)))

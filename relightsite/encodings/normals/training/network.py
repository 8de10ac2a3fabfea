"""Least squares whose weights are learned, for any number of lights.

Each round compares a pixel's brightness under each light with the last round's normal, decides how
far to believe that light, and solves again. It sees only cosines, so the normal turns and mirrors
with the lights. Values are [rig, light, pixel], with channels or axes before those.
"""

import math

import torch
from torch import Tensor, nn

_ROUNDS = 3
_FEATURES, _WIDTH, _CONTEXT = 8, 16, 48


def _layer(inputs: int, outputs: int, gain: float = 1) -> nn.Parameter:
    """Its last column is the bias."""
    return nn.Parameter(gain * torch.randn(outputs, inputs + 1) / math.sqrt(inputs))


def _apply(layer: Tensor, values: Tensor) -> Tensor:
    flat = torch.addmm(layer[:, -1:], layer[:, :-1], values.flatten(1))
    return flat.view(-1, values.shape[1], values.shape[2], values.shape[3])


def _dot(first: Tensor, second: Tensor) -> Tensor:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def _length(vectors: Tensor) -> Tensor:
    return (_dot(vectors, vectors) + 1e-8).sqrt()


def _along(directions: Tensor, vectors: Tensor) -> Tensor:
    """Cosines [rig, light, pixel] between `directions` [3, rig, light, 1] and pixels' vectors."""
    return directions[..., 0].permute(1, 2, 0) @ vectors[:, :, 0].transpose(0, 1)


def _means(factors: Tensor, values: Tensor) -> Tensor:
    """Over the lights, of `values` times each of `factors` [factor, rig, light, 1]."""
    sums = factors[..., 0].transpose(0, 1) @ values
    return sums.transpose(0, 1)[:, :, None] / values.shape[1]


def _solve(lights: Tensor, weights: Tensor, brightness: Tensor) -> Tensor:
    """Albedo times normal. What the lights leave open comes out flat."""
    weights = weights / weights.mean(1, keepdim=True)
    products = lights[[0, 0, 0, 1, 1, 2]] * lights[[0, 1, 2, 1, 2, 2]]
    xx, xy, xz, yy, yz, zz = _means(products, weights).unbind()
    xx, yy, zz = xx + 2e-4, yy + 2e-4, zz + 1e-4
    x, y, z = _means(lights, weights * brightness).unbind()
    a, b, c = yy * zz - yz * yz, xz * yz - xy * zz, xy * yz - xz * yy
    d, e, f = xx * zz - xz * xz, xy * xz - xx * yz, xx * yy - xy * xy
    solution = torch.stack([a * x + b * y + c * z, b * x + d * y + e * z, c * x + e * y + f * z])
    return solution / (xx * a + xy * b + xz * c).clamp(min=1e-7)


class _Round(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.see = _layer(_FEATURES, _WIDTH)
        self.gather = _layer(2 * _WIDTH + 3, _CONTEXT)
        self.think = _layer(_CONTEXT, _CONTEXT)
        self.tell = _layer(_CONTEXT, _WIDTH + 2, 0.3)
        self.compare = _layer(_WIDTH, _WIDTH)
        self.decide = _layer(_WIDTH, 3, 0.05)

    def forward(
        self, lights: Tensor, greys: Tensor, brightness: Tensor, normal: Tensor, albedo: Tensor
    ) -> tuple[Tensor, Tensor]:
        halves = torch.cat([lights[:2], lights[2:] + 1])
        halves = halves / _length(halves)
        cosine, from_half = _along(lights, normal), (1.001 - _along(halves, normal)).sqrt()
        excess = brightness / albedo - cosine
        root = brightness.sqrt()
        features = [
            2 * root - 2,
            2 * cosine - 1,
            4 * from_half - 1.5,
            excess / (excess.abs() + 0.5) * 3,
            excess / (excess.abs() + 0.03) * 1.5,
            3 * greys - 1.5,
            (3 * lights[2] - 2).expand_as(greys),
            (greys * 8 - 7).relu() - (1 - 2.5 * root).relu(),
        ]
        seen = _apply(self.see, torch.stack(features)).relu()
        count = torch.ones_like(albedo) * 3 / torch.ones_like(lights[0]).sum(1, keepdim=True).sqrt()
        pooled = [seen.mean(2, keepdim=True) * 2, seen.amax(2, keepdim=True) / 2]
        pooled.append(torch.stack([3 * normal[2] - 2, albedo.log(), count]))
        context = _apply(self.gather, torch.cat(pooled)).relu()
        told = _apply(self.tell, context + _apply(self.think, context).relu())
        trust, shift, pull = _apply(self.decide, (_apply(self.compare, seen) + told[2:]).relu())

        weights = (2 * trust).sigmoid() / (brightness.square() + 4) + 1e-5
        scaled = _solve(lights, weights, brightness + 0.3 * shift)
        albedo = _length(scaled) + 0.05
        # Metal has no matte shading, but it faces halfway between its brightest lamps and us.
        pull = pull * (1 + brightness)
        towards = _means(halves, pull) - normal * pull.mean(1, keepdim=True)
        blend = scaled / albedo * (told[0] + 2).sigmoid() + normal * (told[1] - 2).sigmoid()
        normal = blend + towards
        return normal / _length(normal), albedo


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.rounds = nn.ModuleList(_Round() for _ in range(_ROUNDS))

    def estimates(self, greys: Tensor, lights: Tensor) -> list[Tensor]:
        """Each round's normals, from sRGB `greys` in 0..1 under `lights` [3, rig, light, 1]."""

        def linear(values: Tensor) -> Tensor:
            """Within 0.003 of sRGB's curve, times a constant."""
            return values * (values * (values + 2.2) + 0.08)

        brightness = linear(greys) / (linear(greys.mean(1, keepdim=True)) + 3e-4)
        weights = (brightness * 5).clamp(0.01, 1) / (brightness.square() + 4)
        scaled = _solve(lights, weights, brightness)
        albedo = _length(scaled) + 0.05
        normal, normals = scaled / _length(scaled), []
        for each in self.rounds:
            normal, albedo = each(lights, greys, brightness, normal, albedo.detach())
            normals.append(normal)
        return normals

    def forward(self, greys: Tensor, lights: Tensor) -> Tensor:
        """For one capture: [light, pixel] and [light, 3] give normals [3, pixel]."""
        return self.estimates(greys[None], lights.T[:, None, :, None])[-1][:, 0, 0]

"""Simulated pixels whose normals are known: materials, neighbours and cameras, all at random.

Values are [rig, light, pixel]. Vectors and colours have a first axis of three before those.
"""

import math

import torch
from torch import Tensor


def _unit(vectors: Tensor) -> Tensor:
    return vectors * (vectors.square().sum(0) + 1e-12).rsqrt()


def _dot(first: Tensor, second: Tensor) -> Tensor:
    return first[0] * second[0] + first[1] * second[1] + first[2] * second[2]


def _tilted(tilt: Tensor, azimuth: Tensor) -> Tensor:
    return torch.stack([tilt.sin() * azimuth.cos(), tilt.sin() * azimuth.sin(), tilt.cos()])


class _Draws:
    """Random numbers, one for each pixel."""

    def __init__(self, rigs: int, pixels: int) -> None:
        self.shape = rigs, 1, pixels
        # Nuisances come together: some pixels are on a smooth, convex object in a dark studio.
        self.is_untidy = self.chance(0.65)

    def between(self, low: float, high: float) -> Tensor:
        return low + (high - low) * torch.rand(self.shape)

    def in_ratio(self, low: float, high: float) -> Tensor:
        return self.between(math.log(low), math.log(high)).exp()

    def chance(self, probability: float) -> Tensor:
        return torch.rand(self.shape) < probability

    def nuisance(self, probability: float) -> Tensor:
        return self.chance(probability) & self.is_untidy

    def vectors(self) -> Tensor:
        return torch.randn(3, *self.shape)


class _Material:
    """A matte body under two GGX lobes, or a metal."""

    def __init__(self, draw: _Draws) -> None:
        hue = torch.rand(3, *draw.shape) ** (3 * draw.between(0, 1) ** 2)
        colour = hue / hue.amax(0) * draw.between(0.15, 0.97) ** 1.5
        metal = draw.chance(0.25) * draw.between(0.6, 1.5).clamp(max=1)
        self.albedo = colour * (1 - metal)
        self._coat = draw.between(0, 1.6) * draw.chance(0.88)
        self.specular = 0.04 * self._coat * (1 - metal) + colour * metal
        roughness = draw.between(0.06, 0.75)
        self._alpha = roughness**2
        self._haze = draw.chance(0.4) * draw.between(0, 0.7)
        # A smooth coat lets less of a slanting light in, and a rough body catches more of it.
        self._edge = (draw.between(-0.25, 0.25) + roughness - 0.55) * draw.chance(0.75)
        self._scatter = draw.nuisance(0.2) * draw.between(0, 0.25)

    def reflected(self, normal: Tensor, lights: Tensor, view: Tensor) -> Tensor:
        half, cosine = _unit(lights + view), _dot(normal, lights)
        to_light, to_view = cosine.clamp(min=0), _dot(normal, view).clamp(min=0.03)
        to_half = _dot(normal, half).square()
        shine = torch.zeros_like(to_light)
        for alpha, share in ((self._alpha, 1 - self._haze), (self._alpha.sqrt(), self._haze)):
            facets = (alpha / (to_half * (alpha * alpha - 1) + 1)).square()
            k = alpha / 2
            shine += share * facets / (4 * (to_light * (1 - k) + k) * (to_view * (1 - k) + k))
        fresnel = (1 - _dot(half, view)).clamp(0, 1) ** 5 * self._coat.clamp(max=1)
        matte = to_light * (1 + self._edge * (1 - to_light).square())
        matte += self._scatter * ((cosine + 0.5).clamp(min=0).square() / 2.25 - to_light)
        return self.albedo * matte + (self.specular + fresnel) * (shine * to_light)


def _normals(draw: _Draws) -> Tensor:
    """Of whole objects, and of reliefs."""
    of_ball = (0.995 * draw.between(0, 1)).sqrt().asin()
    of_relief = (torch.randn(draw.shape).abs() * draw.in_ratio(0.05, 0.8)).atan()
    return _tilted(torch.where(draw.chance(0.6), of_ball, of_relief), draw.between(0, 2 * math.pi))


def _wall(draw: _Draws, lights: Tensor, azimuth: Tensor, present: Tensor) -> tuple[Tensor, Tensor]:
    """A ridge beside the pixel: the normal of the plane that hides the sky, and what stays lit."""
    height = draw.between(0, 1) ** 1.5 * 1.35 * present
    sky = _tilted(height, azimuth + math.pi)
    lit = (_dot(sky, lights) * draw.in_ratio(6, 60) + 0.5).clamp(0, 1)
    return sky, torch.where(present, lit, 1)


def _radiance(draw: _Draws, normal: Tensor, lights: Tensor) -> Tensor:
    material, up = _Material(draw), torch.tensor([0.0, 0, 1]).view(3, 1, 1, 1)
    # A near camera sees most pixels from a little to one side.
    view = _unit(up + draw.vectors() * draw.chance(0.6) * draw.between(0, 0.2))
    facing = torch.atan2(normal[1], normal[0])
    # A slope most often looks at the other side of a groove.
    azimuth = facing + torch.randn(draw.shape) * draw.in_ratio(0.3, 3)
    in_groove = draw.nuisance(0.65)
    sky, lit = _wall(draw, lights, azimuth, in_groove)
    lit = lit * _wall(draw, lights, draw.between(0, 2 * math.pi), draw.nuisance(0.3))[1]

    # At an edge or on a rough surface, a pixel holds more than one slope.
    spread = draw.vectors() * draw.nuisance(0.5) * draw.in_ratio(0.03, 0.35)
    slopes = _unit(normal + spread), _unit(normal - spread)
    direct = (
        material.reflected(slopes[0], lights, view) + material.reflected(slopes[1], lights, view)
    ) / 2

    # What hides the sky, be it the ridge or the ground, is lit too and lights the pixel.
    other = _unit(sky + draw.vectors() * draw.between(0, 0.4))
    bounces = torch.where(in_groove, draw.chance(0.8), draw.nuisance(0.4))
    hidden = (1 - _dot(normal, sky)) / 2 * bounces * draw.between(0.5, 1.5)
    hidden += bounces * draw.chance(0.4) * draw.between(0, 0.15)
    mirrored = 2 * _dot(normal, view) * normal - view
    in_mirror = (0.5 - 2.5 * _dot(mirrored, sky)).clamp(0, 1) * (bounces | draw.chance(0.4))
    own_shadow = (_dot(normal, lights) * 3 + draw.between(0, 2)).clamp(0.1, 1)
    around = material.albedo * _dot(other, lights).clamp(min=0)
    bounced = material.albedo * hidden * around
    bounced += material.specular * in_mirror * material.reflected(other, lights, -mirrored)
    room = torch.where(draw.nuisance(0.6), draw.in_ratio(0.005, 0.06), draw.between(0, 0.012))
    room = room * (1 + draw.between(0, 2) * lights[2]) / 2
    return direct * lit + bounced * own_shadow + room * (material.albedo + material.specular)


def _photographed(draw: _Draws, radiance: Tensor) -> Tensor:
    """The mean of the three channels of 8-bit sRGB, in 0..1."""
    shape = radiance.shape[1:]
    exposure = draw.in_ratio(0.35, 1.8) * torch.where(draw.chance(0.15), draw.in_ratio(0.1, 1), 1)
    unevenness = torch.where(draw.nuisance(0.8), draw.in_ratio(0.01, 0.06), draw.between(0, 0.015))
    linear = radiance * exposure * (1 + torch.randn(shape) * unevenness)
    # Many cameras roll their highlights off, and add contrast.
    linear = linear / (1 + linear * draw.nuisance(0.25) * draw.between(0, 1))
    linear = linear.clamp(1e-9, 1) ** (1 + draw.nuisance(0.3) * draw.between(-0.1, 0.25))
    curved = torch.where(linear < 0.0031308, 12.92 * linear, 1.055 * linear ** (1 / 2.4) - 0.055)
    noise = torch.randn(shape) * draw.in_ratio(0.001, 0.008) * (linear.amin(0) < 1)
    return (curved.mean(0) + noise).clamp(0, 1)


def simulated_pixels(lights: Tensor, count: int) -> tuple[Tensor, Tensor]:
    """For `lights` [3, rig, light, 1]: greys [rig, light, pixel], normals [3, rig, 1, pixel]."""
    draw = _Draws(lights.shape[1], count)
    normals = _normals(draw)
    # Measured directions are a little out.
    errors = torch.randn(lights.shape) * 0.03 * torch.rand(lights.shape[1], 1, 1) ** 2
    return _photographed(draw, _radiance(draw, normals, _unit(lights + errors))), normals

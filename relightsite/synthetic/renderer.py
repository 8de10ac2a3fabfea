"""Photographs a relief under a distant light, with cast shadows and highlights."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np
from PIL import Image

from relightsite.capture import write_light_file
from relightsite.core.arrays import Bytes, Floats, on_spiral, srgb_from_linear, to_bytes, unit
from relightsite.encodings.methods.brdf import cosines, gloss
from relightsite.store.jpeg import write_jpeg

# Light that has bounced around the room, as a fraction of the lamp's.
_AMBIENT = 0.035
# The depth below a shadow's edge, in pixels, at which the lamp is wholly hidden.
_PENUMBRA = 1.2


@dataclass(frozen=True)
class Surface:
    """Maps of [row, column]: height in pixels, linear colour [..., 3], and two more in 0..1."""

    height: Floats
    colour: Floats
    roughness: Floats
    metal: Floats

    @cached_property
    def normals(self) -> Floats:
        down, right = np.gradient(self.height)
        return unit(np.dstack([-right, down, np.ones_like(right)]))

    @cached_property
    def colours(self) -> tuple[Floats, Floats]:
        """The matte one and the specular one."""
        metal = self.metal[..., None]
        # A dielectric reflects 4%. Dark backgrounds stand for velvet, which traps even that.
        shine = np.minimum(0.04, self.colour.mean(2, keepdims=True))
        return self.colour * (1 - metal), shine * (1 - metal) + self.colour * metal


def dome_lights(count: int, lowest: float = 14, highest: float = 80) -> Floats:
    """[count, 3], spread evenly on a spiral between two elevations in degrees."""
    low, high = (math.sin(math.radians(angle)) for angle in (lowest, highest))
    return on_spiral(np.linspace(low, high, count, dtype=float))


def photograph(surface: Surface, light: Floats, reduce: int = 1) -> Bytes:
    """sRGB [row, column, 3]. Each pixel averages `reduce` × `reduce` pixels of the surface."""
    lit = _reflected(surface, light) * visibility(surface.height, light)[..., None]
    radiance = lit + _AMBIENT * surface.colour * surface.normals[..., 2:]
    rows, columns = (side // reduce for side in surface.height.shape)
    blocks = radiance[: rows * reduce, : columns * reduce].reshape(rows, reduce, columns, reduce, 3)
    # Highlights roll off, as they do in a camera.
    linear = 1 - np.exp(-1.35 * blocks.mean((1, 3)))
    return to_bytes(srgb_from_linear(linear))


def write_capture(surface: Surface, lights: Floats, folder: Path, reduce: int = 1) -> None:
    """JPEGs and their .lp file, as a dome would leave them."""
    folder.mkdir(parents=True, exist_ok=True)
    names = [f"light-{number:02}.jpg" for number in range(1, len(lights) + 1)]
    for name, light in zip(names, lights, strict=True):
        picture = Image.fromarray(photograph(surface, light, reduce))
        write_jpeg(folder / name, picture, quality=83)
    write_light_file(folder / "lights.lp", names, lights)


def write_surface_maps(surface: Surface, folder: Path, suffix: str = ".jpg") -> None:
    """Its maps, as a scanner's software would export them."""
    folder.mkdir(parents=True, exist_ok=True)
    albedo, specular = surface.colours
    maps = {
        "normals": np.asarray(surface.normals / 2 + 0.5, np.float32),
        "albedo": srgb_from_linear(albedo),
        "specular": srgb_from_linear(specular),
        "roughness": surface.roughness,
    }
    for name, values in maps.items():
        picture = Image.fromarray(to_bytes(values))
        picture.save(folder / f"{name}{suffix}", quality=94, subsampling=0, optimize=True)


def _reflected(surface: Surface, light: Floats) -> Floats:
    """Lambert plus GGX, towards a distant camera above."""
    angles = cosines(surface.normals.reshape(-1, 3), light[None])
    shine = gloss(*angles, surface.roughness.reshape(-1, 1))
    albedo, specular = surface.colours
    shape = *surface.height.shape, 1
    return (albedo + specular * shine.reshape(shape)) * angles[0].reshape(shape)


def visibility(height: Floats, light: Floats) -> Floats:
    """The fraction of the lamp that each pixel sees."""
    x, y, z = map(float, light)
    across = math.hypot(x, y)
    if across < 1e-4:
        return np.ones_like(height)
    drop = max(z / across, 0.02)
    reach = min(float(np.ptp(height)) / drop, max(height.shape))
    # The shadow's ceiling is the highest of all points towards the lamp, each lowered by its
    # distance. Doubling the stride finds that in a logarithmic number of passes.
    ceiling, stride = height, 1.0
    while stride <= reach:
        ahead = _shifted(_shifted(ceiling, stride * x / across, 1), -stride * y / across, 0)
        ceiling = np.maximum(ceiling, ahead - np.float32(stride * drop))
        stride *= 2
    fraction = np.clip(1 - (ceiling - height) / _PENUMBRA, 0, 1)
    smooth: Floats = fraction * fraction * (3 - 2 * fraction)
    return smooth


def _shifted(values: Floats, offset: float, axis: int) -> Floats:
    """The value `offset` pixels further along an axis, interpolated."""
    whole = math.floor(offset)
    index = np.arange(values.shape[axis]) + whole
    near, far = (values.take(index + step, axis, mode="clip") for step in (0, 1))
    return near + (far - near) * np.float32(offset - whole)

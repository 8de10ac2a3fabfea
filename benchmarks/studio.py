"""Synthetic captures with one fault each, whose true pictures and normals are known."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pyvips
from scipy import ndimage

from relightsite.capture import write_light_file
from relightsite.core.arrays import Bytes, Doubles, Floats, psnr, srgb_from_linear, to_bytes, unit
from relightsite.encodings.methods.brdf import gloss
from relightsite.store.reader import Encoded
from relightsite.synthetic.renderer import Surface, dome_lights
from relightsite.synthetic.rosette import rosette

# Millimetres across the picture, and to near lamps: one and a half times that.
WIDTH, DISTANCE = 100, 150
_HELD_OUT = unit(
    np.array([(1, 0.3, 1), (-0.6, 0.8, 1), (-0.3, -1, 1.4), (0.2, -0.3, 2), (-1, -0.2, 0.8)])
)
# Left, top, width and height, as fractions.
_GREY_PATCH = 0.04, 0.04, 0.1, 0.1


def relief(side: int) -> Surface:
    """The demo's tile without its background, and with a patch of grey card in one corner."""
    margin = side // 12
    whole, inner = rosette(side + 2 * margin), (slice(margin, -margin),) * 2
    height, colour = (
        whole.height[inner].copy(),
        whole.colour[inner] * np.float32(0.8) + np.float32(0.03),
    )
    patch = (slice(0, round(0.18 * side)),) * 2
    height[patch], colour[patch] = height[patch].mean(), 0.3
    return Surface(height, colour, whole.roughness[inner].clip(0.5), whole.metal[inner])


def degrees_between(first: Floats | Doubles, second: Floats | Doubles) -> Doubles:
    degrees: Doubles = np.degrees(np.arccos((unit(first) * unit(second)).sum(-1).clip(-1, 1)))
    return degrees


def save_picture(path: Path, values: Doubles, bits: int = 8, is_linear: bool = False) -> None:
    """`values` [row, column, 3] are linear light. Thirty-two bits are floating point."""
    path.parent.mkdir(parents=True, exist_ok=True)
    stored = values if is_linear else srgb_from_linear(values.astype(np.float32))
    if bits < 32:
        stored = (stored.clip(0, 1) * (2**bits - 1)).round()
    kind, space = {8: (np.uint8, "srgb"), 16: (np.uint16, "rgb16"), 32: (np.float32, "scrgb")}[bits]
    pyvips.Image.new_from_array(stored.astype(kind), interpretation=space).write_to_file(str(path))


@dataclass(frozen=True)
class Studio:
    """One object in one folder. Each fault returns the lines of item.yaml that correct it."""

    folder: Path
    surface: Surface
    lights: Floats

    @classmethod
    def of_relief(cls, folder: Path, side: int, count: int) -> "Studio":
        return cls(folder, relief(side), dome_lights(count, 25))

    @property
    def names(self) -> list[str]:
        return [f"{number:02}.png" for number in range(len(self.lights))]

    @property
    def plane(self) -> Doubles:
        """[row, column, 3]: each pixel's place in millimetres."""
        rows, columns = self.surface.height.shape
        y, x = np.mgrid[:rows, :columns] + 0.5
        places: Doubles = np.dstack([x - columns / 2, rows / 2 - y, 0 * x]) * (WIDTH / columns)
        return places

    def radiance(self, light: Floats, distance: float = 1e9) -> Doubles:
        """Lambert plus GGX, without cast shadows, under a lamp so many millimetres away."""
        rays = light * distance - self.plane
        strength, rays = distance**2 / np.square(rays).sum(2), unit(rays)
        normals, (albedo, specular) = self.surface.normals, self.surface.colours
        to_light, to_half = (
            (normals * each).sum(2).clip(0) for each in (rays, unit(rays + np.array([0, 0, 1])))
        )
        shine = gloss(to_light, to_half, normals[..., 2], self.surface.roughness)
        seen: Doubles = (albedo + specular * shine[..., None]) * (to_light * strength)[..., None]
        return seen

    def truth(self, light: Floats) -> Bytes:
        return to_bytes(srgb_from_linear(self.radiance(light).astype(np.float32)))

    def write(
        self,
        spoil: Callable[[int, Doubles], Doubles] = lambda _, radiance: radiance,
        distance: float = 1e9,
        bits: int = 8,
        is_linear: bool = False,
    ) -> str:
        for index, (name, light) in enumerate(zip(self.names, self.lights, strict=True)):
            save_picture(
                self.folder / name, spoil(index, self.radiance(light, distance)), bits, is_linear
            )
        write_light_file(self.folder / "lights.lp", self.names, self.lights)
        return ""

    def errors(self, encoded: Encoded) -> tuple[float, float]:
        """PSNR under lights that were not photographed, and the normals' mean error in degrees."""
        planes = encoded.planes()
        scores = [psnr(encoded.relight(planes, light), self.truth(light)) for light in _HELD_OUT]
        normals = encoded.normals().astype(float) / 127.5 - 1
        return float(np.mean(scores)), float(degrees_between(normals, self.surface.normals).mean())

    def _gains(self, spread: float, channels: int) -> Doubles:
        logarithms = np.random.default_rng(1).normal(0, spread, (len(self.lights), channels))
        logarithms -= logarithms.mean(1, keepdims=True) * (channels > 1)
        gains: Doubles = np.exp(logarithms - np.median(logarithms, 0))
        return gains

    def uneven_brightness(self) -> str:
        return self.write(lambda index, seen: seen * self._gains(0.25, 1)[index])

    def uneven_white_balance(self) -> str:
        return self.write(lambda index, seen: seen * self._gains(0.2, 3)[index])

    def known_intensities(self) -> str:
        """The lamps on the right are dimmer, and warmer."""
        gains = np.where(self.lights[:, :1] > 0, (0.9, 0.8, 0.7), (1 / 0.9, 1 / 0.8, 1 / 0.7))
        self.write(lambda index, seen: seen * gains[index])
        rows = [
            f"{name} {r:.4f} {g:.4f} {b:.4f}\n"
            for name, (r, g, b) in zip(self.names, gains, strict=True)
        ]
        (self.folder / "lamps.txt").write_text("".join(rows))
        return "intensities: lamps.txt"

    def warm_lamps(self) -> str:
        self.write(lambda _, seen: seen * (1.25, 1, 0.8))
        return f"grey_patch: {list(_GREY_PATCH)}"

    def near_lamps_of_a_dome_file(self) -> str:
        self.write(distance=DISTANCE)
        (self.folder / "lights.lp").unlink()
        positions = [
            dict(zip("xyz", each, strict=True)) for each in (self.lights * DISTANCE).tolist()
        ]
        dome = {"imageWidth": WIDTH, "lightConfiguration": "lights3d", "positions3d": positions}
        (self.folder / "lights.dome").write_text(json.dumps(dome))
        return ""

    def near_lamps_by_diameter(self) -> str:
        self.write(distance=DISTANCE)
        return f"dome_diameter: {2 * DISTANCE}\npixel_size: {WIDTH / self.surface.height.shape[1]}"

    def vignetting(self) -> str:
        lens = np.cos(np.arctan(np.linalg.norm(self.plane, axis=2, keepdims=True) / WIDTH)) ** 4
        self.write(lambda _, seen: seen * lens)
        save_picture(self.folder / "card.png", 0.5 * lens.repeat(3, 2))
        return "flat_field: card.png"

    def moved_frames(self) -> str:
        motions = random_motions(len(self.lights))
        return self.write(lambda index, seen: moved(seen, motions[index]))

    def linear_files(self) -> str:
        self.write(bits=16, is_linear=True)
        return "colour_space: linear"

    def under(self, lights: Floats) -> "Studio":
        return replace(self, lights=lights)


def random_motions(count: int) -> Doubles:
    """Right, down and turn. Two in five move by up to 4 pixels, and turn by up to 0.2 degrees."""
    random, motions = np.random.default_rng(2), np.zeros((count, 3))
    chosen = random.permutation(count)[: 2 * count // 5]
    motions[chosen] = random.uniform(-1, 1, (len(chosen), 3)) * (4, 4, np.radians(0.2))
    return motions


def moved(picture: Doubles, motion: Doubles) -> Doubles:
    """[row, column, 3], shifted and turned about its middle."""
    if not motion.any():
        return picture
    middle = (np.array(picture.shape[:2]) - 1) / 2
    back = np.array(
        [[np.cos(motion[2]), -np.sin(motion[2])], [np.sin(motion[2]), np.cos(motion[2])]]
    )
    offset = middle - back @ (middle + motion[1::-1])
    channels = np.moveaxis(picture, 2, 0)
    return np.dstack(
        [ndimage.affine_transform(each, back, offset, mode="nearest") for each in channels]
    )

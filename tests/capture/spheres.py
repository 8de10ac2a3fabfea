"""Captures with a ray-traced glossy sphere beside the object."""

import numpy as np
from PIL import Image

from relightsite.core.arrays import srgb_from_linear, to_bytes, unit
from relightsite.synthetic.renderer import dome_lights, photograph
from tests.support import bump

SIZE = WIDTH, HEIGHT = 400, 260
CIRCLE = 70.3, 66.8, 45.0
LIGHTS = dome_lights(20)


def degrees(first, second):
    return np.degrees(np.arccos(np.clip((unit(first) * unit(second)).sum(1), -1, 1)))


def traced(focal_length):
    """Where the sphere is seen, and the direction that it mirrors there."""
    rows, columns = np.mgrid[:HEIGHT, :WIDTH] + 0.5

    def ray(x, y):
        vectors = np.stack(np.broadcast_arrays(x - WIDTH / 2, HEIGHT / 2 - y, -focal_length), -1)
        return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)

    rays, centre = ray(columns, rows), ray(*CIRCLE[:2])
    radius = CIRCLE[2] / focal_length * centre[2] ** 2
    along = rays @ centre
    depth = radius**2 - (np.cross(rays, centre) ** 2).sum(2)
    normals = ((along - np.sqrt(np.maximum(depth, 0)))[..., None] * rays - centre) / radius
    return depth > 0, rays - 2 * (rays * normals).sum(2, keepdims=True) * normals


def write_sphere_capture(folder, lamps=None, focal_length=1e5, stray=(), scene=True, **saving):
    """`lamps` gives some frames other (direction, strength) pairs. `stray` ones are in them all."""
    folder.mkdir(parents=True, exist_ok=True)
    inside, mirrored = traced(focal_length)
    surface, noise = bump(WIDTH, HEIGHT), np.random.default_rng(0)
    for index, light in enumerate(LIGHTS):
        shine = np.full(inside.shape, 0.01)
        for direction, strength in [*(lamps or {}).get(index, [(light, 6)]), *stray]:
            shine += strength * np.exp(
                150 * (np.minimum(1, mirrored @ unit(np.array(direction))) - 1)
            )
        grey = to_bytes(srgb_from_linear(shine) + noise.normal(0, 0.008, inside.shape))
        pixels = photograph(surface, light) * scene
        pixels[inside] = grey[inside, None]
        Image.fromarray(pixels).save(folder / f"shot {index + 1}.jpg", quality=92, **saving)
    return SIZE

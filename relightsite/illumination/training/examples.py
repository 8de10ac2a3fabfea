"""What the network is shown, and what the ray tracer makes of the same."""

from dataclasses import dataclass

import numpy as np
from PIL import Image

from relightsite.core.arrays import Floats
from relightsite.illumination.horizons import horizons, horizons_in
from relightsite.illumination.light import RoomLight
from relightsite.illumination.shading import INPUTS, inputs_of, toned
from relightsite.illumination.training.scenes import random_room, random_surface
from relightsite.synthetic.renderer import Surface, visibility

SIDE = 96
# Of a packed example, after the network's inputs. The true shading is toned.
COLOURS, TRUTH = slice(INPUTS, INPUTS + 6), slice(INPUTS + 6, INPUTS + 12)
TRAINING_RAYS = 128
# A large object's depth is stored smaller than its other maps.
_DEPTH_REDUCTIONS = (1, 1, 1, 1, 1, 2, 2, 3)


@dataclass(frozen=True)
class Example:
    """`colours` are the albedo and the specular colour, and `truth` is the ray-traced shading."""

    inputs: Floats
    harmonics: Floats
    colours: Floats
    truth: Floats


def example_of(surface: Surface, room: RoomLight, rays: int, reduction: int = 1) -> Example:
    normals, roughness, size = surface.normals, surface.roughness, surface.height.shape[::-1]
    depth = np.asarray(Image.fromarray(surface.height).reduce(reduction)) / reduction
    around = horizons_in(horizons(depth), (size[0], size[1]), (0, 0, size[0], size[1]))
    samples = room.samples(rays)
    seen = np.stack([visibility(surface.height, light) for light in samples.lights])
    return Example(
        inputs_of(normals, roughness, around, room.coarse_samples().shade(normals, roughness)),
        room.harmonics(),
        np.dstack(surface.colours),
        samples.shade(normals, roughness, seen.transpose(1, 2, 0)),
    )


def packed_example(seed: int) -> tuple[Floats, Floats]:
    """One for training, as [row, column, channel], and its light."""
    reduction = _DEPTH_REDUCTIONS[seed % len(_DEPTH_REDUCTIONS)]
    made = example_of(
        random_surface(SIDE, 2 * seed), random_room(2 * seed + 1), TRAINING_RAYS, reduction
    )
    return np.dstack([made.inputs, made.colours, toned(made.truth)]), made.harmonics

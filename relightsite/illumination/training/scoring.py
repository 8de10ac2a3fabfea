"""Compares pictures with the ray tracer's, on shapes and in rooms that training never saw."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace

import numpy as np

from relightsite.core.arrays import Floats, srgb_from_linear
from relightsite.illumination.light import USUAL_AZIMUTH, RoomLight
from relightsite.illumination.rooms import ROOMS
from relightsite.illumination.shading import COARSE, Network, picture_of, untoned
from relightsite.illumination.training.examples import Example, example_of
from relightsite.illumination.training.scenes import random_room, random_surface
from relightsite.synthetic.coin import coin
from relightsite.synthetic.renderer import Surface
from relightsite.synthetic.rosette import rosette
from relightsite.synthetic.tablet import tablet_fragments
from relightsite.synthetic.textile import textile

# Training counts its seeds from nothing.
_HELD_OUT = 1 << 40
_RAYS = 512
# Makes a linear picture.
Method = Callable[[Example], Floats]


def ray_traced(example: Example) -> Floats:
    return picture_of(example.truth, example.colours)


def coarse(example: Example) -> Floats:
    return picture_of(untoned(example.inputs[..., COARSE]), example.colours)


def with_split(network: Network) -> Method:
    return lambda each: picture_of(network.run(each.inputs, each.harmonics), each.colours)


def without_split(network: Network) -> Method:
    return lambda each: network.run(np.dstack([each.inputs, each.colours]), each.harmonics)


def _shown(method: Method, example: Example) -> Floats:
    return srgb_from_linear(np.minimum(method(example), 1))


def random_examples(count: int, side: int, rays: int = _RAYS) -> Iterator[Example]:
    for seed in range(_HELD_OUT, _HELD_OUT + 2 * count, 2):
        yield example_of(random_surface(side, seed), random_room(seed + 1), rays)


def demo_examples(side: int, rays: int = _RAYS) -> Iterator[Example]:
    """The demo's objects in the named rooms."""
    for surface in (rosette(side), coin(side), tablet_fragments(side)[0], textile(side, side)):
        for room in ROOMS.values():
            yield example_of(surface, RoomLight.of(room(), USUAL_AZIMUTH), rays)


def errors(methods: list[Method], examples: Iterable[Example]) -> Floats:
    """[method, 2]: the mean squared error and the DSSIM, of sRGB from 0 to 1."""
    from skimage.metrics import structural_similarity

    def of(picture: Floats, truth: Floats) -> tuple[float, float]:
        likeness = structural_similarity(  # type: ignore[no-untyped-call]
            picture,
            truth,
            data_range=1,
            channel_axis=2,
            gaussian_weights=True,
            use_sample_covariance=False,
        )
        return float(np.square(picture - truth).mean()), (1 - likeness) / 2

    scores = [[of(_shown(m, each), _shown(ray_traced, each)) for m in methods] for each in examples]
    return np.asarray(np.mean(scores, 0), np.float32)


def responses(methods: list[Method], count: int, side: int, rays: int = _RAYS) -> dict[str, Floats]:
    """For each kind of change and each method: the fraction of the true change that it reproduces.

    That is one less the squared error of its change, over the square of the true change.
    """
    missed: dict[str, Floats] = {}
    for seed in range(_HELD_OUT, _HELD_OUT + 2 * count, 2):
        surface, room = random_surface(side, seed), random_room(seed + 1)
        before = example_of(surface, room, rays)
        for name, scene in _changes(surface, room).items():
            after = example_of(*scene, rays)
            true, *made = (_shown(m, after) - _shown(m, before) for m in (ray_traced, *methods))
            squares = np.square([true, *(each - true for each in made)]).sum((1, 2, 3))
            missed[name] = missed.get(name, 0) + squares
    return {name: 1 - squares[1:] / squares[0] for name, squares in missed.items()}


def _changes(surface: Surface, room: RoomLight) -> dict[str, tuple[Surface, RoomLight]]:
    turned = RoomLight(np.roll(room.power, room.power.shape[1] // 4, 1))
    return {
        "Albedo: red and blue exchanged": (
            replace(surface, colour=surface.colour[..., ::-1]),
            room,
        ),
        "Roughness: smooth for rough": (replace(surface, roughness=1.15 - surface.roughness), room),
        "Light: turned by a quarter": (surface, turned),
        "Shape: half as high": (replace(surface, height=surface.height / np.float32(2)), room),
    }

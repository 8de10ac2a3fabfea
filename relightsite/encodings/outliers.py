"""Finds photographs that do not belong with their lights: a misfire, or a wrong direction.

A flexible encoding can reproduce such a photograph, so its own error need not show one. Here each
photograph is predicted from the others instead.
"""

import numpy as np
from numpy.typing import NDArray

from relightsite.capture.smoothness import relatedness
from relightsite.core.arrays import Colours, Doubles, Floats
from relightsite.encodings.base import some_of

_FEWEST_LIGHTS = 10
_NEIGHBOURS = 8
_BLACK = 12
_GLARE_HEIGHT, _GRAZING_HEIGHT = 0.96, 0.35
# In the logarithm of brightness.
_FAILED = 0.6
_MOST_DISORDER = 0.27
# One minus the cosines of 3 and 35 degrees. Twins differ by less than _TWIN times this for their
# lights, as a fraction of the usual squared difference between neighbours.
_NEAR, _FAR, _TWIN = 0.0014, 0.18, 0.08
_FEWEST_MOVED, _BETTER_IN_STEP = 4, 0.82


def _logarithms(sample: Colours) -> Doubles:
    """[pixel, light]. In these, a dark photograph counts like a bright one."""
    greys = some_of(sample, 12_000).mean(2)
    # A black background tells nothing of the lights.
    lit = greys[greys.mean(1) > _BLACK]
    logarithms: Doubles = np.log((lit if len(lit) > 200 else greys)[:4000] / 255 + 0.04)
    return logarithms


def _products(sample: Colours) -> Doubles:
    """[light, light], of the shading that is left without each pixel's and photograph's mean."""
    values = _logarithms(sample)
    values -= values.mean(0) + values.mean(1, keepdims=True) - values.mean()
    return values.T @ values


def outliers(sample: Colours, lights: Floats) -> list[int]:
    """Indices into `lights`."""
    values = _logarithms(sample)
    # Lamps always differ a little in brightness, which would hide a wrong pattern of shading.
    brightness = np.median(values, 0, keepdims=True)
    too_dark_or_bright = _unlike(brightness, lights, times=6, harmless=0.04)
    wrongly_shaded = _unlike(values - values.mean(0), lights, times=2.5, harmless=0.01)
    found = {*too_dark_or_bright, *wrongly_shaded}

    def explained(index: int) -> bool:
        """By its height, or by all the lights around it being as odd."""
        glare = lights[index, 2] > _GLARE_HEIGHT and brightness[0, index] > np.median(brightness)
        # The lowest lamps are dim and cast long shadows, but one that failed is dimmer.
        lowest = np.argsort(lights[:, 2])[:4]
        is_lit = brightness[0, index] > np.median(brightness[0, lowest]) - _FAILED
        grazing = index in lowest[:2] and lights[index, 2] < _GRAZING_HEIGHT and is_lit
        return (
            glare
            or grazing
            or len(found & set(np.argsort(-lights @ lights[index])[1:5].tolist())) >= 2
        )

    return sorted(index for index in found if not explained(index))


def disorder(sample: Colours, lights: Floats) -> float:
    """How far off each photograph's likest has its light, among all: 0 is nearest, 0.5 is chance.

    It is 0 where the photographs differ by little more than noise.
    """
    products = _products(sample)
    strengths = np.linalg.eigvalsh(products)
    if strengths[-1] <= 10 * np.median(strengths) + 1e-9:
        return 0
    squares = np.diag(products)
    unlikeness = squares + squares[:, None] - 2 * products + np.diag(np.full(len(lights), np.inf))
    nearness = lights @ lights.T
    likest = np.take_along_axis(nearness, unlikeness.argmin(1)[:, None], 1)
    return float(np.mean((nearness > likest + 1e-6).sum(1) - 1) / (len(lights) - 2))


def are_shuffled(sample: Colours, lights: Floats) -> bool:
    # Among few lights, chance counts for more.
    limit = _MOST_DISORDER + 1 / len(lights)
    return len(lights) >= _FEWEST_LIGHTS and disorder(sample, lights) > limit


def duplicates(sample: Colours, lights: Floats) -> list[tuple[int, int]]:
    """Pairs of photographs, the earlier first, that are the same though their lights are not."""
    values = _logarithms(sample)
    values -= values.mean(0)
    squares = (values**2).sum(0)
    apart = squares + squares[:, None] - 2 * values.T @ values
    usual = np.median(np.sort(apart, 1)[:, min(len(lights) - 1, 4)])
    between = np.minimum(1 - lights @ lights.T, _FAR)
    is_twin = (apart < _TWIN * between * usual) & (between > _NEAR) & (squares > 0.1 * usual)
    is_twin = np.triu(is_twin)
    return [(int(is_twin[:, n].argmax()), int(n)) for n in np.flatnonzero(is_twin.any(0))]


def out_of_step(sample: Colours, lights: Floats) -> tuple[int, int] | None:
    """From which photograph on they fit the lights of other rows, and how many rows further on."""
    if (count := len(lights)) < _FEWEST_LIGHTS:
        return None
    products, own = _products(sample), np.arange(count)

    def surprise(photographs: NDArray[np.intp], rows: NDArray[np.intp]) -> float:
        return float((_precision(lights[rows]) * products[np.ix_(photographs, photographs)]).sum())

    def pairs(start: int, step: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        """Those for which no row is left do not count, unless all the rows have moved round."""
        rows = np.where(own < start, own, own + step) % (2 * count if start else count)
        kept = own[(rows < count) & ((own < start) | (own + step >= start) | (start == 0))]
        return kept, rows[kept]

    def gain(start: int, step: int) -> float:
        kept, rows = pairs(start, step)
        return (surprise(kept, rows) + 1e-9) / (surprise(kept, kept) + 1e-9)

    starts = range(0, count - _FEWEST_MOVED, -(-(count**2) // 5000))
    best, start, step = min((gain(n, step), n, step) for n in starts for step in (1, -1, 2, -2))
    kept, rows = pairs(start, step)
    # Among lights in no order at all, some step is better by chance.
    is_cured = (
        best < _BETTER_IN_STEP and disorder(sample[:, kept], lights[rows]) < _MOST_DISORDER / 2
    )
    return (start, step) if is_cured else None


def _unlike(values: Doubles, lights: Floats, times: float, harmless: float) -> list[int]:
    """Those predicted `times` worse than `harmless`, and than is usual around them."""
    kept, found = list(range(len(lights))), []
    # A bad photograph spoils its neighbours' predictions too, so they are taken out one by one.
    while len(kept) >= max(_FEWEST_LIGHTS, 0.8 * len(lights)):
        errors = _errors(values[:, kept], lights[kept])
        worst = kept.pop(int(errors.argmax()))
        others = _errors(values[:, kept], lights[kept])
        nearest = np.argsort(-lights[kept] @ lights[worst])[:_NEIGHBOURS]
        level = np.argsort(abs(lights[kept, 2] - lights[worst, 2]))[: _NEIGHBOURS // 2]
        usual = max(np.median(group) for group in (others, others[nearest], others[level]))
        if errors.max() < times * max(usual, harmless):
            break
        found.append(worst)
    return found


def _precision(lights: Floats) -> Doubles:
    # The second part lets a trend, such as dimming towards the horizon, go on past the last light.
    kernel = relatedness(lights, 1.0) + 4 * (1 + lights @ lights.T)
    return np.linalg.inv(kernel + 0.02 * np.eye(len(lights)))


def _errors(values: Doubles, lights: Floats) -> Doubles:
    """For each light, a typical pixel's error, allowing for how far off the other lights are."""
    precision = _precision(lights)
    certainty = np.diag(precision)
    misses = (values - values.mean(1, keepdims=True)) @ precision
    errors: Doubles = np.median(abs(misses), 0) / np.sqrt(certainty * np.median(certainty))
    return errors

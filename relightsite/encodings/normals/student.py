"""A small network for one capture, which learns on a sample what the general one would answer.

It only adds a correction to least squares, so the finest relief comes through whatever it learns.
"""

from collections.abc import Callable
from itertools import pairwise

import numpy as np

from relightsite.capture.coverage import spread_out
from relightsite.core.arrays import Bytes, Colours, Floats, to_floats
from relightsite.core.parallel import threads
from relightsite.encodings.base import some_of
from relightsite.encodings.kernel import Kernel, Photographed, Rows
from relightsite.encodings.normals.network import network_normals
from relightsite.encodings.normals.stereo import BLACK, as_stored, robust_normals

# A very large picture makes do with this many lights: more cost time in proportion.
_LARGE_PIXELS, _LIGHTS_IF_LARGE, _MOST_LIGHTS = 4_000_000, 24, 64
_EXAMPLES = 32_000
_WIDTHS = (48, 32)
_STEPS, _BATCH, _RATE = 2500, 256, 0.008
# Added to a pixel's mean grey before the others are divided by it.
_DARK = 0.02

# Weights [output, input] and biases [output, 1].
_Layer = tuple[Floats, Floats]


def student_normals(lights: Floats, sample: Colours, pixels: int) -> Callable[[Colours], Bytes]:
    used = spread_out(lights, _LIGHTS_IF_LARGE if pixels > _LARGE_PIXELS else _MOST_LIGHTS)
    grey = np.eye(len(used)).repeat(3, 1) / 765

    def kernel(formula: Callable[[Rows, Rows], Rows]) -> Kernel:
        def of_colours(colours: Photographed) -> Rows:
            greys = colours.weighted(grey)
            return formula(greys, robust_normals(greys, lights[used]))

        return Kernel(of_colours, len(used))

    examples = some_of(sample, _EXAMPLES).swapaxes(0, 1)
    greys = to_floats(examples).mean(2)
    # Black pixels face the camera whatever is learned. One is kept in case there are no others.
    is_kept = (greys.max(0) > BLACK) | (np.arange(greys.shape[1]) == 0)
    examples, greys = examples[:, is_kept], greys[:, is_kept]
    with threads() as pool:
        parts = pool.map(lambda part: network_normals(part, lights), np.array_split(greys, 8, 1))
        wanted = np.concatenate(list(parts)).T
    plain = to_floats(kernel(lambda _, normals: normals * 127.5 + 127.5)(examples[used]).T) * 2 - 1
    mean = greys[used].mean(0, keepdims=True)
    layers = _learned(np.concatenate([greys[used] / (mean + _DARK), mean, plain]), wanted - plain)

    def corrected(greys: Rows, normals: Rows) -> Rows:
        mean = greys.weighted(np.full((1, len(used)), 1 / len(used)))
        values = (greys * (mean + _DARK).then("Reciprocal")).then("Concat", mean, normals, axis=0)
        for layer in layers[:-1]:
            values = values.weighted(*layer).then("Relu")
        return as_stored(normals + values.weighted(*layers[-1]), greys, len(used))

    compiled = kernel(corrected)
    return lambda colours: compiled(colours[used] if len(used) < len(lights) else colours)


def _learned(inputs: Floats, outputs: Floats) -> list[_Layer]:
    """Adam on the distance to `outputs`, both [value, example]. It needs no torch."""
    random = np.random.default_rng(0)
    mean = inputs.mean(1, keepdims=True)
    variances, axes = np.linalg.eigh(np.atleast_2d(np.cov(inputs, bias=True)))
    whitening = (axes / np.sqrt(variances.clip(0) + 0.01)).T.astype(np.float32)
    given, wanted = (whitening @ (inputs - mean)).T.copy(), outputs.T.copy()

    widths = [len(inputs), *_WIDTHS, len(outputs)]
    # The last row of each holds the biases.
    weights = [
        (random.normal(size=(i + 1, o)) / np.sqrt(i)).astype(np.float32)
        for i, o in pairwise(widths)
    ]
    weights[-1] *= 0
    momenta, squares = ([np.zeros_like(each) for each in weights] for _ in range(2))
    for step in range(_STEPS):
        chosen = random.integers(len(given), size=_BATCH)
        values = [given[chosen]]
        for each in weights[:-1]:
            values.append(np.maximum(values[-1] @ each[:-1] + each[-1], 0))
        misses = values[-1] @ weights[-1][:-1] + weights[-1][-1] - wanted[chosen]
        slope = misses / np.sqrt(np.square(misses).sum(1, keepdims=True) + 1e-4)
        rate = _RATE * min(step / 100, 1 - step / _STEPS)
        for index in reversed(range(len(weights))):
            gradient = np.vstack([values[index].T @ slope, slope.sum(0)])
            if index:
                slope = slope @ weights[index][:-1].T * (values[index] > 0)
            momenta[index] += 0.1 * (gradient - momenta[index])
            squares[index] += 0.02 * (gradient * gradient - squares[index])
            weights[index] -= rate * momenta[index] / np.sqrt(squares[index] + 1e-6)

    layers = [(each[:-1].T, each[-1:].T) for each in weights]
    first = layers[0][0] @ whitening
    return [(first, layers[0][1] - first @ mean), *layers[1:]]

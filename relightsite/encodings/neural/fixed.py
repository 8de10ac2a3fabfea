"""A network with fixed weights from planes and light to a colour: NeuralRTI's kind of decoder."""

from dataclasses import dataclass, replace

import numpy as np

from relightsite.core.arrays import Doubles
from relightsite.encodings.description import FIRST_LAYER, LIGHT, PLANES


@dataclass(frozen=True)
class FixedLayer:
    """The sum of `biases` and of each source times its [input, output] matrix in `weights`."""

    weights: dict[int, Doubles]
    biases: Doubles
    # ELU's alpha: 1 is the usual ELU, 0 is ReLU, and None is no activation.
    elu: float | None = None

    def times(self, matrix: Doubles) -> "FixedLayer":
        return FixedLayer({s: w @ matrix for s, w in self.weights.items()}, self.biases @ matrix)


@dataclass(frozen=True)
class FixedNetwork:
    """The light has three parts. The last layer gives the colour."""

    planes: int
    layers: list[FixedLayer]

    @classmethod
    def chain(cls, weights: list[Doubles], biases: list[Doubles]) -> "FixedNetwork":
        """From [output, input] matrices with ELU between, whose first reads planes, x and y."""
        first = weights[0].T
        reads = [{PLANES: first[:-2], LIGHT: np.pad(first[-2:], ((0, 1), (0, 0)))}]
        reads += [{FIRST_LAYER + index: matrix.T} for index, matrix in enumerate(weights[1:])]
        layers = [FixedLayer(*pair, elu=1) for pair in zip(reads, biases, strict=True)]
        return cls(len(first) - 2, [*layers[:-1], replace(layers[-1], elu=None)])

    def __call__(self, planes: Doubles, lights: Doubles) -> Doubles:
        """Both have a row for each pixel."""
        values = [planes, lights]
        for layer in self.layers:
            total = layer.biases + sum(values[s] @ matrix for s, matrix in layer.weights.items())
            if layer.elu is not None:
                total = np.maximum(total, 0) + layer.elu * np.expm1(np.minimum(total, 0))
            values.append(total)
        return values[-1]

    def reading(self, matrix: Doubles, offsets: Doubles) -> "FixedNetwork":
        """The network for other planes, from which this one's are `planes @ matrix + offsets`."""
        layers = [
            FixedLayer(
                layer.weights | {PLANES: matrix @ layer.weights[PLANES]},
                layer.biases + offsets @ layer.weights[PLANES],
                layer.elu,
            )
            if PLANES in layer.weights
            else layer
            for layer in self.layers
        ]
        return FixedNetwork(len(matrix), layers)

    def with_colours_reversed(self) -> "FixedNetwork":
        last = replace(self.layers[-1].times(np.eye(3)[::-1]), elu=self.layers[-1].elu)
        return FixedNetwork(self.planes, [*self.layers[:-1], last])

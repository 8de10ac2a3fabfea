"""Trained networks as plain arrays, with every scaling folded in."""

from dataclasses import dataclass, replace

import numpy as np

from relightsite.core.arrays import Doubles, Floats


@dataclass(frozen=True)
class Dense:
    """`weights` is [output, input] and `biases` is [output]."""

    weights: Floats
    biases: Floats
    elu: bool


@dataclass(frozen=True)
class DecoderWeights:
    """`light` turns a unit vector into a code, and a head turns the code into a pixel layer.

    A head's output is that layer's matrix, [1 + input, output], with the biases first. The last
    layer's inputs are the layer before it and then the planes. Its output `y` is roughly linear
    light, and the colour is `y / sqrt(|y| + knee)`.
    """

    light: list[Dense]
    heads: list[Dense]
    # Of the pixel network, from the planes to the colour.
    widths: list[int]
    knee: float

    def reading(self, matrix: Doubles, offsets: Doubles) -> "DecoderWeights":
        """The decoder for other planes, from which this one's are `planes @ matrix + offsets`."""
        heads = list(self.heads)
        for index in (0, -1):
            head, width = heads[index], self.widths[1:][index]
            rows = np.column_stack([head.weights, head.biases]).reshape(
                len(head.biases) // width, -1
            )
            others, own = np.split(rows.astype(float), [-self.widths[0]])
            others[0] += offsets @ own
            flat = np.vstack([others, matrix @ own]).astype(np.float32)
            flat = flat.reshape(len(flat) * width, -1)
            heads[index] = Dense(flat[:, :-1], flat[:, -1], elu=False)
        return replace(self, heads=heads, widths=[len(matrix), *self.widths[1:]])

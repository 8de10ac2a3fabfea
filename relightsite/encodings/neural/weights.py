"""Trained networks as plain arrays, with every scaling folded in."""

from dataclasses import dataclass

from relightsite.core.arrays import Floats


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

"""Extracts decoder.json from decoder.onnx, so that the two cannot disagree."""

import numpy as np

from relightsite.core.arrays import Floats
from relightsite.encodings.description import (
    FIRST_LAYER,
    PLANES,
    Description,
    LightLayer,
    PixelLayer,
    in_vec4s,
    numbers,
)
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.graphs import network_in
from relightsite.encodings.neural.weights import DecoderWeights, Dense


def describe(model: bytes) -> Description:
    network = network_in(model)
    if isinstance(network, FixedNetwork):
        return _with_fixed_weights(network)
    return _with_light_network(network)


def _with_fixed_weights(network: FixedNetwork) -> Description:
    matrices = [np.vstack([layer.biases, *layer.weights.values()]) for layer in network.layers]
    return Description(
        planes=network.planes,
        pixel=[
            PixelLayer(reads=list(layer.weights), width=len(layer.biases), elu=layer.elu)
            for layer in network.layers
        ],
        fixed=numbers(np.concatenate([in_vec4s(m.astype(np.float32)) for m in matrices])),
    )


def _with_light_network(network: DecoderWeights) -> Description:
    planes, *widths = network.widths
    heads = [
        in_vec4s(_matrix(head).reshape(len(head.biases) // width, width, -1))
        for head, width in zip(network.heads, widths, strict=True)
    ]
    sources = [PLANES, *range(FIRST_LAYER, FIRST_LAYER + len(widths) - 1)]
    pixel = [
        PixelLayer(reads=[source], width=width, elu=1)
        for source, width in zip(sources, widths, strict=True)
    ]
    pixel[-1] = PixelLayer(reads=[sources[-1], PLANES], width=widths[-1])
    light = [_light_layer(_matrix(layer), layer.elu) for layer in network.light]
    return Description(
        planes=planes,
        pixel=pixel,
        basis={"kind": "direction"},
        light=[*light, _light_layer(np.concatenate(heads), elu=False)],
        output="root",
        knee=network.knee,
    )


def _matrix(layer: Dense) -> Floats:
    return np.column_stack([layer.weights, layer.biases])


def _light_layer(matrix: Floats, elu: bool) -> LightLayer:
    return LightLayer(weights=numbers(matrix[:, :-1]), biases=numbers(matrix[:, -1]), elu=elu)

"""Extracts decoder.json from decoder.onnx, so that the two cannot disagree."""

import numpy as np
import onnx
from onnx import numpy_helper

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
from relightsite.encodings.neural.graphs import LIGHT_NETWORK
from relightsite.encodings.neural.tracing import input_widths, trace


def describe(model: bytes) -> Description:
    graph = onnx.load_from_string(model).graph
    planes = input_widths(graph)["planes"]
    if graph.name == LIGHT_NETWORK:
        return _with_light_network(graph, planes)
    return _with_fixed_weights(trace(graph, planes))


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


def _with_light_network(graph: onnx.GraphProto, planes: int) -> Description:
    constants = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
    activated = {node.input[0] for node in graph.node if node.op_type == "Elu"}
    light, heads, pixel = [], [], []
    for node in graph.node:
        if node.op_type != "Gemm" or node.input[1] not in constants:
            continue
        matrix = np.column_stack([constants[name] for name in node.input[1:]])
        network, index, *_ = node.input[1].split(".")
        if network == "light":
            light.append(_light_layer(matrix, elu=node.output[0] in activated))
        else:
            rows, width = map(int, constants[f"pixel.{index}.shape"])
            heads.append(in_vec4s(matrix.reshape(rows, width, -1)))
            before = FIRST_LAYER + int(index) - 1 if int(index) else PLANES
            pixel.append(PixelLayer(reads=[before], width=width, elu=1))
    pixel[-1] = PixelLayer(reads=[*pixel[-1].reads, PLANES], width=pixel[-1].width)
    return Description(
        planes=planes,
        pixel=pixel,
        basis={"kind": "direction"},
        light=[*light, _light_layer(np.concatenate(heads), elu=False)],
        output="root",
        knee=numbers(constants["knee"])[0],
    )


def _light_layer(matrix: Floats, elu: bool) -> LightLayer:
    return LightLayer(weights=numbers(matrix[:, :-1]), biases=numbers(matrix[:, -1]), elu=elu)

"""Writes trained networks as ONNX models, and reads them back."""

from collections.abc import Sequence

import numpy as np
import onnx
from onnx import TensorProto, helper, numpy_helper

from relightsite.encodings.description import shortened
from relightsite.encodings.graph import Graph
from relightsite.encodings.neural.fixed import FixedNetwork
from relightsite.encodings.neural.tracing import input_widths, trace
from relightsite.encodings.neural.weights import DecoderWeights, Dense

# The name of the graph of a `neural` decoder.
_LIGHT_NETWORK = "light network"


class _Graph(Graph):
    def dense(self, name: str, layers: Sequence[Dense], values: str) -> str:
        for index, layer in enumerate(layers):
            weights = self.constant(f"{name}.{index}.weights", layer.weights)
            biases = self.constant(f"{name}.{index}.biases", layer.biases)
            values = self.node("Gemm", values, weights, biases, transB=1)
            if layer.elu:
                values = self.node("Elu", values)
        return values

    def decoder(self, planes: int) -> bytes:
        inputs = [
            helper.make_tensor_value_info("planes", TensorProto.FLOAT, ["pixel", planes]),
            helper.make_tensor_value_info("light", TensorProto.FLOAT, [1, 3]),
        ]
        return self.model(
            inputs, helper.make_tensor_value_info("colour", TensorProto.FLOAT, ["pixel", 3])
        )


def _shortened(layer: Dense) -> Dense:
    return Dense(shortened(layer.weights, 5), shortened(layer.biases, 5), layer.elu)


def decoder_model(weights: DecoderWeights) -> bytes:
    """`planes` [pixel, plane] in 0..1 and `light` [1, 3] give `colour` [pixel, 3]."""
    graph = _Graph(_LIGHT_NETWORK)
    code = graph.dense("light", [_shortened(layer) for layer in weights.light], "light")
    values = "planes"
    zero, one = graph.indices("zero", 0), graph.indices("one", 1)
    for index, (head, width) in enumerate(zip(weights.heads, weights.widths[1:], strict=True)):
        rows = len(head.biases) // width
        flat = graph.dense(f"pixel.{index}", [_shortened(head)], code)
        matrix = graph.node("Reshape", flat, graph.indices(f"pixel.{index}.shape", rows, width))
        biases = graph.node("Slice", matrix, zero, one)
        factors = graph.node("Slice", matrix, one, graph.indices(f"pixel.{index}.rows", rows))
        if index < len(weights.heads) - 1:
            values = graph.node("Elu", graph.node("Gemm", values, factors, biases))
        else:
            values = graph.node(
                "Gemm", graph.node("Concat", values, "planes", axis=1), factors, biases
            )
    size = graph.node("Add", graph.node("Abs", values), graph.scalar("knee", weights.knee))
    graph.node("Div", values, graph.node("Sqrt", size))
    return graph.decoder(weights.widths[0])


def fixed_model(network: FixedNetwork) -> bytes:
    """With the same inputs and output as `decoder_model`."""
    graph = _Graph("fixed weights")
    values = ["planes", "light"]
    for index, layer in enumerate(network.layers):
        total = graph.constant(f"{index}.biases", shortened(layer.biases.astype(np.float32), 7))
        for source, matrix in layer.weights.items():
            weights = graph.constant(
                f"{index}.weights.{source}", shortened(matrix.astype(np.float32), 7)
            )
            total = graph.node("Add", graph.node("MatMul", values[source], weights), total)
        if layer.elu is not None:
            total = graph.node("Elu", total, alpha=float(layer.elu))
        values.append(total)
    return graph.decoder(network.planes)


def model_of(network: DecoderWeights | FixedNetwork) -> bytes:
    return fixed_model(network) if isinstance(network, FixedNetwork) else decoder_model(network)


def network_in(model: bytes) -> DecoderWeights | FixedNetwork:
    graph = onnx.load_from_string(model).graph
    planes = input_widths(graph)["planes"]
    if graph.name != _LIGHT_NETWORK:
        return trace(graph, planes)
    constants = {tensor.name: numpy_helper.to_array(tensor) for tensor in graph.initializer}
    activated = {node.input[0] for node in graph.node if node.op_type == "Elu"}
    layers: dict[str, list[Dense]] = {"light": [], "pixel": []}
    for node in graph.node:
        if node.op_type == "Gemm" and node.input[1] in constants:
            weights, biases = (constants[name] for name in node.input[1:])
            layer = Dense(weights, biases, elu=node.output[0] in activated)
            layers[node.input[1].partition(".")[0]].append(layer)
    widths = [int(constants[f"pixel.{index}.shape"][1]) for index in range(len(layers["pixel"]))]
    knee = float(str(constants["knee"]))
    return DecoderWeights(layers["light"], layers["pixel"], [planes, *widths], knee)
